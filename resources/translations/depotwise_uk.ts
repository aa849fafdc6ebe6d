<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk" sourcelanguage="en">
  <context>
    <name>Depotwise</name>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Редагування</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;File</source>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;Help</source>
      <translation>&amp;Довідка</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;View</source>
      <translation>&amp;Вигляд</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <source>(no supplier)</source>
      <translation>(без постачальника)</translation>
    </message>
    <message>
      <location filename="../../core/cli/plan.py" />
      <source>--layout needs --out, the file to write.</source>
      <translation>Для --layout потрібен --out: файл для запису.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>0 to 1</source>
      <translation>від 0 до 1</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>20 for a rise, -10 for a fall</source>
      <translation>20 — зростання, -10 — зниження</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>2012 paper</source>
      <translation>2012 р.</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>95% interval</source>
      <translation>95%-й інтервал</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>A PDF for each supplier and each warehouse that ships</source>
      <translation>PDF для кожного постачальника і складу-відправника</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <source>A back-test needs at least one day.</source>
      <translation>Для перевірки на історії потрібен хоча б один день.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <location filename="../../gui/backtest/page.py" />
      <source>A back-test needs sales with dates. Import a sales history first.</source>
      <translation>Для перевірки на історії потрібні продажі з датами. Спершу імпортуйте історію продажів.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>A blank stock on hand counts as zero. Such lines: {count}.</source>
      <translation>Незаповнений залишок вважається нульовим. Таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>A column cannot be “{role}” here. It can be: {roles}.</source>
      <translation>Тут стовпець не може бути «{role}». Можливі: {roles}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>A customer who finds none of a product does not take another instead.</source>
      <translation>Клієнт, який не знайшов товару, не бере замість нього інший.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>A figure can be scaled only by a number, and fall by 100% at most.</source>
      <translation>Показник можна помножити лише на число та знизити щонайбільше на 100%.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A figure goes up or down</source>
      <translation>Показник зростає або знижується</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A figure or a setting gets a new value</source>
      <translation>Показник або параметр отримує нове значення</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/scaling.py" />
      <source>A figure would be above {limit}.</source>
      <translation>Показник перевищив би {limit}.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>A file for the ERP</source>
      <translation>Файл для облікової системи</translation>
    </message>
    <message>
      <location filename="../../core/forecast/overrides.py" />
      <source>A forecast must lie between 0 and {most}.</source>
      <translation>Прогноз має бути від 0 до {most}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>A gap is allowed, as whole lots or the stock lower down meet the target.</source>
      <translation>Недобір допустимий: ціль забезпечено партіями або запасом підпорядкованих складів.</translation>
    </message>
    <message>
      <location filename="../../core/plan/goal.py" />
      <source>A holding or shortage cost is missing, so the line keeps to the target.</source>
      <translation>Не задано вартість зберігання або втрати від дефіциту, тому позиція тримається цільового сервісу.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>A lane is a way to move surplus stock between warehouses.</source>
      <translation>Маршрутом надлишки переміщуються між складами.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <location filename="../../core/tables/records.py" />
      <source>A lane must join two different warehouses.</source>
      <translation>Маршрут має з’єднувати два різні склади.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>A later row has this line's balance.</source>
      <translation>Залишок цієї позиції є в пізнішому рядку.</translation>
    </message>
    <message>
      <location filename="../../core/models/demand.py" />
      <source>A line with stock and no sales has no demand. Such lines: {count}.</source>
      <translation>У позиції із залишком і без продажів попиту немає. Таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>A line's rows were added up, since they differ in: {columns}.</source>
      <translation>Рядки однієї позиції додано, бо вони різняться у стовпцях: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>A missed sale then counts twice, as in the published model.</source>
      <translation>Тоді втрачений продаж враховується двічі, як у моделі зі статті.</translation>
    </message>
    <message>
      <location filename="../../core/orders/approval.py" />
      <source>A move along a lane can be struck out, but not changed.</source>
      <translation>Переміщення маршрутом можна викреслити, але не змінити.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>A pack, a minimum or your own quantity is more than will sell in time. The shelf life gave way: units that will expire: {units:0}, on lines: {count}.</source>
      <translation>Упаковка, мінімум або ваша кількість більші, ніж устигне продатися. Поступився термін придатності: зіпсується одиниць: {units:0}, позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>A parent that is short shares in proportion, and sends the rest when it can.</source>
      <translation>У разі нестачі склад вищого рівня ділить товар пропорційно, а решту надсилає згодом.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>A rhythm in place of order days, such as 14.</source>
      <translation>Інтервал замість днів замовлення, наприклад 14.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>A run lasts from 1 to {most} days.</source>
      <translation>Прогін триває від 1 до {most} дн.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/figures.py" />
      <source>A scenario cannot change “{figure}”.</source>
      <translation>Сценарій не може змінювати «{figure}».</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>A scenario's change “{action}” lacks its “{key}”.</source>
      <translation>У зміні сценарію «{action}» бракує «{key}».</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>A sells the most by value, C the least.</source>
      <translation>A дає найбільше виручки, C — найменше.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/problem.py" />
      <source>A service level of 50% or less needs no safety stock.</source>
      <translation>За рівня сервісу 50% і нижче страховий запас не потрібен.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>A short code that other tables refer to.</source>
      <translation>Короткий код, на який посилаються інші таблиці.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>A smaller order would break the least time in stock.</source>
      <translation>Менше замовлення не забезпечить мінімального часу наявності.</translation>
    </message>
    <message>
      <location filename="../../core/tables/merging.py" />
      <source>A spreadsheet may have turned codes in “{column}” into numbers or dates: {codes}.</source>
      <translation>Можливо, Excel перетворив коди у стовпці «{column}» на числа або дати: {codes}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A spreadsheet's rule could not match that: at best it delivered {rate:%}.</source>
      <translation>Правило з таблиці цього не досягло: у найкращому разі воно дало {rate:%}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A spreadsheet's rule gives the same service with the same stock.</source>
      <translation>Правило з таблиці дає той самий сервіс за того самого запасу.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A spreadsheet's rule wins here: it gives the same service with {share:%} less stock ({amount}).</source>
      <translation>Тут виграє правило з таблиці: воно дає той самий сервіс за запасу на {share:%} меншого ({amount}).</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/model_tab.py" />
      <source>A study of one question. Your orders come from the Orders tab.</source>
      <translation>Це розбір одного питання. Замовлення формуються на вкладці «Замовлення».</translation>
    </message>
    <message>
      <location filename="../../core/plan/calibration.py" />
      <source>A target of {target:%} would take {share:%} less stock.</source>
      <translation>Для цілі {target:%} потрібно на {share:%} менше запасу.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>A transfer must come from another warehouse.</source>
      <translation>Переміщення має йти з іншого складу.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>A trip is one lane, one way, on one day. It carries any volume.</source>
      <translation>Рейс — це один маршрут в один бік одного дня. Він везе будь-який обсяг.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>A typed demand comes before the sales history.</source>
      <translation>Введений попит має перевагу над історією продажів.</translation>
    </message>
    <message>
      <location filename="../../core/network/branches.py" />
      <source>A warehouse cannot be its own parent.</source>
      <translation>Склад не може підпорядковуватися сам собі.</translation>
    </message>
    <message>
      <location filename="../../core/tables/dated.py" />
      <source>A warehouse cannot supply itself.</source>
      <translation>Склад не може постачати сам собі.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A warehouse closes</source>
      <translation>Склад закривається</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>A warehouse covers its own customers and all the warehouses below it.</source>
      <translation>Склад покриває власних клієнтів і всі підпорядковані склади.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A warehouse is supplied from elsewhere</source>
      <translation>Склад поповнюється з іншого місця</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>A warehouse serves its own demand and all below it, from its own stock.</source>
      <translation>Склад покриває з власного запасу свій попит і попит усіх підпорядкованих.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>A warehouse takes all that arrives, even when it overflows.</source>
      <translation>Склад приймає все, що надходить, навіть якщо переповнений.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A week's or a month's sales are dealt out over its days at random.</source>
      <translation>Продажі тижня чи місяця випадково розподілено за днями.</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>A whole company: 30 warehouses, 200 products</source>
      <translation>Ціла компанія: 30 складів, 200 товарів</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>A word in or above its heading says what it names.</source>
      <translation>На це вказує слово в заголовку або над ним.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>ABC</source>
      <translation>ABC</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>ABC class</source>
      <translation>Клас ABC</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>About Depotwise</source>
      <translation>Про Depotwise</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>Above {level}, more stock costs more to hold than it saves in shortages.</source>
      <translation>Понад рівень {level} зберігання коштує більше, ніж заощаджує на дефіциті.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>Action</source>
      <translation>Дія</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Active</source>
      <translation>Активний</translation>
    </message>
    <message>
      <location filename="../../gui/network/product_entry.py" />
      <source>Add</source>
      <translation>Додати</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Add a change</source>
      <translation>Додати зміну</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Add a change…</source>
      <translation>Додати зміну…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Add a column</source>
      <translation>Додати стовпець</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Add a lane</source>
      <translation>Додати маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/network/product_entry.py" />
      <source>Add a product</source>
      <translation>Додати товар</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Add a row</source>
      <translation>Додати рядок</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Add a top warehouse</source>
      <translation>Додати головний склад</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/network/guidance.py" />
      <source>Add a warehouse</source>
      <translation>Додати склад</translation>
    </message>
    <message>
      <location filename="../../gui/network/canvas.py" />
      <source>Add a warehouse below</source>
      <translation>Додати склад нижче</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Add a warehouse beside</source>
      <translation>Додати склад поруч</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Add an event</source>
      <translation>Додати подію</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/page.py" />
      <source>Add an event…</source>
      <translation>Додати подію…</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Add past promotions too: their sales are then kept out of the forecast.</source>
      <translation>Додавайте й минулі акції: тоді їхні продажі не потраплять у прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Add their stock up</source>
      <translation>Підсумувати</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Add to closed days</source>
      <translation>Додати до неробочих днів</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Added to {table}: {ids}</source>
      <translation>Додано до таблиці «{table}»: {ids}</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Address</source>
      <translation>Адреса</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Adjusted</source>
      <translation>Поправка</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Advice</source>
      <translation>Порада</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Advice on open orders</source>
      <translation>Поради щодо замовлень</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>After</source>
      <translation>Стане</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>After the moves</source>
      <translation>Після переміщень</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>All figures</source>
      <translation>Усі показники</translation>
    </message>
    <message>
      <location filename="../../gui/importing/table_files.py" />
      <source>All files</source>
      <translation>Усі файли</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>All its dates lie ahead. Check that these are sales, not orders or a forecast.</source>
      <translation>Усі дати у файлі ще не настали. Перевірте, що це продажі, а не замовлення чи прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <source>All lines</source>
      <translation>Усі позиції</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>All of them are on the working sheets.</source>
      <translation>Усі вони є в робочих документах.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/pickers.py" />
      <source>All products</source>
      <translation>Усі товари</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>All suppliers</source>
      <translation>Усі постачальники</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>All the lines that it ended with last time are missing.</source>
      <translation>Немає жодної з позицій, якими він закінчувався минулого разу.</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>All warehouses</source>
      <translation>Усі склади</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>All warehouses and suppliers</source>
      <translation>Усі склади й постачальники</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Allowed</source>
      <translation>Дозволено</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Along a lane</source>
      <translation>За маршрутом</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Along the tree</source>
      <translation>Уздовж дерева</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Already delivered</source>
      <translation>Уже поставлено</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Already held below</source>
      <translation>Уже є на складах нижче</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Already on its way here.</source>
      <translation>Уже в дорозі сюди.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Already sent: {numbers}. If you withdraw these lines, tell those who got them.</source>
      <translation>Уже надіслано: {numbers}. Якщо ви відкликаєте ці рядки, повідомте одержувачів.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>Always exactly {value}.</source>
      <translation>Завжди рівно {value}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/report/order_papers.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <location filename="../../gui/orders/consignment_list.py" />
      <location filename="../../gui/orders/outbox.py" />
      <source>Amount</source>
      <translation>Сума</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/apply.py" />
      <source>An earlier change closes a warehouse that it names.</source>
      <translation>Зазначений у ній склад закрито однією з попередніх змін.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>An estimate, close when few cycles have a stock-out</source>
      <translation>Оцінка; точна, коли дефіцит рідкісний</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>An event has a factor or a quantity, not both. Clear one of them.</source>
      <translation>Для події задають або множник, або кількість. Очистьте одне з них.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>An open order that is later than this is no longer expected.</source>
      <translation>Відкрите замовлення з більшим простроченням уже не враховується.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>An order is due, but the warehouses below already hold the goods. Lines like this: {count}.</source>
      <translation>Час замовляти, але товар уже є на складах нижче. Таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/pickers.py" />
      <source>And all warehouses below it</source>
      <translation>І всі підпорядковані склади</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Any one order date of that rhythm.</source>
      <translation>Дата будь-якого замовлення з цим інтервалом.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Any plan can add at most {amount}</source>
      <translation>Можна додати не більше {amount}</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Anything between two bounds is equally likely.</source>
      <translation>Будь-яке значення між двома межами однаково ймовірне.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Applies to</source>
      <translation>Стосується</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Apply the moves</source>
      <translation>Провести переміщення</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Applying the moves…</source>
      <translation>Проведення переміщень…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve</source>
      <translation>Затвердити</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve all</source>
      <translation>Затвердити все</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Approve and save</source>
      <translation>Затвердити й зберегти</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve every line that the table shows</source>
      <translation>Затвердити всі рядки, показані в таблиці</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve lines</source>
      <translation>Затвердити рядки</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve the selected lines</source>
      <translation>Затвердити вибрані рядки</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Approved</source>
      <translation>Затверджено</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Approved by</source>
      <translation>Затвердив</translation>
    </message>
    <message>
      <location filename="../../core/tables/dated.py" />
      <source>Approved here and now in the ERP, so counted once: {numbers}.</source>
      <translation>Затверджені тут і вже є в обліковій системі, тому враховані один раз: {numbers}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Approved here, but not in the ERP's export: {numbers}. They still count as open.</source>
      <translation>Затверджені тут, але їх немає у вивантаженні облікової системи: {numbers}. Вони й далі вважаються відкритими.</translation>
    </message>
    <message>
      <location filename="../../core/tables/dated.py" />
      <source>Approved lines that the ERP's order no longer has were closed: {lines}.</source>
      <translation>Закрито затверджені рядки, яких більше немає в замовленні облікової системи: {lines}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Approved orders that have fallen due are taken as received, and removed: {numbers}. If one has not come, enter it again in Open orders.</source>
      <translation>Затверджені замовлення, термін яких настав, вважаються отриманими й видалені: {numbers}. Якщо якесь не надійшло, знову внесіть його до відкритих замовлень.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>April</source>
      <translation>квітень</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are different</source>
      <translation>Різняться</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are dropped</source>
      <translation>Видаляються</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are kept</source>
      <translation>Зберігаються</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are left out</source>
      <translation>Пропускаються</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are sold out</source>
      <translation>Розпродані</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are the same</source>
      <translation>Збігаються</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>Are these columns another table: {columns}?</source>
      <translation>Ці стовпці — інша таблиця: {columns}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Are these columns products: {columns}?</source>
      <translation>Ці стовпці — товари: {columns}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Are these columns warehouses: {columns}?</source>
      <translation>Ці стовпці — склади: {columns}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Are these orders to suppliers, or from customers? See {column}.</source>
      <translation>Це замовлення постачальникам чи замовлення клієнтів? Див. {column}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Arrives</source>
      <translation>Прибуття</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>As in the file</source>
      <translation>Як у файлі</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>As the system</source>
      <translation>Як у системі</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Ask next time</source>
      <translation>Запитати пізніше</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>At cost</source>
      <translation>За закупівлею</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>At each scheduled order, bring the stock position up to the level.</source>
      <translation>Під час кожного замовлення за графіком доводьте запас із замовленнями до рівня.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>At each warehouse only the product with the costliest shortage counts.</source>
      <translation>На кожному складі враховується лише товар із найдорожчим дефіцитом.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>At least</source>
      <translation>Не менше</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>At least one column must hold something of the orders.</source>
      <translation>Принаймні один стовпець має містити дані замовлень.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>At most</source>
      <translation>Не більше</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/overview/present.py" />
      <source>At purchase prices</source>
      <translation>У цінах закупівлі</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/overview/present.py" />
      <source>At stake</source>
      <translation>Ціна питання</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>At stake is the cost of holding the excess until it is used, for a year at most.</source>
      <translation>Ціна питання — зберігання надлишку, доки він не розійдеться, але не довше за рік.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>At stake is the cost of holding the goods before they are needed.</source>
      <translation>Ціна питання — зберігання товару до того, як він знадобиться.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>At stake is the mean demand that would be missed without it.</source>
      <translation>Ціна питання — середній попит, який без цього буде упущено.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>At stake: {money} ¤</source>
      <translation>Ціна питання: {money} ¤</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>At the least cost</source>
      <translation>За найменших витрат</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/__init__.py" />
      <source>At what stock should each line be reordered, and how much?</source>
      <translation>За якого запасу замовляти кожну позицію і скільки?</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>At {name} the plan takes the stock from {now} to {after}, and the chance of shortage from {chance_now:%} to {chance_after:%}.</source>
      <translation>На складі «{name}» запас змінюється з {now} до {after}, а ризик дефіциту — з {chance_now:%} до {chance_after:%}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>At {name} the plan takes the stock from {now} to {after}.</source>
      <translation>На складі «{name}» запас змінюється з {now} до {after}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>August</source>
      <translation>серпень</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Automatic</source>
      <translation>Автоматично</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Available</source>
      <translation>Доступно</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Available: {available}. It does not sell.</source>
      <translation>Доступно: {available}. Не продається.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Available: {available}. Needed at most: {needed}.</source>
      <translation>Доступно: {available}. Потрібно щонайбільше: {needed}.</translation>
    </message>
    <message>
      <location filename="../../gui/window/manual.py" />
      <source>Back</source>
      <translation>Назад</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Back to the forecast</source>
      <translation>Повернутися до прогнозу</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Back-test</source>
      <translation>Перевірка на історії</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <source>Bad rows: {count}.</source>
      <translation>Рядків із помилками: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>Base</source>
      <translation>База</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Base units in the row's unit</source>
      <translation>Базових одиниць в одиниці рядка</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Batch</source>
      <translation>Партія</translation>
    </message>
    <message>
      <location filename="../../core/project/schema.py" />
      <source>Batches</source>
      <translation>Партії</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Before</source>
      <translation>Було</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Before buying</source>
      <translation>До закупівлі</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Below the level</source>
      <translation>Нижче за рівень</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Below the minimum</source>
      <translation>Нижче мінімуму</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Below the promise</source>
      <translation>Нижче за обіцяне</translation>
    </message>
    <message>
      <location filename="../../core/models/base.py" />
      <source>Best plan</source>
      <translation>Найкращий план</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Between all warehouses</source>
      <translation>Між усіма складами</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Between stock-outs</source>
      <translation>Між дефіцитами</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Between warehouses, one truck carries the goods of every supplier.</source>
      <translation>Між складами одна машина везе товари всіх постачальників.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Bias</source>
      <translation>Зміщення</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Blank</source>
      <translation>Порожньо</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Blank cells</source>
      <translation>Порожні клітинки</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>Blank cells in “{column}” took the value above them.</source>
      <translation>Порожні клітинки стовпця «{column}» заповнено значенням згори.</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Blank cells that left a figure of the project as it was: {count}.</source>
      <translation>Порожніх клітинок, що не змінили даних проєкту: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Box=12; Pallet=480</source>
      <translation>Коробка=12; Палета=480</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>Branch</source>
      <translation>Гілка</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>Breaks your limits</source>
      <translation>Порушує обмеження</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../gui/tabs/purchase.py" />
      <source>Budget</source>
      <translation>Бюджет</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Budget, ¤</source>
      <translation>Бюджет, ¤</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Buy for</source>
      <translation>Закупівля для складу</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Buyer</source>
      <translation>Покупець</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Buying {quantity} adds {gain} to the profit. The chance of running out is {chance:%}.</source>
      <translation>Закупівля {quantity} од. додасть до прибутку {gain}. Імовірність дефіциту — {chance:%}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>By class</source>
      <translation>За класами</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>By how much those forecasts were too high in all. Below zero, too low.</source>
      <translation>Наскільки ці прогнози в сумі завищені. Менше за нуль — занижені.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>By line</source>
      <translation>За позиціями</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>By supplier</source>
      <translation>За постачальниками</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>By the safety levels</source>
      <translation>За рівнями запасу</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>By this demand</source>
      <translation>За цього попиту</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/models/placement/present.py" />
      <source>By warehouse</source>
      <translation>За складами</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../gui/orders/details.py" />
      <source>By week</source>
      <translation>За тижнями</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>By {date} it buys {bought:0} {unit}, and the stock goes from {now:0} to {then:0} {unit}.</source>
      <translation>Закупівлі по {date} становитимуть {bought:0} {unit}, а запас зміниться з {now:0} до {then:0} {unit}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/exporting.py" />
      <location filename="../../gui/widgets/saving.py" />
      <source>CSV text</source>
      <translation>Текст CSV</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <location filename="../../gui/tabs/model_tab.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Calculate</source>
      <translation>Розрахувати</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/sweep.py" />
      <source>Calculated</source>
      <translation>Розраховано</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/calculation.py" />
      <location filename="../../gui/forecast/page.py" />
      <location filename="../../gui/network/guidance.py" />
      <location filename="../../gui/orders/details.py" />
      <location filename="../../gui/overview/today.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <location filename="../../gui/scenarios/study.py" />
      <location filename="../../gui/tabs/notice.py" />
      <source>Calculating…</source>
      <translation>Триває розрахунок…</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Calendar</source>
      <translation>Календар</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Calendar by product</source>
      <translation>Календар за товарами</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Can spare</source>
      <translation>Можна віддати</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/law_editor.py" />
      <location filename="../../gui/importing/intake.py" />
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/importing/summary.py" />
      <location filename="../../gui/importing/wizard.py" />
      <location filename="../../gui/jobs.py" />
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/orders/decisions.py" />
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <location filename="../../gui/tabs/adoption.py" />
      <location filename="../../gui/tabs/notice.py" />
      <location filename="../../gui/tabs/redistribution.py" />
      <location filename="../../gui/tabs/stress.py" />
      <location filename="../../gui/window/activity.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Cancel</source>
      <translation>Скасувати</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Cancel it</source>
      <translation>Скасувати</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Cancelled</source>
      <translation>Скасовано</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <location filename="../../core/tables/formats/source.py" />
      <source>Cannot read “{path}”: {cause}.</source>
      <translation>Не вдалося прочитати «{path}»: {cause}.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: it is a folder or a device.</source>
      <translation>Не вдалося записати «{path}»: це папка або пристрій.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: it is open in Excel or another program. Close it there and try again, or choose another name. Nothing was changed.</source>
      <translation>Не вдається записати «{path}»: файл відкрито в Excel або іншій програмі. Закрийте його там і повторіть спробу або виберіть інше ім’я. Нічого не змінено.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: the name must end in one of {endings}.</source>
      <translation>Не вдалося записати «{path}»: ім’я має закінчуватися на одне з: {endings}.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: {cause}. Nothing was changed.</source>
      <translation>Не вдалося записати «{path}»: {cause}. Нічого не змінено.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/plan/terms/kinds.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/stress/charts.py" />
      <location filename="../../core/stress/present.py" />
      <source>Capacity</source>
      <translation>Місткість</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Capacity used at the peak</source>
      <translation>Заповненість на піку</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Cash profit: {profit}</source>
      <translation>Грошовий прибуток: {profit}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Chance of shortage after</source>
      <translation>Ризик дефіциту після</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Chance of shortage now</source>
      <translation>Ризик дефіциту зараз</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/presentation/law_chart.py" />
      <source>Chance, %</source>
      <translation>Імовірність, %</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Chance, % a day</source>
      <translation>Ризик, % на день</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Chance, % per unit</source>
      <translation>Шанс, % на од.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>Change</source>
      <translation>Зміна</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Change the parent</source>
      <translation>Змінити склад вищого рівня</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/document.py" />
      <location filename="../../gui/tabs/purchase.py" />
      <location filename="../../gui/widgets/result_model.py" />
      <source>Change “{field}”</source>
      <translation>Змінити «{field}»</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/sweep.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Change, %</source>
      <translation>Зміна, %</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/arithmetic.py" />
      <source>Changed by you</source>
      <translation>Ви змінили</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Changed orders deleted too: {count}.</source>
      <translation>Також буде видалено змінених замовлень: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Changes</source>
      <translation>Зміни</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Changes in scenarios deleted too: {count}.</source>
      <translation>Також видаляється змін у сценаріях: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Changing the table…</source>
      <translation>Змінення таблиці…</translation>
    </message>
    <message>
      <location filename="../../core/report/workbook.py" />
      <source>Chapter</source>
      <translation>Розділ</translation>
    </message>
    <message>
      <location filename="../../gui/printing/choices.py" />
      <source>Chapters</source>
      <translation>Розділи</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Cheaper not to stock</source>
      <translation>Дешевше не тримати</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/simulation_check.py" />
      <source>Check by simulation</source>
      <translation>Перевірити імітацією</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Choose a country</source>
      <translation>Виберіть країну</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>Choose a line to see how its quantity comes about.</source>
      <translation>Виберіть позицію, щоб побачити розрахунок кількості.</translation>
    </message>
    <message>
      <location filename="../../gui/network/product_entry.py" />
      <source>Choose a product, or type the name of a new one.</source>
      <translation>Виберіть товар або введіть назву нового.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Choose a warehouse to give it the rows that name none.</source>
      <translation>Виберіть склад для рядків, у яких його не вказано.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/closing.py" />
      <source>Choose another warehouse to take over from it.</source>
      <translation>Виберіть інший склад, який його замінить.</translation>
    </message>
    <message>
      <location filename="../../gui/network/gestures.py" />
      <source>Choose the new parent: click it, or use the arrow keys and Enter.</source>
      <translation>Виберіть новий склад вищого рівня: клацанням або стрілками й Enter.</translation>
    </message>
    <message>
      <location filename="../../gui/network/gestures.py" />
      <source>Choose the other end: click it, or use the arrow keys and Enter.</source>
      <translation>Виберіть інший кінець: клацанням або стрілками й Enter.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Choose the warehouse to buy for.</source>
      <translation>Виберіть склад, для якого закуповуєте.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Choose two different scenarios.</source>
      <translation>Виберіть два різні сценарії.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Choose…</source>
      <translation>Вибрати…</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Clear cells</source>
      <translation>Очистити клітинки</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Clear the figure</source>
      <translation>Стирають дані</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Clear the filter</source>
      <translation>Скинути фільтр</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Click a column's title to say what it holds.</source>
      <translation>Клацніть заголовок стовпця та вкажіть, що в ньому.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Click a warehouse to fill it in.</source>
      <translation>Клацніть склад, щоб заповнити його.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/verdict.py" />
      <source>Click the answer.</source>
      <translation>Клацніть відповідь.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Close</source>
      <translation>Закрити</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Closed days</source>
      <translation>Неробочі дні</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Closed on these days</source>
      <translation>Не працюють у ці дні</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <source>Closing stock</source>
      <translation>Залишок на кінець</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/orders/columns.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Code</source>
      <translation>Код</translation>
    </message>
    <message>
      <location filename="../../core/tables/merging.py" />
      <source>Codes that are nearly the same were kept apart: {pairs}.</source>
      <translation>Майже однакові коди залишено окремими: {pairs}.</translation>
    </message>
    <message>
      <location filename="../../gui/network/canvas.py" />
      <location filename="../../gui/network/commands.py" />
      <source>Collapse or expand</source>
      <translation>Згорнути або розгорнути</translation>
    </message>
    <message>
      <location filename="../../gui/network/shading_menu.py" />
      <source>Colour by</source>
      <translation>Колір</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Columns not imported: {columns}.</source>
      <translation>Не імпортовано стовпці: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/memory.py" />
      <source>Columns that are gone since the last import: {columns}.</source>
      <translation>Від минулого імпорту зникли стовпці: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/memory.py" />
      <source>Columns that are new since the last import: {columns}.</source>
      <translation>Від минулого імпорту з’явилися стовпці: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <source>Columns: {columns}</source>
      <translation>Стовпці: {columns}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Comma</source>
      <translation>Кома</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Company</source>
      <translation>Компанія</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Compare</source>
      <translation>Порівняти</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/page.py" />
      <source>Comparison</source>
      <translation>Порівняння</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Constant</source>
      <translation>Стале значення</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../gui/printing/dialog.py" />
      <location filename="../../gui/window/manual.py" />
      <source>Contents</source>
      <translation>Зміст</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/widgets/grid.py" />
      <source>Copy</source>
      <translation>Копіювати</translation>
    </message>
    <message>
      <location filename="../../gui/widgets/grid.py" />
      <source>Copy with headings</source>
      <translation>Копіювати із заголовками</translation>
    </message>
    <message>
      <location filename="../../gui/data/sheet.py" />
      <source>Copying…</source>
      <translation>Копіювання…</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <source>Cost</source>
      <translation>Витрати</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Cost map</source>
      <translation>Карта витрат</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Cost of the pins</source>
      <translation>Ціна закріплень</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Cost of your changes</source>
      <translation>Ціна ваших змін</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/simulate.py" />
      <source>Cost per cycle</source>
      <translation>Витрати за цикл</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <location filename="../../core/models/cycles/simulate.py" />
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/placement/simulate.py" />
      <location filename="../../core/models/reorder/present.py" />
      <source>Cost per day</source>
      <translation>Витрати на день</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/simulate.py" />
      <source>Cost per day, ¤</source>
      <translation>Витрати на день, ¤</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Cost ratio {ratio}</source>
      <translation>Відношення витрат {ratio}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Costs</source>
      <translation>Витрати</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Could add</source>
      <translation>Міг би дати</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Count late orders for</source>
      <translation>Чекати прострочені замовлення</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Count lost margin as a cost</source>
      <translation>Втрачена маржа як витрати</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Count stock on order</source>
      <translation>Враховувати замовлене</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Counted from</source>
      <translation>Дата відліку</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Country</source>
      <translation>Країна</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Counts towards the level</source>
      <translation>У рахунок рівня</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/orders/tables.py" />
      <source>Cover</source>
      <translation>Вистачить на</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Cover after</source>
      <translation>Вистачить після</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Cover now</source>
      <translation>Вистачить зараз</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Ctrl+click or Shift+drag selects several, to fill them in together.</source>
      <translation>Ctrl+клацання або Shift+перетягування вибирає кілька складів, щоб заповнити їх разом.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/settings.py" />
      <source>Currency</source>
      <translation>Валюта</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Customer order</source>
      <translation>Замовлення клієнта</translation>
    </message>
    <message>
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Customer orders</source>
      <translation>Замовлення клієнтів</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Customers get less than was promised.</source>
      <translation>Клієнти отримують менше, ніж обіцяно.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Customers get what was promised, as far as this run can tell.</source>
      <translation>Судячи з цього прогону, клієнти отримують обіцяне.</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Customers' demand met from stock, all warehouses</source>
      <translation>Попит клієнтів, покритий із запасу, усі склади</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Customers' fill rate</source>
      <translation>Покриття попиту клієнтів</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Cut</source>
      <translation>Вирізати</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/__init__.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Cycles</source>
      <translation>Цикли</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/present.py" />
      <source>Cycles with no stock-out</source>
      <translation>Цикли без дефіциту</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Cycles with no stock-out, %</source>
      <translation>Цикли без дефіциту, %</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Dark</source>
      <translation>Темна</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/__init__.py" />
      <source>Data</source>
      <translation>Дані</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../gui/orders/outbox.py" />
      <source>Date</source>
      <translation>Дата</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Date of the balance</source>
      <translation>Дата залишку</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Date or period</source>
      <translation>Дата або період</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <location filename="../../gui/importing/choices.py" />
      <source>Dates</source>
      <translation>Дати</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Dates and spans, such as 2027-01-01; 2027-08-02 – 2027-08-15.</source>
      <translation>Дати й періоди, наприклад 01.01.2027; 02.08.2027 – 15.08.2027.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <source>Day</source>
      <translation>День</translation>
    </message>
    <message>
      <location filename="../../gui/orders/day_table.py" />
      <location filename="../../gui/orders/details.py" />
      <source>Day by day</source>
      <translation>За днями</translation>
    </message>
    <message>
      <location filename="../../core/project/dates.py" />
      <source>Day, month, year</source>
      <translation>День, місяць, рік</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/project/history.py" />
      <location filename="../../core/stress/charts.py" />
      <location filename="../../core/tables/rows/values.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Days</source>
      <translation>Дні</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Days after the order</source>
      <translation>Днів після замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Days after the order (counting late deliveries, the stock-out chance is {chance:%})</source>
      <translation>Днів після замовлення (з урахуванням запізнень ризик дефіциту {chance:%})</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Days are independent, and demand neither grows nor follows a season.</source>
      <translation>Дні незалежні, попит не зростає й не залежить від сезону.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Days from the start of the plan to the first delivery, leaving out transit.</source>
      <translation>Днів від початку плану до першої поставки, без часу в дорозі.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Days in stock</source>
      <translation>Днів у наявності</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <location filename="../../core/orders/digest.py" />
      <source>Days of cover</source>
      <translation>Днів запасу</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Days of cover after</source>
      <translation>Днів запасу після</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Days of cover at the peak</source>
      <translation>Днів запасу на піку</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Days of cover now</source>
      <translation>Днів запасу зараз</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Days of cover: {product}</source>
      <translation>Днів запасу: {product}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Days of the plan that the calendar lists in full: {days}.</source>
      <translation>Днів плану, повністю показаних у календарі: {days}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Days on sale, from its arrival from the supplier.</source>
      <translation>Скільки днів товар можна продавати після надходження від постачальника.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Days on which the average product left a customer or a warehouse waiting.</source>
      <translation>Дні, коли клієнт або склад чекав на товар, у середньому за товарами.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Days on which the stock did not fit the capacity.</source>
      <translation>Дні, коли запас не вміщався на складі.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Days out of stock</source>
      <translation>Днів без залишку</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Days played</source>
      <translation>Днів у прогоні</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Days played: {days}.</source>
      <translation>Днів у прогоні: {days}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Days: {count}. Closed days already given are kept.</source>
      <translation>Днів: {count}. Уже задані неробочі дні збережуться.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Dead</source>
      <translation>Неліквід</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>December</source>
      <translation>грудень</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Decimal mark</source>
      <translation>Десятковий знак</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Decisions, charts and short tables</source>
      <translation>Рішення, графіки та короткі таблиці</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <location filename="../../gui/data/project_settings.py" />
      <location filename="../../gui/network/inspector.py" />
      <source>Defaults</source>
      <translation>Типові значення</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/orders/destination.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Delete</source>
      <translation>Видалити</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Delete rows</source>
      <translation>Видалити рядки</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Delete the branch</source>
      <translation>Видалити гілку</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Delete the lane</source>
      <translation>Видалити маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Delete the scenario</source>
      <translation>Видалити сценарій</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Delete the selected warehouses ({count})?</source>
      <translation>Видалити вибрані склади ({count})?</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Delete these rows ({count}): {names}?</source>
      <translation>Видалити ці рядки ({count}): {names}?</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Delete this layout</source>
      <translation>Видалити цей макет</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/network/editor.py" />
      <source>Delete “{name}”?</source>
      <translation>Видалити «{name}»?</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Deleted from {table} too: {count}.</source>
      <translation>Також буде видалено з таблиці «{table}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Deliver to</source>
      <translation>Вантажоодержувач</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Delivered</source>
      <translation>Забезпечено</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Deliveries</source>
      <translation>Доставка</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Deliveries a week, on fixed weekdays: {times}.</source>
      <translation>Поставок на тиждень, у сталі дні: {times}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>Deliveries arrive at once, so it needs no safety stock.</source>
      <translation>Поставки надходять одразу, тож страховий запас не потрібен.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Deliveries cost {delivery} a day, and holding stock here {holding}.</source>
      <translation>Доставка коштує {delivery} на день, зберігання на цьому складі — {holding}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Deliveries fall on the same weekdays.</source>
      <translation>Поставки припадають на ті самі дні тижня.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>Deliveries here cost nothing, so costs set no limit on how often they come. Set a shortest interval to choose it yourself.</source>
      <translation>Доставка сюди безплатна, тож витрати не обмежують її частоти. Щоб вибрати її самостійно, задайте найменший інтервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Deliveries {delivery}, holding {holding}</source>
      <translation>Доставка {delivery}, зберігання {holding}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>Deliveries: {count}.</source>
      <translation>Поставок: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Delivery</source>
      <translation>Поставка</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Delivery address</source>
      <translation>Адреса доставки</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Delivery cost</source>
      <translation>Вартість доставки</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Delivery cycles: ten warehouses</source>
      <translation>Цикли поставок: десять складів</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Delivery date</source>
      <translation>Дата постачання</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Delivery plan</source>
      <translation>План поставок</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../core/project/records.py" />
      <source>Demand</source>
      <translation>Попит</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>Demand here and below does not vary, so it needs no safety stock.</source>
      <translation>Попит тут і нижче не коливається, тож страховий запас не потрібен.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Demand is about {demand}, and {stock} more are already owed.</source>
      <translation>Попит близько {demand}, і ще {stock} уже обіцяно клієнтам.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Demand is about {demand}, with {stock} in hand or on order.</source>
      <translation>Попит близько {demand}, у наявності та замовлено {stock}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Demand is steady at its daily mean. Safety stock is not included.</source>
      <translation>Попит сталий і дорівнює середньоденному. Страховий запас не враховано.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Demand is steady at its daily mean. Safety stock takes room, but is not costed.</source>
      <translation>Попит сталий і дорівнює середньоденному. Страховий запас займає місце, але до витрат не входить.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Demand is this many times the forecast, such as 1.5.</source>
      <translation>У скільки разів попит більший за прогноз, наприклад 1,5.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Demand is what was sold. What customers wanted while you were out of stock is not known, so every fill rate here is of the sales that you made.</source>
      <translation>Попитом вважається продане. Чого хотіли покупці під час дефіциту, невідомо, тому покриття попиту тут стосується продажів, що відбулися.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Demand met from stock</source>
      <translation>Попит, покритий із запасу</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Demand met from stock: {share:%}</source>
      <translation>Покриття попиту: {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Demand missed</source>
      <translation>Непокритий попит</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Demand over the selling period</source>
      <translation>Попит за період продажу</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Demand served</source>
      <translation>Загальний попит</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Demand served from the shelf, over the last four weeks</source>
      <translation>Попит, покритий із наявності, за останні чотири тижні</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Demand that is missed waits, and is met when goods come.</source>
      <translation>Непокритий попит чекає й покривається, коли надійде товар.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Demand until a delivery is taken as normal, and warehouses as independent.</source>
      <translation>Попит до поставки вважається нормальним, а склади — незалежними.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Demand up to {date}</source>
      <translation>Попит по {date}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Demand, units</source>
      <translation>Попит, од.</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Depotwise did not close properly. Recover the unsaved changes to “{name}” from {day} {time}?</source>
      <translation>Depotwise було закрито аварійно. Відновити незбережені зміни в «{name}» від {day} {time}?</translation>
    </message>
    <message>
      <location filename="../../gui/jobs.py" />
      <source>Depotwise failed unexpectedly ({cause}). Your project is unchanged.</source>
      <translation>У Depotwise стався збій ({cause}). Ваш проєкт не змінено.</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Depotwise projects</source>
      <translation>Проєкти Depotwise</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/overview/present.py" />
      <location filename="../../gui/importing/summary.py" />
      <location filename="../../gui/importing/verdict.py" />
      <source>Details</source>
      <translation>Подробиці</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Deviation of demand</source>
      <translation>Відхилення попиту</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../core/scenarios/differences.py" />
      <source>Difference</source>
      <translation>Різниця</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Discard</source>
      <translation>Відкинути</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Discard the entry</source>
      <translation>Скасувати введення</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Discontinued</source>
      <translation>Виведено з асортименту</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <location filename="../../gui/data/law_editor.py" />
      <source>Distribution</source>
      <translation>Розподіл</translation>
    </message>
    <message>
      <location filename="../../gui/data/cell_editor.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Distribution…</source>
      <translation>Розподіл…</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Do not buy; sell what you hold to fund the others.</source>
      <translation>Не закуповуйте; продайте залишок, щоб оплатити інші товари.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Document type</source>
      <translation>Тип документа</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Does not fit</source>
      <translation>Не вміщується</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/stress.py" />
      <source>Does the plan hold when demand is random?</source>
      <translation>Чи витримає план випадковий попит?</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Does “{name}” take the place of an earlier file of orders?</source>
      <translation>Файл «{name}» замінює попередній файл замовлень?</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Don't save</source>
      <translation>Не зберігати</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Downtime cost</source>
      <translation>Втрати від простою</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Drag a card onto another to change its parent.</source>
      <translation>Перетягніть картку на іншу, щоб змінити склад вищого рівня.</translation>
    </message>
    <message>
      <location filename="../../core/orders/trade_off.py" />
      <source>Drag the line to set the target</source>
      <translation>Перетягніть лінію, щоб задати ціль</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/safety.py" />
      <source>Drag the marker on the first chart to try another level.</source>
      <translation>Перетягніть позначку на першому графіку, щоб спробувати інший рівень.</translation>
    </message>
    <message>
      <location filename="../../gui/network/canvas.py" />
      <source>Drag to another warehouse to draw a lane.</source>
      <translation>Перетягніть до іншого складу, щоб прокласти маршрут.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>Drag to try another budget.</source>
      <translation>Перетягніть, щоб спробувати інший бюджет.</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Draw a lane</source>
      <translation>Прокласти маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Draw any other tree on the Network tab.</source>
      <translation>Будь-яке інше дерево можна намалювати на вкладці «Мережа».</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Draw your network</source>
      <translation>Намалюйте свою мережу</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>Draw your warehouses and fill them in.</source>
      <translation>Намалюйте склади й заповніть їх.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Driver</source>
      <translation>Водій</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Due</source>
      <translation>Термін</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Duplicate</source>
      <translation>Дублювати</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Duplicate the branch</source>
      <translation>Дублювати гілку</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Duplicate the scenario</source>
      <translation>Дублювати сценарій</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Each balances its own delivery and holding costs, and suits the trucks below.</source>
      <translation>Кожен інтервал урівноважує витрати на доставку та зберігання й узгоджений із рейсами на підпорядковані склади.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Each day of waiting for the product.</source>
      <translation>За кожен день очікування товару.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Each extra 1 ¤ of budget would add {price} ¤ of profit.</source>
      <translation>Збільшення бюджету на 1 ¤ додасть {price} ¤ прибутку.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Each line has one row. Is the table sales or stock?</source>
      <translation>На кожну позицію один рядок. Це продажі чи залишки?</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Each line's whole demand over these days.</source>
      <translation>Увесь попит кожної позиції за ці дні.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Each missing unit costs money</source>
      <translation>Втрати за кожну одиницю</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>Each product's pack</source>
      <translation>Упаковка кожного товару</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Each supplier delivers every {days} days.</source>
      <translation>Кожен постачальник привозить товар раз на {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Each supplier has its own interval, from {low} to {high} days.</source>
      <translation>У кожного постачальника свій інтервал, від {low} до {high} дн.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Each unit asked for but missing.</source>
      <translation>За кожну одиницю, яку запитали, а її немає.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Each unit left unsold at the end.</source>
      <translation>За кожну одиницю, не продану до кінця періоду.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Each warehouse counts on its supplier or parent having the goods.</source>
      <translation>Кожен склад розраховує, що постачальник або склад вищого рівня має товар.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Each warehouse must also fit the safety stock of the Safety tab.</source>
      <translation>На кожному складі має вміститися й запас із вкладки «Страх. запас».</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/__init__.py" />
      <source>Each warehouse orders at its interval in the best delivery plan.</source>
      <translation>Кожен склад замовляє зі своїм інтервалом із найкращого плану поставок.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Each warehouse orders on a fixed schedule, at its interval on the Cycles tab.</source>
      <translation>Кожен склад замовляє за графіком, зі своїм інтервалом із вкладки «Цикли».</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Each warehouse serves only its own customers until the next delivery.</source>
      <translation>До наступної поставки кожен склад обслуговує лише власних клієнтів.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Earlier sales</source>
      <translation>Попередні продажі</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Edit a lane</source>
      <translation>Змінити маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Edit the change</source>
      <translation>Редагування зміни</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Edit…</source>
      <translation>Змінити…</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Empirical</source>
      <translation>Емпіричний</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Empty</source>
      <translation>Немає товару</translation>
    </message>
    <message>
      <location filename="../../gui/importing/exporting.py" />
      <source>Empty template</source>
      <translation>Порожній шаблон</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Encoding</source>
      <translation>Кодування</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/pickers.py" />
      <source>Enter a number.</source>
      <translation>Введіть число.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/problem.py" />
      <source>Enter a service level, such as 0.95.</source>
      <translation>Введіть рівень сервісу, наприклад 0,95.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/problem.py" />
      <source>Enter a target, such as 0.95.</source>
      <translation>Введіть ціль, наприклад 0,95.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Enter purchase prices to see its value</source>
      <translation>Введіть ціни закупівлі, щоб побачити вартість</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Enter the selling period: the days that this purchase must last.</source>
      <translation>Введіть період продажу: на скільки днів має вистачити закупівлі.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/problem.py" />
      <source>Enter the time between deliveries.</source>
      <translation>Введіть час між поставками.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Error</source>
      <translation>Похибка</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Error of a line</source>
      <translation>Похибка за позицією</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <location filename="../../core/messages.py" />
      <source>Event</source>
      <translation>Подія</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/schema.py" />
      <source>Events</source>
      <translation>Події</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Events and classes are taken as known from the start.</source>
      <translation>Події та класи вважаються відомими від самого початку.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Every column needs a heading.</source>
      <translation>Кожному стовпцю потрібен заголовок.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/workbooks.py" />
      <source>Every formula gives 0, so they may never have been calculated. If so, open the file in a spreadsheet and save it.</source>
      <translation>Усі формули дають 0: можливо, їх не обчислювали. Якщо так, відкрийте файл у редакторі таблиць і збережіть його.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Every product is bought.</source>
      <translation>Закуповуються всі товари.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Every promise is kept: demand beyond the service level is met by other means.</source>
      <translation>Усіх обіцяних термінів дотримано: попит понад рівень сервісу покривається в інший спосіб.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Every row of the table is left out.</source>
      <translation>Усі рядки таблиці пропущено.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Everything stops until delivery</source>
      <translation>Усе стоїть до поставки</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Exact</source>
      <translation>Точний розрахунок</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: at 0.95, one delivery in 20 comes too late.</source>
      <translation>Приклад: за 0,95 одна поставка з 20 надходить запізно.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: at 0.98, two units in 100 are not on the shelf.</source>
      <translation>Приклад: за 0,98 двох одиниць зі 100 немає в наявності.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: each sale lost to an empty shelf costs its margin.</source>
      <translation>Приклад: кожен втрачений продаж коштує своєї маржі.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: every day, more buses wait for the same part.</source>
      <translation>Приклад: щодня дедалі більше автобусів чекають на ту саму деталь.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: with no flour, the whole bakery stands idle.</source>
      <translation>Приклад: без борошна простоює вся пекарня.</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Examples</source>
      <translation>Приклади</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Excel workbook</source>
      <translation>Книга Excel</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/overview/finders.py" />
      <source>Excess</source>
      <translation>Надлишок</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/report/chapters.py" />
      <source>Excess and dead stock</source>
      <translation>Надлишки та неліквіди</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Excess: {excess:0} {unit} (lines: {lines}). Dead stock, which is not expected to sell: {dead:0} {unit} (lines: {dead_lines}).</source>
      <translation>Надлишки: {excess:0} {unit} (позицій: {lines}). Неліквіди, продажів яких не очікується: {dead:0} {unit} (позицій: {dead_lines}).</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>Expected a list of rows in square brackets.</source>
      <translation>Очікувався список рядків у квадратних дужках.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>Expected an object in curly brackets, not {value}.</source>
      <translation>Очікувався об’єкт у фігурних дужках, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/simulate.py" />
      <source>Expected cost</source>
      <translation>Очікувані витрати</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Expected cost after</source>
      <translation>Очікувані витрати після</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Expected cost now</source>
      <translation>Очікувані витрати зараз</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Expected over the selling period, here and in the warehouses below.</source>
      <translation>Очікується за період продажу, тут і на підпорядкованих складах.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/purchase/present.py" />
      <source>Expected profit</source>
      <translation>Очікуваний прибуток</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Expected profit, ¤</source>
      <translation>Очікуваний прибуток, ¤</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/overview/present.py" />
      <source>Expected service</source>
      <translation>Очікуваний сервіс</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Expected service: {rate:%}.</source>
      <translation>Очікуваний сервіс: {rate:%}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Expected shortage cost until the next delivery</source>
      <translation>Очікувані втрати від дефіциту до наступної поставки</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>Expected text, not {value}.</source>
      <translation>Очікувався текст, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Expedite</source>
      <translation>Прискорити</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Expires</source>
      <translation>Придатний до</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Exponential</source>
      <translation>Експоненційний</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/page.py" />
      <source>Export every line…</source>
      <translation>Експорт усіх позицій…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/exporting.py" />
      <source>Export tables</source>
      <translation>Експорт таблиць</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Export tables…</source>
      <translation>Експорт таблиць…</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/study.py" />
      <location filename="../../gui/widgets/saving.py" />
      <source>Export the table</source>
      <translation>Експорт таблиці</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/sheets.py" />
      <source>Export this table…</source>
      <translation>Експорт цієї таблиці…</translation>
    </message>
    <message>
      <location filename="../../gui/data/page.py" />
      <source>Export…</source>
      <translation>Експорт…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <source>Factor</source>
      <translation>Множник</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Falling</source>
      <translation>Спадає</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>February</source>
      <translation>лютий</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../core/scenarios/differences.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>Figure</source>
      <translation>Показник</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>File name too long</source>
      <translation>задовге ім’я файлу</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Files</source>
      <translation>Файли</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Files saved in “{folder}”: {count}.</source>
      <translation>Збережено файлів у теці «{folder}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <location filename="../../core/models/cycles/tables.py" />
      <source>Fill</source>
      <translation>Заповнення</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Fill down</source>
      <translation>Заповнити вниз</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Fill it in</source>
      <translation>Заповнити</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Fill rate</source>
      <translation>Покриття</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Fill rate, %</source>
      <translation>Покриття, %</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>Fill rate: {old:%} → {new:%}</source>
      <translation>Покриття попиту: {old:%} → {new:%}</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Filling the supplier's minimum leaves more than a year's sales in stock, on lines: {count}. Ask for a lower minimum, or strike the order out.</source>
      <translation>Добір до мінімуму постачальника залишає запас більш ніж на рік продажів, позицій: {count}. Попросіть знизити мінімум або викресліть замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Fills a truck</source>
      <translation>Довантаження машини</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Fills the minimum</source>
      <translation>Добір до мінімуму</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <location filename="../../gui/data/page.py" />
      <location filename="../../gui/data/project_table.py" />
      <location filename="../../gui/tabs/sheets.py" />
      <source>Filter</source>
      <translation>Фільтр</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Filter this column…</source>
      <translation>Фільтр за стовпцем…</translation>
    </message>
    <message>
      <location filename="../../gui/network/outline.py" />
      <location filename="../../gui/network/page.py" />
      <source>Find a warehouse</source>
      <translation>Знайти склад</translation>
    </message>
    <message>
      <location filename="../../gui/window/manual.py" />
      <source>Find on this page</source>
      <translation>Знайти на сторінці</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Find the file…</source>
      <translation>Знайти файл…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <location filename="../../gui/importing/choices.py" />
      <source>First day</source>
      <translation>Перший день</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>First delivery</source>
      <translation>Перша поставка</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>First delivery after</source>
      <translation>Перша поставка через</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>First row only</source>
      <translation>Лише в першому рядку</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>First stock-out after</source>
      <translation>Перший дефіцит через</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Fit</source>
      <translation>Відповідність</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/diagram_view.py" />
      <source>Fit all</source>
      <translation>Показати все</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Fit the width</source>
      <translation>За шириною</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Fixed</source>
      <translation>Задано</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Fixed moves deleted too: {count}.</source>
      <translation>Також видаляється заданих переміщень: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Fixed purchase</source>
      <translation>Задана закупівля</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Fixed text</source>
      <translation>Сталий текст</translation>
    </message>
    <message>
      <location filename="../../gui/network/scene.py" />
      <source>Flow, volume a day: {flow}</source>
      <translation>Потік, об’єм на день: {flow}</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Folder</source>
      <translation>Тека</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Follow the delivery plan</source>
      <translation>За планом поставок</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>For another limit, such as pallets, enter pallets=0.1 under a product's Uses.</source>
      <translation>Для іншого ліміту, наприклад палет, введіть палети=0,1 у полі товару «Витрата лімітів».</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>For days on which the project has {held} units sold, it has only {brought}.</source>
      <translation>За ті самі дні в проєкті продано {held} од., а в ньому лише {brought}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>For every product</source>
      <translation>За кожним товаром</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>For every row, include “{part}” in the report.</source>
      <translation>Щоб отримати всі рядки, додайте до звіту «{part}».</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>For lumpy demand only: the simulated share of units served. A large order can go partly unmet although the shelf was not empty.</source>
      <translation>Лише для попиту сплесками: частка відпущених одиниць за імітацією. Велику заявку може бути виконано не повністю, навіть якщо товар був.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>For the position here and below: the safety level, plus the goods in transit and the safety stock of the warehouses below.</source>
      <translation>Для запасу із замовленнями тут і нижче: рівень запасу плюс товар у дорозі та страховий запас підпорядкованих складів.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>For the worst product of a set</source>
      <translation>За найгіршим у комплекті</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>For this kind of shortage the published method gives the best plan.</source>
      <translation>За такого виду дефіциту метод зі статті дає найкращий план.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>For today's purchases.</source>
      <translation>На сьогоднішні закупівлі.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/forecast/course.py" />
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Forecast</source>
      <translation>Прогноз</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Forecast at cost</source>
      <translation>Прогноз у закупівельних цінах</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Forecast by period</source>
      <translation>Прогноз за періодами</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Forecast with it</source>
      <translation>Прогноз із нею</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Forecast without it</source>
      <translation>Прогноз без неї</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Freak sales and the periods of past events do not raise the forecast.</source>
      <translation>Разові сплески продажів і періоди минулих подій не завищують прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Freak sales that were cut down: {count}.</source>
      <translation>Зрізано разових сплесків продажів: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Free stock</source>
      <translation>Вільний залишок</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Free stock and what is on its way, on the day of the order.</source>
      <translation>Вільний залишок і товар у дорозі на день замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Fri</source>
      <translation>Пт</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>From</source>
      <translation>Звідки</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>From each quantity on, the price of every unit: 100=9; 500=8.</source>
      <translation>Кількість і ціна кожної одиниці починаючи з неї: 100=9; 500=8.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>From file</source>
      <translation>З файлу</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>From its supplier, in place of the supplier's own.</source>
      <translation>Від постачальника; замінює загальний термін цього постачальника.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>From placing an order to having the goods, with the parent's promise.</source>
      <translation>Від замовлення до отримання товару, з урахуванням терміну відправки зі складу вищого рівня.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>From the purchase price and the default holding rate. Type here to override.</source>
      <translation>За ціною закупівлі й типовою ставкою зберігання. Введіть власне значення, щоб замінити.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>From these and the costs, the published rule gives {level}.</source>
      <translation>За цими даними та витратами правило зі статті дає {level}.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>From {first} to {last}</source>
      <translation>З {first} до {last}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>From {name} goods go on to {others}.</source>
      <translation>Зі складу «{name}» товар іде далі: {others}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>From {start} to {end}, the plan promised {promised:%} and delivered {delivered:%}.</source>
      <translation>З {start} по {end} план обіцяв {promised:%} і забезпечив {delivered:%}.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Gamma</source>
      <translation>Гамма</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Gap allowed</source>
      <translation>Допустимий недобір</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Gap between requests</source>
      <translation>Час між заявками</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/problem.py" />
      <source>Give a downtime cost or a shortage cost, or set the least share of time in stock.</source>
      <translation>Вкажіть втрати від простою чи від дефіциту або задайте мінімальну частку часу наявності.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>Give one order date, to say on which days the rhythm falls.</source>
      <translation>Вкажіть дату одного замовлення, щоб відлічувати від неї решту.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Give order days or a rhythm in days, not both. Clear one of them.</source>
      <translation>Задайте або дні замовлення, або інтервал у днях. Очистьте одне з них.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Give the layout a name of its own.</source>
      <translation>Дайте макету власну назву.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Give the selected lines back to the plan</source>
      <translation>Повернути вибрані рядки до плану</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>Go on with a saved project.</source>
      <translation>Продовжте збережений проєкт.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Goal</source>
      <translation>Завдання плану</translation>
    </message>
    <message>
      <location filename="../../gui/orders/goal.py" />
      <source>Goal and settings</source>
      <translation>Мета й налаштування</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Going by the rest of the file, “{text}” in “{column}” is {reading}.</source>
      <translation>Судячи з решти файлу, «{text}» у стовпці «{column}» — це {reading}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Goods of</source>
      <translation>Чиї товари</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>Goods only pass through here. Type a figure to give this line a row.</source>
      <translation>Тут товар іде лише транзитом. Введіть значення, щоб позиція отримала рядок.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Goods that go on to another warehouse on arrival are never stored.</source>
      <translation>Товари, що одразу йдуть на інший склад, не зберігаються.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/__init__.py" />
      <source>Graves and Willems, “Optimizing strategic safety stock placement in supply chains”, 2000</source>
      <translation>Graves, Willems. «Optimizing strategic safety stock placement in supply chains», 2000</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/records.py" />
      <source>Group</source>
      <translation>Група</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <source>Groups</source>
      <translation>Групи</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Groups are</source>
      <translation>Групи — це</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Groups of products</source>
      <translation>Групи товарів</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Handling each unit ordered.</source>
      <translation>Обробка кожної замовленої одиниці.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Header starts in row</source>
      <translation>Шапка з рядка</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Heading</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>Headings can name only one sort of thing at a time.</source>
      <translation>Заголовки можуть означати лише щось одне.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Help</source>
      <translation>Довідка</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Help on this tab</source>
      <translation>Довідка про вкладку</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Helped</source>
      <translation>Допомогло</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>Hidden rows are imported like the others: {count}, from row {row:d}.</source>
      <translation>Приховані рядки імпортуються нарівні з іншими: {count}, починаючи з рядка {row:d}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <source>High</source>
      <translation>Верхня межа</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Highest</source>
      <translation>Максимум</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Highest stock</source>
      <translation>Найбільший запас</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Holding</source>
      <translation>Зберігання</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Holding cost</source>
      <translation>Вартість зберігання</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/problem.py" />
      <source>Holding costs nothing here, so the level covers almost any demand.</source>
      <translation>Зберігання тут безплатне, тож рівень покриває майже будь-який попит.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Holding is charged on what is left just before a delivery, not on the lot.</source>
      <translation>Зберігання нараховується на залишок перед поставкою, а не на партію.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>Holding is free, so no order is too large. Orders are kept to about a year's demand.</source>
      <translation>Зберігання безплатне, тож вигідне як завгодно велике замовлення. Замовлення обмежено приблизно річним попитом.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Holding rate</source>
      <translation>Ставка зберігання</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Holding safety stock, all products</source>
      <translation>Зберігання страхового запасу, усі товари</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>Holding stock here costs nothing, so deliveries are kept at most {days} days apart. Set a longest interval to choose it yourself.</source>
      <translation>Зберігання тут безплатне, тому інтервал обмежено до {days} дн. Щоб вибрати його самостійно, задайте найбільший інтервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Holding the safety stock</source>
      <translation>Зберігання страхового запасу</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Holding {holding}, ordering {ordering}, shortage {downtime}</source>
      <translation>Зберігання {holding}, замовлення {ordering}, дефіцит {downtime}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Holding {holding}, shortage {shortage}</source>
      <translation>Зберігання {holding}, дефіцит {shortage}</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Holds</source>
      <translation>Містить</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Horizon</source>
      <translation>Горизонт</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Hours</source>
      <translation>Години</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>How far ahead orders are listed.</source>
      <translation>На скільки днів уперед показуються замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>How far chance may have moved the figure on the left (95% interval).</source>
      <translation>Наскільки випадок міг змістити число ліворуч (95%-й інтервал).</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>How far the forecast for the next week or month fell from what then sold, as a share of those sales, over the last 26 weeks or 12 months.</source>
      <translation>Наскільки прогноз на наступний тиждень або місяць розходився з продажами, у частках від них, за останні 26 тижнів або 12 місяців.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>How likely</source>
      <translation>Імовірність</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>How long is each period?</source>
      <translation>Яка тривалість кожного періоду?</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>How long the stock lasts at the mean demand.</source>
      <translation>На скільки вистачить запасу за середнього попиту.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>How much does one figure matter? Choose it and a range, then press Calculate.</source>
      <translation>Наскільки важить один показник? Виберіть його та діапазон, а тоді натисніть «Розрахувати».</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/__init__.py" />
      <source>How much should each line keep against surges in demand and late deliveries?</source>
      <translation>Скільки тримати за кожною позицією на випадок сплесків попиту та запізнень поставок?</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/__init__.py" />
      <source>How often should each warehouse be refilled, so that it all fits and costs least?</source>
      <translation>Як часто поповнювати кожен склад, щоб усе вміщалося й коштувало найменше?</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>How soon it ships to the warehouses below. Its own customers never wait.</source>
      <translation>Як швидко склад відвантажує підпорядкованим. Його власні клієнти не чекають.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>Id</source>
      <translation>Код</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <location filename="../../core/models/placement/present.py" />
      <source>If each held its own</source>
      <translation>У кожного свій</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>If each held its own: {stock}</source>
      <translation>Якщо в кожного свій: {stock}</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>If not, the sending warehouse still holds the goods.</source>
      <translation>Якщо ні, товар ще лежить на складі-відправнику.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>If nothing moves</source>
      <translation>Якщо нічого не переміщувати</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <location filename="../../gui/importing/wizard.py" />
      <source>Import</source>
      <translation>Імпортувати</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Import as</source>
      <translation>Імпорт як</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/importing/table_files.py" />
      <source>Import files</source>
      <translation>Імпорт файлів</translation>
    </message>
    <message>
      <location filename="../../gui/importing/wizard.py" />
      <source>Import the workbook's other tables too</source>
      <translation>Імпортувати й інші таблиці книги</translation>
    </message>
    <message>
      <location filename="../../gui/importing/wizard.py" />
      <source>Import without the bad rows</source>
      <translation>Імпортувати без рядків із помилками</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/importing/wizard.py" />
      <source>Import “{name}”</source>
      <translation>Імпорт «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Imported: {names}.</source>
      <translation>Імпортовано: {names}.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/data/page.py" />
      <location filename="../../gui/forecast/page.py" />
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Import…</source>
      <translation>Імпорт…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>In CSV</source>
      <translation>У CSV</translation>
    </message>
    <message>
      <location filename="../../core/plan/calibration.py" />
      <source>In a trial, no sensible stock reached {target:%}. The plan expects {rate:%}.</source>
      <translation>У пробному прогоні жоден розумний запас не дав {target:%}. План очікує {rate:%}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>In a weekly rhythm the pinned interval, {pin}, must be 1, 3.5 or whole weeks.</source>
      <translation>За тижневого ритму закріплений інтервал ({pin}) має дорівнювати 1, 3,5 або цілому числу тижнів.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>In excess</source>
      <translation>У надлишку</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>In the project before</source>
      <translation>Було в проєкті</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/date_columns.py" />
      <source>In what order are the parts of a date such as “{date}”?</source>
      <translation>У якому порядку йдуть частини дати «{date}»?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/codes.py" />
      <source>In “{column}”, codes such as “{written}” were read as “{code}”.</source>
      <translation>У стовпці «{column}» коди на зразок «{written}» прочитано як «{code}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>In “{column}”, {cells} was read as blank, not as zero.</source>
      <translation>У стовпці «{column}» {cells} прочитано як порожньо, а не як нуль.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/choices.py" />
      <source>Include</source>
      <translation>Додати до звіту</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>Inherited from: {source}. Type here to override.</source>
      <translation>Джерело: {source}. Введіть власне значення, щоб замінити.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Inosov</source>
      <translation>Іносов</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/__init__.py" />
      <source>Inosov and Svyatskaya, “Optimal safety stock with many consumers”</source>
      <translation>Іносов, Святська. «Оптимальний страховий запас за великої кількості споживачів»</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Input data</source>
      <translation>Вхідні дані</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/sheets.py" />
      <source>Inputs</source>
      <translation>Вхідні дані</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Inputs and assumptions</source>
      <translation>Вхідні дані та припущення</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Insert adds a warehouse under the selected one, and Ctrl+Enter beside it.</source>
      <translation>Insert додає склад під вибраним, Ctrl+Enter — поруч із ним.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Intermittent</source>
      <translation>Рідкий попит</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Interval</source>
      <translation>Інтервал</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Intervals and offsets are whole days.</source>
      <translation>Інтервали та зсуви — у цілих днях.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Is a directory</source>
      <translation>це папка</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Is the table only a list, or does it hold stock, such as {column}?</source>
      <translation>Це лише список чи в таблиці є залишки, наприклад {column}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>Is “{count}” to be multiplied by “{size}”?</source>
      <translation>Помножити стовпець «{count}» на «{size}»?</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>It already holds more than its capacity, so it gains no volume.</source>
      <translation>Склад уже переповнений, тож об’єм запасу на ньому не зростає.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>It and its neighbours add up to a total.</source>
      <translation>Разом із сусідніми стовпцями він дає підсумок.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>It counts as none.</source>
      <translation>Прийнято нуль.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>It does not fit within the limits.</source>
      <translation>Не вкладається в ліміти.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It follows {name} until its own sales take over.</source>
      <translation>Прогноз іде за товаром «{name}», доки не накопичаться власні продажі.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It gets one delivery for each that {parent} gets.</source>
      <translation>На кожну поставку на склад «{parent}» тут припадає одна.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It had {then} orders that are still not due, and has only {now}.</source>
      <translation>Замовлень, термін яких ще не настав, було {then}, а стало лише {now}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It had {then} rows last time, and has only {now}.</source>
      <translation>Минулого разу рядків було {then}, а тепер лише {now}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It has more cells than the header. A separator may stand inside a cell.</source>
      <translation>Клітинок більше, ніж у шапці. Можливо, усередині клітинки стоїть роздільник.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It has no line of these warehouses any more: {names}.</source>
      <translation>У ньому більше немає позицій цих складів: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It has no sales to go by. Name a product that it sells like.</source>
      <translation>Продажів для прогнозу немає. Укажіть товар-аналог.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It has not sold for longer than chance explains, so its forecast fades.</source>
      <translation>Продажів немає довше, ніж можна пояснити випадковістю, тому прогноз згасає.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It heads a group.</source>
      <translation>Це заголовок групи.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>It held {share:%} less stock ({amount}) than a spreadsheet's rule needs for that.</source>
      <translation>Запас був на {share:%} менший ({amount}), ніж для цього потрібно правилу з таблиці.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <location filename="../../core/tables/rows/reading.py" />
      <source>It holds no data.</source>
      <translation>Не містить даних.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It is a total.</source>
      <translation>Це підсумок.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>It is cheapest for every warehouse to hold its own safety stock.</source>
      <translation>Найдешевше, коли кожен склад тримає власний страховий запас.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut to fit the budget. The money goes where it does most good.</source>
      <translation>Кількість зменшено до бюджету. Гроші віддано туди, де вони найкорисніші.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut to fit the warehouse. The room goes where it does most good.</source>
      <translation>Кількість зменшено до місткості складу. Місце віддано туди, де воно найкорисніше.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut to spare a nearly empty truck.</source>
      <translation>Кількість зменшено, щоб не гнати майже порожню машину.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut, because more would expire unsold.</source>
      <translation>Кількість зменшено: більша не встигла б продатися до кінця терміну придатності.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It is discontinued, so the plan buys no more.</source>
      <translation>Товар виведено з асортименту, і план його більше не закуповує.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It is due on {due}, but needed on {needed}. Sales that hurrying saves: {units:0}.</source>
      <translation>Термін — {due}, а товар потрібен {needed}. Прискорення збереже продажів: {units:0}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It is due on {due}, but not needed before {needed}.</source>
      <translation>Термін — {due}, але до {needed} товар не потрібен.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>It is forecast from this line's sales. Type a figure here to use that instead.</source>
      <translation>Попит прогнозується за продажами позиції. Введіть число, щоб задати його самостійно.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>It is in stock {time:%} of the time, but demand comes in lumps: about {share:%} of units are served (simulated).</source>
      <translation>Товар у наявності {time:%} часу, але попит іде сплесками: відпускається близько {share:%} одиниць (за імітацією).</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>It is left out of the plan.</source>
      <translation>Товар вилучено з плану.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>It is listed twice; each may appear only once.</source>
      <translation>Запис повторюється; кожен може бути лише один.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>It is neither a sale nor a return.</source>
      <translation>Це не продаж і не повернення.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It is new. The time before its first sale does not count.</source>
      <translation>Позиція нова. Час до першого продажу не враховується.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>It is no clear gain on one order at a time.</source>
      <translation>Явного виграшу проти одного замовлення в дорозі немає.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>It is not one of the firm's own warehouses.</source>
      <translation>Це не власний склад компанії.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is raised to a price break, which saves more than the stock costs.</source>
      <translation>Кількість збільшено до знижки за обсяг: вона заощаджує більше, ніж коштує запас.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is raised to reach the supplier's minimum, since this is needed soonest.</source>
      <translation>Кількість збільшено до мінімуму постачальника: цей товар знадобиться раніше за інші.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is raised to use room on a nearly empty truck.</source>
      <translation>Кількість збільшено, щоб зайняти місце в майже порожній машині.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It is refilled every {days} days.</source>
      <translation>Поповнюється раз на {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It is refilled {ratio}× as often as {parent}.</source>
      <translation>Поповнюється частіше, ніж {parent}: {ratio} до 1.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is surplus elsewhere, and moving it spares a shortage or a purchase.</source>
      <translation>Це надлишок іншого складу, і його переміщення позбавляє дефіциту або закупівлі.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>It is the opening balance, plus what came in, less what went out.</source>
      <translation>Це початковий залишок плюс надходження мінус видаток.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It is the same as last time, though orders in it have fallen due since: {count}.</source>
      <translation>Він не змінився з минулого разу, хоча відтоді настав термін замовлень: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>It is the same as the base so far.</source>
      <translation>Поки що він збігається з базою.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>It is the sum of other columns.</source>
      <translation>Це сума інших стовпців.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>It looks like money.</source>
      <translation>Схоже на гроші.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>It met {share:%} of the demand on it at once.</source>
      <translation>Одразу покрито {share:%} попиту.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>It missed {share:%} of demand on new products, before a first order could come.</source>
      <translation>{share:%} попиту втрачено за новими товарами, до надходження першого замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>It only corrects the forecast, so the sales of its days count as usual.</source>
      <translation>Лише виправляє прогноз, тож продажі цих днів враховуються як звичайні.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>It overflows when a delivery comes after slow sales.</source>
      <translation>Склад переповнюється, коли поставка надходить після слабких продажів.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>It overflows when a delivery comes early or after slow sales.</source>
      <translation>Склад переповнюється, коли поставка надходить завчасно або після слабких продажів.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It passes that wait on: covering it in the warehouses below costs less.</source>
      <translation>Це очікування він передає далі: покрити його на підпорядкованих складах дешевше.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It repeats the header.</source>
      <translation>Повторює шапку.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>It saves about {saving:%}. Orders under way at once: up to {count}.</source>
      <translation>Економія — близько {saving:%}. Замовлень у дорозі водночас: до {count}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It sells in only {share:%} of periods.</source>
      <translation>Продажі бувають лише в {share:%} періодів.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It ships at once from stock, because a line that it fills was skipped.</source>
      <translation>Він відвантажує одразу із запасу, бо одну з позицій, які він поповнює, пропущено.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It ships at once from stock: one pooled stock here is the cheaper way.</source>
      <translation>Він відвантажує одразу із запасу: один спільний запас тут коштує менше.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It shows the stock of {day}, but it is {later} by now.</source>
      <translation>У ньому залишки на {day}, а зараз уже {later}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It takes over the sales of {names}.</source>
      <translation>Ураховано продажі замінених товарів: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>It takes stock on hand and demand.</source>
      <translation>Потрібні залишки та попит.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It waits for a later order day. That does less harm than filling the supplier's minimum.</source>
      <translation>Замовлення чекає наступного дня замовлення. Це шкодить менше, ніж добір до мінімуму постачальника.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It waits {days} days for its own orders.</source>
      <translation>На власні замовлення склад чекає {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It was due on {due}. The plan expects it tomorrow: chase it.</source>
      <translation>Термін був {due}. План очікує замовлення завтра: нагадайте про нього.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It was due on {due}. The plan no longer counts on it.</source>
      <translation>Термін був {due}. План на нього більше не розраховує.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It would come less often, but this is the longest interval allowed.</source>
      <translation>Вигідніше возити рідше, але це найбільший дозволений інтервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It would come more often, but this is the shortest interval allowed.</source>
      <translation>Вигідніше возити частіше, але це найменший дозволений інтервал.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>Its batches add up to {total}, but the stock on hand is {stock}.</source>
      <translation>У партіях усього {total}, а залишок — {stock}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>Its cells look like it.</source>
      <translation>На це схожі його клітинки.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/identities.py" />
      <source>Its cells look like shelves.</source>
      <translation>Його значення схожі на номери полиць.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Its columns are dates that lie ahead. What does the table hold?</source>
      <translation>У заголовках стовпців — майбутні дати. Що містить таблиця?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>Its date is the latest.</source>
      <translation>Він має найпізнішу дату.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guessing.py" />
      <source>Its dates lie ahead.</source>
      <translation>Його дати ще не настали.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/simulate.py" />
      <source>Its demand is too erratic to simulate. Check its deviation.</source>
      <translation>Попит надто нерівний для імітації. Перевірте його відхилення.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its demand is typed. Clear that to forecast it from its sales.</source>
      <translation>Попит введено вручну. Очистьте його, щоб прогноз будувався за продажами.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Its goods wait at {parent} for up to {days} days more because suppliers are staggered, which costs {cost} a day.</source>
      <translation>Постачальників рознесено в часі, тому товари чекають на складі «{parent}» ще до {days} дн. Це коштує {cost} на день.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Its heading is a period.</source>
      <translation>У заголовку вказано період.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Its heading is one of a long row of codes.</source>
      <translation>Заголовок стоїть у довгому ряду кодів.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>Its heading says so.</source>
      <translation>Так сказано в заголовку.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>Its interval and lead times can come to {days} days, which is too long to play.</source>
      <translation>Інтервал і терміни постачання разом можуть сягати {days} дн. Це задовго для прогону.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/apply.py" />
      <source>Its key “{key}” is unknown to this version.</source>
      <translation>Її ключ «{key}» невідомий цій версії.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Its last day on sale.</source>
      <translation>Останній день, коли її можна продати.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its level is steady.</source>
      <translation>Рівень продажів сталий.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its lines by pattern — {tally}.</source>
      <translation>Позиції за характером попиту — {tally}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Its lots and safety stock do not fit: tick “Leave room for safety stock”.</source>
      <translation>Партії та страховий запас не вміщаються: позначте «Місце під страховий запас».</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Its orders overlap, so its cost is only an estimate.</source>
      <translation>Її замовлення перекриваються, тож витрати лише оцінкові.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Its own customers' demand and that of all warehouses below.</source>
      <translation>Попит власних клієнтів і всіх підпорядкованих складів.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Its own total</source>
      <translation>Підсумок у файлі</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Its parent</source>
      <translation>Його склад вищого рівня</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Its products have no purchase price, so its minimum value is not applied.</source>
      <translation>У його товарів немає закупівельної ціни, тому мінімальна сума не застосовується.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>Its safety stock covers its customers for that time.</source>
      <translation>На цей час його клієнтів покриває страховий запас.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its sales count for its successor, {name}.</source>
      <translation>Продажі зараховуються товару-наступнику «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>Its sales end on {day}. Last time they ran to {then}.</source>
      <translation>Продажі в ньому закінчуються {day}. Минулого разу вони йшли по {then}.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Its stock, its open orders and your own quantities do not fit on {day}. The capacity gave way: {volume:0} against {capacity:0}.</source>
      <translation>Його запас, відкриті замовлення та ваші кількості не вміщуються {day}. Поступилася місткість: {volume:0} за {capacity:0}.</translation>
    </message>
    <message>
      <location filename="../../core/plan/opening.py" />
      <source>Its unshipped transfers are more than it has in stock and on order. The plan counts on them all the same, so correct their quantities or dates.</source>
      <translation>Невідвантажених переміщень більше, ніж є в наявності й замовлено. План усе одно на них розраховує, тому виправте їхні кількості або дати.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>January</source>
      <translation>січень</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>July</source>
      <translation>липень</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>June</source>
      <translation>червень</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Keep both</source>
      <translation>Залишити обидва</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/importing/refreshing.py" />
      <source>Keep their stock</source>
      <translation>Зберегти залишок</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Keep those below</source>
      <translation>Залишити підпорядковані</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Keeping one unit for one day.</source>
      <translation>Зберігання однієї одиниці протягом дня.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Khobotov</source>
      <translation>Хоботов</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/__init__.py" />
      <source>Khobotov and Averyanova, “Problems and methods of inventory control in a hierarchical system of warehouses”, 2023</source>
      <translation>Хоботов, Авер’янова. «Задачі та методи управління запасами в ієрархічній системі складів», 2023</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Kind</source>
      <translation>Вид</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Lane</source>
      <translation>Маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/network/gestures.py" />
      <source>Lane to “{name}”</source>
      <translation>Маршрут до складу «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/project/schema.py" />
      <source>Lanes</source>
      <translation>Маршрути</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/edits.py" />
      <source>Lanes between all can be made for at most {limit} warehouses.</source>
      <translation>З’єднати маршрутами всі склади можна, якщо їх не більше ніж {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Lanes deleted too: {count}.</source>
      <translation>Також видаляється маршрутів: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Language</source>
      <translation>Мова (Language)</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Larger lots here relieve {parent}, which is nearly full.</source>
      <translation>Більші партії тут розвантажують майже повний склад «{parent}».</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>Largest changes (rows that differ: {count})</source>
      <translation>Найбільші зміни (рядків із відмінностями: {count})</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <location filename="../../gui/importing/choices.py" />
      <source>Last day</source>
      <translation>Останній день</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Last year</source>
      <translation>Минулий рік</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Lately it sells {share:%} above its long-run level.</source>
      <translation>Останнім часом продажі на {share:%} вищі за звичайний рівень.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Lately it sells {share:%} below its long-run level.</source>
      <translation>Останнім часом продажі на {share:%} нижчі за звичайний рівень.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Later</source>
      <translation>Пізніше</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Layout</source>
      <translation>Макет</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Lead time</source>
      <translation>Термін постачання</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Lead times and order days</source>
      <translation>Терміни постачання та дні замовлення</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Lead times are in</source>
      <translation>Одиниця терміну постачання</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Lead times are rounded up to whole days. A fixed schedule adds its cycle.</source>
      <translation>Терміни постачання округлено вгору до цілих днів. У разі замовлення за графіком додається його цикл.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Least cost</source>
      <translation>Найменші витрати</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Least share of time in stock</source>
      <translation>Мін. час наявності</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Leave out rows with “{cell}”</source>
      <translation>Пропускати рядки з «{cell}»</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Leave room for safety stock</source>
      <translation>Місце під страховий запас</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Leave this file out</source>
      <translation>Пропустити цей файл</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Leaves</source>
      <translation>Відправлення</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <source>Left out</source>
      <translation>Вилучено</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Left out as blank or out of stock: {count}.</source>
      <translation>Вилучено періодів без даних або без товару: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Left out for a missing figure: {count}.</source>
      <translation>Вилучено через брак даних: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Left out, with no result: {names}.</source>
      <translation>Не ввійшли, бо немає результату: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Left unspent: {amount}</source>
      <translation>Не витрачено: {amount}</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Leftover cost</source>
      <translation>Втрати на непроданому</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Level</source>
      <translation>Рівень</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level {level}: cost {cost}, stock-out {chance:%}, fill rate {fill:%}</source>
      <translation>Рівень {level}: витрати {cost}, ризик дефіциту {chance:%}, покриття попиту {fill:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level {level}: stock-out {chance:%}</source>
      <translation>Рівень {level}: ризик дефіциту {chance:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level ÷ mean</source>
      <translation>Рівень ÷ попит</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level, units</source>
      <translation>Рівень, од.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../gui/tabs/safety.py" />
      <source>Levels</source>
      <translation>Рівні</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Light</source>
      <translation>Світла</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Like Normal, but leaning to one side.</source>
      <translation>Як нормальний, але зі скосом в один бік.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Like another</source>
      <translation>За аналогом</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Likely range</source>
      <translation>Розкид</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Limit</source>
      <translation>Ліміт</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../gui/tabs/purchase.py" />
      <source>Limits</source>
      <translation>Ліміти</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Limits broken</source>
      <translation>Порушено обмеження</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Line</source>
      <translation>Позиція</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Line number</source>
      <translation>Номер рядка</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>Line {line:d} has a comma with nothing after it. Remove the comma.</source>
      <translation>У рядку {line:d} після коми нічого немає. Приберіть кому.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <location filename="../../core/tables/formats/code_pages.py" />
      <source>Line {line:d} of the file is not {encoding} text. Save the file as UTF-8.</source>
      <translation>Рядок {line:d} файлу — не текст у кодуванні {encoding}. Збережіть файл в UTF-8.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <location filename="../../core/models/redistribution/present.py" />
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/stress/present.py" />
      <location filename="../../core/tables/findings.py" />
      <location filename="../../gui/orders/outbox.py" />
      <source>Lines</source>
      <translation>Позиції</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Lines approved: {count}.</source>
      <translation>Затверджено рядків: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines at or below their reorder point: {due} of {count}.</source>
      <translation>Позицій на точці замовлення або нижче: {due} з {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines below their level now: {count}.</source>
      <translation>Позицій нижче за рівень зараз: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines compared: {count}</source>
      <translation>Порівняно позицій: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines compared: {count}; breaking limits: {unfair}</source>
      <translation>Порівняно позицій: {count}; з порушеннями: {unfair}</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Lines deleted too: {count}.</source>
      <translation>Також видаляється позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Lines forecast from their sales: {count} of {all}.</source>
      <translation>Позицій із прогнозом за продажами: {count} із {all}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Lines in stock</source>
      <translation>Позицій у наявності</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Lines left for their day, as their goods have not come yet: {count}.</source>
      <translation>Рядків залишено до дня відвантаження, бо товар ще не надійшов: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>Lines played with no safety stock, as they have no level: {count}.</source>
      <translation>Позицій без рівня, узятих у прогін без страхового запасу: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Lines skipped for a missing figure: {count}.</source>
      <translation>Пропущено позицій через брак даних: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines skipped: {count}.</source>
      <translation>Пропущено позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Lines that are not in the file keep their old stock: {count} ({lines}).</source>
      <translation>Позиції, яких немає у файлі, зберігають попередній залишок: {count} ({lines}).</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Lines that are not in the stock list: {count}, such as {lines}.

Are such lines sold out? The answer is remembered for this list.</source>
      <translation>Позицій, яких немає у списку залишків: {count}, наприклад {lines}.

Такі позиції розпродані? Відповідь буде збережено для цього списку.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Lines that miss some sales although the plan's orders are placed: {count} of {all}. Within a week: {soon}.</source>
      <translation>Позицій, які втратять частину продажів навіть із замовленнями за планом: {count} із {all}. Найближчого тижня: {soon}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Lines that run out</source>
      <translation>Позиції, що закінчаться</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Lines that should keep no safety stock for the warehouses below, and pass their orders on: {count}.</source>
      <translation>Позицій, де вигідніше не тримати страхового запасу для підпорядкованих складів, а передавати їхні замовлення вище: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines to order now: {count}.</source>
      <translation>Позицій до замовлення зараз: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Lines to order today: {orders}; to ship: {transfers}.</source>
      <translation>Позицій до замовлення сьогодні: {orders}; до відвантаження: {transfers}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/result.py" />
      <source>Lines with no sales history sell their typed mean, and do not count towards the service. Such lines: {count}.</source>
      <translation>Позиції без історії продажів продають введене середнє й не входять до рівня сервісу. Таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines with no stock entered: {count}.</source>
      <translation>Позицій без указаного залишку: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines with too little time in stock: {count}</source>
      <translation>Позицій із недостатнім часом наявності: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines without a holding cost: {count}</source>
      <translation>Позицій без вартості зберігання: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines without a price: {count}</source>
      <translation>Позицій без ціни: {count}</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Lines without a purchase price: {count}</source>
      <translation>Позицій без ціни закупівлі: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>Lines without it are skipped.</source>
      <translation>Позиції без цього значення пропущено.</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Lines: {count}</source>
      <translation>Позицій: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Load</source>
      <translation>Вантаж</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Lognormal</source>
      <translation>Логнормальний</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Long tables in full</source>
      <translation>Довгі таблиці повністю</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Longest interval</source>
      <translation>Найбільший інтервал</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Lost before it arrives</source>
      <translation>Втрачено до постачання</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Lost sales</source>
      <translation>Втрачені продажі</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Lot</source>
      <translation>Партія</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Lots</source>
      <translation>Партії</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Low</source>
      <translation>Нижня межа</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Lowest</source>
      <translation>Мінімум</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Make a top warehouse</source>
      <translation>Зробити головним</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Make lanes</source>
      <translation>Створити маршрути</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Make the first lanes</source>
      <translation>Створити перші маршрути</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Make this the base</source>
      <translation>Зробити базою</translation>
    </message>
    <message>
      <location filename="../../gui/window/manual.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Manual</source>
      <translation>Посібник</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>March</source>
      <translation>березень</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>May</source>
      <translation>травень</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <location filename="../../core/presentation/law_chart.py" />
      <source>Mean</source>
      <translation>Середнє</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Mean delivery</source>
      <translation>Поставка в середньому</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Mean demand</source>
      <translation>Середній попит</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/trade_off.py" />
      <source>Mean stock</source>
      <translation>Середній запас</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Mean stock in all</source>
      <translation>Середній запас разом</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Mean zero</source>
      <translation>Означають нуль</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Meet a share of demand from stock</source>
      <translation>Покрити частку попиту із запасу</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Met from stock below</source>
      <translation>Із запасу підпорядкованих</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/tabs/method_panel.py" />
      <source>Method</source>
      <translation>Метод</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../gui/tabs/method_panel.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Method and checks</source>
      <translation>Метод і перевірки</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <source>Middle 80%</source>
      <translation>Середні 80%</translation>
    </message>
    <message>
      <location filename="../../gui/network/minimap.py" />
      <source>Minimap</source>
      <translation>Мінікарта</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Minimum order</source>
      <translation>Мінімальне замовлення</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Minimum order value</source>
      <translation>Мінімальна сума замовлення</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Minimum stock</source>
      <translation>Мінімальний запас</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Minutes</source>
      <translation>Хвилини</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/stress/present.py" />
      <source>Missed</source>
      <translation>Не покрито</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Missed by the plan</source>
      <translation>Втрачено планом</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Missed by the rule</source>
      <translation>Втрачено правилом</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Missing lines</source>
      <translation>Позиції поза списком</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Mixed loads</source>
      <translation>Збірні вантажі</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Model</source>
      <translation>Модель</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Mon</source>
      <translation>Пн</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <source>Month</source>
      <translation>Місяць</translation>
    </message>
    <message>
      <location filename="../../core/project/dates.py" />
      <source>Month, day, year</source>
      <translation>Місяць, день, рік</translation>
    </message>
    <message>
      <location filename="../../core/project/history.py" />
      <location filename="../../core/tables/rows/values.py" />
      <source>Months</source>
      <translation>Місяці</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>More are listed in the window and in the workbook: {count}.</source>
      <translation>Решта є у вікні програми та в книзі Excel: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>More lines like this: {count}.</source>
      <translation>Інших таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>More would cost more in leftovers than it would earn.</source>
      <translation>Якщо купити більше, втрати на непроданому перевищать дохід.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>Most dates are a week apart, but not all. How long is each period?</source>
      <translation>Більшість дат ідуть через тиждень, але не всі. Яка довжина періоду?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/outstanding.py" />
      <source>Most dates in “{column}” are long past. Check that these orders are still open, and that this is the day they are due.</source>
      <translation>Більшість дат у стовпці «{column}» давно минули. Перевірте, чи ці замовлення ще відкриті та чи це дата поставки.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Most likely value</source>
      <translation>Найімовірніше значення</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Move cards</source>
      <translation>Пересунути картки</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Move down</source>
      <translation>Нижче</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Move up</source>
      <translation>Вище</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Moved and bought in multiples of this; 1 for pieces.</source>
      <translation>Переміщується й закуповується кратно цьому числу; 1 — поштучно.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Moved to</source>
      <translation>Куди переміщено</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Moves arrive at once, and cost in proportion to their volume.</source>
      <translation>Переміщення надходять одразу, а їхня вартість пропорційна об’єму.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Moves to make: {moves}; routes: {routes}. Transport costs {transport} ¤, and the expected shortage cost goes from {before} to {after} ¤.</source>
      <translation>Переміщень: {moves}; маршрутів: {routes}. Перевезення коштує {transport} ¤, а очікувані втрати від дефіциту змінюються з {before} до {after} ¤.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Moves, by volume</source>
      <translation>Переміщення, за об’ємом</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Moving one unit of volume.</source>
      <translation>Перевезення одиниці об’єму.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Must last</source>
      <translation>На термін</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>My ERP</source>
      <translation>Моя система</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Naive error</source>
      <translation>Похибка середнього</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/scenarios/keeping.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <location filename="../../gui/network/name_box.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Name</source>
      <translation>Назва</translation>
    </message>
    <message>
      <location filename="../../core/tables/exporting.py" />
      <source>Name the file .xlsx, or .csv for a single table.</source>
      <translation>Дайте файлу розширення .xlsx або, для однієї таблиці, .csv.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Need</source>
      <translation>Потреба</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Needed</source>
      <translation>Потрібно до</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Negative binomial</source>
      <translation>Від’ємний біноміальний</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Neither</source>
      <translation>Ні те, ні інше</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Neither a leftover cost nor a holding cost is given.</source>
      <translation>Не вказано ні втрат на непроданому, ні вартості зберігання.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Neither, and nor is any of these: {names}</source>
      <translation>Ні те, ні інше, як і всі ці типи: {names}</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../gui/network/canvas.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <location filename="../../gui/tabs/pictures.py" />
      <location filename="../../gui/tabs/redistribution.py" />
      <location filename="../../gui/tabs/safety.py" />
      <source>Network</source>
      <translation>Мережа</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Never negative, with now and then a large value.</source>
      <translation>Не буває від’ємним, зрідка дуже великий.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>New</source>
      <translation>Створити</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New batch…</source>
      <translation>Нова партія…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New event…</source>
      <translation>Нова подія…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New lane…</source>
      <translation>Новий маршрут…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>New line</source>
      <translation>Нова позиція</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New line…</source>
      <translation>Нова позиція…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New order…</source>
      <translation>Нове замовлення…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New product…</source>
      <translation>Новий товар…</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>New project</source>
      <translation>Новий проєкт</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>New scenario</source>
      <translation>Новий сценарій</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New supplier…</source>
      <translation>Новий постачальник…</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>New value</source>
      <translation>Нове значення</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>New warehouses, which buy from the suppliers until they are given a parent: {names}.</source>
      <translation>Нові склади, які закуповують у постачальників, доки їм не задано склад вищого рівня: {names}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New warehouse…</source>
      <translation>Новий склад…</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>New warnings: {count}. {first}</source>
      <translation>Нових попереджень: {count}. {first}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Next delivery</source>
      <translation>Наступна поставка</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Next order</source>
      <translation>Наступне замовлення</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>Next order: {line}</source>
      <translation>Наступне замовлення: {line}</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Next step — give a warehouse a product and its demand.</source>
      <translation>Наступний крок — додайте на склад товар і його попит.</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Next step — {step}</source>
      <translation>Наступний крок — {step}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>No budget is set</source>
      <translation>Бюджет не задано</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>No class</source>
      <translation>Без класу</translation>
    </message>
    <message>
      <location filename="../../gui/network/shading_menu.py" />
      <source>No colour</source>
      <translation>Без кольору</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>No column is “{role}”. Say which it is. The columns are: {columns}.</source>
      <translation>Немає стовпця «{role}». Вкажіть, котрий це. Стовпці: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>No column is “{role}”. Which is it?</source>
      <translation>Не знайдено стовпця «{role}». Який це стовпець?</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>No days off are known for this country until the end of next year.</source>
      <translation>Для цієї країни до кінця наступного року неробочих свят не відомо.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>No demand</source>
      <translation>Немає попиту</translation>
    </message>
    <message>
      <location filename="../../core/cli/refresh.py" />
      <source>No file has been imported into this project yet.</source>
      <translation>У цей проєкт ще не імпортовано жодного файлу.</translation>
    </message>
    <message>
      <location filename="../../core/tables/histories.py" />
      <source>No file has the sales from {first} to {last}. They are left out as unknown.</source>
      <translation>У жодному файлі немає продажів з {first} по {last}. Вони вважаються невідомими.</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <source>No file “{name}” has been imported. These have: {names}.</source>
      <translation>Файл «{name}» не імпортувався. Імпортовано: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <source>No group</source>
      <translation>Без групи</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>No lane leads that way.</source>
      <translation>У цей бік немає маршруту.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>No line has its stock on hand.</source>
      <translation>Для жодної позиції не вказано залишок.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>No line holds much more than it needs.</source>
      <translation>Жодна позиція не має помітних надлишків.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>No line runs out.</source>
      <translation>Жодна позиція не закінчиться.</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>No longer listed, and removed: {count}.</source>
      <translation>Більше не значаться й видалені: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>No model has its data yet.</source>
      <translation>Поки що для жодної моделі немає даних.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>No move pays, apart from any that you struck out.</source>
      <translation>Вигідних переміщень немає, крім тих, що ви викреслили.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>No move pays: the stock is best left where it is.</source>
      <translation>Вигідних переміщень немає: запас краще залишити на місці.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>No move that pays was found.</source>
      <translation>Вигідних переміщень не знайдено.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>No open order needs attention.</source>
      <translation>Жодне відкрите замовлення не потребує уваги.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>No order is called for</source>
      <translation>Замовлення не потрібне</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>No order is proposed within the horizon.</source>
      <translation>До кінця горизонту замовлень не пропонується.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/doubts.py" />
      <source>No period of the sales history has ended by today, {today}, so it gives no forecast.</source>
      <translation>На сьогодні, {today}, не закінчився жоден період історії продажів, тому прогнозу за нею немає.</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>No plan can cost less than {cost}</source>
      <translation>Дешевше за {cost} неможливо</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>No plan fits a capacity of {capacity}. The least that would do is {needed}.</source>
      <translation>Жоден план не вкладається в місткість {capacity}. Потрібно щонайменше {needed}.</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/plan.py" />
      <source>No plan was found that fits a capacity of {capacity}. The nearest needs {needed}, of which {safety} is for safety stock.</source>
      <translation>Не знайдено плану, що вкладається в місткість {capacity}. Найближчому потрібно {needed}, з них {safety} — під страховий запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>No plan was found. Restore the moves that you changed, and look for a figure that is far out of scale.</source>
      <translation>План не знайдено. Відновіть змінені переміщення й перевірте, чи немає в даних неспівмірного числа.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>No product is in the group “{group}”.</source>
      <translation>У групі «{group}» немає жодного товару.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>No product takes any of the limit “{name}”, so it has no effect.</source>
      <translation>Ліміту «{name}» не витрачає жоден товар, тож він ні на що не впливає.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>No result in “{name}”. {reason}</source>
      <translation>У варіанті «{name}» немає результату. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>No result on either side. {reason}</source>
      <translation>Результату немає в жодному варіанті. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>No row has {values} in “{column}”. It holds: {cells}.</source>
      <translation>У стовпці «{column}» немає значень {values}. У ньому є: {cells}.</translation>
    </message>
    <message>
      <location filename="../../gui/widgets/result_table.py" />
      <source>No row matches the filter.</source>
      <translation>Фільтру не відповідає жоден рядок.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>No sale was missed.</source>
      <translation>Жодного продажу не втрачено.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>No sales</source>
      <translation>Немає продажів</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>No sales are made while the shelf is empty, and none are made up later.</source>
      <translation>Поки товару немає, продажів немає, і згодом їх не надолужують.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>No space left on device</source>
      <translation>на диску немає місця</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>No stock entered</source>
      <translation>Залишок не вказано</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>No stock-out</source>
      <translation>Без дефіциту</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>No such file or directory</source>
      <translation>немає такого файлу чи папки</translation>
    </message>
    <message>
      <location filename="../../core/orders/proposals.py" />
      <source>No supplier</source>
      <translation>Без постачальника</translation>
    </message>
    <message>
      <location filename="../../core/project/checklist.py" />
      <source>No supplier, such as {product}</source>
      <translation>Без постачальника, наприклад «{product}»</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/edits.py" />
      <source>No warehouse has a parent, so there is no tree to follow.</source>
      <translation>Жоден склад не має складу вищого рівня, тож дерева немає.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>No warehouse overflows.</source>
      <translation>Жоден склад не переповнюється.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>No weekly rhythm lies between the shortest and the longest interval.</source>
      <translation>Між найменшим і найбільшим інтервалом немає жодного тижневого ритму.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>No whole number of days lies between the shortest and the longest interval.</source>
      <translation>Між найменшим і найбільшим інтервалами немає цілого числа днів.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>No.</source>
      <translation>№</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>No: each row belongs together</source>
      <translation>Ні: кожен рядок — одне ціле</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>No: leave them out</source>
      <translation>Ні, пропустити їх</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>No: plan in packs</source>
      <translation>Ні: планувати в упаковках</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>No: the figure is in {column}</source>
      <translation>Ні, потрібне число у стовпці {column}</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>None of these</source>
      <translation>Жоден із них</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>None yet</source>
      <translation>Ще немає</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>None: leave the column out</source>
      <translation>До жодного: пропустити стовпець</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Normal</source>
      <translation>Нормальний</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Not counted, as it will expire unsold: {units:1}.</source>
      <translation>Не враховано, бо термін придатності мине до продажу: {units:1}.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Not every file was saved, so the orders stay as they were.</source>
      <translation>Збережено не всі файли, тому замовлення лишилися як були.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Not imported</source>
      <translation>Не імпортувати</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Not in the list of products, but planned all the same: {count} ({names}). Tick Discontinued for any that you do not buy.</source>
      <translation>Немає в списку товарів, але плануються: {count} ({names}). Ті, що ви не закуповуєте, позначте як «Виведено з асортименту».</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Not in the stock list, so sold out: {count} ({lines}).</source>
      <translation>Немає у списку залишків, отже розпродані: {count} ({lines}).</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Not in this report</source>
      <translation>Не ввійшло до звіту</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Not kept: {limits}</source>
      <translation>Не дотримано: {limits}</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Not needed before the next delivery</source>
      <translation>Не потрібно до наступного постачання</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Not served</source>
      <translation>Не покрито</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>Not stocking at all is cheaper. Lines like this: {count}.</source>
      <translation>Дешевше взагалі не тримати запасу. Таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Not stocking it at all is cheaper: {cost} a day.</source>
      <translation>Дешевше взагалі не тримати запасу: {cost} на день.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Not whole packs</source>
      <translation>Не цілі упаковки</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../core/scenarios/sweep.py" />
      <source>Note</source>
      <translation>Примітка</translation>
    </message>
    <message>
      <location filename="../../gui/network/outline.py" />
      <source>Nothing found</source>
      <translation>Не знайдено</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Nothing is approved, and nothing is proposed within a week.</source>
      <translation>Нічого не затверджено, і на тиждень нічого не пропонується.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Nothing is bought. “Left out” says why.</source>
      <translation>Нічого не закуповується. Причини — у таблиці «Вилучено».</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Nothing is left to order on {date}. The next orders are on {next}.</source>
      <translation>На {date} більше нічого замовляти. Наступні замовлення — {next}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Nothing is left to order or to ship.</source>
      <translation>Більше нічого замовляти чи відвантажувати.</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Nothing needs ordering within the horizon.</source>
      <translation>До кінця горизонту замовляти нічого не треба.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Nothing was asked of it in this run.</source>
      <translation>У цьому прогоні попиту тут не було.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Nothing was changed.</source>
      <translation>Нічого не змінено.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Nothing was pasted.</source>
      <translation>Нічого не вставлено.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>Nothing was sold</source>
      <translation>Продажів не було</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Nothing was sold from {start} to {end}, so there is nothing to judge.</source>
      <translation>З {start} по {end} нічого не продано, тож оцінювати нічого.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>November</source>
      <translation>листопад</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Now</source>
      <translation>Зараз</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>OK</source>
      <translation>Гаразд</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Observed values</source>
      <translation>Спостереження</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>October</source>
      <translation>жовтень</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Of one order, at purchase prices.</source>
      <translation>Для одного замовлення, у закупівельних цінах.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Of this order, expected to expire: {units:1}.</source>
      <translation>Із цього замовлення буде прострочено: {units:1}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Of this warehouse's own customers and all the warehouses below it.</source>
      <translation>Попит власних клієнтів і всіх підпорядкованих складів.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>On a fixed schedule</source>
      <translation>За графіком</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>On average {mean}. Nine times in ten it lies between {low} and {high}.</source>
      <translation>У середньому {mean}. У дев’яти випадках із десяти — від {low} до {high}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>On hand</source>
      <translation>Залишок</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>On hand less reserved, plus what is on order if that counts.</source>
      <translation>Залишок мінус резерв, плюс замовлене, якщо його враховують.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>On hand, but promised to someone.</source>
      <translation>Є на складі, але комусь обіцяно.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>On hand, less reserved</source>
      <translation>Залишок за вирахуванням резерву</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>On hand, less reserved, plus on order, here and in the warehouses below.</source>
      <translation>Залишок мінус резерв плюс замовлене, тут і на підпорядкованих складах.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>On its way</source>
      <translation>У дорозі</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>On order</source>
      <translation>Замовлено</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>On order, units</source>
      <translation>Замовлено, од.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>On the Safety tab, raise the service of the lines that fall short.</source>
      <translation>Підвищте сервіс позицій, що відстають, на вкладці страхового запасу.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>On the Safety tab, raise the service of the parents' lines and run again.</source>
      <translation>Підвищте сервіс позицій складів вищого рівня на вкладці страхового запасу й повторіть прогін.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>One delivery to this warehouse: a number, or by supplier as S1=500; S2=300.</source>
      <translation>Одна доставка на цей склад: число або за постачальниками, наприклад S1=500; S2=300.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>One delivery, before rounding to packs.</source>
      <translation>Одна поставка, до округлення до упаковок.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>One more earns</source>
      <translation>Ще одиниця дасть</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>One order does not fit the warehouse beside the mean stock of its other lines.</source>
      <translation>Одне замовлення не вміщується на складі разом із середнім запасом інших позицій.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>One trip, whatever it carries.</source>
      <translation>Один рейс, незалежно від вантажу.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>One way</source>
      <translation>В один бік</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Only blank cells</source>
      <translation>Лише порожні</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Only codes are imported. Say what the other columns hold.</source>
      <translation>Імпортуються лише коди. Вкажіть, що в решті стовпців.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>Only in “{name}”</source>
      <translation>Лише в «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>Only one column can be “{role}”, but several are: {columns}.</source>
      <translation>Стовпець «{role}» може бути лише один, а їх кілька: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Only one order may be under way, and that limit may cost money here.</source>
      <translation>У дорозі може бути лише одне замовлення, і тут це може коштувати грошей.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/reports.py" />
      <source>Only the rows marked “{name}” were read.</source>
      <translation>Прочитано лише рядки з позначкою «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Only {columns}</source>
      <translation>Лише {columns}</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Open a project</source>
      <translation>Відкрити проєкт</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <location filename="../../gui/tabs/notice.py" />
      <source>Open an example</source>
      <translation>Відкрити приклад</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Open order</source>
      <translation>Відкрите замовлення</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Open orders</source>
      <translation>Відкриті замовлення</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Open orders to act on</source>
      <translation>Замовлення на контролі</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Opening stock</source>
      <translation>Залишок на початок</translation>
    </message>
    <message>
      <location filename="../../gui/loading.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Opening…</source>
      <translation>Відкриття…</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Open…</source>
      <translation>Відкрити…</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <location filename="../../core/models/linked/plan.py" />
      <source>Or change the pinned intervals.</source>
      <translation>Або змініть закріплені інтервали.</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>Or drop your ERP's exports here, all at once.</source>
      <translation>Або перетягніть сюди вивантаження з облікової системи, усі разом.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/overview/finders.py" />
      <source>Order</source>
      <translation>Замовити</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Order cost</source>
      <translation>Вартість замовлення</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Order cost per unit</source>
      <translation>Обробка одиниці</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Order date</source>
      <translation>Дата замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Order day</source>
      <translation>День замовлення</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Order days</source>
      <translation>Дні замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/project/terms.py" />
      <source>Order every</source>
      <translation>Замовляти раз на</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Order forms</source>
      <translation>Бланки замовлень</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Order now</source>
      <translation>Замовити</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/dated_records.py" />
      <source>Order number</source>
      <translation>Номер замовлення</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Order today</source>
      <translation>На сьогодні</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Order up to</source>
      <translation>Поповнювати до</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Order when the stock position falls to the level.</source>
      <translation>Замовляйте, коли запас із замовленнями знизиться до рівня.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Order {quantity} when stock plus what is on order falls to {point}, about every {days} days. A day costs {holding} in holding, {ordering} in ordering and {downtime} in shortage.</source>
      <translation>Замовляйте {quantity}, коли запас із замовленнями знизиться до {point}, приблизно раз на {days} дн. Витрати на день: зберігання {holding}, замовлення {ordering}, дефіцит {downtime}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Ordered by</source>
      <translation>Замовив</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Ordered on</source>
      <translation>Дата замовлення</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Ordered on {day}, due on {due}.</source>
      <translation>Замовлення {day}, постачання {due}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Ordered today</source>
      <translation>Замовлення сьогодні</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Ordering</source>
      <translation>Замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/orders/destination.py" />
      <location filename="../../gui/orders/outbox.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Orders</source>
      <translation>Замовлення</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Orders are placed</source>
      <translation>Коли замовляти</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Orders have fallen due in files that were not read again, and may count twice: {names}.</source>
      <translation>У файлах, які не перечитувалися, настав термін замовлень, і вони можуть бути враховані двічі: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Orders that you approve stay here until your ERP's export has them.</source>
      <translation>Затверджені замовлення лишаються тут, доки не з’являться у вивантаженні з облікової системи.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Orders up to {days:0} days, for {rate:%}</source>
      <translation>Замовлення до {days:0} дн., для {rate:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Other products earn more from the limits.</source>
      <translation>Інші товари використовують ліміти вигідніше.</translation>
    </message>
    <message>
      <location filename="../../gui/network/scene.py" />
      <source>Other suppliers: {count}</source>
      <translation>Інших постачальників: {count}</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/study.py" />
      <location filename="../../gui/tabs/model_tab.py" />
      <source>Out of date. Press Calculate.</source>
      <translation>Застаріло. Натисніть «Розрахувати».</translation>
    </message>
    <message>
      <location filename="../../gui/orders/page.py" />
      <source>Out of date. Press F5.</source>
      <translation>Застаріло. Натисніть F5.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Out of date. Press Run.</source>
      <translation>Застаріло. Натисніть «Запустити».</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <source>Out of stock</source>
      <translation>Немає в наявності</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Out of stock from {date}.</source>
      <translation>Немає в наявності з {date}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Overdue</source>
      <translation>Прострочено</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Overflow</source>
      <translation>Переповнення</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Overflow days</source>
      <translation>Дні переповнення</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Overflowing</source>
      <translation>Переповнюються</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Overflows at: {names}.</source>
      <translation>Переповнюються: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <source>Override</source>
      <translation>Коригування</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Override the forecast</source>
      <translation>Виправити прогноз</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/__init__.py" />
      <source>Overview</source>
      <translation>Огляд</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Overwrite</source>
      <translation>Перезаписати</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Own interval for each supplier</source>
      <translation>Власний інтервал для кожного постачальника</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Own layout</source>
      <translation>Власний макет</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Own layout…</source>
      <translation>Власний макет…</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>PDF document</source>
      <translation>Документ PDF</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Pack</source>
      <translation>Упаковка</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Packs</source>
      <translation>Упаковок</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Packs are opened, and branches get single units</source>
      <translation>Упаковки розкривають, і філії отримують товар поштучно</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Packs for the branches</source>
      <translation>Упаковки для філій</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Page</source>
      <translation>Сторінка</translation>
    </message>
    <message>
      <location filename="../../gui/printing/pages.py" />
      <source>Page {page:d} of {count:d}</source>
      <translation>Стор. {page:d} з {count:d}</translation>
    </message>
    <message>
      <location filename="../../gui/printing/choices.py" />
      <source>Paper</source>
      <translation>Папір</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Parent</source>
      <translation>Склад вищого рівня</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Past events and overrides that made the forecast better: {helped} of {count}.</source>
      <translation>Минулих подій і поправок, що поліпшили прогноз: {helped} із {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <source>Paste</source>
      <translation>Вставити</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Pattern</source>
      <translation>Характер</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Peak stock</source>
      <translation>Пік запасу</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Peak stock against capacity.</source>
      <translation>Піковий запас відносно місткості.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/forecast/details.py" />
      <source>Period</source>
      <translation>Період</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Periods</source>
      <translation>Періоди</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/stockouts.py" />
      <source>Periods left out because “{column}” shows no stock: {count}.</source>
      <translation>Періодів, пропущених через нульовий залишок у стовпці «{column}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Periods out of stock, closed days and the days since the history's end are unknown.</source>
      <translation>Періоди дефіциту, неробочі дні та дні після кінця історії вважаються невідомими.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/stockouts.py" />
      <source>Periods scaled up to their full length, or left out, by “{column}”: {count}.</source>
      <translation>Періодів, перерахованих на повну довжину або пропущених за стовпцем «{column}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>Periods without dates cannot be added to a history, and replace it.</source>
      <translation>Періоди без дат не можна додати до історії, тому вони її замінюють.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Permission denied</source>
      <translation>немає доступу</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Pick list {number}</source>
      <translation>Лист відбору {number}</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Picked</source>
      <translation>Зібрано</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Picked by</source>
      <translation>Зібрав</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Pinned</source>
      <translation>Закріплено</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Pinned interval</source>
      <translation>Закріплений інтервал</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../gui/tabs/safety.py" />
      <source>Placement</source>
      <translation>Розміщення</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/problem.py" />
      <source>Placement counts on mean lead times, and keeps nothing against late deliveries. Lines whose lead time varies: {count}.</source>
      <translation>Розміщення спирається на середні терміни постачання й не страхує від запізнень. Позицій із несталим терміном: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/__init__.py" />
      <source>Placement of safety stock</source>
      <translation>Розміщення запасу</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Placing one order of any size.</source>
      <translation>Оформлення одного замовлення будь-якого розміру.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Plain</source>
      <translation>Простий</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../gui/data/project_settings.py" />
      <location filename="../../gui/widgets/result_model.py" />
      <source>Plan</source>
      <translation>План</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Plan checklist</source>
      <translation>Що потрібно для плану</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Plan checklist…</source>
      <translation>Що потрібно для плану…</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Plan's cost</source>
      <translation>Витрати плану</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <location filename="../../core/stress/present.py" />
      <source>Planned peak</source>
      <translation>Пік за планом</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Please quote {number} on the delivery note and the invoice.</source>
      <translation>Просимо вказати номер {number} у накладній і рахунку.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Point</source>
      <translation>Крапка</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>Point here for more causes.</source>
      <translation>Наведіть вказівник, щоб побачити інші причини.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Poisson</source>
      <translation>Пуассона</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Postpone</source>
      <translation>Відкласти</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Predicted</source>
      <translation>Розрахунок</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Predicted {predicted}; simulated {simulated} ± {margin} (95% interval).</source>
      <translation>Розрахунок: {predicted}; імітація: {simulated} ± {margin} (95%-й інтервал).</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Preparing the report…</source>
      <translation>Підготовка звіту…</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>Press Calculate for a plan.</source>
      <translation>Натисніть «Розрахувати», щоб отримати план.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Press Calculate to compare them.</source>
      <translation>Натисніть «Розрахувати», щоб порівняти їх.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/page.py" />
      <source>Press F5 for a forecast.</source>
      <translation>Натисніть F5, щоб отримати прогноз.</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <location filename="../../gui/overview/today.py" />
      <source>Press F5 for a plan.</source>
      <translation>Натисніть F5, щоб отримати план.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/stress.py" />
      <source>Press Run to play the delivery plan and its safety stock day by day, with random demand and late suppliers. It shows who runs out and who overflows.</source>
      <translation>Натисніть «Запустити», щоб прогнати план поставок зі страховим запасом день за днем, з випадковим попитом і запізненнями постачальників. Ви побачите, де забракне товару, а де — місця.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>Press Run to replay your own sales. Each order day is planned from what was known then, and the result is set beside a spreadsheet's rule.</source>
      <translation>Натисніть «Запустити», щоб програти ваші продажі. Кожен день замовлення планується за тим, що було відомо тоді, а підсумок порівнюється з правилом із таблиці.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Press “Add a change…” to say what differs from the base.</source>
      <translation>Натисніть «Додати зміну…» і вкажіть, чим сценарій відрізняється від бази.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Preview</source>
      <translation>Перегляд</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/terms.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Price</source>
      <translation>Ціна</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Price break</source>
      <translation>Знижка за обсяг</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Price breaks</source>
      <translation>Гуртові ціни</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Price of a price break</source>
      <translation>Ціна зі знижкою за обсяг</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Print</source>
      <translation>Друк</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Print or save a report…</source>
      <translation>Надрукувати або зберегти звіт…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Print preview</source>
      <translation>Попередній перегляд</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Printed on orders.</source>
      <translation>Друкується в замовленнях.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/delivery.py" />
      <source>Printing…</source>
      <translation>Триває друк…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Друк…</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>Probability density</source>
      <translation>Щільність імовірності</translation>
    </message>
    <message>
      <location filename="../../gui/window/problems.py" />
      <source>Problems</source>
      <translation>Проблеми</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/forecast/selections.py" />
      <location filename="../../core/messages.py" />
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/placement/explain.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/redistribution/present.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/orders/columns.py" />
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/overview/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/report/order_papers.py" />
      <location filename="../../core/stress/present.py" />
      <location filename="../../gui/network/product_entry.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>Product</source>
      <translation>Товар</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Product id</source>
      <translation>Код товару</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Products</source>
      <translation>Товари</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Products here</source>
      <translation>Товари складу</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Products left with no supplier: {count}.</source>
      <translation>Товарів залишиться без постачальника: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Products that lose “Replaces” or “Sells like”: {count}.</source>
      <translation>Товарів, у яких очиститься «Замінює» або «Продається як»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Products to buy for {warehouse}: {bought} of {count}.</source>
      <translation>Товарів до закупівлі для складу «{warehouse}»: {bought} з {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/checklist.py" />
      <source>Products with no supplier</source>
      <translation>Товари без постачальника</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Products with safety stock</source>
      <translation>Товарів зі страх. запасом</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/purchase/simulate.py" />
      <source>Profit</source>
      <translation>Прибуток</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Profit added</source>
      <translation>Дод. прибуток</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Profit against budget</source>
      <translation>Прибуток і бюджет</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Profit against budget (from a sample of products)</source>
      <translation>Прибуток і бюджет (за вибіркою товарів)</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_settings.py" />
      <location filename="../../gui/document.py" />
      <source>Project</source>
      <translation>Проєкт</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../gui/orders/details.py" />
      <source>Projected stock</source>
      <translation>Прогноз залишку</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Promised</source>
      <translation>Обіцяно</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Promised to customers, units</source>
      <translation>Обіцяно клієнтам, од.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Promotion</source>
      <translation>Акція</translation>
    </message>
    <message>
      <location filename="../../gui/orders/outbox.py" />
      <source>Proposed</source>
      <translation>Запропоновано</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Proposed receipts</source>
      <translation>Надходження за планом</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Public holidays</source>
      <translation>Державні свята</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <location filename="../../gui/network/inspector.py" />
      <source>Public holidays…</source>
      <translation>Свята…</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Published level</source>
      <translation>Рівень за статтею</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Published level's cost</source>
      <translation>Витрати за статтею</translation>
    </message>
    <message>
      <location filename="../../core/models/base.py" />
      <source>Published method</source>
      <translation>Метод зі статті</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>Published method ({author})</source>
      <translation>Метод зі статті ({author})</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/tabs/method_panel.py" />
      <source>Published method: {paper}</source>
      <translation>Метод зі статті: {paper}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Published rule</source>
      <translation>Правило зі статті</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/__init__.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Purchase</source>
      <translation>Закупівля</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Purchase or transfer</source>
      <translation>Закупівля чи переміщення</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Purchase order</source>
      <translation>Замовлення постачальнику</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Purchase order {number}</source>
      <translation>Замовлення постачальнику {number}</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Purchase plan: a tight budget</source>
      <translation>План закупівлі: обмежений бюджет</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Purchase price</source>
      <translation>Ціна закупівлі</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Purchase price of a pack</source>
      <translation>Закупівельна ціна упаковки</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Purchase prices changed</source>
      <translation>Змінилося закупівельних цін</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Purchases</source>
      <translation>Закупівлі</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Purchases to the horizon</source>
      <translation>Закупівлі до кінця горизонту</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Purchases today</source>
      <translation>Закупівлі сьогодні</translation>
    </message>
    <message>
      <location filename="../../gui/network/gestures.py" />
      <source>Put under “{name}”</source>
      <translation>Підпорядкувати складу «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Put under…</source>
      <translation>Підпорядкувати складу…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/overrides.py" />
      <source>Quantities that were typed for its lines come to {fixed} here. Change those first.</source>
      <translation>Кількості, введені для окремих позицій, дають тут {fixed}. Спершу змініть їх.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/orders/arithmetic.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/overview/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/project/terms.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Quantity</source>
      <translation>Кількість</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity of a price break</source>
      <translation>Кількість для знижки</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity returned</source>
      <translation>Повернено</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity sold</source>
      <translation>Продано</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity that came in</source>
      <translation>Кількість надходження</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Quantity, units</source>
      <translation>Кількість, од.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Quit</source>
      <translation>Вийти</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Raising the limit “{name}” by 1 would add {price} ¤ of profit.</source>
      <translation>Збільшення ліміту «{name}» на 1 додасть {price} ¤ прибутку.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/simulation_check.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Random seed</source>
      <translation>Номер вибірки</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Range</source>
      <translation>Діапазон</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Rarer deliveries would be cheaper, but their lots would not fit its capacity.</source>
      <translation>Возити рідше було б дешевше, але партії не вмістилися б на складі.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Read as</source>
      <translation>Прочитано як</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Read only rows with “{cell}”</source>
      <translation>Читати лише рядки з «{cell}»</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Read-only file system</source>
      <translation>диск доступний лише для читання</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/importing/verdict.py" />
      <source>Reading the table…</source>
      <translation>Читання таблиці…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Reading “{name}”…</source>
      <translation>Читання «{name}»…</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Received by</source>
      <translation>Отримав</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Received on</source>
      <translation>Дата отримання</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Receiver id</source>
      <translation>Код отримувача</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Recent files</source>
      <translation>Нещодавні файли</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Recover</source>
      <translation>Відновити</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/__init__.py" />
      <source>Redistribute</source>
      <translation>Перерозподіл</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/__init__.py" />
      <source>Redistribution</source>
      <translation>Перерозподіл</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Redistribution: uneven stock</source>
      <translation>Перерозподіл: нерівномірні залишки</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Redo</source>
      <translation>Повторити</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Redo: {step}</source>
      <translation>Повторити: {step}</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Refresh</source>
      <translation>Оновити</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Refresh imported data</source>
      <translation>Оновити імпортовані дані</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Region</source>
      <translation>Регіон</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Released by</source>
      <translation>Відпустив</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/lists.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Remove</source>
      <translation>Прибрати</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Remove the change</source>
      <translation>Прибрати зміну</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Rename</source>
      <translation>Перейменувати</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Rename the scenario</source>
      <translation>Перейменувати сценарій</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/__init__.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Reorder</source>
      <translation>Точки замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Reorder point</source>
      <translation>Точка замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Reorder point, units</source>
      <translation>Точка замовлення, од.</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Reorder points: truck spare parts</source>
      <translation>Точки замовлення: запчастини для вантажівок</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Repeated rows</source>
      <translation>Повтори рядків</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Replace</source>
      <translation>Замінити</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Replace “{name}”</source>
      <translation>Замінити «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Replaced</source>
      <translation>Замінено</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Replaces</source>
      <translation>Замінює</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Report</source>
      <translation>Звіт</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Request size</source>
      <translation>Розмір заявки</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/problem.py" />
      <source>Requests come too often to be counted one by one. Give a request size.</source>
      <translation>Заявки надходять надто часто, щоб рахувати їх поштучно. Вкажіть розмір заявки.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Reserved</source>
      <translation>Резерв</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Restore</source>
      <translation>Повернути</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Restore all moves</source>
      <translation>Відновити всі переміщення</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Returns</source>
      <translation>Повернення</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Review the file…</source>
      <translation>Перевірити файл…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Review…</source>
      <translation>Переглянути…</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/cycles.py" />
      <source>Rhythm</source>
      <translation>Ритм</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Right-click for everything else.</source>
      <translation>Усе інше — правою кнопкою миші.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Rising</source>
      <translation>Зростає</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Risk after</source>
      <translation>Ризик після</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Risk is the chance of shortage before the next delivery.</source>
      <translation>Ризик — це ймовірність дефіциту до наступної поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Risk now</source>
      <translation>Ризик зараз</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Room kept for safety stock: {volume}.</source>
      <translation>Місце під страховий запас: {volume}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Room kept for the safety stock of the Safety tab: {volume}.</source>
      <translation>Місце під запас із вкладки «Страх. запас»: {volume}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Room to improve includes the cost of keeping space for safety stock.</source>
      <translation>Резерв поліпшення включає витрати на місце під страховий запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Room to improve is overstated where several suppliers share a full warehouse.</source>
      <translation>Резерв поліпшення завищено, якщо кілька постачальників ділять заповнений склад.</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>Room to improve, at most</source>
      <translation>Резерв поліпшення, не більше</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Rough guide</source>
      <translation>Груба оцінка</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Rounded up</source>
      <translation>Округлення вгору</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Row {row:d} has the same id and another value here.</source>
      <translation>У рядку {row:d} той самий код, але тут інше значення.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>Row {row:d} is the sum of the rows under it. If such rows head groups, say what the groups are.</source>
      <translation>Рядок {row:d} — сума рядків під ним. Якщо такі рядки очолюють групи, вкажіть, що це за групи.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Row {row:d}, column “{column}”: {cause}</source>
      <translation>Рядок {row:d}, стовпець «{column}»: {cause}</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Row {row:d}: {cause}</source>
      <translation>Рядок {row:d}: {cause}</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Row's service</source>
      <translation>Сервіс за рядком</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Row's stock</source>
      <translation>Запас за рядком</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Rows</source>
      <translation>Рядків</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>Rows converted to their product's base unit: {count}.</source>
      <translation>Рядків, перерахованих у базову одиницю товару: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Rows in the header</source>
      <translation>Рядків у шапці</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Rows left out</source>
      <translation>Пропускати рядки</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/outstanding.py" />
      <source>Rows left out as closed or cancelled: {count}.</source>
      <translation>Пропущено закритих або скасованих рядків: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Rows like this…</source>
      <translation>Такі рядки…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Rows read</source>
      <translation>Читати рядки</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>Rows read as returns, since “{column}” is negative: {count}.</source>
      <translation>Рядків, прочитаних як повернення через мінус у стовпці «{column}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Rows read as sales: {sales}; as returns: {returns}; as neither, such as receipts and cancelled orders: {others}.</source>
      <translation>Рядків продажів: {sales}; повернень: {returns}; інших, наприклад надходжень і скасованих замовлень: {others}.</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Rows shown: the first {shown} of {count}.</source>
      <translation>Показано перших рядків: {shown} з {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>Rows shown: {count} of {total}</source>
      <translation>Показано рядків: {count} з {total}</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Rows shown: {shown} of {count}, the largest by “{column}”.</source>
      <translation>Показано рядків: {shown} з {count}, найбільші за стовпцем «{column}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Rows skipped: {count}, of which bad: {bad}.</source>
      <translation>Пропущено рядків: {count}, з них із помилками: {bad}.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Rows that changed most</source>
      <translation>Рядки з найбільшими змінами</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Rule's fill rate</source>
      <translation>Покриття за правилом</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <location filename="../../core/backtest/tables.py" />
      <source>Rule's stock</source>
      <translation>Запас за правилом</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Run</source>
      <translation>Запустити</translation>
    </message>
    <message>
      <location filename="../../core/orders/columns.py" />
      <location filename="../../core/overview/finders.py" />
      <source>Runs out</source>
      <translation>Закінчиться</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Ryzhikov</source>
      <translation>Рижиков</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/__init__.py" />
      <source>Ryzhikov, “Redistribution of stock in a system of warehouses”</source>
      <translation>Рижиков. «Перерозподіл запасів у системі складів»</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Safety</source>
      <translation>Страх. запас</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/models/safety/__init__.py" />
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/timeline.py" />
      <source>Safety stock</source>
      <translation>Страховий запас</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Safety stock of this plan</source>
      <translation>Страховий запас цього плану</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>Safety stock of {product}</source>
      <translation>Страховий запас: {product}</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Safety stock, units</source>
      <translation>Страховий запас, од.</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Safety stock: spare parts for buses</source>
      <translation>Страховий запас: запчастини для автобусів</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Sale price</source>
      <translation>Ціна продажу</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Sales</source>
      <translation>Продажі</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <source>Sales and forecast: {name}</source>
      <translation>Продажі та прогноз: {name}</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Sales are negative, and receipts positive</source>
      <translation>Продажі з мінусом, надходження з плюсом</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Sales are negative, and returns positive</source>
      <translation>Продажі з мінусом, повернення з плюсом</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Sales are positive, and returns negative</source>
      <translation>Продажі з плюсом, повернення з мінусом</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Sales fall below this in about one period in ten.</source>
      <translation>Продажі бувають нижчими приблизно в одному періоді з десяти.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <source>Sales history</source>
      <translation>Історія продажів</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Sales history…</source>
      <translation>Історія продажів…</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>Sales in “{column}” are negative, and their sign was reversed.</source>
      <translation>Продажі у стовпці «{column}» від’ємні, їхній знак змінено.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Sales pass this in about one period in ten.</source>
      <translation>Продажі бувають вищими приблизно в одному періоді з десяти.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Sales that are missed while goods are on the road are lost.</source>
      <translation>Продажі, упущені, доки товар у дорозі, втрачаються.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Sales up to</source>
      <translation>Продажі по</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Sales, as are all of these: {names}</source>
      <translation>Продажі, як і всі ці типи: {names}</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Sat</source>
      <translation>Сб</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/window/menus.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Save</source>
      <translation>Зберегти</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Save an empty template…</source>
      <translation>Зберегти порожній шаблон…</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Save as PDF…</source>
      <translation>Зберегти в PDF…</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Save as a picture</source>
      <translation>Зберегти як зображення</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Save as a picture…</source>
      <translation>Зберегти як зображення…</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Save as a web page…</source>
      <translation>Зберегти вебсторінку…</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Save as…</source>
      <translation>Зберегти як…</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Save for Excel…</source>
      <translation>Зберегти для Excel…</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Зберегти зміни в «{name}»?</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Save the layout</source>
      <translation>Зберегти макет</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Save the project</source>
      <translation>Зберегти проєкт</translation>
    </message>
    <message>
      <location filename="../../gui/printing/delivery.py" />
      <source>Save the report</source>
      <translation>Зберегти звіт</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/printing/dialog.py" />
      <location filename="../../gui/widgets/saving.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Saved “{name}”.</source>
      <translation>Збережено: «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Saving</source>
      <translation>Економія</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Saving on today</source>
      <translation>Економія проти поточної політики</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Saving: {saving} ({share:%})</source>
      <translation>Економія: {saving} ({share:%})</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/widgets/saving.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Saving…</source>
      <translation>Збереження…</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Scale</source>
      <translation>Масштаб</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Scenario</source>
      <translation>Сценарій</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>Scenario “{name}”</source>
      <translation>Сценарій «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Scenarios</source>
      <translation>Сценарії</translation>
    </message>
    <message>
      <location filename="../../gui/network/diagram_view.py" />
      <source>Scroll to zoom, drag to move, double-click to fit.</source>
      <translation>Коліщатко — масштаб, перетягування — зсув, подвійне клацання — показати все.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Search</source>
      <translation>Пошук</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/reorder.py" />
      <source>Search by simulation for a policy with several orders under way. It is offered for the lines where one order at a time may cost money.</source>
      <translation>Підібрати імітацією політику з кількома замовленнями в дорозі. Доступно для позицій, де одне замовлення за раз може коштувати грошей.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Search to find the values that are not listed.</source>
      <translation>Решту значень можна знайти пошуком.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Seasonal</source>
      <translation>Сезонний</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Seconds</source>
      <translation>Секунди</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>See the plan</source>
      <translation>До плану</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <location filename="../../gui/network/commands.py" />
      <source>Select all</source>
      <translation>Вибрати всі</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Selected rows: {count}</source>
      <translation>Вибрано рядків: {count}</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Selling cost</source>
      <translation>Витрати на продаж</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Selling it earns nothing.</source>
      <translation>Продаж не дає прибутку.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Selling one unit.</source>
      <translation>Продаж однієї одиниці.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Selling period</source>
      <translation>Період продажу</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Sells</source>
      <translation>Попит</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Sells like</source>
      <translation>Продається як</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Semicolon</source>
      <translation>Крапка з комою</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Send orders</source>
      <translation>Надсилання замовлень</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Send orders…</source>
      <translation>Надіслати замовлення…</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Sender id</source>
      <translation>Код відправника</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Sent</source>
      <translation>Надіслано</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Sent on</source>
      <translation>Відвантажено</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Separator</source>
      <translation>Роздільник</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>September</source>
      <translation>вересень</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Seraya</source>
      <translation>Сіра</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/__init__.py" />
      <source>Seraya and Klimenko, “An optimal purchase plan for a multi-item delivery”</source>
      <translation>Сіра, Клименко. «Методика отримання оптимального плану закупівель у багатономенклатурній поставці»</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <source>Service</source>
      <translation>Сервіс</translation>
    </message>
    <message>
      <location filename="../../core/report/chapters.py" />
      <source>Service and stock</source>
      <translation>Сервіс і запас</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Service level</source>
      <translation>Рівень сервісу</translation>
    </message>
    <message>
      <location filename="../../gui/orders/goal.py" />
      <source>Service target</source>
      <translation>Цільовий сервіс</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Service wanted</source>
      <translation>Бажаний рівень сервісу</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Service, %</source>
      <translation>Сервіс, %</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Set ABC and XYZ classes</source>
      <translation>Призначити класи ABC і XYZ</translation>
    </message>
    <message>
      <location filename="../../gui/data/page.py" />
      <source>Settings</source>
      <translation>Налаштування</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>Several orders under way at once may cost less. Lines like this: {count}.</source>
      <translation>Кілька замовлень у дорозі можуть коштувати менше. Таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Share of periods, %</source>
      <translation>Частка періодів, %</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Share of time, %</source>
      <translation>Частка часу, %</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Share of time; units in a bar: {count}</source>
      <translation>Частка часу; одиниць у стовпчику: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Share used</source>
      <translation>Частка</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Sheet</source>
      <translation>Аркуш</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <location filename="../../gui/importing/verdict.py" />
      <source>Sheet “{sheet}”: {cause}</source>
      <translation>Аркуш «{sheet}»: {cause}</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <location filename="../../core/project/records.py" />
      <source>Shelf life</source>
      <translation>Термін придатності</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Ship</source>
      <translation>Відвантажити</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Ship on</source>
      <translation>Дата відвантаження</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Shipped</source>
      <translation>Відвантажено</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Shipped transfers left with no source: {count}.</source>
      <translation>Відвантажених переміщень залишиться без відправника: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Shipping pack</source>
      <translation>Упаковка для переміщень</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Ships within</source>
      <translation>Відправка за</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Shortage</source>
      <translation>Дефіцит</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Shortage after</source>
      <translation>Дефіцит після</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Shortage cost</source>
      <translation>Втрати від дефіциту</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Shortage cost, ¤</source>
      <translation>Втрати, ¤</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Shortage counts</source>
      <translation>Дефіцит враховується</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Shortage now</source>
      <translation>Дефіцит зараз</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Shortest interval</source>
      <translation>Найменший інтервал</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <location filename="../../gui/data/footer.py" />
      <source>Show all</source>
      <translation>Показати всі</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>Show in Orders</source>
      <translation>Показати в замовленнях</translation>
    </message>
    <message>
      <location filename="../../gui/overview/today.py" />
      <source>Show in the plan</source>
      <translation>Показати в плані</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Show lanes</source>
      <translation>Маршрути</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/result_pane.py" />
      <source>Show the chart and the explanation</source>
      <translation>Показувати графік і пояснення</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Show the orders</source>
      <translation>Показати замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Shown where both policies keep the same limits.</source>
      <translation>Показано там, де обидві політики дотримуються однакових обмежень.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Signs</source>
      <translation>Знаки</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Similar codes</source>
      <translation>Схожі коди</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Simulated</source>
      <translation>Імітація</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Simulated beside predicted</source>
      <translation>Імітація та розрахунок</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Simulated runs</source>
      <translation>Прогони імітації</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>Simulated: order {quantity} whenever the position falls to {point}. That costs {cost} ± {margin} ¤ a day (95% interval), in stock {share:%} of the time.</source>
      <translation>За імітацією: замовляйте {quantity} щоразу, коли запас із замовленнями знизиться до {point}. Це коштує {cost} ± {margin} ¤ на день (95%-й інтервал), товар у наявності {share:%} часу.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/reorder.py" />
      <location filename="../../gui/tabs/simulation_check.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Simulating…</source>
      <translation>Триває імітація…</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <location filename="../../gui/tabs/model_tab.py" />
      <source>Simulation</source>
      <translation>Імітація</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Skew</source>
      <translation>Асиметрія</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Skip</source>
      <translation>Пропустити</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Slow movers, sold one piece at a time.</source>
      <translation>Рідкісні продажі по одній штуці.</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>So far</source>
      <translation>Від початку прогону</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/history/sales_charts.py" />
      <source>Sold</source>
      <translation>Продано</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Sold out</source>
      <translation>Розпродані</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Sold {mean} a day, with a deviation of {sd}.</source>
      <translation>Продажі за день: {mean}, відхилення: {sd}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Some cells in “{column}” were passed over. {cause}</source>
      <translation>Частину клітинок стовпця «{column}» пропущено. {cause}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>Some dates are text and some are not. A spreadsheet may have swapped their days and months: check them.</source>
      <translation>Частину дат записано текстом, частину — ні. Можливо, Excel поміняв місцями дні та місяці: перевірте їх.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Some weekdays sell more than others.</source>
      <translation>Продажі залежать від дня тижня.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Sort ascending</source>
      <translation>За зростанням</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Sort descending</source>
      <translation>За спаданням</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Source</source>
      <translation>Склад-відправник</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Source id</source>
      <translation>Код складу-відправника</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Space</source>
      <translation>Пробіл</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Spares a truck</source>
      <translation>Заощаджує машину</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Spreadsheet rule</source>
      <translation>Правило з таблиці</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Standard deviation</source>
      <translation>Стандартне відхилення</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Start with the warehouse that suppliers deliver to: press Insert and type its name. Each further Insert adds a warehouse under the selected one.</source>
      <translation>Почніть зі складу, на який возять постачальники: натисніть Insert і введіть назву. Кожне наступне натискання Insert додає склад під вибраним.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <location filename="../../gui/orders/outbox.py" />
      <source>State</source>
      <translation>Стан</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Status</source>
      <translation>Статус</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Steadiness: mean demand ÷ its deviation, until the delivery</source>
      <translation>Стабільність: середній попит до поставки ÷ його відхилення</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Steady</source>
      <translation>Рівний попит</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Steady sales of many units a day.</source>
      <translation>Стабільні продажі багатьох одиниць на день.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../core/stress/charts.py" />
      <location filename="../../gui/importing/summary.py" />
      <source>Stock</source>
      <translation>Запас</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Stock after</source>
      <translation>Запас після</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Stock after buying, units</source>
      <translation>Запас після закупівлі, од.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Stock against service</source>
      <translation>Запас і сервіс</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Stock and on order</source>
      <translation>Запас із замовленнями</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Stock and purchases by week</source>
      <translation>Запас і закупівлі за тижнями</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/orders/trade_off.py" />
      <location filename="../../gui/orders/details.py" />
      <source>Stock and service</source>
      <translation>Запас і сервіс</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Stock at {name}</source>
      <translation>Запас на складі «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Stock costs no more to hold here than above, so it comes as rarely as it can.</source>
      <translation>Зберігати тут не дорожче, ніж вище, тому поставки йдуть якомога рідше.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Stock here and below</source>
      <translation>Запас тут і нижче</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Stock if all lines had one service level</source>
      <translation>Запас за єдиного рівня сервісу</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Stock if all lines had one service level (from a sample of lines)</source>
      <translation>Запас за єдиного рівня сервісу (за вибіркою позицій)</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Stock in the warehouses below counts as if it could serve any customer.</source>
      <translation>Запас підпорядкованих складів вважається доступним будь-якому клієнтові.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>Stock is cheaper to hold here than at the parent, so it pays to send it on at once.</source>
      <translation>Зберігати тут дешевше, ніж на складі вищого рівня, тож товар вигідно відправляти сюди одразу.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Stock is watched all the time, and one order at most is under way.</source>
      <translation>Запас контролюється безперервно, у дорозі щонайбільше одне замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Stock levels</source>
      <translation>Рівні запасу</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Stock now</source>
      <translation>Запас зараз</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Stock on hand</source>
      <translation>Залишки</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>Stock on hand is negative, and counts as a backlog.</source>
      <translation>Залишок від’ємний і вважається боргом перед клієнтами.</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Stock on hand is negative, and counts as a backlog: {lines}.</source>
      <translation>Залишок від’ємний і вважається боргом перед клієнтами: {lines}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Stock on the shelves, each evening</source>
      <translation>Запас на складах на кожен вечір</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Stock over time</source>
      <translation>Динаміка запасу</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>Stock peaks at {peak}, above the capacity of {capacity}.</source>
      <translation>Піковий запас {peak} перевищує місткість {capacity}.</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Stock plan of {date}. Warehouses: {warehouses}. Products: {products}.</source>
      <translation>План запасів на {date}. Складів: {warehouses}. Товарів: {products}.</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Stock planning for a tree of warehouses.</source>
      <translation>Планування запасів для дерева складів.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Stock value</source>
      <translation>Вартість запасу</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Stock {stock}: enough {chance:%} of the time</source>
      <translation>Запас {stock}: вистачить у {chance:%} випадків</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Stock, units</source>
      <translation>Запас, од.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Stock-out chance</source>
      <translation>Ризик дефіциту</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Stop refreshing this file</source>
      <translation>Більше не оновлювати</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/study.py" />
      <source>Stopped before the end.</source>
      <translation>Зупинено до завершення.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Stopped selling</source>
      <translation>Не продається</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <location filename="../../gui/tabs/cycles.py" />
      <source>Stress run</source>
      <translation>Стрес-тест</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Strike out</source>
      <translation>Викреслити</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Strike out the move</source>
      <translation>Викреслити переміщення</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/arithmetic.py" />
      <source>Struck out</source>
      <translation>Викреслено</translation>
    </message>
    <message>
      <location filename="../../gui/overview/today.py" />
      <source>Studies, each of one question</source>
      <translation>Розрахунки з окремих питань</translation>
    </message>
    <message>
      <location filename="../../core/report/grids.py" />
      <source>Subtotal</source>
      <translation>Підсумок</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Such as budget=50000; volume=1200; weight=8000.</source>
      <translation>Наприклад, budget=50000; volume=1200; weight=8000.</translation>
    </message>
    <message>
      <location filename="../../core/report/workbook.py" />
      <source>Summary</source>
      <translation>Зведення</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Summary for a director</source>
      <translation>Зведення для керівника</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Sun</source>
      <translation>Нд</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Supplied from</source>
      <translation>Звідки поповнюється</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/import_records.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/report/order_papers.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>Supplier</source>
      <translation>Постачальник</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Supplier id</source>
      <translation>Код постачальника</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Supplier's address</source>
      <translation>Адреса постачальника</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Supplier's code</source>
      <translation>Артикул постачальника</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Suppliers</source>
      <translation>Постачальники</translation>
    </message>
    <message>
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Suppliers and trucks</source>
      <translation>Постачальники й машини</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Suppliers deliver to each warehouse</source>
      <translation>Постачальники возять на кожен склад</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Suppliers deliver to {names}</source>
      <translation>Постачальники везуть на склади: {names}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Suppliers deliver to {names} every {days} days.</source>
      <translation>Постачальники поповнюють {names} раз на {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Suppliers need not all deliver equally often.</source>
      <translation>Постачальники можуть привозити товар із різною частотою.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/sweep.py" />
      <source>Sweep</source>
      <translation>Чутливість</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/page.py" />
      <source>Sweep one figure</source>
      <translation>Аналіз чутливості</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Tab</source>
      <translation>Табуляція</translation>
    </message>
    <message>
      <location filename="../../gui/importing/table_files.py" />
      <source>Tables</source>
      <translation>Таблиці</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/neighbours.py" />
      <source>Tables side by side were read as one: {count}. Rows are numbered on from the first.</source>
      <translation>Таблиці, що стоять поруч, прочитано як одну: {count}. Нумерація рядків продовжує першу таблицю.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Take the last row</source>
      <translation>Узяти останній</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Taken alone, its delivery and holding costs balance at {days} days.</source>
      <translation>Для цього складу окремо витрати на доставку та зберігання рівні за інтервалу {days} дн.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Taken over by</source>
      <translation>Його замінює</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/orders/trade_off.py" />
      <location filename="../../core/project/settings.py" />
      <source>Target</source>
      <translation>Ціль</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Target: cycles with no stock-out</source>
      <translation>Ціль: цикли без дефіциту</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Target: demand met from stock</source>
      <translation>Ціль: покриття попиту</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Target: {target:%}</source>
      <translation>Ціль: {target:%}</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/project/settings.py" />
      <source>Targets by class</source>
      <translation>Цілі за класами</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Targets for ABC or XYZ classes, such as A=0.98; BZ=0.9; C=0.85.</source>
      <translation>Цілі для класів ABC або XYZ, наприклад A=0,98; BZ=0,9; C=0,85.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Task</source>
      <translation>Завдання</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>That is less than promised, by more than chance explains.</source>
      <translation>Це менше, ніж обіцяно, і випадковістю різниці не пояснити.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>That needs deliveries about every hour.</source>
      <translation>Для цього потрібні поставки приблизно щогодини.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>That saves {money:0} ¤ a year in holding.</source>
      <translation>Це заощаджує на зберіганні {money:0} ¤ на рік.</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>That would be {rate:%} a year. Type {share:%} or {share}.</source>
      <translation>Це {rate:%} на рік. Введіть {share:%} або {share}.</translation>
    </message>
    <message>
      <location filename="../../core/network/branches.py" />
      <source>That would make a loop: “{lower}” is below “{upper}”.</source>
      <translation>Утвориться петля: «{lower}» розташований нижче, ніж «{upper}».</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/safety.py" />
      <source>The Levels tab uses the same schedule.</source>
      <translation>На вкладці «Рівні» діє той самий графік.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/adoption.py" />
      <source>The Orders tab now uses it.</source>
      <translation>Тепер це враховано на вкладці «Замовлення».</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>The Orders tab will spend at most {budget} on today's purchases, and cut those that do least good.</source>
      <translation>Вкладка «Замовлення» витратить на сьогоднішні закупівлі не більше {budget} і скоротить найменш корисні.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The average product was out of stock on {days:1} of the {played} days.</source>
      <translation>Середній товар був відсутній {days:1} із {played} дн.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The best month is {month}, at {times:1} times the year's mean.</source>
      <translation>Найкращий місяць — {month}: {times:1} від середнього за рік.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The budget and the demand cannot both be met.</source>
      <translation>Не можна водночас дотримати бюджету й покрити попит.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The buyer's name, printed on orders.</source>
      <translation>Назва покупця; друкується в замовленнях.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The capacity and the demand cannot both be met.</source>
      <translation>Не можна водночас дотримати місткості й покрити попит.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>The cell holds the spreadsheet error {error}.</source>
      <translation>У клітинці помилка формули {error}.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>The chance of a value below zero is {chance:%}; Gamma has none.</source>
      <translation>Імовірність значення, меншого за нуль, — {chance:%}; гамма-розподіл таких не має.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The chance of running out before a delivery.</source>
      <translation>Імовірність, що товар закінчиться до поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>The chance of shortage before the next delivery, averaged over its products.</source>
      <translation>Імовірність дефіциту до наступної поставки, у середньому за товарами складу.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>The chance of shortage before the next delivery.</source>
      <translation>Імовірність дефіциту до наступної поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The chance that the shelf empties before an order arrives.</source>
      <translation>Імовірність, що товар закінчиться до надходження замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/apply.py" />
      <source>The change “{change}” cannot be made. {cause}</source>
      <translation>Зміна «{change}» нездійсненна. {cause}</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>The chosen parts have nothing to show.</source>
      <translation>У вибраних частинах нічого показати.</translation>
    </message>
    <message>
      <location filename="../../core/project/pasting.py" />
      <source>The copied cells do not fit. Columns copied: {count}; columns from here on: {room}.</source>
      <translation>Скопійовані клітинки не вміщаються. Скопійовано стовпців: {count}; є до кінця таблиці: {room}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/currency.py" />
      <source>The currency is taken to be {currency}.</source>
      <translation>Прийнято валюту: {currency}.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>The curve needs lines that keep to the overall target, with some months of sales or a typed demand that varies.</source>
      <translation>Для кривої потрібні позиції із загальною ціллю, які мають продажі за кілька місяців або заданий випадковий попит.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The customer waits</source>
      <translation>Клієнт чекає</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The day it arrives. Blank is one lead time from today.</source>
      <translation>День надходження. Якщо порожньо — через термін постачання від сьогодні.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The day the customer takes it.</source>
      <translation>День, коли клієнт забере товар.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>The delivery cost is missing for: {names}.</source>
      <translation>Не вказано вартість доставки для: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The delivery plan must use this interval.</source>
      <translation>План поставок мусить використати цей інтервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The demand is missing.</source>
      <translation>Не вказано попит.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>The demand that you set was kept.</source>
      <translation>Попит, який ви задали, збережено.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The echelon position to compare with the level: stock and orders here and in the warehouses below, less what is owed and what those need in transit and as safety stock.</source>
      <translation>Ешелонний запас для порівняння з рівнем: залишки й замовлення тут і на складах нижче за вирахуванням заборгованості й того, що потрібно цим складам у дорозі та як страховий запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>The expected profit with the order, less that without it.</source>
      <translation>Очікуваний прибуток із замовленням мінус прибуток без нього.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>The file does not say which rows head its groups. Export it as XLSX, or with a column for the warehouse.</source>
      <translation>У файлі не зазначено, які рядки — заголовки груп. Вивантажте його в XLSX або зі стовпцем складу.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The file has format version {version}, and this Depotwise reads up to version {known}. Open it with a newer Depotwise.</source>
      <translation>Версія формату файлу — {version}, а цей Depotwise читає версії до {known}. Відкрийте файл у новішому Depotwise.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>The file has no zeros, but blank cells: {count}. What does a blank mean?</source>
      <translation>У файлі немає нулів, але є порожні клітинки: {count}. Що означає порожня клітинка?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The file has nothing between {first} and {last}. If a date is mistyped, correct it or narrow the window.</source>
      <translation>У файлі нічого немає між {first} і {last}. Якщо в даті помилка, виправте її або звузьте проміжок.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file holds a broken character or an impossibly long number.</source>
      <translation>У файлі є пошкоджений символ або неприпустимо довге число.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file is cut off: it ends too early, at line {line:d}.</source>
      <translation>Файл обрізано: він уривається на рядку {line:d}.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file is empty.</source>
      <translation>Файл порожній.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file is not valid JSON at line {line:d}, column {column:d}, near {text}.</source>
      <translation>Помилка JSON у рядку {line:d}, стовпці {column:d}, біля {text}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The file runs from {first} to {last}. Choose a window within that, of at most {limit} periods.</source>
      <translation>Файл охоплює дати з {first} до {last}. Виберіть проміжок у цих межах; періодів — не більше ніж {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The file that brought this row. Importing it again replaces the row.</source>
      <translation>Файл, з якого взято рядок. Його повторний імпорт замінить рядок.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The file's brackets are nested too deeply.</source>
      <translation>У файлі надто глибоко вкладено дужки.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>The file's own total</source>
      <translation>Підсумок у самому файлі</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/totals.py" />
      <source>The file's own total, in row {row:d}, is {stated}, but its rows add up to {added}. Some rows may be missing, or be the sums of groups.</source>
      <translation>Підсумок файлу в рядку {row:d} дорівнює {stated}, а сума рядків — {added}. Можливо, частини рядків немає або серед них є суми груп.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>The file's unit is not the project's, and was not converted: {pairs}.</source>
      <translation>Одиниця у файлі не та, що в проєкті, і її не перераховано: {pairs}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The fill rate that the safety levels give if the parent always has the goods.</source>
      <translation>Покриття попиту, яке дають рівні запасу, якщо склад вищого рівня завжди має товар.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>The filter leaves it out.</source>
      <translation>Його виключає фільтр.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The fixed quantities alone pass a limit.</source>
      <translation>Уже задані кількості перевищують ліміт.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/result.py" />
      <source>The fixed quantities alone take {used} of the limit “{name}”, which is {limit}. Lower them or raise the limit.</source>
      <translation>Задані кількості вже займають {used}, а ліміт «{name}» становить {limit}. Зменште їх або підвищте ліміт.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The fixed quantity is not whole packs or is below the minimum order. It is kept.</source>
      <translation>Задана кількість не кратна упаковці або менша за мінімальне замовлення. Її збережено.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>The forecast before any event or override.</source>
      <translation>Прогноз до всіх подій і поправок.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>The forecast for the coming week, here and at the warehouses below.</source>
      <translation>Прогноз на найближчий тиждень, тут і на підпорядкованих складах.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>The formula {formula} has never been calculated. Open the file in a spreadsheet and save it.</source>
      <translation>Формулу {formula} не було обчислено. Відкрийте файл у редакторі таблиць і збережіть його.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>The fullest is {name}, at {fill:%} of its capacity.</source>
      <translation>Найбільше заповнений склад «{name}»: {fill:%} місткості.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>The goods cannot be sold.</source>
      <translation>Цей товар не можна продати.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <source>The history allows a back-test of {days} days only.</source>
      <translation>Історія дає змогу перевірити лише {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>The history is too short to tell how much demand varies.</source>
      <translation>Історія закоротка, щоб оцінити коливання попиту.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>The holding cost is missing. It counts as that at the warehouse above, or else as zero.</source>
      <translation>Не вказано вартість зберігання. Її взято зі складу вищого рівня, а інакше вона вважається нульовою.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>The interval must also go evenly into its parent's.</source>
      <translation>Інтервал також має ціле число разів вкладатися в інтервал складу вищого рівня.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>The interval must also keep to the weekly rhythm.</source>
      <translation>Крім того, інтервал має вкладатися в тижневий ритм.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The intervals pinned at {names} need {days} days between deliveries to {root}, which is longer than allowed.</source>
      <translation>Закріплені інтервали ({names}) потребують {days} дн. між поставками на склад «{root}», а це більше за дозволене.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The key “{key}” is typed twice, with different values. Keep one.</source>
      <translation>Ключ «{key}» вказано двічі з різними значеннями. Залиште один.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The key “{key}” is unknown to this version. It is kept as it is.</source>
      <translation>Ключ «{key}» невідомий цій версії. Його збережено без змін.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>The largest {listed} are listed.</source>
      <translation>Показано найбільші: {listed}.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>The last 13 weeks</source>
      <translation>Останні 13 тижнів</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>The last 26 weeks</source>
      <translation>Останні 26 тижнів</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>The last day, {end}, is before the first, {start}.</source>
      <translation>Останній день, {end}, раніше за перший, {start}.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>The last year</source>
      <translation>Останній рік</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>The law {law} takes these numbers, separated by semicolons: {names}.</source>
      <translation>Для розподілу {law} потрібні такі числа через крапку з комою: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/plan/basis.py" />
      <source>The lead time is missing, so orders are planned to arrive at once.</source>
      <translation>Термін постачання не задано, тому за планом замовлення надходять одразу.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The least level that meets the target of {target:%} is {level}.</source>
      <translation>Найменший рівень, що забезпечує ціль {target:%}, — {level}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The level must last {days} days, in which demand is {mean} ± {sd} units.</source>
      <translation>Рівня має вистачити на {days} дн., попит за цей час — {mean} ± {sd} од.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The limits apply to what is bought, not to the stock already held.</source>
      <translation>Ліміти стосуються закупівлі, а не наявного запасу.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>The line is skipped, and adds nothing to the warehouses above.</source>
      <translation>Позицію пропущено, і вона нічого не додає складам вищого рівня.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>The line is skipped.</source>
      <translation>Позицію пропущено.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>The lowest value, {low}, is above the highest, {high}.</source>
      <translation>Мінімум {low} більший за максимум {high}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The mean demand that the level must last.</source>
      <translation>Середній попит, який має покрити рівень.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>The mean of the lines; the lowest is {share:%}</source>
      <translation>У середньому за позиціями; мінімум — {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>The mean time between deliveries. If suppliers differ, the longest.</source>
      <translation>Середній час між поставками. Якщо в постачальників він різний — найбільший.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The mean time from an order to the first stock-out. Blank if there is none.</source>
      <translation>Середній час від замовлення до першого дефіциту. Порожньо, якщо його не буває.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The mean time from the end of one stock-out to the next.</source>
      <translation>Середній час від кінця одного дефіциту до наступного.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The morning that the stock figures describe.</source>
      <translation>День, на ранок якого подано залишки.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>The most it can hold.</source>
      <translation>Скільки вміщує склад.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>The most it holds, just after a delivery.</source>
      <translation>Найбільший запас, одразу після поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>The most that a budget can earn</source>
      <translation>Найбільший прибуток за бюджету</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>The moves are booked into the stock on hand.</source>
      <translation>Переміщення враховано в залишках.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>The next delivery can come on {date}. Expected shortage until then: {units:1}.</source>
      <translation>Наступне постачання можливе {date}. Очікуваний дефіцит до нього: {units:1}.</translation>
    </message>
    <message>
      <location filename="../../core/models/demand.py" />
      <source>The normal law gives this demand a {chance:%} chance of being negative. A gamma or negative binomial law would suit it better.</source>
      <translation>За нормального розподілу цей попит від’ємний з імовірністю {chance:%}. Краще підійде гамма або від’ємний біноміальний.</translation>
    </message>
    <message>
      <location filename="../../core/models/demand.py" />
      <source>The normal law often gives negative demand on more lines: {count}.</source>
      <translation>Інших позицій, де нормальний розподіл часто дає від’ємний попит: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>The number of days until the next delivery is missing.</source>
      <translation>Не вказано кількість днів до наступної поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>The order quantity does not fit the warehouse. Lines like this: {count}.</source>
      <translation>Розмір замовлення не вміщується на складі. Таких позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The orders add {gain}</source>
      <translation>Замовлення додають {gain}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>The other suppliers are on the Data tab.</source>
      <translation>Інші постачальники — на вкладці «Дані».</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The pack between warehouses, if it differs.</source>
      <translation>Упаковка між складами, якщо вона інша.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>The parents form a loop: {loop}.</source>
      <translation>Підпорядкування складів утворює петлю: {loop}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>The pasted rows were matched by their ids.</source>
      <translation>Вставлені рядки зіставлено за кодами.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The peak of the delivery plan, plus the safety stock.</source>
      <translation>Пік за планом поставок плюс страховий запас.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The periods have no dates, so they cannot be narrowed.</source>
      <translation>Періоди не мають дат, тож їх не можна обмежити.</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>The picture was not saved.</source>
      <translation>Зображення не збережено.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The pinned interval, {pin}, is not a whole number of days.</source>
      <translation>Закріплений інтервал {pin} — не ціле число днів.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The pinned interval, {pin}, is outside the allowed intervals.</source>
      <translation>Закріплений інтервал {pin} виходить за дозволені межі.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The pinned interval, {pin}, must go a whole number of times into the {days} days pinned at {name}.</source>
      <translation>Закріплений інтервал {pin} має ціле число разів вкладатися в {days} дн., закріплені для складу «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/orders/digest.py" />
      <source>The plan</source>
      <translation>План</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>The plan expects no demand.</source>
      <translation>План не очікує попиту.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>The plan expects to serve {rate:%} of demand from stock.</source>
      <translation>За планом із запасу буде покрито {rate:%} попиту.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The plan keeps at least this much here.</source>
      <translation>План тримає тут не менше за цю кількість.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>The plan keeps to minimum values, room, trucks and shelf life. The rule keeps only to packs and lots.</source>
      <translation>План дотримується мінімальних сум, місткості, завантаження машин і термінів придатності. Правило дотримується лише упаковок і партій.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>The plan leaves room for rounding lots up to whole packs, which costs {extra} a day.</source>
      <translation>План залишає місце для округлення партій до цілих упаковок; це коштує {extra} на день.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>The plan repeats without end, and takes no account of today's stock.</source>
      <translation>План повторюється без кінця й не враховує поточних залишків.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/output.py" />
      <source>The printer did not accept the report.</source>
      <translation>Принтер не прийняв звіту.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The product to forecast it by, until it has sales of its own.</source>
      <translation>Товар, за яким будується прогноз, доки немає власних продажів.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The product whose sales this one takes over.</source>
      <translation>Товар, продажі якого переходять до цього.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/identities.py" />
      <source>The project already has what it names.</source>
      <translation>У проєкті вже є те, що в ньому названо.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>The project already has what its heading names.</source>
      <translation>У проєкті вже є те, що названо в заголовку.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>The project changed meanwhile. Nothing was applied.</source>
      <translation>За цей час проєкт змінився. Нічого не проведено.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/keeping.py" />
      <source>The project has no scenarios.</source>
      <translation>У проєкті немає сценаріїв.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/adjust.py" />
      <source>The project has no such figure there to change.</source>
      <translation>У цьому місці проєкту немає такого показника.</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>The project was not saved.</source>
      <translation>Проєкт не збережено.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The promise counts on every parent having the goods, and they ran short.</source>
      <translation>Обіцянка спирається на те, що склади вищого рівня завжди мають товар, а його бракувало.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>The published method balances this warehouse's costs alone, then shortens or lengthens the interval to go into its parent's at least twice.</source>
      <translation>Метод зі статті врівноважує витрати лише цього складу, а потім змінює інтервал так, щоб він щонайменше двічі вкладався в інтервал складу вищого рівня.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>The published method finds no move that pays.</source>
      <translation>Метод зі статті не знаходить вигідних переміщень.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The published method gives less than the smallest order.</source>
      <translation>Метод зі статті дає менше за мінімальне замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/paper.py" />
      <source>The published method takes at most {limit} warehouses. Use the best plan.</source>
      <translation>Для методу зі статті складів має бути не більше ніж {limit}. Виберіть найкращий план.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>The published parabola</source>
      <translation>Парабола зі статті</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>The purchase plan loses its warehouse.</source>
      <translation>План закупівлі залишиться без складу.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The purchase plan must buy exactly this.</source>
      <translation>План закупівлі мусить купити саме стільки.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The purchase price is missing.</source>
      <translation>Не вказано ціну закупівлі.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/terms.py" />
      <source>The purchase price is “{price}” divided by “{pack}”.</source>
      <translation>Закупівельна ціна — це стовпець «{price}», поділений на «{pack}».</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The quantity comes from a parabola fitted to the profit.</source>
      <translation>Кількість знайдено за параболою, що наближає прибуток.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>The quantity is the demand that an earlier delivery would save.</source>
      <translation>Кількість — це попит, який урятувала б раніша поставка.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>The quantity is the mean demand that is missed even with the proposed orders.</source>
      <translation>Кількість — це середній попит, упущений навіть із запропонованими замовленнями.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>The quantity is the smallest that the minimum order allows.</source>
      <translation>Це найменша кількість, яку дозволяє мінімальне замовлення.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/delivery.py" />
      <source>The report was not printed.</source>
      <translation>Звіт не надруковано.</translation>
    </message>
    <message>
      <location filename="../../core/cli/report.py" />
      <source>The report would overwrite the project.</source>
      <translation>Звіт записався б поверх проєкту.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>The rest are listed below. Click one to go to its cell.</source>
      <translation>Решта — у списку нижче. Клацніть рядок, щоб перейти до клітинки.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>The room kept for safety stock. It is part of the peak stock.</source>
      <translation>Місце під страховий запас. Входить до пікового запасу.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The room one unit takes, in the same measure as the capacities.</source>
      <translation>Місце, яке займає одиниця, у тій самій мірі, що й місткість.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>The rule orders up to so many days of the last 13 weeks' mean sales. Its days are chosen with hindsight, which favours it.</source>
      <translation>Правило поповнює запас до заданої кількості днів середніх продажів за 13 тижнів. Її дібрано заднім числом, що дає правилу перевагу.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>The rule with more or fewer days of cover. Lower and further right is better</source>
      <translation>Правило з різною кількістю днів запасу. Нижче й правіше — краще</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>The run is too short to tell chance from a real shortfall. Play more days.</source>
      <translation>Прогін закороткий, щоб відрізнити випадковість від справжньої нестачі. Задайте більше днів.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/stress.py" />
      <source>The run needs a delivery plan and safety levels.</source>
      <translation>Для прогону потрібні план поставок і рівні запасу.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The run starts from a settled network, not from today's stock.</source>
      <translation>Прогін починається з усталеного режиму, а не з поточних залишків.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>The run uses safety levels for the intervals of the delivery plan. To see them on the Safety tab, tick “Follow the delivery plan”.</source>
      <translation>У прогоні рівні запасу розраховано для інтервалів плану поставок. Щоб побачити їх на вкладці «Страх. запас», позначте «За планом поставок».</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The safety stock at its purchase price. A negative one counts as none.</source>
      <translation>Страховий запас у цінах закупівлі. Від’ємний вважається нульовим.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The safety stock in days of mean demand.</source>
      <translation>Страховий запас у днях середнього попиту.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The safety stock is negative: here a shortage costs less than preventing it.</source>
      <translation>Страховий запас від’ємний: тут дефіцит дешевший за захист від нього.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The safety stock is negative: the lot alone gives the service asked for.</source>
      <translation>Страховий запас від’ємний: потрібний сервіс дає сама партія.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The safety stock: the level less the mean demand that it must last.</source>
      <translation>Страховий запас: рівень мінус середній попит, який він має покрити.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The sale is lost</source>
      <translation>Продаж втрачається</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The sale price is missing.</source>
      <translation>Не вказано ціну продажу.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>The sales are unknown</source>
      <translation>Продажі невідомі</translation>
    </message>
    <message>
      <location filename="../../core/forecast/doubts.py" />
      <source>The sales history ends on {last}. Days from then to today: {days}. They count as unknown, so the forecast is less sure. Import the latest sales.</source>
      <translation>Історія продажів закінчується {last}. Днів відтоді до сьогодні: {days}. Вони вважаються невідомими, тому прогноз менш надійний. Імпортуйте свіжі продажі.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <source>The sales history is too short for a back-test. It needs more than {days} days before today.</source>
      <translation>Історія продажів закоротка для перевірки. Потрібно більше ніж {days} дн. до сьогодні.</translation>
    </message>
    <message>
      <location filename="../../core/project/import_records.py" />
      <source>The sales must be numbers parted by spaces, such as “0*12 5 ? 3.5”.</source>
      <translation>Продажі мають бути числами через пробіл, наприклад «0*12 5 ? 3.5».</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>The same error, for the mean of the quarter before as the forecast.</source>
      <translation>Та сама похибка, якщо прогнозом вважати середнє за попередній квартал.</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>The same every time.</source>
      <translation>Щоразу те саме.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The same holds for more products: {count}.</source>
      <translation>Інших таких товарів: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/simulation_check.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>The same number gives the same random demand.</source>
      <translation>Той самий номер дає той самий випадковий попит.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is its own.</source>
      <translation>Сезонність власна.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with its group.</source>
      <translation>Сезонність спільна з групою.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with its warehouse.</source>
      <translation>Сезонність спільна зі складом.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with the product's other lines.</source>
      <translation>Сезонність спільна з іншими позиціями товару.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with the whole assortment.</source>
      <translation>Сезонність спільна з усім асортиментом.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>The selected columns are</source>
      <translation>Вибрані стовпці — це</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/delimited.py" />
      <source>The separator must be one character, not a quote.</source>
      <translation>Роздільник має бути одним символом, але не лапками.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <location filename="../../gui/importing/checklist.py" />
      <source>The share of customers' demand served from the shelf on the day.</source>
      <translation>Частка попиту клієнтів, покрита з наявності того самого дня.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The share of demand met at once: its own customers' and orders from below.</source>
      <translation>Частка попиту, покрита одразу: власних клієнтів і замовлень підпорядкованих складів.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The share of demand that is met from stock at once.</source>
      <translation>Частка попиту, одразу покрита із запасу.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The shelf life and the demand cannot both be met.</source>
      <translation>Не можна водночас дотримати терміну придатності й покрити попит.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>The shortage cost that these goods avoid, less their transport. Goods that pass through a warehouse count on each leg.</source>
      <translation>Відвернені втрати від дефіциту мінус перевезення. Транзитний товар враховується на кожному плечі.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The shortest interval, {low}, is above the longest, {high}.</source>
      <translation>Найменший інтервал {low} більший за найбільший {high}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The size of one order.</source>
      <translation>Розмір одного замовлення.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The smallest order is more than would pay.</source>
      <translation>Мінімальне замовлення більше, ніж вигідно.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>The source is short</source>
      <translation>Бракує у відправника</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The stock in hand and on order is enough.</source>
      <translation>Залишку та замовленого достатньо.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/totals.py" />
      <source>The stock of these lines was {was} units, and would be {now}. Check the columns.</source>
      <translation>Залишок цих позицій був {was} од., а стане {now}. Перевірте стовпці.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>The stock on hand is “{available}” plus “{reserved}”.</source>
      <translation>Залишок — це «{available}» плюс «{reserved}».</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>The stock will last half a year without it.</source>
      <translation>Запасу й без нього вистачить на пів року.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The supplier's minimum value cannot be reached within the budget, the capacity and the shelf life, or costs more than the shortage.</source>
      <translation>Мінімальна сума постачальника недосяжна в межах бюджету, місткості й терміну придатності або коштує дорожче за дефіцит.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/verdict.py" />
      <source>The table cannot be imported as it is.</source>
      <translation>У такому вигляді таблицю імпортувати не можна.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/header.py" />
      <source>The table ends at row {row:d}.</source>
      <translation>Таблиця закінчується на рядку {row:d}.</translation>
    </message>
    <message>
      <location filename="../../core/cli/refresh.py" />
      <location filename="../../core/tables/importing.py" />
      <source>The table has a header but no rows.</source>
      <translation>У таблиці є шапка, але немає рядків.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/header.py" />
      <source>The table is empty.</source>
      <translation>Таблиця порожня.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>The table is too large. Rows: {rows}; columns: {columns}.</source>
      <translation>Таблиця завелика. Рядків: {rows}; стовпців: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>The table looks like “{kind}”. What is it to be imported as?</source>
      <translation>Таблиця схожа на «{kind}». Як її імпортувати?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>The table names no warehouse. Which one is it for?</source>
      <translation>У таблиці не вказано склад. Якого вона стосується?</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/code_pages.py" />
      <source>The text was read as {encoding}. If “{word}” looks wrong, choose another encoding.</source>
      <translation>Текст прочитано як {encoding}. Якщо «{word}» має хибний вигляд, виберіть інше кодування.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The time from placing an order to its arrival.</source>
      <translation>Час від замовлення до його надходження.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>The total leaves out the lines that have no price.</source>
      <translation>Рядки без ціни до підсумку не ввійшли.</translation>
    </message>
    <message>
      <location filename="../../core/network/branches.py" />
      <location filename="../../core/project/validate.py" />
      <source>The tree is deeper than the limit of {limit} levels.</source>
      <translation>Дерево заглибоке: рівнів може бути не більше ніж {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>The two plans are the same.</source>
      <translation>Плани однакові.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The version</source>
      <translation>Версія</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The version must be a whole number, not {value}.</source>
      <translation>Версія має бути цілим числом, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The warehouse that fills this one. Blank if suppliers deliver here.</source>
      <translation>Склад, який поповнює цей. Порожньо, якщо сюди возять постачальники.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The warehouse that sends it. Blank if the product's supplier does.</source>
      <translation>Склад-відправник. Порожньо, якщо відправляє постачальник товару.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>The warehouses below are refilled every {days} days.</source>
      <translation>Підпорядковані склади поповнюються раз на {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>The warehouses below hold enough beyond their own reorder points for this order to wait.</source>
      <translation>На складах нижче достатньо товару понад їхні точки замовлення, щоб це замовлення могло зачекати.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>The warehouses that hold most</source>
      <translation>Склади з найбільшим запасом</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>The weekdays on which orders are placed: Tue, Fri.</source>
      <translation>Дні тижня, у які робляться замовлення: Вт, Пт.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The weight is missing.</source>
      <translation>Не вказано вагу.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The whole budget</source>
      <translation>Увесь бюджет</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>The whole country</source>
      <translation>Уся країна</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>The whole table is at the end of the report.</source>
      <translation>Повна таблиця — наприкінці звіту.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The year and the period make no date.</source>
      <translation>Рік і період не утворюють дати.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>The year must be from {first:d} to {last:d}, but is {year:d}.</source>
      <translation>Рік має бути від {first:d} до {last:d}, а вказано {year:d}.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Theme</source>
      <translation>Тема</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <location filename="../../core/models/redistribution/problem.py" />
      <source>There are no lanes yet, so nothing can move.</source>
      <translation>Маршрутів ще немає, тож перемістити нічого не можна.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <location filename="../../core/models/purchase/problem.py" />
      <location filename="../../core/plan/basis.py" />
      <source>There are no lines yet. Add a product to a warehouse, with its demand.</source>
      <translation>Позицій ще немає. Додайте на склад товар і його попит.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>There are no lines yet. Add the products that each warehouse holds.</source>
      <translation>Позицій ще немає. Додайте товари, які зберігає кожен склад.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>There are no sales yet. Import a sales history.</source>
      <translation>Продажів поки немає. Імпортуйте історію продажів.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>There is no column “{name}”. There are: {names}.</source>
      <translation>Стовпця «{name}» немає. Є: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>There is no demand for it.</source>
      <translation>На нього немає попиту.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>There is no demand here or below, so it needs no deliveries.</source>
      <translation>Тут і нижче попиту немає, тож поставки не потрібні.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>There is no demand here or below, so it needs no stock.</source>
      <translation>Тут і нижче попиту немає, тож запас не потрібен.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>There is no demand here or below, so the pinned interval has no effect.</source>
      <translation>Тут і нижче попиту немає, тож закріплений інтервал ні на що не впливає.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>There is no demand here or below, so there is nothing to order.</source>
      <translation>Тут і нижче попиту немає, тож замовляти нічого.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/code_pages.py" />
      <source>There is no encoding “{name}”.</source>
      <translation>Кодування «{name}» немає.</translation>
    </message>
    <message>
      <location filename="../../gui/launch.py" />
      <source>There is no example “{name}”. There are: {names}.</source>
      <translation>Прикладу «{name}» немає. Є: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>There is no layout “{name}”. There are: {names}.</source>
      <translation>Макета «{name}» немає. Є: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <location filename="../../gui/network/guidance.py" />
      <location filename="../../gui/network/shading_menu.py" />
      <location filename="../../gui/tabs/notice.py" />
      <source>There is no plan yet</source>
      <translation>Плану ще немає</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/keeping.py" />
      <source>There is no scenario “{name}”. The project has: {names}.</source>
      <translation>Сценарію «{name}» немає. У проєкті є: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/source.py" />
      <source>There is no sheet “{name}”. There are: {names}.</source>
      <translation>Аркуша «{name}» немає. Є: {names}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>There is no stock yet. Import a stock list.</source>
      <translation>Залишків поки немає. Імпортуйте список залишків.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/edits.py" />
      <location filename="../../core/project/edits.py" />
      <source>There is no such row.</source>
      <translation>Такого рядка немає.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>There is not enough stock to send, or not enough room to take it.</source>
      <translation>Бракує запасу для відправлення або місця для приймання.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>There is nothing here today.</source>
      <translation>Сьогодні тут нічого немає.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>There is nothing to deliver: no line has any demand.</source>
      <translation>Постачати нічого: жодна позиція не має попиту.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/result.py" />
      <source>There is nothing to forecast from. Import sales, or type a line's demand.</source>
      <translation>Немає з чого будувати прогноз. Імпортуйте продажі або введіть попит позиції.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>There is nothing to move.</source>
      <translation>Переміщувати нічого.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>There is nothing to report yet. {reason}</source>
      <translation>Для звіту ще нічого немає. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>There is one purchase, and it arrives before the selling period starts.</source>
      <translation>Закупівля одна, і вона надходить до початку періоду продажу.</translation>
    </message>
    <message>
      <location filename="../../core/models/class_targets.py" />
      <source>These are not classes: {names}. Use the Latin letters A, B, C and X, Y, Z, alone or in pairs such as AX.</source>
      <translation>Це не класи: {names}. Використовуйте латинські літери A, B, C та X, Y, Z, по одній або парами, наприклад AX.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>These are not orders. They show the rhythm at steady demand, and ignore today's stock, open orders and the season. What to order is on the Orders tab.</source>
      <translation>Це не замовлення. Тут показано ритм за рівного попиту, без урахування сьогоднішніх залишків, відкритих замовлень і сезону. Що замовити — на вкладці «Замовлення».</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>These columns were added up: {columns}.</source>
      <translation>Ці стовпці додано: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>These days have no effect: every supplier has order days of its own.</source>
      <translation>Ці дні ні на що не впливають: кожен постачальник має власні дні замовлення.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>These files are there already: {names}.</source>
      <translation>Такі файли вже є: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>These headings were read as “{role}”: {columns}.</source>
      <translation>Ці заголовки прочитано як «{role}»: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/totals.py" />
      <source>These lines sold {was} units a day, and in the file sell {now}. Check the columns.</source>
      <translation>Ці позиції продавалися по {was} од. на день, а у файлі — по {now}. Перевірте стовпці.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/terms.py" />
      <source>These statuses were not understood, and mark nothing as discontinued: {cells}.</source>
      <translation>Ці статуси не розпізнано, і вони не виводять товар з асортименту: {cells}.</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>They agree.</source>
      <translation>Результати збігаються.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>They are added to the network, for every tab.</source>
      <translation>Вони додадуться до мережі для всіх вкладок.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>They deliver {rate:%}</source>
      <translation>Вони дають {rate:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>They disagree.</source>
      <translation>Результати розходяться.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>This changes the stock on hand on the Data tab as if the goods had arrived, and with it the figures of every other tab. Print the transfer notes first.</source>
      <translation>Залишки на вкладці «Дані» зміняться так, ніби товар уже прибув, а з ними й цифри на всіх інших вкладках. Спершу надрукуйте накладні.</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/plan.py" />
      <source>This concerns the delivery plan that safety stock follows.</source>
      <translation>Це стосується плану поставок, за яким розраховано страховий запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/plan.py" />
      <source>This concerns the safety stock that the delivery plan leaves room for.</source>
      <translation>Це стосується страхового запасу, під який план поставок залишає місце.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>This date has no effect until the days between orders are given.</source>
      <translation>Дата відліку не діє, доки не задано кількість днів між замовленнями.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/adjust.py" />
      <source>This figure cannot be narrowed in that way.</source>
      <translation>Цей показник не можна так обмежити.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>This interval suits the warehouses below it better.</source>
      <translation>Цей інтервал краще підходить підпорядкованим складам.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>This is a guess: nothing in the file settles it.</source>
      <translation>Це здогад: у файлі немає підтвердження.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>This is a simpler model than Levels, so the totals differ: use it to see where stock should sit.</source>
      <translation>Ця модель простіша за «Рівні», тому підсумки різняться: вона показує, де тримати запас.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>This is not a Depotwise project: its “format” is not “depotwise”.</source>
      <translation>Це не проєкт Depotwise: його «format» не дорівнює «depotwise».</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/delimited.py" />
      <source>This is not a table. Open it in a spreadsheet and save it as XLSX or CSV.</source>
      <translation>Це не таблиця. Відкрийте файл в Excel і збережіть як XLSX або CSV.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>This is not known until the project has both stock and demand.</source>
      <translation>Це невідомо, доки в проєкті немає і залишків, і попиту.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>This is what a blank cell counts as.</source>
      <translation>Так рахується порожня клітинка.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>This line: {ratio}</source>
      <translation>Ця позиція: {ratio}</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/safety/charts.py" />
      <source>This plan</source>
      <translation>Цей план</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <location filename="../../core/models/reorder/explain.py" />
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>This plan breaks: {limits}.</source>
      <translation>У цьому плані порушено: {limits}.</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>This plan earns {extra} more</source>
      <translation>Цей план дає на {extra} більше</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>This plan saves {saving} ({share:%})</source>
      <translation>Цей план заощаджує {saving} ({share:%})</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>This policy is in stock less of the time than you asked for.</source>
      <translation>За цієї політики час наявності менший, ніж ви задали.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>This product moves in whole packs of {pack}.</source>
      <translation>Цей товар переміщується цілими упаковками по {pack}.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/cycles.py" />
      <source>This replaces the order days of the suppliers and the warehouses on the Data tab with this rhythm, in whole days. The Orders tab will then order on those days.</source>
      <translation>Дні замовлення постачальників і складів на вкладці «Дані» буде замінено цим ритмом, у цілих днях. Вкладка «Замовлення» замовлятиме в ці дні.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>This sets the products' shortage cost on the Data tab to the sale price less the purchase price. Other tabs use that cost too.</source>
      <translation>Витрати від дефіциту в товарів на вкладці «Дані» дорівнюватимуть ціні продажу мінус ціна закупівлі. Ці витрати використовують й інші вкладки.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/adjust.py" />
      <source>This setting is not a number, so it cannot be scaled.</source>
      <translation>Цей параметр — не число, тож його не можна збільшити чи зменшити.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>This warehouse's inventory position: on hand and on order, less what is reserved or owed.</source>
      <translation>Запас цього складу з урахуванням замовлень: залишок і замовлене за вирахуванням резерву та заборгованості.</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Thu</source>
      <translation>Чт</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Tick at least one chapter and one thing to include.</source>
      <translation>Позначте принаймні один розділ і одну частину звіту.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Tick the orders to send.</source>
      <translation>Позначте замовлення для надсилання.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Tick the whole week, up to {date}</source>
      <translation>Позначити весь тиждень, по {date}</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Tick this if what is on order arrives in time to be sold.</source>
      <translation>Позначте, якщо замовлене встигне надійти в продаж.</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <source>Tidy up</source>
      <translation>Вирівняти</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Time between deliveries</source>
      <translation>Час між поставками</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Time empty</source>
      <translation>Час без товару</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Time in stock</source>
      <translation>Час наявності</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Time to run out</source>
      <translation>Коли закінчиться</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Times the forecast</source>
      <translation>Множник прогнозу</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Times until something wears out.</source>
      <translation>Час до зношення.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/project/settings.py" />
      <source>To</source>
      <translation>Куди</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>To add this row, fill in: {fields}.</source>
      <translation>Щоб додати рядок, заповніть: {fields}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To an economic lot</source>
      <translation>До економічної партії</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>To buy today</source>
      <translation>Закупити сьогодні</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>To cover</source>
      <translation>Попит за термін</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>To import</source>
      <translation>До імпорту</translation>
    </message>
    <message>
      <location filename="../../core/tables/merging.py" />
      <source>To match the project's codes, set “Similar codes” to “Are the same”.</source>
      <translation>Щоб зіставити їх із кодами проєкту, виберіть «Схожі коди»: «Збігаються».</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>To order</source>
      <translation>Замовити</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To packs of {pack}</source>
      <translation>До упаковок по {pack}</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>To place on {date}: purchase orders: {purchases}; transfers: {transfers}.</source>
      <translation>Оформити {date}: замовлень постачальникам — {purchases}, переміщень — {transfers}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>To send</source>
      <translation>До надсилання</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>To ship</source>
      <translation>Відвантажити</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>To ship today</source>
      <translation>Відвантажити сьогодні</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>To spend</source>
      <translation>Сума закупівлі</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To stock those below</source>
      <translation>На запас підпорядкованих</translation>
    </message>
    <message>
      <location filename="../../core/project/checklist.py" />
      <source>To the branches</source>
      <translation>До філій</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To the minimum order</source>
      <translation>До мінімального замовлення</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Today</source>
      <translation>Сьогодні</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's cost</source>
      <translation>Поточні витрати</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Today's network, lead times, order days and prices are used throughout. Suppliers deliver in full, and the shelves start as each policy would have stocked them.</source>
      <translation>На всьому періоді діють сьогоднішні мережа, терміни постачання, дні замовлення та ціни. Постачальники привозять усе, а початковий запас кожен спосіб задає сам.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Today's order quantity</source>
      <translation>Поточний розмір замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's point</source>
      <translation>Поточна точка</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's policy</source>
      <translation>Поточна політика</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Today's policy breaks: {limits}.</source>
      <translation>У поточній політиці порушено: {limits}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Today's policy costs {today} a day and is in stock {share:%} of the time. The plan costs {cost}.</source>
      <translation>Поточна політика коштує {today} на день, товар у наявності {share:%} часу. План коштує {cost}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's quantity</source>
      <translation>Поточна партія</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Today's reorder point</source>
      <translation>Поточна точка замовлення</translation>
    </message>
    <message>
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Today, {date}</source>
      <translation>Сьогодні, {date}</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Toolbar</source>
      <translation>Панель інструментів</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/report/grids.py" />
      <location filename="../../core/report/order_papers.py" />
      <location filename="../../core/report/workbook.py" />
      <location filename="../../core/scenarios/sweep.py" />
      <source>Total</source>
      <translation>Разом</translation>
    </message>
    <message>
      <location filename="../../core/report/grids.py" />
      <source>Total of all rows</source>
      <translation>Усього</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Totals</source>
      <translation>Підсумки</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Transfer note</source>
      <translation>Накладна на переміщення</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Transfers</source>
      <translation>Переміщення</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Transfers go to a second file</source>
      <translation>Переміщення — в окремий файл</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Transit time</source>
      <translation>Час у дорозі</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Transport</source>
      <translation>Перевезення</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Transport cost</source>
      <translation>Вартість перевезення</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Trip cost</source>
      <translation>Вартість рейсу</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Trips: {count}.</source>
      <translation>Рейсів: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Truck</source>
      <translation>Машина</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Truck's volume</source>
      <translation>Об’єм машини</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Truck's weight</source>
      <translation>Вантажопідйомність машини</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Trucks do not wait for a late supplier. Lots are not rounded to packs.</source>
      <translation>Машини не чекають на постачальника, що запізнився. Партії не округлюються до упаковок.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>Try another budget</source>
      <translation>Спробувати інший бюджет</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../gui/tabs/reorder.py" />
      <source>Try overlapping orders</source>
      <translation>Кілька замовлень у дорозі</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Tue</source>
      <translation>Вт</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>Two columns are headed “{name}”. Import only one.</source>
      <translation>Два стовпці мають заголовок «{name}». Імпортуйте лише один.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Two price breaks have the same quantity. Keep one.</source>
      <translation>Для однієї кількості задано дві ціни. Залиште одну.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>Two scenarios cannot both be named “{name}”.</source>
      <translation>Два сценарії не можуть мати назву «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Two-piece normal</source>
      <translation>Подвійний нормальний</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Type a date such as {example}.</source>
      <translation>Введіть дату, наприклад {example}.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>Type a default for all the lines that have none:</source>
      <translation>Введіть типове значення для всіх позицій, де його немає:</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Type a name</source>
      <translation>Введіть назву</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Type a number, 0 or more.</source>
      <translation>Введіть число, не менше за 0.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Type a quantity to add the line to today's orders.</source>
      <translation>Введіть кількість, щоб додати позицію до сьогоднішніх замовлень.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Type a quantity to fix it, and the rest is replanned. Clear it to undo that.</source>
      <translation>Введіть кількість, і решту буде перераховано. Очистьте, щоб скасувати.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Type a total to use in place of the forecast. Delete it to go back.</source>
      <translation>Введіть підсумок замість прогнозу. Видаліть його, щоб повернути прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Type an interval to fix it and see what that costs. Clear it to free it.</source>
      <translation>Введіть інтервал, щоб закріпити його й дізнатися, скільки це коштуватиме. Очистьте, щоб відкріпити.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Type another quantity, or 0 to strike the move out, and the rest is planned around it. Clear the cell to restore the move.</source>
      <translation>Введіть іншу кількість або 0, щоб викреслити переміщення; решту буде перераховано. Очистьте клітинку, щоб відновити його.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Type both today's reorder point and its quantity to see what they cost.</source>
      <translation>Введіть поточні точку та розмір замовлення, щоб побачити їхні витрати.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Type each unit and its size, such as Box=12.</source>
      <translation>Введіть кожну одиницю та її розмір, наприклад Коробка=12.</translation>
    </message>
    <message>
      <location filename="../../core/network/stocking.py" />
      <source>Type or choose a product first.</source>
      <translation>Спершу введіть або виберіть товар.</translation>
    </message>
    <message>
      <location filename="../../gui/data/table_model.py" />
      <source>Type or paste here to add rows.</source>
      <translation>Введіть або вставте сюди, щоб додати рядки.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Type the policy that you use now to see what it costs.</source>
      <translation>Введіть політику, якою користуєтеся зараз, щоб побачити її витрати.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Type your own quantity, or 0 to strike it out. Blank gives it back to the plan.</source>
      <translation>Введіть свою кількість або 0, щоб викреслити. Порожня клітинка поверне кількість за планом.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Typed demand</source>
      <translation>Попит введено</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Typical deliveries (not orders)</source>
      <translation>Типові поставки (не замовлення)</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Typical load</source>
      <translation>Типове завантаження</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Typical lot</source>
      <translation>Типова партія</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Undo</source>
      <translation>Скасувати</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Undo: {step}</source>
      <translation>Скасувати: {step}</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Uniform</source>
      <translation>Рівномірний</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Unit</source>
      <translation>Од. вим.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <location filename="../../gui/importing/summary.py" />
      <source>Units</source>
      <translation>Одиниць</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Units for each line</source>
      <translation>Одиниць на кожну позицію</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/simulate.py" />
      <source>Units left before a delivery</source>
      <translation>Залишок перед поставкою, од.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Units of measure</source>
      <translation>Одиниці виміру</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Units per consumer</source>
      <translation>Одиниць на споживача</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Units served</source>
      <translation>Відпущено</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Units sold in a day</source>
      <translation>Продано за день, од.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Units sold in a month</source>
      <translation>Продано за місяць, од.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Units sold in a week</source>
      <translation>Продано за тиждень, од.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Units that a price is for</source>
      <translation>За скільки одиниць указано ціну</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Unless they are opened, each branch gets a whole pack, however little it sells.</source>
      <translation>Якщо їх не розкривати, кожна філія отримує цілу упаковку, хоч би як мало вона продавала.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Unsold goods keep their purchase value, less the leftover cost.</source>
      <translation>Непроданий товар зберігає закупівельну вартість за вирахуванням втрат на непроданому.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Unsold stock costs nothing, so only the limits hold the order back. Enter a leftover cost. Products like this: {count}.</source>
      <translation>Непроданий товар нічого не коштує, тож замовлення стримують лише ліміти. Введіть втрати на непроданому. Таких товарів: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Until the next delivery</source>
      <translation>До наступної поставки</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/document.py" />
      <location filename="../../gui/window/recovery.py" />
      <source>Untitled</source>
      <translation>Без назви</translation>
    </message>
    <message>
      <location filename="../../gui/orders/page.py" />
      <source>Updating the weeks ahead…</source>
      <translation>Перерахунок наступних тижнів…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/page.py" />
      <location filename="../../gui/tabs/model_tab.py" />
      <source>Updating…</source>
      <translation>Оновлення…</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/cycles.py" />
      <source>Use as order days</source>
      <translation>Зробити днями замовлення</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>Use as the plan's budget</source>
      <translation>Зробити бюджетом плану</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Use it anyway</source>
      <translation>Усе одно використати</translation>
    </message>
    <message>
      <location filename="../../gui/data/history_editor.py" />
      <source>Use the forecast</source>
      <translation>Повернути прогноз</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>Use the margin as the shortage cost</source>
      <translation>Узяти маржу як втрати від дефіциту</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>Use the measured {days} d</source>
      <translation>Узяти виміряний: {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Used</source>
      <translation>Використано</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_settings.py" />
      <source>Used wherever a line, its product and its warehouse give no figure.</source>
      <translation>Діють, якщо значення немає ні в позиції, ні в її товару, ні в складу.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Used wherever a warehouse leaves them blank.</source>
      <translation>Діють, якщо для складу їх не заповнено.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Uses</source>
      <translation>Витрата лімітів</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Usually near the mean, with rare long delays.</source>
      <translation>Зазвичай близько середнього, зрідка тривалі затримки.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/tables/findings.py" />
      <source>Value</source>
      <translation>Значення</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Value missed</source>
      <translation>Втрачена сума</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Value, ¤</source>
      <translation>Вартість, ¤</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/project/terms.py" />
      <location filename="../../core/report/order_papers.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Volume</source>
      <translation>Об’єм</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Wait for incoming goods</source>
      <translation>Чекайте надходження</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Waiting consumers pile up</source>
      <translation>Росте черга споживачів</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Waits</source>
      <translation>Очікування</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/forecast/selections.py" />
      <location filename="../../core/messages.py" />
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/placement/explain.py" />
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/redistribution/charts.py" />
      <location filename="../../core/models/redistribution/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/orders/columns.py" />
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/overview/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/import_records.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/stress/present.py" />
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>Warehouse</source>
      <translation>Склад</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Warehouse id</source>
      <translation>Код складу</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <location filename="../../core/models/redistribution/present.py" />
      <location filename="../../core/project/import_records.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/stress/present.py" />
      <location filename="../../core/tables/findings.py" />
      <location filename="../../gui/network/outline.py" />
      <source>Warehouses</source>
      <translation>Склади</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Warehouses copied: {count}.</source>
      <translation>Скопійовано складів: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Warehouses deleted too: {count}.</source>
      <translation>Також видаляється складів: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Warehouses most affected: {shown} of {count}</source>
      <translation>Склади з найбільшими змінами: {shown} з {count}</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Warehouses moved up the tree: {count}.</source>
      <translation>Складів підніметься вище в дереві: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Warehouses selected: {count}</source>
      <translation>Вибрано складів: {count}</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Warehouses that lose a delivery cost: {count}.</source>
      <translation>Складів втратить вартість доставки: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Warehouses, out of {count}</source>
      <translation>Складів, із {count}</translation>
    </message>
    <message>
      <location filename="../../core/report/workbook.py" />
      <source>Warning</source>
      <translation>Попередження</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Warnings and notes</source>
      <translation>Попередження та примітки</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Warnings: {count}. They are listed in the chapter.</source>
      <translation>Попереджень: {count}. Їх наведено в розділі.</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Web page</source>
      <translation>Вебсторінка</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Wed</source>
      <translation>Ср</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <source>Week</source>
      <translation>Тиждень</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Week from</source>
      <translation>Тиждень з</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Weekly rhythm</source>
      <translation>Тижневий ритм</translation>
    </message>
    <message>
      <location filename="../../core/project/history.py" />
      <location filename="../../core/tables/rows/values.py" />
      <source>Weeks</source>
      <translation>Тижні</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Weeks ahead</source>
      <translation>Наступні тижні</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Weibull</source>
      <translation>Вейбулла</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/project/terms.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Weight</source>
      <translation>Вага</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>What a shortage means</source>
      <translation>Що означає дефіцит</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What a unit takes of each purchase limit.</source>
      <translation>Скільки кожного ліміту закупівлі витрачає одиниця.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>What are the groups {names}?</source>
      <translation>Що означають групи {names}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>What are the rows of the type “{name}”?</source>
      <translation>Що означають рядки типу «{name}»?</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What arrives here comes in multiples of this.</source>
      <translation>Надходження сюди кратні цій кількості.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>What can go today before this product's expected shortage cost passes that of the warehouse's worst product.</source>
      <translation>Скільки можна віддати сьогодні, доки очікувані втрати від дефіциту цього товару не перевищать втрат за найгіршим товаром складу.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>What differs from the base</source>
      <translation>Відмінності від бази</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>What else changed</source>
      <translation>Що ще змінилося</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>What happens</source>
      <translation>Що відбувається</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>What if demand grows, a supplier is late, or a warehouse closes? Press “New scenario” to try it out. Your own data, the base, stays as it is.</source>
      <translation>А якщо зросте попит, запізниться постачальник чи закриється склад? Натисніть «Новий сценарій» і перевірте. Ваші дані (база) не зміняться.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What is left is sold, and no more is bought.</source>
      <translation>Залишок розпродається, нових закупівель немає.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>What is not in the file keeps its old history and demand.</source>
      <translation>Те, чого немає у файлі, зберігає попередні історію та попит.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/outstanding.py" />
      <source>What is still to come is “{ordered}” less “{received}”.</source>
      <translation>Залишилося отримати: «{ordered}» мінус «{received}».</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>What is still to come.</source>
      <translation>Скільки ще має надійти.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>What is “{text}” in the column “{column}”?</source>
      <translation>Що означає «{text}» у стовпці «{column}»?</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>What it holds is for its own customers.</source>
      <translation>Його запас — лише для власних клієнтів.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>What its best order would add to the profit if there were no limits.</source>
      <translation>Скільки додало б до прибутку найкраще замовлення без лімітів.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>What one more unit of the limit would add to the profit. With packs, on average.</source>
      <translation>Скільки додасть до прибутку ще одна одиниця ліміту. За наявності упаковок — у середньому.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>What one truck carries, such as volume=80; weight=20000.</source>
      <translation>Скільки везе одна машина, наприклад об’єм=80; вага=20000.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What one waiting consumer needs.</source>
      <translation>Скільки потрібно одному споживачеві, який чекає.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/__init__.py" />
      <source>What should move between warehouses to last until the next delivery?</source>
      <translation>Що перемістити між складами, щоб вистачило до наступної поставки?</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/__init__.py" />
      <source>What should we buy, to earn the most from a limited budget and space?</source>
      <translation>Що закупити, щоб заробити найбільше за обмежених бюджету та місця?</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>What sold in the same period a year before.</source>
      <translation>Продажі за той самий період роком раніше.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What the supplier calls it. Printed on orders.</source>
      <translation>Код товару в постачальника. Друкується в замовленнях.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What this warehouse's own customers take.</source>
      <translation>Скільки беруть власні клієнти цього складу.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>What to do today</source>
      <translation>Що зробити сьогодні</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>What will change</source>
      <translation>Що зміниться</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>What will each line sell, and how sure is that?</source>
      <translation>Скільки продасть кожна позиція і наскільки це надійно?</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/report/chapters.py" />
      <source>What will run out</source>
      <translation>Що закінчиться</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>What would change against the base?</source>
      <translation>Що зміниться порівняно з базою?</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>What would the plan have done?</source>
      <translation>Що зробив би план?</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>When out of stock</source>
      <translation>У разі дефіциту</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>When stock falls to the level</source>
      <translation>У разі зниження до рівня</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/__init__.py" />
      <source>Where in the network should each product's safety stock sit?</source>
      <translation>На яких складах мережі тримати страховий запас кожного товару?</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Where no holding cost is given, it is a quarter of the price a year.</source>
      <translation>Де вартість зберігання не задано, вона дорівнює чверті ціни на рік.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Where no holding cost is given: this share of the purchase price, such as 0.25.</source>
      <translation>Якщо вартість зберігання не вказано: ця частка ціни закупівлі, наприклад 0,25.</translation>
    </message>
    <message>
      <location filename="../../core/plan/basis.py" />
      <source>Where no order days are given, the plan orders at the intervals of the Cycles tab. Adopt them there to keep to the same days every week.</source>
      <translation>Де дні замовлення не задано, план замовляє з інтервалами вкладки «Цикли». Прийміть їх там, щоб щотижня триматися тих самих днів.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Where the goods go.</source>
      <translation>Куди йде товар.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Where the position is at or below the point: enough whole orders to lift it above.</source>
      <translation>Якщо запас із замовленнями не вищий за точку замовлення: стільки цілих замовлень, щоб її перевищити.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Where the safety stock sits</source>
      <translation>Де лежить страховий запас</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>Which column is “{role}”?</source>
      <translation>Який стовпець — «{role}»?</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Who supplies whom</source>
      <translation>Хто кому постачає</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Whole days</source>
      <translation>Цілі дні</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Whole pieces, sold in bursts.</source>
      <translation>Штучний товар, продажі сплесками.</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Wholly irregular: often short, sometimes very long.</source>
      <translation>Зовсім нерегулярно: часто мало, іноді дуже багато.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Why</source>
      <translation>Причина</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Will run out</source>
      <translation>Закінчиться</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>With lots rounded up to whole packs, stock peaks at {peak}, above the capacity of {capacity}.</source>
      <translation>Після округлення партій до цілих упаковок піковий запас {peak} перевищує місткість {capacity}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>With no day chosen, an order may be placed on any day.</source>
      <translation>Якщо день не вибрано, замовляти можна в будь-який день.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>With no limits the best order would be {wanted}; “{name}” holds it back most.</source>
      <translation>Без лімітів найкраще замовлення — {wanted}; найбільше його стримує ліміт «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>With what is available, such columns add up to the stock on hand.</source>
      <translation>Разом із доступною кількістю такі стовпці дають залишок.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Withdraw</source>
      <translation>Відкликати</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Without events</source>
      <translation>Без подій</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Without pins: {cost}</source>
      <translation>Без закріплень: {cost}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Without them: {cost}</source>
      <translation>Без них: {cost}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Working days</source>
      <translation>Робочі дні</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Working sheets</source>
      <translation>Робочі документи</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Worst misses</source>
      <translation>Найгірші промахи</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Worst week</source>
      <translation>Найгірший тиждень</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Write the changes of “{name}” into the project's data? The other scenarios will start from there. You can undo this.</source>
      <translation>Записати зміни сценарію «{name}» у дані проєкту? Решта сценаріїв спиратиметься на них. Це можна скасувати.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Write these changes into the project's own data.</source>
      <translation>Записати ці зміни в дані проєкту.</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Written off</source>
      <translation>Списано</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>X sells steadily, Z erratically.</source>
      <translation>X продається стабільно, Z — нерегулярно.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>XYZ</source>
      <translation>XYZ</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>XYZ class</source>
      <translation>Клас XYZ</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Year</source>
      <translation>Рік</translation>
    </message>
    <message>
      <location filename="../../core/project/dates.py" />
      <source>Year, month, day</source>
      <translation>Рік, місяць, день</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Years</source>
      <translation>Роки</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Yes, such as {column}</source>
      <translation>Так, наприклад {column}</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>Yes: leave them out</source>
      <translation>Так: пропустити їх</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>Yes: plan in single units</source>
      <translation>Так: планувати в штуках</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guessing.py" />
      <source>You chose this, or it is remembered from the last import.</source>
      <translation>Це вибрали ви, або вибір збережено з минулого імпорту.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>You fixed it at zero.</source>
      <translation>Ви задали нуль.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>You fixed this quantity. Clear it to let the plan choose.</source>
      <translation>Цю кількість задали ви. Очистьте її, щоб вибирав план.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>You pinned this interval.</source>
      <translation>Цей інтервал закріпили ви.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>You struck this move out. Clear its quantity to restore it.</source>
      <translation>Ви викреслили це переміщення. Очистьте кількість, щоб відновити його.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Your change is impossible</source>
      <translation>Ваша зміна нездійсненна</translation>
    </message>
    <message>
      <location filename="../../core/orders/effect.py" />
      <source>Your change: shortage {shortage} units, mean stock value {stock} {unit}.</source>
      <translation>Ваша правка: дефіцит {shortage} од., вартість середнього запасу {stock} {unit}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/effect.py" />
      <source>Your change: shortage {shortage} units, mean stock {stock} units.</source>
      <translation>Ваша правка: дефіцит {shortage} од., середній запас {stock} од.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Your fill rate</source>
      <translation>Ваше покриття</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>Your move of {quantity} × {product} from {source} to {target} is left out. {cause}</source>
      <translation>Ваше переміщення {quantity} × {product} зі складу «{source}» на склад «{target}» вилучено. {cause}</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Your own observations, separated by semicolons.</source>
      <translation>Ваші спостереження через крапку з комою.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Your own quantities come to {value:0} ¤, and no more can be added. The minimum value of {least:0} ¤ gave way.</source>
      <translation>Ваші кількості становлять {value:0} ¤, і додати нічого. Поступилася мінімальна сума {least:0} ¤.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Your own quantities come to {value:0} ¤. The budget gave way.</source>
      <translation>Ваші кількості становлять {value:0} ¤. Поступився бюджет.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Your quantity cannot be moved, so the plan does without it.</source>
      <translation>Вашу кількість перемістити не можна, тож план обходиться без неї.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Your reorder points</source>
      <translation>Ваші точки замовлення</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Your stock</source>
      <translation>Ваш запас</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Zoom in</source>
      <translation>Збільшити</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Зменшити</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>a date such as 2026-03-31</source>
      <translation>дату на зразок 2026-03-31</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>a fraction between {low:d} and {high:d}</source>
      <translation>дріб між {low:d} і {high:d}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>a list</source>
      <translation>список</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>a number</source>
      <translation>число</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>a number or a law</source>
      <translation>число або розподіл</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>a week</source>
      <translation>на тиж.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>a whole number</source>
      <translation>ціле число</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>all</source>
      <translation>усі</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>already known</source>
      <translation>уже відомий</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>an object in curly brackets</source>
      <translation>об’єкт у фігурних дужках</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>as soon as possible</source>
      <translation>якнайраніше</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>at {name}</source>
      <translation>склад «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>at {name} and below</source>
      <translation>склад «{name}» і нижче</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>by product</source>
      <translation>за товарами</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>cannot be above {limit}</source>
      <translation>не може бути більшим за {limit}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>cannot be below {limit}</source>
      <translation>не може бути меншим за {limit}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>cannot be negative</source>
      <translation>не може бути від’ємним</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>capacities</source>
      <translation>місткість</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>days</source>
      <translation>дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>every {days} d</source>
      <translation>раз на {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>every {days} d, passes straight on</source>
      <translation>раз на {days} дн., транзитом</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>every {days} d, {fill:%} full</source>
      <translation>раз на {days} дн., зайнято {fill:%}</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>fill rate {share:%}</source>
      <translation>покриття {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>for goods from {name}</source>
      <translation>товари постачальника «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>for {name}</source>
      <translation>товар «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>from the forecast</source>
      <translation>за прогнозом</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>holds safety stock</source>
      <translation>є страховий запас</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>holds {units} units</source>
      <translation>запас {units} од.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>lines</source>
      <translation>позицій</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>mixed loads</source>
      <translation>збірні вантажі</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>must be above {limit}</source>
      <translation>має бути більшим за {limit}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>must be below {limit}</source>
      <translation>має бути меншим за {limit}</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>naive forecast: {share:%}</source>
      <translation>за середнім: {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>names with numbers</source>
      <translation>назви з числами</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>never</source>
      <translation>безстроково</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/text.py" />
      <source>no</source>
      <translation>ні</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>no limit</source>
      <translation>без ліміту</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>no order today</source>
      <translation>без замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <location filename="../../core/models/placement/present.py" />
      <source>no safety stock</source>
      <translation>без страхового запасу</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>of forecast demand</source>
      <translation>за прогнозного попиту</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>one of {choices}</source>
      <translation>одне зі значень {choices}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>one order at a time</source>
      <translation>одне замовлення в дорозі</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>pairs of a first and a last day</source>
      <translation>пари з першого й останнього дня</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>per cycle</source>
      <translation>за цикл</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>per unit</source>
      <translation>на од.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/content.py" />
      <source>per {unit}</source>
      <translation>за {unit}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>pinned intervals</source>
      <translation>закріплені інтервали</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>products: {held} of {all}</source>
      <translation>товарів: {held} з {all}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>risk {now:%} → {after:%}</source>
      <translation>ризик {now:%} → {after:%}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <location filename="../../gui/widgets/form.py" />
      <source>several values</source>
      <translation>різні значення</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>share/year</source>
      <translation>частка/рік</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>ships within {days} d</source>
      <translation>відправка за {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>simulated</source>
      <translation>за імітацією</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>such as USD, EUR or ₴</source>
      <translation>наприклад, USD, EUR або ₴</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>text</source>
      <translation>текст</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>the computer's date</source>
      <translation>дата комп’ютера</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>the least time in stock</source>
      <translation>мінімальний час наявності</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>the longest interval</source>
      <translation>найбільший інтервал</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>the minimum order</source>
      <translation>мінімальне замовлення</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>the shortest interval</source>
      <translation>найменший інтервал</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>the weekly rhythm</source>
      <translation>тижневий ритм</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>the whole number {number:d}</source>
      <translation>ціле число {number:d}</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>to order: {count}</source>
      <translation>замовити: {count}</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>to order: {count}, run out: {short}</source>
      <translation>замовити: {count}, скінчаться: {short}</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/orders/standing.py" />
      <source>to {date}</source>
      <translation>по {date}</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>today</source>
      <translation>сьогодні</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>true or false</source>
      <translation>true або false</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <location filename="../../core/models/placement/explain.py" />
      <source>units</source>
      <translation>од.</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>units/day</source>
      <translation>од./день</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/settings.py" />
      <source>unlimited</source>
      <translation>без обмежень</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>volume</source>
      <translation>об’єм</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>volume {value}</source>
      <translation>обсяг {value}</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>volume=80; weight=20000</source>
      <translation>об’єм=80; вага=20000</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>whole days</source>
      <translation>цілі дні</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>whole packs</source>
      <translation>цілі упаковки</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>whole ratios</source>
      <translation>кратність інтервалів</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>with</source>
      <translation>і</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/text.py" />
      <source>yes</source>
      <translation>так</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>{amount:0} {unit}</source>
      <translation>{amount:0} {unit}</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>{amount:2} ¤</source>
      <translation>{amount:2} ¤</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>{amount} over the budget</source>
      <translation>{amount} понад бюджет</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>{cause} Lines: {count} ({lines}).</source>
      <translation>{cause} Позицій: {count} ({lines}).</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>{cause} Service gave way. Lines that get less than they will sell: {count}.</source>
      <translation>{cause} Поступився сервіс. Позицій, що отримають менше, ніж продадуть: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{chance:%} by day {day}</source>
      <translation>{chance:%} до дня {day}</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>{count}, from {first} to {last}.</source>
      <translation>{count}, з {first} до {last}.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>{count}.</source>
      <translation>{count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>{day} is more than three years from today.</source>
      <translation>Дата {day} віддалена від сьогоднішньої більш ніж на три роки.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>{depot} supplies all the others</source>
      <translation>Склад «{depot}» постачає всім іншим</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>{depot} supplies {names}</source>
      <translation>Склад «{depot}» забезпечує: {names}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} has the law {value}. It can have: {laws}.</source>
      <translation>{field}: вказано розподіл {value}. Допустимі: {laws}.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <location filename="../../core/project/reading.py" />
      <source>{field} is a number in quotes. Remove the quotes.</source>
      <translation>{field}: число взято в лапки. Приберіть їх.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <location filename="../../core/scenarios/keeping.py" />
      <source>{field} is empty.</source>
      <translation>Поле «{field}» порожнє.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>{field} is missing on lines: {count}.</source>
      <translation>Не задано «{field}», позицій: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/lines.py" />
      <source>{field} is missing on more lines: {count}.</source>
      <translation>Інших позицій, де не заповнено поле «{field}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <location filename="../../core/models/redistribution/problem.py" />
      <location filename="../../core/project/convert.py" />
      <location filename="../../core/project/lines.py" />
      <location filename="../../core/tables/dated.py" />
      <location filename="../../core/tables/rows/reading.py" />
      <location filename="../../gui/tabs/redistribution.py" />
      <source>{field} is missing.</source>
      <translation>Не заповнено поле «{field}».</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} must be a list of {count}.</source>
      <translation>{field}: потрібен список завдовжки {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>{field} must be above 0% and below 100%, such as 97%.</source>
      <translation>{field}: потрібно більше за 0% і менше за 100%, наприклад 97%.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} must be {expected}, not {value}.</source>
      <translation>{field}: потрібно вказати {expected}, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} {rule}, but is {value}.</source>
      <translation>{field}: значення {rule}, а вказано {value}.</translation>
    </message>
    <message>
      <location filename="../../core/report/inputs.py" />
      <source>{field}, where none is given</source>
      <translation>{field}, якщо не вказано</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>{figure} (heading: {owner})</source>
      <translation>{figure} (заголовок: {owner})</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>{figure}. In the base: {value}</source>
      <translation>{figure}. У базі: {value}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: down {share:%}.</source>
      <translation>{figure}: зниження на {share:%}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: left blank.</source>
      <translation>{figure}: не заповнено.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: set to {value}.</source>
      <translation>{figure}: задано {value}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: up {share:%}.</source>
      <translation>{figure}: зростання на {share:%}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <location filename="../../core/text.py" />
      <source>{first} {second}</source>
      <translation>{first} {second}</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <location filename="../../core/tables/findings.py" />
      <source>{first} – {last}</source>
      <translation>{first} – {last}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <location filename="../../core/scenarios/wording.py" />
      <source>{first}, {second}</source>
      <translation>{first}, {second}</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>{first}. {second}</source>
      <translation>{first}. {second}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>{first}; {second}</source>
      <translation>{first}; {second}</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>{key}</source>
      <translation>{key}</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>{kind} in row {row:d}</source>
      <translation>{kind} у рядку {row:d}</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>{kind} “{name}”</source>
      <translation>{kind} «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>{kind} “{name}” in row {row:d}</source>
      <translation>{kind} «{name}» у рядку {row:d}</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>{kind}, from {column}</source>
      <translation>{kind}, зі стовпця {column}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/figures.py" />
      <source>{label} ({detail})</source>
      <translation>{label} ({detail})</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/figures.py" />
      <source>{label} / {detail}</source>
      <translation>{label} / {detail}</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>{label} ±</source>
      <translation>{label} ±</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/orders/trade_off.py" />
      <location filename="../../core/presentation/law_chart.py" />
      <source>{label}, {unit}</source>
      <translation>{label}, {unit}</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>{label}: {before} → {after}</source>
      <translation>{label}: {before} → {after}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>{label}: {old} → {new}</source>
      <translation>{label}: {old} → {new}</translation>
    </message>
    <message>
      <location filename="../../core/cli/report.py" />
      <location filename="../../core/forecast/findings.py" />
      <location filename="../../core/history/sales_charts.py" />
      <location filename="../../core/overview/finders.py" />
      <location filename="../../core/report/assemble.py" />
      <location filename="../../core/report/grids.py" />
      <location filename="../../core/report/inputs.py" />
      <location filename="../../core/report/outline.py" />
      <location filename="../../core/report/workbook.py" />
      <location filename="../../core/scenarios/chapter.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <location filename="../../core/tables/findings.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <location filename="../../core/tables/refresh/exports.py" />
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>{label}: {value}</source>
      <translation>{label}: {value}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>{limits}</source>
      <translation>{limits}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>{line}: cost by level</source>
      <translation>{line}: витрати за рівнями</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{line}: how much of the time the stock is at each level</source>
      <translation>{line}: яку частку часу запас на кожному рівні</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>{line}: service by level</source>
      <translation>{line}: сервіс за рівнями</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{line}: the chance of no stock-out by a given day</source>
      <translation>{line}: імовірність уникнути дефіциту до заданого дня</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{line}: the cost of every policy within the limits</source>
      <translation>{line}: витрати всіх допустимих політик</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>{line}: the published levels, by holding cost ÷ shortage cost</source>
      <translation>{line}: рівні зі статті за відношенням «зберігання ÷ дефіцит»</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>{line}: when the level would run out with no delivery</source>
      <translation>{line}: коли запас закінчиться без поставки</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>{low}–{high}</source>
      <translation>{low}–{high}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/scenarios/comparison.py" />
      <source>{name}</source>
      <translation>{name}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{name} closes, and its parent takes over.</source>
      <translation>Склад «{name}» закривається, його замінює склад вищого рівня.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{name} closes, and {heir} takes over.</source>
      <translation>Склад «{name}» закривається, його замінює «{heir}».</translation>
    </message>
    <message>
      <location filename="../../core/project/entering.py" />
      <location filename="../../core/tables/merging.py" />
      <source>{name} fits several rows. Type the id: {ids}.</source>
      <translation>{name} відповідає кільком рядкам. Введіть код: {ids}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{name} is supplied directly by the suppliers.</source>
      <translation>Склад «{name}» поповнюють безпосередньо постачальники.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{name} is supplied from {parent}.</source>
      <translation>Склад «{name}» поповнюється зі складу «{parent}».</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>{name} only passes these goods on.</source>
      <translation>Через склад «{name}» цей товар іде транзитом.</translation>
    </message>
    <message>
      <location filename="../../gui/network/outline.py" />
      <source>{number} of {count}</source>
      <translation>{number} з {count}</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>{parent} sent {share:%} of what was ordered from it on time.</source>
      <translation>Склад «{parent}» вчасно відвантажив {share:%} замовленого.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>{periods} since {date}</source>
      <translation>{periods} з {date}</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <location filename="../../gui/network/stage.py" />
      <source>{place}: {cause}</source>
      <translation>{place}: {cause}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/orders/timeline.py" />
      <source>{product} at {warehouse}</source>
      <translation>{product}, {warehouse}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>{product}: demand and the chosen stock</source>
      <translation>{product}: попит і вибраний запас</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>{product}: profit against stock</source>
      <translation>{product}: прибуток і запас</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>{question} Assumed: {answer}.</source>
      <translation>{question} Прийнято: {answer}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <location filename="../../core/scenarios/wording.py" />
      <source>{share:%}</source>
      <translation>{share:%}</translation>
    </message>
    <message>
      <location filename="../../core/orders/effect.py" />
      <source>{sign}{amount}</source>
      <translation>{sign}{amount}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>{size}, for every product</source>
      <translation>{size} для всіх товарів</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>{source}, due on {date}.</source>
      <translation>{source}, термін {date}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>{stock:0} on {date}</source>
      <translation>{stock:0} на {date}</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>{supplier}: the measured lead time is {days} d. Deliveries: {count}.</source>
      <translation>{supplier}: виміряний термін постачання {days} дн. Поставок: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>{table}: there are {count}, and the limit is {limit}.</source>
      <translation>{table}: їх {count}, а межа — {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>{table}: {added} added, {changed} changed, {same} unchanged.</source>
      <translation>{table}: додано {added}, змінено {changed}, без змін {same}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/trade_off.py" />
      <source>{target:%} takes a mean stock of {stock:0} {unit}, against {now:0} now.</source>
      <translation>Для {target:%} потрібен середній запас {stock:0} {unit}; за поточної цілі — {now:0}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/trade_off.py" />
      <source>{target:%} takes a mean stock of {stock:0} {unit}.</source>
      <translation>Для {target:%} потрібен середній запас {stock:0} {unit}.</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>{text} can be read in two ways. Type {first} or {second}.</source>
      <translation>{text} можна зрозуміти двояко. Введіть {first} або {second}.</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>{text} cannot be read. Type it like this: {example}.</source>
      <translation>Не вдається прочитати {text}. Введіть так: {example}.</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>{text} is not a weekday. Type Tue, Fri or Mon-Fri.</source>
      <translation>{text} — не день тижня. Введіть «Вт, Пт» або «Пн-Пт».</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <location filename="../../core/cli/refresh.py" />
      <location filename="../../core/scenarios/differences.py" />
      <source>{value}</source>
      <translation>{value}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>{value} cannot be converted to days.</source>
      <translation>{value} не можна перевести в дні.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>{value} is not a date or a period.</source>
      <translation>{value} — не дата й не період.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>{value} is not a date.</source>
      <translation>{value} — не дата.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>{value} is not a number.</source>
      <translation>{value} — не число.</translation>
    </message>
    <message>
      <location filename="../../core/orders/approval.py" />
      <source>{warehouse} does not hold enough {product} yet. Approve that transfer on its day.</source>
      <translation>На складі «{warehouse}» поки замало товару «{product}». Затвердьте це переміщення в день відвантаження.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>{warehouse} has {units:0} too many</source>
      <translation>{warehouse}: надлишок {units:0}</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>¤</source>
      <translation>¤</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>¤/cycle</source>
      <translation>¤/цикл</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>¤/day</source>
      <translation>¤/день</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>¤/order</source>
      <translation>¤/замовл.</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>¤/unit</source>
      <translation>¤/од.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>¤/unit/day</source>
      <translation>¤/од./день</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>¤/volume</source>
      <translation>¤/об’єм</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>± {margin:%} (95% interval)</source>
      <translation>± {margin:%} (95%-й інтервал)</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>“Replaces” and “Sells like” lead round in a loop: {loop}.</source>
      <translation>Посилання «Замінює» і «Продається як» замикаються в коло: {loop}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/__init__.py" />
      <source>“Synthesis of inventory control models under random demand”, 2012</source>
      <translation>«Синтез моделей управління запасами при випадковому попиті», 2012</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/terms.py" />
      <source>“{column}” has no quantity to start from, and was left out.</source>
      <translation>Для стовпця «{column}» не вказано, з якої кількості діє ціна; його пропущено.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>“{column}” has {below} figures below zero and {above} above. What do they mean?</source>
      <translation>У стовпці «{column}» від’ємних чисел: {below}, додатних: {above}. Що вони означають?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>“{column}” holds a lead time of {days} days. Check it.</source>
      <translation>У стовпці «{column}» є термін постачання {days} дн. Перевірте його.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>“{column}” holds {figure}, which is no lead time in days. What is it counted in?</source>
      <translation>У стовпці «{column}» стоїть {figure}: це не термін постачання в днях. У чому його виміряно?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>“{column}” is for all the warehouses together. Which one is it put at?</source>
      <translation>Стовпець «{column}» спільний для всіх складів. До якого складу його віднести?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>“{column}” was converted to days from: {unit}.</source>
      <translation>Стовпець «{column}» перераховано в дні. Початкова одиниця: {unit}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>“{column}”, which holds {cells}</source>
      <translation>«{column}» зі значеннями {cells}</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>“{id}” is unknown: it is not in {table}.</source>
      <translation>Код «{id}» невідомий: його немає в таблиці «{table}».</translation>
    </message>
    <message>
      <location filename="../../gui/save_dialog.py" />
      <source>“{name}” already exists. Replace it?</source>
      <translation>Файл «{name}» уже існує. Замінити його?</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>“{name}” cannot be opened.</source>
      <translation>Не вдалося відкрити «{name}».</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>“{name}” has been changed by someone else since you opened or saved it.</source>
      <translation>Файл «{name}» хтось змінив після того, як ви його відкрили або зберегли.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/source.py" />
      <source>“{name}” is damaged, locked with a password, or not a workbook ({cause}).</source>
      <translation>Файл «{name}» пошкоджений, захищений паролем або не є книгою ({cause}).</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>“{name}” is in rows {first:d} and {second:d}. What do repeated rows mean?</source>
      <translation>«{name}» є в рядках {first:d} і {second:d}. Що означають повтори?</translation>
    </message>
    <message>
      <location filename="../../core/api.py" />
      <source>“{name}” is not one of {choices}.</source>
      <translation>«{name}» немає серед варіантів: {choices}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>“{name}” looks cut short.</source>
      <translation>Файл «{name}» схожий на неповний.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>“{name}” looks old.</source>
      <translation>Файл «{name}» схожий на застарілий.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>“{name}” means: {meaning}</source>
      <translation>«{name}» означає: {meaning}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>“{name}” was not refreshed.</source>
      <translation>Дані з «{name}» не оновлено.</translation>
    </message>
    <message>
      <location filename="../../gui/widgets/saving.py" />
      <source>“{name}” was not saved.</source>
      <translation>Файл «{name}» не збережено.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <location filename="../../core/tables/formats/source.py" />
      <source>“{path}” is larger than the limit of 1 GB.</source>
      <translation>«{path}» перевищує дозволений розмір 1 ГБ.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>“{path}” was only partly written: {cause}. Save again, or look for the copy “{copy}”.</source>
      <translation>Файл «{path}» записано лише частково: {cause}. Збережіть ще раз або знайдіть копію «{copy}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>“{product}” is counted in “{base}” and in “{unit}”. How many “{base}” make one “{unit}”?</source>
      <translation>Товар «{product}» обліковано в одиницях «{base}» і «{unit}». Скільки «{base}» в одній «{unit}»?</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <location filename="../../core/scenarios/wording.py" />
      <source>“{text}”</source>
      <translation>«{text}»</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <location filename="../../gui/tabs/purchase.py" />
      <location filename="../../gui/widgets/result_model.py" />
      <source>“{text}” is not a number.</source>
      <translation>«{text}» — не число.</translation>
    </message>
  </context>
</TS>
