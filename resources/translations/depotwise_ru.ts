<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
  <context>
    <name>Depotwise</name>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;Edit</source>
      <translation>&amp;Правка</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;File</source>
      <translation>&amp;Файл</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;Help</source>
      <translation>&amp;Справка</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>&amp;View</source>
      <translation>&amp;Вид</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <source>(no supplier)</source>
      <translation>(без поставщика)</translation>
    </message>
    <message>
      <location filename="../../core/cli/plan.py" />
      <source>--layout needs --out, the file to write.</source>
      <translation>Для --layout нужен --out: файл для записи.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>0 to 1</source>
      <translation>от 0 до 1</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>20 for a rise, -10 for a fall</source>
      <translation>20 — рост, -10 — снижение</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>2012 paper</source>
      <translation>2012 г.</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>95% interval</source>
      <translation>95%-й интервал</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>A PDF for each supplier and each warehouse that ships</source>
      <translation>PDF для каждого поставщика и склада-отправителя</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <source>A back-test needs at least one day.</source>
      <translation>Для проверки на истории нужен хотя бы один день.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <location filename="../../gui/backtest/page.py" />
      <source>A back-test needs sales with dates. Import a sales history first.</source>
      <translation>Для проверки на истории нужны продажи с датами. Сначала импортируйте историю продаж.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>A blank stock on hand counts as zero. Such lines: {count}.</source>
      <translation>Незаполненный остаток считается нулевым. Таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>A column cannot be “{role}” here. It can be: {roles}.</source>
      <translation>Здесь столбец не может быть «{role}». Возможны: {roles}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>A customer who finds none of a product does not take another instead.</source>
      <translation>Клиент, не нашедший товара, не берёт вместо него другой.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>A figure can be scaled only by a number, and fall by 100% at most.</source>
      <translation>Показатель можно умножить только на число и снизить не более чем на 100%.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A figure goes up or down</source>
      <translation>Показатель растёт или снижается</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A figure or a setting gets a new value</source>
      <translation>Показатель или параметр получает новое значение</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/scaling.py" />
      <source>A figure would be above {limit}.</source>
      <translation>Показатель превысил бы {limit}.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>A file for the ERP</source>
      <translation>Файл для учётной системы</translation>
    </message>
    <message>
      <location filename="../../core/forecast/overrides.py" />
      <source>A forecast must lie between 0 and {most}.</source>
      <translation>Прогноз должен быть от 0 до {most}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>A gap is allowed, as whole lots or the stock lower down meet the target.</source>
      <translation>Недобор допустим: цель обеспечена партиями или запасом нижестоящих складов.</translation>
    </message>
    <message>
      <location filename="../../core/plan/goal.py" />
      <source>A holding or shortage cost is missing, so the line keeps to the target.</source>
      <translation>Не задана стоимость хранения или потери от дефицита, поэтому позиция держится целевого сервиса.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>A lane is a way to move surplus stock between warehouses.</source>
      <translation>По маршруту излишки перемещаются между складами.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <location filename="../../core/tables/records.py" />
      <source>A lane must join two different warehouses.</source>
      <translation>Маршрут должен соединять два разных склада.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>A later row has this line's balance.</source>
      <translation>Остаток этой позиции есть в более поздней строке.</translation>
    </message>
    <message>
      <location filename="../../core/models/demand.py" />
      <source>A line with stock and no sales has no demand. Such lines: {count}.</source>
      <translation>У позиции с остатком и без продаж спроса нет. Таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>A line's rows were added up, since they differ in: {columns}.</source>
      <translation>Строки одной позиции сложены, так как различаются в столбцах: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>A missed sale then counts twice, as in the published model.</source>
      <translation>Тогда упущенная продажа учитывается дважды, как в модели из статьи.</translation>
    </message>
    <message>
      <location filename="../../core/orders/approval.py" />
      <source>A move along a lane can be struck out, but not changed.</source>
      <translation>Перемещение по маршруту можно вычеркнуть, но не изменить.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>A pack, a minimum or your own quantity is more than will sell in time. The shelf life gave way: units that will expire: {units:0}, on lines: {count}.</source>
      <translation>Упаковка, минимум или ваше количество больше, чем успеет продаться. Уступил срок годности: испортится единиц: {units:0}, позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>A parent that is short shares in proportion, and sends the rest when it can.</source>
      <translation>При нехватке вышестоящий склад делит товар пропорционально, а остальное досылает позже.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>A rhythm in place of order days, such as 14.</source>
      <translation>Интервал вместо дней заказа, например 14.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>A run lasts from 1 to {most} days.</source>
      <translation>Прогон длится от 1 до {most} дн.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/figures.py" />
      <source>A scenario cannot change “{figure}”.</source>
      <translation>Сценарий не может менять «{figure}».</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>A scenario's change “{action}” lacks its “{key}”.</source>
      <translation>В изменении сценария «{action}» не хватает «{key}».</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>A sells the most by value, C the least.</source>
      <translation>A даёт больше всего выручки, C — меньше всего.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/problem.py" />
      <source>A service level of 50% or less needs no safety stock.</source>
      <translation>При уровне сервиса 50% и ниже страховой запас не нужен.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>A short code that other tables refer to.</source>
      <translation>Короткий код, на который ссылаются другие таблицы.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>A smaller order would break the least time in stock.</source>
      <translation>Меньший заказ не обеспечит минимальное время наличия.</translation>
    </message>
    <message>
      <location filename="../../core/tables/merging.py" />
      <source>A spreadsheet may have turned codes in “{column}” into numbers or dates: {codes}.</source>
      <translation>Возможно, Excel превратил коды в столбце «{column}» в числа или даты: {codes}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A spreadsheet's rule could not match that: at best it delivered {rate:%}.</source>
      <translation>Правило из таблицы этого не достигло: в лучшем случае оно дало {rate:%}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A spreadsheet's rule gives the same service with the same stock.</source>
      <translation>Правило из таблицы даёт тот же сервис при том же запасе.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A spreadsheet's rule wins here: it gives the same service with {share:%} less stock ({amount}).</source>
      <translation>Здесь выигрывает правило из таблицы: оно даёт тот же сервис при запасе на {share:%} меньше ({amount}).</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/model_tab.py" />
      <source>A study of one question. Your orders come from the Orders tab.</source>
      <translation>Это разбор одного вопроса. Заказы формируются на вкладке «Заказы».</translation>
    </message>
    <message>
      <location filename="../../core/plan/calibration.py" />
      <source>A target of {target:%} would take {share:%} less stock.</source>
      <translation>Для цели {target:%} нужно на {share:%} меньше запаса.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>A transfer must come from another warehouse.</source>
      <translation>Перемещение должно идти с другого склада.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>A trip is one lane, one way, on one day. It carries any volume.</source>
      <translation>Рейс — это один маршрут в одну сторону в один день. Он везёт любой объём.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>A typed demand comes before the sales history.</source>
      <translation>Введённый спрос важнее истории продаж.</translation>
    </message>
    <message>
      <location filename="../../core/network/branches.py" />
      <source>A warehouse cannot be its own parent.</source>
      <translation>Склад не может подчиняться сам себе.</translation>
    </message>
    <message>
      <location filename="../../core/tables/dated.py" />
      <source>A warehouse cannot supply itself.</source>
      <translation>Склад не может снабжать сам себя.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A warehouse closes</source>
      <translation>Склад закрывается</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>A warehouse covers its own customers and all the warehouses below it.</source>
      <translation>Склад покрывает своих клиентов и все нижестоящие склады.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>A warehouse is supplied from elsewhere</source>
      <translation>Склад снабжается из другого места</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>A warehouse serves its own demand and all below it, from its own stock.</source>
      <translation>Склад покрывает из своего запаса свой спрос и спрос всех нижестоящих.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>A warehouse takes all that arrives, even when it overflows.</source>
      <translation>Склад принимает всё, что приходит, даже если переполнен.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>A week's or a month's sales are dealt out over its days at random.</source>
      <translation>Продажи недели или месяца случайно распределены по дням.</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>A whole company: 30 warehouses, 200 products</source>
      <translation>Целая компания: 30 складов, 200 товаров</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>A word in or above its heading says what it names.</source>
      <translation>На это указывает слово в заголовке или над ним.</translation>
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
      <translation>Класс ABC</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>About Depotwise</source>
      <translation>О программе Depotwise</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>Above {level}, more stock costs more to hold than it saves in shortages.</source>
      <translation>Выше уровня {level} хранение стоит больше, чем экономит на дефиците.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>Action</source>
      <translation>Действие</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Active</source>
      <translation>Активен</translation>
    </message>
    <message>
      <location filename="../../gui/network/product_entry.py" />
      <source>Add</source>
      <translation>Добавить</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Add a change</source>
      <translation>Добавить изменение</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Add a change…</source>
      <translation>Добавить изменение…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Add a column</source>
      <translation>Добавить столбец</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Add a lane</source>
      <translation>Добавить маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/network/product_entry.py" />
      <source>Add a product</source>
      <translation>Добавить товар</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Add a row</source>
      <translation>Добавить строку</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Add a top warehouse</source>
      <translation>Добавить головной склад</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/network/guidance.py" />
      <source>Add a warehouse</source>
      <translation>Добавить склад</translation>
    </message>
    <message>
      <location filename="../../gui/network/canvas.py" />
      <source>Add a warehouse below</source>
      <translation>Добавить склад ниже</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Add a warehouse beside</source>
      <translation>Добавить склад рядом</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Add an event</source>
      <translation>Добавить событие</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/page.py" />
      <source>Add an event…</source>
      <translation>Добавить событие…</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Add past promotions too: their sales are then kept out of the forecast.</source>
      <translation>Добавляйте и прошлые акции: тогда их продажи не попадут в прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Add their stock up</source>
      <translation>Сложить остатки</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Add to closed days</source>
      <translation>Добавить в нерабочие дни</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Added to {table}: {ids}</source>
      <translation>Добавлено в таблицу «{table}»: {ids}</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Address</source>
      <translation>Адрес</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Adjusted</source>
      <translation>Поправка</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Advice</source>
      <translation>Совет</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Advice on open orders</source>
      <translation>Советы по заказам</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>After</source>
      <translation>Станет</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>After the moves</source>
      <translation>После перемещений</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>All figures</source>
      <translation>Все показатели</translation>
    </message>
    <message>
      <location filename="../../gui/importing/table_files.py" />
      <source>All files</source>
      <translation>Все файлы</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>All its dates lie ahead. Check that these are sales, not orders or a forecast.</source>
      <translation>Все даты в файле ещё не наступили. Проверьте, что это продажи, а не заказы или прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <source>All lines</source>
      <translation>Все позиции</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>All of them are on the working sheets.</source>
      <translation>Все они есть в рабочих документах.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/pickers.py" />
      <source>All products</source>
      <translation>Все товары</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>All suppliers</source>
      <translation>Все поставщики</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>All the lines that it ended with last time are missing.</source>
      <translation>Нет ни одной из позиций, которыми он заканчивался в прошлый раз.</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>All warehouses</source>
      <translation>Все склады</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>All warehouses and suppliers</source>
      <translation>Все склады и поставщики</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Allowed</source>
      <translation>Разрешено</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Along a lane</source>
      <translation>По маршруту</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Along the tree</source>
      <translation>По дереву</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Already delivered</source>
      <translation>Уже поставлено</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Already held below</source>
      <translation>Уже есть на складах ниже</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Already on its way here.</source>
      <translation>Уже в пути сюда.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Already sent: {numbers}. If you withdraw these lines, tell those who got them.</source>
      <translation>Уже отправлены: {numbers}. Если вы отзываете эти строки, сообщите получателям.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>Always exactly {value}.</source>
      <translation>Всегда ровно {value}.</translation>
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
      <translation>Сумма</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/apply.py" />
      <source>An earlier change closes a warehouse that it names.</source>
      <translation>Указанный в нём склад закрыт одним из предыдущих изменений.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>An estimate, close when few cycles have a stock-out</source>
      <translation>Оценка; точна, когда дефицит редок</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>An event has a factor or a quantity, not both. Clear one of them.</source>
      <translation>У события задаётся либо множитель, либо количество. Очистите одно из них.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>An open order that is later than this is no longer expected.</source>
      <translation>Открытый заказ с большей просрочкой уже не учитывается.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>An order is due, but the warehouses below already hold the goods. Lines like this: {count}.</source>
      <translation>Пора заказывать, но товар уже есть на складах ниже. Таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/pickers.py" />
      <source>And all warehouses below it</source>
      <translation>И все нижестоящие склады</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Any one order date of that rhythm.</source>
      <translation>Дата любого заказа с этим интервалом.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Any plan can add at most {amount}</source>
      <translation>Любой план добавит не более {amount}</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Anything between two bounds is equally likely.</source>
      <translation>Любое значение между двумя границами равновероятно.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Applies to</source>
      <translation>Относится к</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Apply the moves</source>
      <translation>Провести перемещения</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Applying the moves…</source>
      <translation>Проведение перемещений…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve</source>
      <translation>Утвердить</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve all</source>
      <translation>Утвердить всё</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Approve and save</source>
      <translation>Утвердить и сохранить</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve every line that the table shows</source>
      <translation>Утвердить все строки, показанные в таблице</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve lines</source>
      <translation>Утвердить строки</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Approve the selected lines</source>
      <translation>Утвердить выбранные строки</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Approved</source>
      <translation>Утверждено</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Approved by</source>
      <translation>Утвердил</translation>
    </message>
    <message>
      <location filename="../../core/tables/dated.py" />
      <source>Approved here and now in the ERP, so counted once: {numbers}.</source>
      <translation>Утверждены здесь и уже есть в учётной системе, поэтому учтены один раз: {numbers}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Approved here, but not in the ERP's export: {numbers}. They still count as open.</source>
      <translation>Утверждены здесь, но их нет в выгрузке учётной системы: {numbers}. Они по-прежнему считаются открытыми.</translation>
    </message>
    <message>
      <location filename="../../core/tables/dated.py" />
      <source>Approved lines that the ERP's order no longer has were closed: {lines}.</source>
      <translation>Закрыты утверждённые строки, которых больше нет в заказе учётной системы: {lines}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Approved orders that have fallen due are taken as received, and removed: {numbers}. If one has not come, enter it again in Open orders.</source>
      <translation>Утверждённые заказы, срок которых наступил, считаются полученными и удалены: {numbers}. Если какой-то не пришёл, снова внесите его в открытые заказы.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>April</source>
      <translation>апрель</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are different</source>
      <translation>Различаются</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are dropped</source>
      <translation>Удаляются</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are kept</source>
      <translation>Сохраняются</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are left out</source>
      <translation>Пропускаются</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are sold out</source>
      <translation>Распроданы</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Are the same</source>
      <translation>Совпадают</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>Are these columns another table: {columns}?</source>
      <translation>Эти столбцы — другая таблица: {columns}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Are these columns products: {columns}?</source>
      <translation>Эти столбцы — товары: {columns}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Are these columns warehouses: {columns}?</source>
      <translation>Эти столбцы — склады: {columns}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Are these orders to suppliers, or from customers? See {column}.</source>
      <translation>Это заказы поставщикам или заказы клиентов? См. {column}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Arrives</source>
      <translation>Прибытие</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>As in the file</source>
      <translation>Как в файле</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>As the system</source>
      <translation>Как в системе</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Ask next time</source>
      <translation>Спросить позже</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>At cost</source>
      <translation>По закупке</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>At each scheduled order, bring the stock position up to the level.</source>
      <translation>При каждом заказе по графику доводите запас с заказами до уровня.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>At each warehouse only the product with the costliest shortage counts.</source>
      <translation>На каждом складе учитывается только товар с самым дорогим дефицитом.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>At least</source>
      <translation>Не меньше</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>At least one column must hold something of the orders.</source>
      <translation>Хотя бы один столбец должен содержать данные заказов.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>At most</source>
      <translation>Не больше</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/overview/present.py" />
      <source>At purchase prices</source>
      <translation>В ценах закупки</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/overview/present.py" />
      <source>At stake</source>
      <translation>Цена вопроса</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>At stake is the cost of holding the excess until it is used, for a year at most.</source>
      <translation>Цена вопроса — хранение излишка, пока он не разойдётся, но не дольше года.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>At stake is the cost of holding the goods before they are needed.</source>
      <translation>Цена вопроса — хранение товара до того, как он понадобится.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>At stake is the mean demand that would be missed without it.</source>
      <translation>Цена вопроса — средний спрос, который без этого будет упущен.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>At stake: {money} ¤</source>
      <translation>Цена вопроса: {money} ¤</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>At the least cost</source>
      <translation>При наименьших затратах</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/__init__.py" />
      <source>At what stock should each line be reordered, and how much?</source>
      <translation>При каком запасе заказывать каждую позицию и сколько?</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>At {name} the plan takes the stock from {now} to {after}, and the chance of shortage from {chance_now:%} to {chance_after:%}.</source>
      <translation>На складе «{name}» запас меняется с {now} до {after}, а риск дефицита — с {chance_now:%} до {chance_after:%}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>At {name} the plan takes the stock from {now} to {after}.</source>
      <translation>На складе «{name}» запас меняется с {now} до {after}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>August</source>
      <translation>август</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Automatic</source>
      <translation>Автоматически</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Available</source>
      <translation>Доступно</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Available: {available}. It does not sell.</source>
      <translation>Доступно: {available}. Не продаётся.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Available: {available}. Needed at most: {needed}.</source>
      <translation>Доступно: {available}. Нужно не более: {needed}.</translation>
    </message>
    <message>
      <location filename="../../gui/window/manual.py" />
      <source>Back</source>
      <translation>Назад</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Back to the forecast</source>
      <translation>Вернуться к прогнозу</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Back-test</source>
      <translation>Проверка на истории</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <source>Bad rows: {count}.</source>
      <translation>Строк с ошибками: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>Base</source>
      <translation>База</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Base units in the row's unit</source>
      <translation>Базовых единиц в единице строки</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Batch</source>
      <translation>Партия</translation>
    </message>
    <message>
      <location filename="../../core/project/schema.py" />
      <source>Batches</source>
      <translation>Партии</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Before</source>
      <translation>Было</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Before buying</source>
      <translation>До закупки</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Below the level</source>
      <translation>Ниже уровня</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Below the minimum</source>
      <translation>Ниже минимума</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Below the promise</source>
      <translation>Ниже обещанного</translation>
    </message>
    <message>
      <location filename="../../core/models/base.py" />
      <source>Best plan</source>
      <translation>Лучший план</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Between all warehouses</source>
      <translation>Между всеми складами</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Between stock-outs</source>
      <translation>Между дефицитами</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Between warehouses, one truck carries the goods of every supplier.</source>
      <translation>Между складами одна машина везёт товары всех поставщиков.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Bias</source>
      <translation>Смещение</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Blank</source>
      <translation>Пусто</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Blank cells</source>
      <translation>Пустые ячейки</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>Blank cells in “{column}” took the value above them.</source>
      <translation>Пустые ячейки столбца «{column}» заполнены значением сверху.</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Blank cells that left a figure of the project as it was: {count}.</source>
      <translation>Пустых ячеек, не изменивших данные проекта: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Box=12; Pallet=480</source>
      <translation>Коробка=12; Паллета=480</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>Branch</source>
      <translation>Ветвь</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>Breaks your limits</source>
      <translation>Нарушает ограничения</translation>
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
      <translation>Закупка для склада</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Buyer</source>
      <translation>Покупатель</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Buying {quantity} adds {gain} to the profit. The chance of running out is {chance:%}.</source>
      <translation>Закупка {quantity} ед. добавит к прибыли {gain}. Вероятность дефицита — {chance:%}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>By class</source>
      <translation>По классам</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>By how much those forecasts were too high in all. Below zero, too low.</source>
      <translation>Насколько эти прогнозы в сумме завышены. Меньше нуля — занижены.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>By line</source>
      <translation>По позициям</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>By supplier</source>
      <translation>По поставщикам</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>By the safety levels</source>
      <translation>По уровням запаса</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>By this demand</source>
      <translation>При этом спросе</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/models/placement/present.py" />
      <source>By warehouse</source>
      <translation>По складам</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../gui/orders/details.py" />
      <source>By week</source>
      <translation>По неделям</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>By {date} it buys {bought:0} {unit}, and the stock goes from {now:0} to {then:0} {unit}.</source>
      <translation>Закупки по {date} составят {bought:0} {unit}, а запас изменится с {now:0} до {then:0} {unit}.</translation>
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
      <translation>Рассчитать</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/sweep.py" />
      <source>Calculated</source>
      <translation>Рассчитано</translation>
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
      <translation>Идёт расчёт…</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Calendar</source>
      <translation>Календарь</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Calendar by product</source>
      <translation>Календарь по товарам</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Can spare</source>
      <translation>Можно отдать</translation>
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
      <translation>Отмена</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Cancel it</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Cancelled</source>
      <translation>Отменено</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <location filename="../../core/tables/formats/source.py" />
      <source>Cannot read “{path}”: {cause}.</source>
      <translation>Не удалось прочитать «{path}»: {cause}.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: it is a folder or a device.</source>
      <translation>Не удалось записать «{path}»: это папка или устройство.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: it is open in Excel or another program. Close it there and try again, or choose another name. Nothing was changed.</source>
      <translation>Не удаётся записать «{path}»: файл открыт в Excel или другой программе. Закройте его там и повторите попытку или выберите другое имя. Ничего не изменено.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: the name must end in one of {endings}.</source>
      <translation>Не удалось записать «{path}»: имя должно оканчиваться на одно из: {endings}.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Cannot write “{path}”: {cause}. Nothing was changed.</source>
      <translation>Не удалось записать «{path}»: {cause}. Ничего не изменено.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/plan/terms/kinds.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/stress/charts.py" />
      <location filename="../../core/stress/present.py" />
      <source>Capacity</source>
      <translation>Вместимость</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Capacity used at the peak</source>
      <translation>Заполненность в пике</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Cash profit: {profit}</source>
      <translation>Денежная прибыль: {profit}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Chance of shortage after</source>
      <translation>Риск дефицита после</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Chance of shortage now</source>
      <translation>Риск дефицита сейчас</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/presentation/law_chart.py" />
      <source>Chance, %</source>
      <translation>Вероятность, %</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Chance, % a day</source>
      <translation>Риск, % в день</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Chance, % per unit</source>
      <translation>Шанс, % на ед.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>Change</source>
      <translation>Изменение</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Change the parent</source>
      <translation>Сменить вышестоящий склад</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/document.py" />
      <location filename="../../gui/tabs/purchase.py" />
      <location filename="../../gui/widgets/result_model.py" />
      <source>Change “{field}”</source>
      <translation>Изменить «{field}»</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/sweep.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Change, %</source>
      <translation>Изменение, %</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/arithmetic.py" />
      <source>Changed by you</source>
      <translation>Изменено вами</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Changed orders deleted too: {count}.</source>
      <translation>Также будет удалено изменённых заказов: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Changes</source>
      <translation>Изменения</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Changes in scenarios deleted too: {count}.</source>
      <translation>Также удаляется изменений в сценариях: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Changing the table…</source>
      <translation>Изменение таблицы…</translation>
    </message>
    <message>
      <location filename="../../core/report/workbook.py" />
      <source>Chapter</source>
      <translation>Раздел</translation>
    </message>
    <message>
      <location filename="../../gui/printing/choices.py" />
      <source>Chapters</source>
      <translation>Разделы</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Cheaper not to stock</source>
      <translation>Дешевле не держать</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/simulation_check.py" />
      <source>Check by simulation</source>
      <translation>Проверить имитацией</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Choose a country</source>
      <translation>Выберите страну</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>Choose a line to see how its quantity comes about.</source>
      <translation>Выберите позицию, чтобы увидеть расчёт количества.</translation>
    </message>
    <message>
      <location filename="../../gui/network/product_entry.py" />
      <source>Choose a product, or type the name of a new one.</source>
      <translation>Выберите товар или введите название нового.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Choose a warehouse to give it the rows that name none.</source>
      <translation>Выберите склад для строк, в которых он не указан.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/closing.py" />
      <source>Choose another warehouse to take over from it.</source>
      <translation>Выберите другой склад, который его заменит.</translation>
    </message>
    <message>
      <location filename="../../gui/network/gestures.py" />
      <source>Choose the new parent: click it, or use the arrow keys and Enter.</source>
      <translation>Выберите новый вышестоящий склад: щелчком или стрелками и Enter.</translation>
    </message>
    <message>
      <location filename="../../gui/network/gestures.py" />
      <source>Choose the other end: click it, or use the arrow keys and Enter.</source>
      <translation>Выберите другой конец: щелчком или стрелками и Enter.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Choose the warehouse to buy for.</source>
      <translation>Выберите склад, для которого идёт закупка.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Choose two different scenarios.</source>
      <translation>Выберите два разных сценария.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Choose…</source>
      <translation>Выбрать…</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Clear cells</source>
      <translation>Очистить ячейки</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Clear the figure</source>
      <translation>Стирают данные</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Clear the filter</source>
      <translation>Сбросить фильтр</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Click a column's title to say what it holds.</source>
      <translation>Щёлкните заголовок столбца и укажите, что в нём.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Click a warehouse to fill it in.</source>
      <translation>Щёлкните склад, чтобы заполнить его.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/verdict.py" />
      <source>Click the answer.</source>
      <translation>Щёлкните ответ.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Close</source>
      <translation>Закрыть</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Closed days</source>
      <translation>Нерабочие дни</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Closed on these days</source>
      <translation>Не работают в эти дни</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <source>Closing stock</source>
      <translation>Остаток на конец</translation>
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
      <translation>Почти одинаковые коды оставлены раздельными: {pairs}.</translation>
    </message>
    <message>
      <location filename="../../gui/network/canvas.py" />
      <location filename="../../gui/network/commands.py" />
      <source>Collapse or expand</source>
      <translation>Свернуть или развернуть</translation>
    </message>
    <message>
      <location filename="../../gui/network/shading_menu.py" />
      <source>Colour by</source>
      <translation>Цвет</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Columns not imported: {columns}.</source>
      <translation>Не импортированы столбцы: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/memory.py" />
      <source>Columns that are gone since the last import: {columns}.</source>
      <translation>С прошлого импорта исчезли столбцы: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/memory.py" />
      <source>Columns that are new since the last import: {columns}.</source>
      <translation>С прошлого импорта появились столбцы: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <source>Columns: {columns}</source>
      <translation>Столбцы: {columns}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Comma</source>
      <translation>Запятая</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Company</source>
      <translation>Компания</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Compare</source>
      <translation>Сравнить</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/page.py" />
      <source>Comparison</source>
      <translation>Сравнение</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Constant</source>
      <translation>Постоянное значение</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../gui/printing/dialog.py" />
      <location filename="../../gui/window/manual.py" />
      <source>Contents</source>
      <translation>Содержание</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/widgets/grid.py" />
      <source>Copy</source>
      <translation>Копировать</translation>
    </message>
    <message>
      <location filename="../../gui/widgets/grid.py" />
      <source>Copy with headings</source>
      <translation>Копировать с заголовками</translation>
    </message>
    <message>
      <location filename="../../gui/data/sheet.py" />
      <source>Copying…</source>
      <translation>Копирование…</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <source>Cost</source>
      <translation>Затраты</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Cost map</source>
      <translation>Карта затрат</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Cost of the pins</source>
      <translation>Цена закреплений</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Cost of your changes</source>
      <translation>Цена ваших правок</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/simulate.py" />
      <source>Cost per cycle</source>
      <translation>Затраты за цикл</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <location filename="../../core/models/cycles/simulate.py" />
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/placement/simulate.py" />
      <location filename="../../core/models/reorder/present.py" />
      <source>Cost per day</source>
      <translation>Затраты в день</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/simulate.py" />
      <source>Cost per day, ¤</source>
      <translation>Затраты в день, ¤</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Cost ratio {ratio}</source>
      <translation>Отношение затрат {ratio}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Costs</source>
      <translation>Затраты</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Could add</source>
      <translation>Мог бы дать</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Count late orders for</source>
      <translation>Ждать просроченные заказы</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Count lost margin as a cost</source>
      <translation>Упущенная маржа как затраты</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Count stock on order</source>
      <translation>Учитывать заказанное</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Counted from</source>
      <translation>Дата отсчёта</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Country</source>
      <translation>Страна</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Counts towards the level</source>
      <translation>В счёт уровня</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/orders/tables.py" />
      <source>Cover</source>
      <translation>Хватит на</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Cover after</source>
      <translation>Хватит после</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Cover now</source>
      <translation>Хватит сейчас</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Ctrl+click or Shift+drag selects several, to fill them in together.</source>
      <translation>Ctrl+щелчок или Shift+перетаскивание выбирает несколько складов, чтобы заполнить их вместе.</translation>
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
      <translation>Заказ клиента</translation>
    </message>
    <message>
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Customer orders</source>
      <translation>Заказы клиентов</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Customers get less than was promised.</source>
      <translation>Клиенты получают меньше обещанного.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Customers get what was promised, as far as this run can tell.</source>
      <translation>Судя по этому прогону, клиенты получают обещанное.</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Customers' demand met from stock, all warehouses</source>
      <translation>Спрос клиентов, покрытый из запаса, все склады</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Customers' fill rate</source>
      <translation>Покрытие спроса клиентов</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Cut</source>
      <translation>Вырезать</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/__init__.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Cycles</source>
      <translation>Циклы</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/present.py" />
      <source>Cycles with no stock-out</source>
      <translation>Циклы без дефицита</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Cycles with no stock-out, %</source>
      <translation>Циклы без дефицита, %</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Dark</source>
      <translation>Тёмная</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/__init__.py" />
      <source>Data</source>
      <translation>Данные</translation>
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
      <translation>Дата остатка</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Date or period</source>
      <translation>Дата или период</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <location filename="../../gui/importing/choices.py" />
      <source>Dates</source>
      <translation>Даты</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Dates and spans, such as 2027-01-01; 2027-08-02 – 2027-08-15.</source>
      <translation>Даты и периоды, например 01.01.2027; 02.08.2027 – 15.08.2027.</translation>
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
      <translation>По дням</translation>
    </message>
    <message>
      <location filename="../../core/project/dates.py" />
      <source>Day, month, year</source>
      <translation>День, месяц, год</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/project/history.py" />
      <location filename="../../core/stress/charts.py" />
      <location filename="../../core/tables/rows/values.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Days</source>
      <translation>Дни</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Days after the order</source>
      <translation>Дней после заказа</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Days after the order (counting late deliveries, the stock-out chance is {chance:%})</source>
      <translation>Дней после заказа (с учётом опозданий риск дефицита {chance:%})</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Days are independent, and demand neither grows nor follows a season.</source>
      <translation>Дни независимы, спрос не растёт и не зависит от сезона.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Days from the start of the plan to the first delivery, leaving out transit.</source>
      <translation>Дней от начала плана до первой поставки, без времени в пути.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Days in stock</source>
      <translation>Дней в наличии</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <location filename="../../core/orders/digest.py" />
      <source>Days of cover</source>
      <translation>Дней запаса</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Days of cover after</source>
      <translation>Дней запаса после</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Days of cover at the peak</source>
      <translation>Дней запаса на пике</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Days of cover now</source>
      <translation>Дней запаса сейчас</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Days of cover: {product}</source>
      <translation>Дней запаса: {product}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Days of the plan that the calendar lists in full: {days}.</source>
      <translation>Дней плана, полностью показанных в календаре: {days}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Days on sale, from its arrival from the supplier.</source>
      <translation>Сколько дней товар можно продавать после поступления от поставщика.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Days on which the average product left a customer or a warehouse waiting.</source>
      <translation>Дни, когда клиент или склад ждал товар, в среднем по товарам.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Days on which the stock did not fit the capacity.</source>
      <translation>Дни, когда запас не помещался на складе.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Days out of stock</source>
      <translation>Дней без остатка</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Days played</source>
      <translation>Дней в прогоне</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Days played: {days}.</source>
      <translation>Дней в прогоне: {days}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Days: {count}. Closed days already given are kept.</source>
      <translation>Дней: {count}. Уже заданные нерабочие дни сохранятся.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Dead</source>
      <translation>Неликвид</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>December</source>
      <translation>декабрь</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Decimal mark</source>
      <translation>Десятичный знак</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Decisions, charts and short tables</source>
      <translation>Решения, графики и краткие таблицы</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <location filename="../../gui/data/project_settings.py" />
      <location filename="../../gui/network/inspector.py" />
      <source>Defaults</source>
      <translation>Значения по умолчанию</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/orders/destination.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Delete</source>
      <translation>Удалить</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Delete rows</source>
      <translation>Удалить строки</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Delete the branch</source>
      <translation>Удалить ветвь</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Delete the lane</source>
      <translation>Удалить маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Delete the scenario</source>
      <translation>Удалить сценарий</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Delete the selected warehouses ({count})?</source>
      <translation>Удалить выбранные склады ({count})?</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Delete these rows ({count}): {names}?</source>
      <translation>Удалить эти строки ({count}): {names}?</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Delete this layout</source>
      <translation>Удалить этот макет</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/network/editor.py" />
      <source>Delete “{name}”?</source>
      <translation>Удалить «{name}»?</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Deleted from {table} too: {count}.</source>
      <translation>Также будет удалено из таблицы «{table}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Deliver to</source>
      <translation>Грузополучатель</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Delivered</source>
      <translation>Обеспечено</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Deliveries</source>
      <translation>Доставка</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Deliveries a week, on fixed weekdays: {times}.</source>
      <translation>Поставок в неделю, по постоянным дням: {times}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>Deliveries arrive at once, so it needs no safety stock.</source>
      <translation>Поставки приходят сразу, поэтому страховой запас не нужен.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Deliveries cost {delivery} a day, and holding stock here {holding}.</source>
      <translation>Доставка стоит {delivery} в день, хранение на этом складе — {holding}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Deliveries fall on the same weekdays.</source>
      <translation>Поставки приходятся на одни и те же дни недели.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>Deliveries here cost nothing, so costs set no limit on how often they come. Set a shortest interval to choose it yourself.</source>
      <translation>Доставка сюда бесплатна, поэтому затраты не ограничивают её частоту. Чтобы выбрать её самим, задайте наименьший интервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Deliveries {delivery}, holding {holding}</source>
      <translation>Доставка {delivery}, хранение {holding}</translation>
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
      <translation>Адрес доставки</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Delivery cost</source>
      <translation>Стоимость доставки</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Delivery cycles: ten warehouses</source>
      <translation>Циклы поставок: десять складов</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Delivery date</source>
      <translation>Дата поставки</translation>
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
      <translation>Спрос</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>Demand here and below does not vary, so it needs no safety stock.</source>
      <translation>Спрос здесь и ниже не колеблется, поэтому страховой запас не нужен.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Demand is about {demand}, and {stock} more are already owed.</source>
      <translation>Спрос около {demand}, и ещё {stock} уже обещано клиентам.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Demand is about {demand}, with {stock} in hand or on order.</source>
      <translation>Спрос около {demand}, в наличии и заказано {stock}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Demand is steady at its daily mean. Safety stock is not included.</source>
      <translation>Спрос постоянен и равен среднедневному. Страховой запас не учтён.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Demand is steady at its daily mean. Safety stock takes room, but is not costed.</source>
      <translation>Спрос постоянен и равен среднедневному. Страховой запас занимает место, но в затраты не входит.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Demand is this many times the forecast, such as 1.5.</source>
      <translation>Во сколько раз спрос больше прогноза, например 1,5.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Demand is what was sold. What customers wanted while you were out of stock is not known, so every fill rate here is of the sales that you made.</source>
      <translation>Спросом считается проданное. Чего хотели покупатели во время дефицита, неизвестно, поэтому покрытие спроса здесь относится к состоявшимся продажам.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Demand met from stock</source>
      <translation>Спрос, покрытый из запаса</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Demand met from stock: {share:%}</source>
      <translation>Покрытие спроса: {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Demand missed</source>
      <translation>Непокрытый спрос</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Demand over the selling period</source>
      <translation>Спрос за период продаж</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Demand served</source>
      <translation>Общий спрос</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Demand served from the shelf, over the last four weeks</source>
      <translation>Спрос, покрытый из наличия, за последние четыре недели</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Demand that is missed waits, and is met when goods come.</source>
      <translation>Непокрытый спрос ждёт и покрывается, когда придёт товар.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Demand until a delivery is taken as normal, and warehouses as independent.</source>
      <translation>Спрос до поставки считается нормальным, а склады — независимыми.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Demand up to {date}</source>
      <translation>Спрос по {date}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Demand, units</source>
      <translation>Спрос, ед.</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Depotwise did not close properly. Recover the unsaved changes to “{name}” from {day} {time}?</source>
      <translation>Depotwise был закрыт аварийно. Восстановить несохранённые изменения в «{name}» от {day} {time}?</translation>
    </message>
    <message>
      <location filename="../../gui/jobs.py" />
      <source>Depotwise failed unexpectedly ({cause}). Your project is unchanged.</source>
      <translation>В Depotwise произошёл сбой ({cause}). Ваш проект не изменён.</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Depotwise projects</source>
      <translation>Проекты Depotwise</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/overview/present.py" />
      <location filename="../../gui/importing/summary.py" />
      <location filename="../../gui/importing/verdict.py" />
      <source>Details</source>
      <translation>Подробности</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Deviation of demand</source>
      <translation>Отклонение спроса</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../core/scenarios/differences.py" />
      <source>Difference</source>
      <translation>Разница</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Discard</source>
      <translation>Удалить изменения</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Discard the entry</source>
      <translation>Отменить ввод</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Discontinued</source>
      <translation>Выведен из ассортимента</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <location filename="../../gui/data/law_editor.py" />
      <source>Distribution</source>
      <translation>Распределение</translation>
    </message>
    <message>
      <location filename="../../gui/data/cell_editor.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Distribution…</source>
      <translation>Распределение…</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Do not buy; sell what you hold to fund the others.</source>
      <translation>Не закупайте; продайте остаток, чтобы оплатить другие товары.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Document type</source>
      <translation>Тип документа</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Does not fit</source>
      <translation>Не помещается</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/stress.py" />
      <source>Does the plan hold when demand is random?</source>
      <translation>Выдержит ли план случайный спрос?</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Does “{name}” take the place of an earlier file of orders?</source>
      <translation>Файл «{name}» заменяет прежний файл заказов?</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Don't save</source>
      <translation>Не сохранять</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Downtime cost</source>
      <translation>Потери от простоя</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Drag a card onto another to change its parent.</source>
      <translation>Перетащите карточку на другую, чтобы сменить вышестоящий склад.</translation>
    </message>
    <message>
      <location filename="../../core/orders/trade_off.py" />
      <source>Drag the line to set the target</source>
      <translation>Перетащите линию, чтобы задать цель</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/safety.py" />
      <source>Drag the marker on the first chart to try another level.</source>
      <translation>Перетащите метку на первом графике, чтобы попробовать другой уровень.</translation>
    </message>
    <message>
      <location filename="../../gui/network/canvas.py" />
      <source>Drag to another warehouse to draw a lane.</source>
      <translation>Перетащите к другому складу, чтобы провести маршрут.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>Drag to try another budget.</source>
      <translation>Перетащите, чтобы попробовать другой бюджет.</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Draw a lane</source>
      <translation>Провести маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Draw any other tree on the Network tab.</source>
      <translation>Любое другое дерево можно нарисовать на вкладке «Сеть».</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Draw your network</source>
      <translation>Нарисуйте свою сеть</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>Draw your warehouses and fill them in.</source>
      <translation>Нарисуйте склады и заполните их.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Driver</source>
      <translation>Водитель</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Due</source>
      <translation>Срок</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Duplicate</source>
      <translation>Дублировать</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Duplicate the branch</source>
      <translation>Дублировать ветвь</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Duplicate the scenario</source>
      <translation>Дублировать сценарий</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Each balances its own delivery and holding costs, and suits the trucks below.</source>
      <translation>Каждый интервал уравновешивает затраты на доставку и хранение и согласован с рейсами на нижестоящие склады.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Each day of waiting for the product.</source>
      <translation>За каждый день ожидания товара.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Each extra 1 ¤ of budget would add {price} ¤ of profit.</source>
      <translation>Увеличение бюджета на 1 ¤ добавит {price} ¤ прибыли.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Each line has one row. Is the table sales or stock?</source>
      <translation>На каждую позицию одна строка. Это продажи или остатки?</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Each line's whole demand over these days.</source>
      <translation>Весь спрос каждой позиции за эти дни.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Each missing unit costs money</source>
      <translation>Потери за каждую единицу</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>Each product's pack</source>
      <translation>Упаковка каждого товара</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Each supplier delivers every {days} days.</source>
      <translation>Каждый поставщик привозит товар раз в {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Each supplier has its own interval, from {low} to {high} days.</source>
      <translation>У каждого поставщика свой интервал, от {low} до {high} дн.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Each unit asked for but missing.</source>
      <translation>За каждую единицу, которую спросили, а её нет.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Each unit left unsold at the end.</source>
      <translation>За каждую единицу, не проданную к концу периода.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Each warehouse counts on its supplier or parent having the goods.</source>
      <translation>Каждый склад рассчитывает, что у поставщика или вышестоящего склада товар есть.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Each warehouse must also fit the safety stock of the Safety tab.</source>
      <translation>На каждом складе должен поместиться и запас с вкладки «Страх. запас».</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/__init__.py" />
      <source>Each warehouse orders at its interval in the best delivery plan.</source>
      <translation>Каждый склад заказывает со своим интервалом из лучшего плана поставок.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Each warehouse orders on a fixed schedule, at its interval on the Cycles tab.</source>
      <translation>Каждый склад заказывает по графику, со своим интервалом с вкладки «Циклы».</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Each warehouse serves only its own customers until the next delivery.</source>
      <translation>До следующей поставки каждый склад обслуживает только своих клиентов.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Earlier sales</source>
      <translation>Прежние продажи</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Edit a lane</source>
      <translation>Изменить маршрут</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Edit the change</source>
      <translation>Правка изменения</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Edit…</source>
      <translation>Изменить…</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Empirical</source>
      <translation>Эмпирическое</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Empty</source>
      <translation>Нет товара</translation>
    </message>
    <message>
      <location filename="../../gui/importing/exporting.py" />
      <source>Empty template</source>
      <translation>Пустой шаблон</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Encoding</source>
      <translation>Кодировка</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/pickers.py" />
      <source>Enter a number.</source>
      <translation>Введите число.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/problem.py" />
      <source>Enter a service level, such as 0.95.</source>
      <translation>Введите уровень сервиса, например 0,95.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/problem.py" />
      <source>Enter a target, such as 0.95.</source>
      <translation>Введите цель, например 0,95.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Enter purchase prices to see its value</source>
      <translation>Введите цены закупки, чтобы увидеть стоимость</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Enter the selling period: the days that this purchase must last.</source>
      <translation>Введите период продаж: на сколько дней должно хватить закупки.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/problem.py" />
      <source>Enter the time between deliveries.</source>
      <translation>Введите время между поставками.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Error</source>
      <translation>Ошибка</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Error of a line</source>
      <translation>Ошибка по позиции</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <location filename="../../core/messages.py" />
      <source>Event</source>
      <translation>Событие</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/schema.py" />
      <source>Events</source>
      <translation>События</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Events and classes are taken as known from the start.</source>
      <translation>События и классы считаются известными с самого начала.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Every column needs a heading.</source>
      <translation>Каждому столбцу нужен заголовок.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/workbooks.py" />
      <source>Every formula gives 0, so they may never have been calculated. If so, open the file in a spreadsheet and save it.</source>
      <translation>Все формулы дают 0: возможно, их не вычисляли. Если так, откройте файл в редакторе таблиц и сохраните его.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Every product is bought.</source>
      <translation>Закупаются все товары.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Every promise is kept: demand beyond the service level is met by other means.</source>
      <translation>Все обещанные сроки соблюдаются: спрос сверх уровня сервиса покрывается иными способами.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Every row of the table is left out.</source>
      <translation>Все строки таблицы пропущены.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Everything stops until delivery</source>
      <translation>Всё стоит до поставки</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Exact</source>
      <translation>Точный расчёт</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: at 0.95, one delivery in 20 comes too late.</source>
      <translation>Пример: при 0,95 одна поставка из 20 приходит слишком поздно.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: at 0.98, two units in 100 are not on the shelf.</source>
      <translation>Пример: при 0,98 двух единиц из 100 нет в наличии.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: each sale lost to an empty shelf costs its margin.</source>
      <translation>Пример: каждая упущенная продажа стоит своей маржи.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: every day, more buses wait for the same part.</source>
      <translation>Пример: с каждым днём всё больше автобусов ждут одну и ту же деталь.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/shortage_kinds.py" />
      <source>Example: with no flour, the whole bakery stands idle.</source>
      <translation>Пример: без муки простаивает вся пекарня.</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Examples</source>
      <translation>Примеры</translation>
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
      <translation>Излишек</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/report/chapters.py" />
      <source>Excess and dead stock</source>
      <translation>Излишки и неликвиды</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Excess: {excess:0} {unit} (lines: {lines}). Dead stock, which is not expected to sell: {dead:0} {unit} (lines: {dead_lines}).</source>
      <translation>Излишки: {excess:0} {unit} (позиций: {lines}). Неликвиды, продаж которых не ожидается: {dead:0} {unit} (позиций: {dead_lines}).</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>Expected a list of rows in square brackets.</source>
      <translation>Ожидался список строк в квадратных скобках.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>Expected an object in curly brackets, not {value}.</source>
      <translation>Ожидался объект в фигурных скобках, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/simulate.py" />
      <source>Expected cost</source>
      <translation>Ожидаемые затраты</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Expected cost after</source>
      <translation>Ожидаемые затраты после</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Expected cost now</source>
      <translation>Ожидаемые затраты сейчас</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Expected over the selling period, here and in the warehouses below.</source>
      <translation>Ожидается за период продаж, здесь и на нижестоящих складах.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/purchase/present.py" />
      <source>Expected profit</source>
      <translation>Ожидаемая прибыль</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Expected profit, ¤</source>
      <translation>Ожидаемая прибыль, ¤</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/overview/present.py" />
      <source>Expected service</source>
      <translation>Ожидаемый сервис</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Expected service: {rate:%}.</source>
      <translation>Ожидаемый сервис: {rate:%}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Expected shortage cost until the next delivery</source>
      <translation>Ожидаемые потери от дефицита до следующей поставки</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>Expected text, not {value}.</source>
      <translation>Ожидался текст, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Expedite</source>
      <translation>Ускорить</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Expires</source>
      <translation>Годен до</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Exponential</source>
      <translation>Экспоненциальное</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/page.py" />
      <source>Export every line…</source>
      <translation>Экспорт всех позиций…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/exporting.py" />
      <source>Export tables</source>
      <translation>Экспорт таблиц</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Export tables…</source>
      <translation>Экспорт таблиц…</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/study.py" />
      <location filename="../../gui/widgets/saving.py" />
      <source>Export the table</source>
      <translation>Экспорт таблицы</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/sheets.py" />
      <source>Export this table…</source>
      <translation>Экспорт этой таблицы…</translation>
    </message>
    <message>
      <location filename="../../gui/data/page.py" />
      <source>Export…</source>
      <translation>Экспорт…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <source>Factor</source>
      <translation>Множитель</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Falling</source>
      <translation>Падает</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>February</source>
      <translation>февраль</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../core/scenarios/differences.py" />
      <location filename="../../gui/scenarios/pickers.py" />
      <source>Figure</source>
      <translation>Показатель</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>File</source>
      <translation>Файл</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>File name too long</source>
      <translation>слишком длинное имя файла</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Files</source>
      <translation>Файлы</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Files saved in “{folder}”: {count}.</source>
      <translation>Сохранено файлов в папке «{folder}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <location filename="../../core/models/cycles/tables.py" />
      <source>Fill</source>
      <translation>Заполнение</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <source>Fill down</source>
      <translation>Заполнить вниз</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Fill it in</source>
      <translation>Заполнить</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Fill rate</source>
      <translation>Покрытие</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Fill rate, %</source>
      <translation>Покрытие, %</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>Fill rate: {old:%} → {new:%}</source>
      <translation>Покрытие спроса: {old:%} → {new:%}</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Filling the supplier's minimum leaves more than a year's sales in stock, on lines: {count}. Ask for a lower minimum, or strike the order out.</source>
      <translation>Добор до минимума поставщика оставляет запас больше чем на год продаж, позиций: {count}. Попросите снизить минимум или вычеркните заказ.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Fills a truck</source>
      <translation>Догрузка машины</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Fills the minimum</source>
      <translation>Добор до минимума</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <location filename="../../gui/data/page.py" />
      <location filename="../../gui/data/project_table.py" />
      <location filename="../../gui/tabs/sheets.py" />
      <source>Filter</source>
      <translation>Фильтр</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Filter this column…</source>
      <translation>Фильтр по столбцу…</translation>
    </message>
    <message>
      <location filename="../../gui/network/outline.py" />
      <location filename="../../gui/network/page.py" />
      <source>Find a warehouse</source>
      <translation>Найти склад</translation>
    </message>
    <message>
      <location filename="../../gui/window/manual.py" />
      <source>Find on this page</source>
      <translation>Найти на странице</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Find the file…</source>
      <translation>Найти файл…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <location filename="../../gui/importing/choices.py" />
      <source>First day</source>
      <translation>Первый день</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>First delivery</source>
      <translation>Первая поставка</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>First delivery after</source>
      <translation>Первая поставка через</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>First row only</source>
      <translation>Только в первой строке</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>First stock-out after</source>
      <translation>Первый дефицит через</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Fit</source>
      <translation>Соответствие</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/diagram_view.py" />
      <source>Fit all</source>
      <translation>Показать всё</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Fit the width</source>
      <translation>По ширине</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Fixed</source>
      <translation>Задано</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Fixed moves deleted too: {count}.</source>
      <translation>Также удаляется заданных перемещений: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Fixed purchase</source>
      <translation>Заданная закупка</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Fixed text</source>
      <translation>Постоянный текст</translation>
    </message>
    <message>
      <location filename="../../gui/network/scene.py" />
      <source>Flow, volume a day: {flow}</source>
      <translation>Поток, объём в день: {flow}</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Folder</source>
      <translation>Папка</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Follow the delivery plan</source>
      <translation>По плану поставок</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>For another limit, such as pallets, enter pallets=0.1 under a product's Uses.</source>
      <translation>Для другого лимита, например паллет, введите паллеты=0,1 в поле товара «Расход лимитов».</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>For days on which the project has {held} units sold, it has only {brought}.</source>
      <translation>За одни и те же дни в проекте продано {held} ед., а в нём только {brought}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>For every product</source>
      <translation>По каждому товару</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>For every row, include “{part}” in the report.</source>
      <translation>Чтобы получить все строки, включите в отчёт «{part}».</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>For lumpy demand only: the simulated share of units served. A large order can go partly unmet although the shelf was not empty.</source>
      <translation>Только для спроса всплесками: доля отпущенных единиц по имитации. Крупная заявка может быть выполнена не полностью, даже если товар был.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>For the position here and below: the safety level, plus the goods in transit and the safety stock of the warehouses below.</source>
      <translation>Для запаса с заказами здесь и ниже: уровень запаса плюс товар в пути и страховой запас нижестоящих складов.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>For the worst product of a set</source>
      <translation>По худшему товару комплекта</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>For this kind of shortage the published method gives the best plan.</source>
      <translation>При таком виде дефицита метод из статьи даёт лучший план.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>For today's purchases.</source>
      <translation>На сегодняшние закупки.</translation>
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
      <translation>Прогноз в закупочных ценах</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Forecast by period</source>
      <translation>Прогноз по периодам</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Forecast with it</source>
      <translation>Прогноз с ним</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Forecast without it</source>
      <translation>Прогноз без него</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Format</source>
      <translation>Формат</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Freak sales and the periods of past events do not raise the forecast.</source>
      <translation>Разовые всплески продаж и периоды прошлых событий не завышают прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Freak sales that were cut down: {count}.</source>
      <translation>Срезано разовых всплесков продаж: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Free stock</source>
      <translation>Свободный остаток</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Free stock and what is on its way, on the day of the order.</source>
      <translation>Свободный остаток и товар в пути на день заказа.</translation>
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
      <translation>Откуда</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>From each quantity on, the price of every unit: 100=9; 500=8.</source>
      <translation>Количество и цена каждой единицы начиная с него: 100=9; 500=8.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>From file</source>
      <translation>Из файла</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>From its supplier, in place of the supplier's own.</source>
      <translation>От поставщика; заменяет общий срок этого поставщика.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>From placing an order to having the goods, with the parent's promise.</source>
      <translation>От заказа до получения товара, с учётом срока отгрузки вышестоящего склада.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>From the purchase price and the default holding rate. Type here to override.</source>
      <translation>По цене закупки и ставке хранения по умолчанию. Введите своё значение, чтобы заменить.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>From these and the costs, the published rule gives {level}.</source>
      <translation>По этим данным и затратам правило из статьи даёт {level}.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>From {first} to {last}</source>
      <translation>С {first} по {last}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>From {name} goods go on to {others}.</source>
      <translation>Со склада «{name}» товар идёт дальше: {others}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>From {start} to {end}, the plan promised {promised:%} and delivered {delivered:%}.</source>
      <translation>С {start} по {end} план обещал {promised:%} и обеспечил {delivered:%}.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Gamma</source>
      <translation>Гамма</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Gap allowed</source>
      <translation>Допустимый недобор</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Gap between requests</source>
      <translation>Время между заявками</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/problem.py" />
      <source>Give a downtime cost or a shortage cost, or set the least share of time in stock.</source>
      <translation>Укажите потери от простоя или от дефицита либо задайте минимальную долю времени наличия.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>Give one order date, to say on which days the rhythm falls.</source>
      <translation>Укажите дату одного заказа, чтобы отсчитывать от неё остальные.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Give order days or a rhythm in days, not both. Clear one of them.</source>
      <translation>Задайте либо дни заказа, либо интервал в днях. Очистите одно из них.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Give the layout a name of its own.</source>
      <translation>Дайте макету собственное название.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Give the selected lines back to the plan</source>
      <translation>Вернуть выбранные строки к плану</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>Go on with a saved project.</source>
      <translation>Продолжите сохранённый проект.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Goal</source>
      <translation>Задача плана</translation>
    </message>
    <message>
      <location filename="../../gui/orders/goal.py" />
      <source>Goal and settings</source>
      <translation>Цель и настройки</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Going by the rest of the file, “{text}” in “{column}” is {reading}.</source>
      <translation>Судя по остальному файлу, «{text}» в столбце «{column}» — это {reading}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Goods of</source>
      <translation>Чьи товары</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>Goods only pass through here. Type a figure to give this line a row.</source>
      <translation>Здесь товар идёт только транзитом. Введите значение, чтобы у позиции появилась строка.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Goods that go on to another warehouse on arrival are never stored.</source>
      <translation>Товары, которые сразу уходят на другой склад, не хранятся.</translation>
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
      <translation>Группа</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <source>Groups</source>
      <translation>Группы</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Groups are</source>
      <translation>Группы — это</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Groups of products</source>
      <translation>Группы товаров</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Handling each unit ordered.</source>
      <translation>Обработка каждой заказанной единицы.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Header starts in row</source>
      <translation>Шапка со строки</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Heading</source>
      <translation>Заголовок</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>Headings can name only one sort of thing at a time.</source>
      <translation>Заголовки могут означать только что-то одно.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Help</source>
      <translation>Справка</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Help on this tab</source>
      <translation>Справка по вкладке</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Helped</source>
      <translation>Помогло</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>Hidden rows are imported like the others: {count}, from row {row:d}.</source>
      <translation>Скрытые строки импортируются наравне с остальными: {count}, начиная со строки {row:d}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <source>High</source>
      <translation>Верхняя граница</translation>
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
      <translation>Наибольший запас</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Holding</source>
      <translation>Хранение</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Holding cost</source>
      <translation>Стоимость хранения</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/problem.py" />
      <source>Holding costs nothing here, so the level covers almost any demand.</source>
      <translation>Хранение здесь бесплатно, поэтому уровень покрывает почти любой спрос.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Holding is charged on what is left just before a delivery, not on the lot.</source>
      <translation>Хранение начисляется на остаток перед поставкой, а не на партию.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>Holding is free, so no order is too large. Orders are kept to about a year's demand.</source>
      <translation>Хранение бесплатно, поэтому выгоден сколь угодно большой заказ. Заказы ограничены примерно годовым спросом.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Holding rate</source>
      <translation>Ставка хранения</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Holding safety stock, all products</source>
      <translation>Хранение страхового запаса, все товары</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>Holding stock here costs nothing, so deliveries are kept at most {days} days apart. Set a longest interval to choose it yourself.</source>
      <translation>Хранение здесь бесплатно, поэтому интервал ограничен {days} дн. Чтобы выбрать его самим, задайте наибольший интервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Holding the safety stock</source>
      <translation>Хранение страхового запаса</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Holding {holding}, ordering {ordering}, shortage {downtime}</source>
      <translation>Хранение {holding}, заказы {ordering}, дефицит {downtime}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Holding {holding}, shortage {shortage}</source>
      <translation>Хранение {holding}, дефицит {shortage}</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Holds</source>
      <translation>Содержит</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Horizon</source>
      <translation>Горизонт</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Hours</source>
      <translation>Часы</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>How far ahead orders are listed.</source>
      <translation>На сколько дней вперёд показываются заказы.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>How far chance may have moved the figure on the left (95% interval).</source>
      <translation>Насколько случай мог сместить число слева (95%-й интервал).</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>How far the forecast for the next week or month fell from what then sold, as a share of those sales, over the last 26 weeks or 12 months.</source>
      <translation>Насколько прогноз на следующую неделю или месяц расходился с продажами, в долях от них, за последние 26 недель или 12 месяцев.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>How likely</source>
      <translation>Вероятность</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>How long is each period?</source>
      <translation>Какова длина каждого периода?</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>How long the stock lasts at the mean demand.</source>
      <translation>На сколько хватит запаса при среднем спросе.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>How much does one figure matter? Choose it and a range, then press Calculate.</source>
      <translation>Насколько важен один показатель? Выберите его и диапазон, затем нажмите «Рассчитать».</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/__init__.py" />
      <source>How much should each line keep against surges in demand and late deliveries?</source>
      <translation>Сколько держать по каждой позиции на случай всплесков спроса и опозданий поставок?</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/__init__.py" />
      <source>How often should each warehouse be refilled, so that it all fits and costs least?</source>
      <translation>Как часто пополнять каждый склад, чтобы всё помещалось и стоило меньше всего?</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>How soon it ships to the warehouses below. Its own customers never wait.</source>
      <translation>Как быстро склад отгружает нижестоящим. Его собственные клиенты не ждут.</translation>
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
      <translation>У каждого свой</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>If each held its own: {stock}</source>
      <translation>Если у каждого свой: {stock}</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>If not, the sending warehouse still holds the goods.</source>
      <translation>Если нет, товар ещё лежит на складе-отправителе.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>If nothing moves</source>
      <translation>Если ничего не перемещать</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <location filename="../../gui/importing/wizard.py" />
      <source>Import</source>
      <translation>Импортировать</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Import as</source>
      <translation>Импорт как</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/importing/table_files.py" />
      <source>Import files</source>
      <translation>Импорт файлов</translation>
    </message>
    <message>
      <location filename="../../gui/importing/wizard.py" />
      <source>Import the workbook's other tables too</source>
      <translation>Импортировать и другие таблицы книги</translation>
    </message>
    <message>
      <location filename="../../gui/importing/wizard.py" />
      <source>Import without the bad rows</source>
      <translation>Импортировать без строк с ошибками</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/importing/wizard.py" />
      <source>Import “{name}”</source>
      <translation>Импорт «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Imported: {names}.</source>
      <translation>Импортировано: {names}.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/data/page.py" />
      <location filename="../../gui/forecast/page.py" />
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Import…</source>
      <translation>Импорт…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>In CSV</source>
      <translation>В CSV</translation>
    </message>
    <message>
      <location filename="../../core/plan/calibration.py" />
      <source>In a trial, no sensible stock reached {target:%}. The plan expects {rate:%}.</source>
      <translation>В пробном прогоне никакой разумный запас не дал {target:%}. План ожидает {rate:%}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>In a weekly rhythm the pinned interval, {pin}, must be 1, 3.5 or whole weeks.</source>
      <translation>При недельном ритме закреплённый интервал ({pin}) должен быть равен 1, 3,5 или целому числу недель.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>In excess</source>
      <translation>В излишке</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>In the project before</source>
      <translation>Было в проекте</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/date_columns.py" />
      <source>In what order are the parts of a date such as “{date}”?</source>
      <translation>В каком порядке идут части даты «{date}»?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/codes.py" />
      <source>In “{column}”, codes such as “{written}” were read as “{code}”.</source>
      <translation>В столбце «{column}» коды вида «{written}» прочитаны как «{code}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>In “{column}”, {cells} was read as blank, not as zero.</source>
      <translation>В столбце «{column}» {cells} прочитано как пусто, а не как ноль.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/choices.py" />
      <source>Include</source>
      <translation>Включить</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>Inherited from: {source}. Type here to override.</source>
      <translation>Источник: {source}. Введите своё значение, чтобы заменить.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Inosov</source>
      <translation>Иносов</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/__init__.py" />
      <source>Inosov and Svyatskaya, “Optimal safety stock with many consumers”</source>
      <translation>Иносов, Святская. «Оптимальный страховой запас при большом числе потребителей»</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Input data</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/sheets.py" />
      <source>Inputs</source>
      <translation>Исходные данные</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Inputs and assumptions</source>
      <translation>Исходные данные и допущения</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Insert adds a warehouse under the selected one, and Ctrl+Enter beside it.</source>
      <translation>Insert добавляет склад под выбранным, Ctrl+Enter — рядом с ним.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Intermittent</source>
      <translation>Редкий спрос</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Interval</source>
      <translation>Интервал</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Intervals and offsets are whole days.</source>
      <translation>Интервалы и сдвиги — в целых днях.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Is a directory</source>
      <translation>это папка</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Is the table only a list, or does it hold stock, such as {column}?</source>
      <translation>Это только список или в таблице есть остатки, например {column}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>Is “{count}” to be multiplied by “{size}”?</source>
      <translation>Умножить столбец «{count}» на «{size}»?</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>It already holds more than its capacity, so it gains no volume.</source>
      <translation>Склад уже переполнен, поэтому объём запаса на нём не растёт.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>It and its neighbours add up to a total.</source>
      <translation>Вместе с соседними столбцами он даёт итог.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>It counts as none.</source>
      <translation>Принят ноль.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>It does not fit within the limits.</source>
      <translation>Не укладывается в лимиты.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It follows {name} until its own sales take over.</source>
      <translation>Прогноз следует за товаром «{name}», пока не накопятся свои продажи.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It gets one delivery for each that {parent} gets.</source>
      <translation>На каждую поставку на склад «{parent}» здесь приходится одна.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It had {then} orders that are still not due, and has only {now}.</source>
      <translation>Заказов, срок которых ещё не наступил, было {then}, а стало только {now}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It had {then} rows last time, and has only {now}.</source>
      <translation>В прошлый раз строк было {then}, а теперь только {now}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It has more cells than the header. A separator may stand inside a cell.</source>
      <translation>Ячеек больше, чем в шапке. Возможно, внутри ячейки стоит разделитель.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It has no line of these warehouses any more: {names}.</source>
      <translation>В нём больше нет позиций этих складов: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It has no sales to go by. Name a product that it sells like.</source>
      <translation>Продаж для прогноза нет. Укажите товар-аналог.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It has not sold for longer than chance explains, so its forecast fades.</source>
      <translation>Продаж нет дольше, чем объяснимо случайностью, поэтому прогноз затухает.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It heads a group.</source>
      <translation>Это заголовок группы.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>It held {share:%} less stock ({amount}) than a spreadsheet's rule needs for that.</source>
      <translation>Запас был на {share:%} меньше ({amount}), чем для этого нужно правилу из таблицы.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <location filename="../../core/tables/rows/reading.py" />
      <source>It holds no data.</source>
      <translation>Не содержит данных.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It is a total.</source>
      <translation>Это итог.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>It is cheapest for every warehouse to hold its own safety stock.</source>
      <translation>Дешевле всего, когда каждый склад держит свой страховой запас.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut to fit the budget. The money goes where it does most good.</source>
      <translation>Количество уменьшено до бюджета. Деньги отданы туда, где они полезнее всего.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut to fit the warehouse. The room goes where it does most good.</source>
      <translation>Количество уменьшено до вместимости склада. Место отдано туда, где оно полезнее всего.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut to spare a nearly empty truck.</source>
      <translation>Количество уменьшено, чтобы не гнать почти пустую машину.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is cut, because more would expire unsold.</source>
      <translation>Количество уменьшено: большее не успело бы продаться до конца срока годности.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It is discontinued, so the plan buys no more.</source>
      <translation>Товар выведен из ассортимента, и план его больше не закупает.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It is due on {due}, but needed on {needed}. Sales that hurrying saves: {units:0}.</source>
      <translation>Срок — {due}, а товар нужен {needed}. Ускорение сохранит продаж: {units:0}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It is due on {due}, but not needed before {needed}.</source>
      <translation>Срок — {due}, но до {needed} товар не нужен.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>It is forecast from this line's sales. Type a figure here to use that instead.</source>
      <translation>Спрос прогнозируется по продажам позиции. Введите число, чтобы задать его самим.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>It is in stock {time:%} of the time, but demand comes in lumps: about {share:%} of units are served (simulated).</source>
      <translation>Товар в наличии {time:%} времени, но спрос идёт всплесками: отпускается около {share:%} единиц (по имитации).</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>It is left out of the plan.</source>
      <translation>Товар исключён из плана.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>It is listed twice; each may appear only once.</source>
      <translation>Запись повторяется; каждая может быть только одна.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>It is neither a sale nor a return.</source>
      <translation>Это не продажа и не возврат.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It is new. The time before its first sale does not count.</source>
      <translation>Позиция новая. Время до первой продажи не учитывается.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>It is no clear gain on one order at a time.</source>
      <translation>Явного выигрыша против одного заказа в пути нет.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>It is not one of the firm's own warehouses.</source>
      <translation>Это не собственный склад компании.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is raised to a price break, which saves more than the stock costs.</source>
      <translation>Количество увеличено до скидки за объём: она экономит больше, чем стоит запас.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is raised to reach the supplier's minimum, since this is needed soonest.</source>
      <translation>Количество увеличено до минимума поставщика: этот товар понадобится раньше других.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is raised to use room on a nearly empty truck.</source>
      <translation>Количество увеличено, чтобы занять место в почти пустой машине.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It is refilled every {days} days.</source>
      <translation>Пополняется раз в {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It is refilled {ratio}× as often as {parent}.</source>
      <translation>Пополняется чаще, чем {parent}: {ratio} к 1.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It is surplus elsewhere, and moving it spares a shortage or a purchase.</source>
      <translation>Это излишек другого склада, и его перемещение избавляет от дефицита или закупки.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>It is the opening balance, plus what came in, less what went out.</source>
      <translation>Это начальный остаток плюс приход минус расход.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It is the same as last time, though orders in it have fallen due since: {count}.</source>
      <translation>Он не изменился с прошлого раза, хотя с тех пор наступил срок заказов: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>It is the same as the base so far.</source>
      <translation>Пока он совпадает с базой.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>It is the sum of other columns.</source>
      <translation>Это сумма других столбцов.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>It looks like money.</source>
      <translation>Похоже на деньги.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>It met {share:%} of the demand on it at once.</source>
      <translation>Сразу покрыто {share:%} спроса.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>It missed {share:%} of demand on new products, before a first order could come.</source>
      <translation>{share:%} спроса упущено по новым товарам, до прихода первого заказа.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>It only corrects the forecast, so the sales of its days count as usual.</source>
      <translation>Только исправляет прогноз, поэтому продажи этих дней учитываются как обычные.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>It overflows when a delivery comes after slow sales.</source>
      <translation>Склад переполняется, когда поставка приходит после слабых продаж.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>It overflows when a delivery comes early or after slow sales.</source>
      <translation>Склад переполняется, когда поставка приходит раньше срока или после слабых продаж.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It passes that wait on: covering it in the warehouses below costs less.</source>
      <translation>Это ожидание он передаёт дальше: покрыть его на нижестоящих складах дешевле.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>It repeats the header.</source>
      <translation>Повторяет шапку.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>It saves about {saving:%}. Orders under way at once: up to {count}.</source>
      <translation>Экономия — около {saving:%}. Заказов в пути одновременно: до {count}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It sells in only {share:%} of periods.</source>
      <translation>Продажи бывают лишь в {share:%} периодов.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It ships at once from stock, because a line that it fills was skipped.</source>
      <translation>Он отгружает сразу из запаса, так как одна из снабжаемых им позиций пропущена.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It ships at once from stock: one pooled stock here is the cheaper way.</source>
      <translation>Он отгружает сразу из запаса: один общий запас здесь обходится дешевле.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>It shows the stock of {day}, but it is {later} by now.</source>
      <translation>В нём остатки на {day}, а сейчас уже {later}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>It takes over the sales of {names}.</source>
      <translation>Учтены продажи заменённых товаров: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>It takes stock on hand and demand.</source>
      <translation>Нужны остатки и спрос.</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>It waits for a later order day. That does less harm than filling the supplier's minimum.</source>
      <translation>Заказ ждёт следующего дня заказа. Это вредит меньше, чем добор до минимума поставщика.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>It waits {days} days for its own orders.</source>
      <translation>Свои заказы склад ждёт {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It was due on {due}. The plan expects it tomorrow: chase it.</source>
      <translation>Срок был {due}. План ждёт заказ завтра: напомните о нём.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>It was due on {due}. The plan no longer counts on it.</source>
      <translation>Срок был {due}. План на него больше не рассчитывает.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It would come less often, but this is the longest interval allowed.</source>
      <translation>Выгоднее возить реже, но это наибольший допустимый интервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>It would come more often, but this is the shortest interval allowed.</source>
      <translation>Выгоднее возить чаще, но это наименьший допустимый интервал.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>Its batches add up to {total}, but the stock on hand is {stock}.</source>
      <translation>В партиях всего {total}, а остаток — {stock}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>Its cells look like it.</source>
      <translation>На это похожи его ячейки.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/identities.py" />
      <source>Its cells look like shelves.</source>
      <translation>Его значения похожи на номера полок.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>Its columns are dates that lie ahead. What does the table hold?</source>
      <translation>В заголовках столбцов — будущие даты. Что содержит таблица?</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>Its date is the latest.</source>
      <translation>У него самая поздняя дата.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guessing.py" />
      <source>Its dates lie ahead.</source>
      <translation>Его даты ещё не наступили.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/simulate.py" />
      <source>Its demand is too erratic to simulate. Check its deviation.</source>
      <translation>Спрос слишком неровный для имитации. Проверьте его отклонение.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its demand is typed. Clear that to forecast it from its sales.</source>
      <translation>Спрос введён вручную. Очистите его, чтобы прогноз строился по продажам.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Its goods wait at {parent} for up to {days} days more because suppliers are staggered, which costs {cost} a day.</source>
      <translation>Поставщики разнесены по времени, поэтому товары ждут на складе «{parent}» ещё до {days} дн. Это стоит {cost} в день.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Its heading is a period.</source>
      <translation>В заголовке указан период.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Its heading is one of a long row of codes.</source>
      <translation>Заголовок стоит в длинном ряду кодов.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>Its heading says so.</source>
      <translation>Так сказано в заголовке.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>Its interval and lead times can come to {days} days, which is too long to play.</source>
      <translation>Интервал и сроки поставки вместе могут достигать {days} дн. Это слишком долго для прогона.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/apply.py" />
      <source>Its key “{key}” is unknown to this version.</source>
      <translation>Его ключ «{key}» неизвестен этой версии.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Its last day on sale.</source>
      <translation>Последний день, когда её можно продать.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its level is steady.</source>
      <translation>Уровень продаж ровный.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its lines by pattern — {tally}.</source>
      <translation>Позиции по характеру спроса — {tally}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Its lots and safety stock do not fit: tick “Leave room for safety stock”.</source>
      <translation>Партии и страховой запас не помещаются: отметьте «Место под страховой запас».</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Its orders overlap, so its cost is only an estimate.</source>
      <translation>Её заказы перекрываются, поэтому затраты лишь оценочные.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Its own customers' demand and that of all warehouses below.</source>
      <translation>Спрос своих клиентов и всех нижестоящих складов.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Its own total</source>
      <translation>Итог в файле</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Its parent</source>
      <translation>Его вышестоящий склад</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Its products have no purchase price, so its minimum value is not applied.</source>
      <translation>У его товаров нет закупочной цены, поэтому минимальная сумма не применяется.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>Its safety stock covers its customers for that time.</source>
      <translation>На это время его клиентов покрывает страховой запас.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Its sales count for its successor, {name}.</source>
      <translation>Продажи засчитываются товару-преемнику «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/checks.py" />
      <source>Its sales end on {day}. Last time they ran to {then}.</source>
      <translation>Продажи в нём кончаются {day}. В прошлый раз они шли по {then}.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Its stock, its open orders and your own quantities do not fit on {day}. The capacity gave way: {volume:0} against {capacity:0}.</source>
      <translation>Его запас, открытые заказы и ваши количества не помещаются {day}. Уступила вместимость: {volume:0} при {capacity:0}.</translation>
    </message>
    <message>
      <location filename="../../core/plan/opening.py" />
      <source>Its unshipped transfers are more than it has in stock and on order. The plan counts on them all the same, so correct their quantities or dates.</source>
      <translation>Неотгруженных перемещений больше, чем есть в наличии и заказано. План всё равно на них рассчитывает, поэтому исправьте их количества или даты.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>January</source>
      <translation>январь</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>July</source>
      <translation>июль</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>June</source>
      <translation>июнь</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Keep both</source>
      <translation>Оставить оба</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/importing/refreshing.py" />
      <source>Keep their stock</source>
      <translation>Сохранить остаток</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Keep those below</source>
      <translation>Оставить нижестоящие</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Keeping one unit for one day.</source>
      <translation>Хранение одной единицы в течение дня.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Khobotov</source>
      <translation>Хоботов</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/__init__.py" />
      <source>Khobotov and Averyanova, “Problems and methods of inventory control in a hierarchical system of warehouses”, 2023</source>
      <translation>Хоботов, Аверьянова. «Задачи и методы управления запасами в иерархической системе складов», 2023</translation>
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
      <translation>Маршрут до склада «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/project/schema.py" />
      <source>Lanes</source>
      <translation>Маршруты</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/edits.py" />
      <source>Lanes between all can be made for at most {limit} warehouses.</source>
      <translation>Связать маршрутами все склады можно, если их не больше {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Lanes deleted too: {count}.</source>
      <translation>Также удаляется маршрутов: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Language</source>
      <translation>Язык (Language)</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Larger lots here relieve {parent}, which is nearly full.</source>
      <translation>Крупные партии здесь разгружают почти полный склад «{parent}».</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>Largest changes (rows that differ: {count})</source>
      <translation>Наибольшие изменения (строк с отличиями: {count})</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../gui/forecast/event_dialog.py" />
      <location filename="../../gui/importing/choices.py" />
      <source>Last day</source>
      <translation>Последний день</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Last year</source>
      <translation>Прошлый год</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Lately it sells {share:%} above its long-run level.</source>
      <translation>В последнее время продажи на {share:%} выше обычного уровня.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Lately it sells {share:%} below its long-run level.</source>
      <translation>В последнее время продажи на {share:%} ниже обычного уровня.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Later</source>
      <translation>Позже</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Layout</source>
      <translation>Макет</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Lead time</source>
      <translation>Срок поставки</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Lead times and order days</source>
      <translation>Сроки поставки и дни заказа</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Lead times are in</source>
      <translation>Единица срока поставки</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Lead times are rounded up to whole days. A fixed schedule adds its cycle.</source>
      <translation>Сроки поставки округлены вверх до целых дней. При заказе по графику добавляется его цикл.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Least cost</source>
      <translation>Наименьшие затраты</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Least share of time in stock</source>
      <translation>Мин. время наличия</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Leave out rows with “{cell}”</source>
      <translation>Пропускать строки с «{cell}»</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Leave room for safety stock</source>
      <translation>Место под страховой запас</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Leave this file out</source>
      <translation>Пропустить этот файл</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Leaves</source>
      <translation>Отправка</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <source>Left out</source>
      <translation>Исключено</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Left out as blank or out of stock: {count}.</source>
      <translation>Исключено периодов без данных или без товара: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Left out for a missing figure: {count}.</source>
      <translation>Исключено из-за нехватки данных: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Left out, with no result: {names}.</source>
      <translation>Не вошли, так как нет результата: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Left unspent: {amount}</source>
      <translation>Не потрачено: {amount}</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Leftover cost</source>
      <translation>Потери на непроданном</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Level</source>
      <translation>Уровень</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level {level}: cost {cost}, stock-out {chance:%}, fill rate {fill:%}</source>
      <translation>Уровень {level}: затраты {cost}, риск дефицита {chance:%}, покрытие спроса {fill:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level {level}: stock-out {chance:%}</source>
      <translation>Уровень {level}: риск дефицита {chance:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level ÷ mean</source>
      <translation>Уровень ÷ спрос</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Level, units</source>
      <translation>Уровень, ед.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../gui/tabs/safety.py" />
      <source>Levels</source>
      <translation>Уровни</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Light</source>
      <translation>Светлая</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Like Normal, but leaning to one side.</source>
      <translation>Как нормальное, но со скосом в одну сторону.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Like another</source>
      <translation>По аналогу</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Likely range</source>
      <translation>Разброс</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Limit</source>
      <translation>Лимит</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../gui/tabs/purchase.py" />
      <source>Limits</source>
      <translation>Лимиты</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Limits broken</source>
      <translation>Нарушены ограничения</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Line</source>
      <translation>Позиция</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Line number</source>
      <translation>Номер строки</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>Line {line:d} has a comma with nothing after it. Remove the comma.</source>
      <translation>В строке {line:d} после запятой ничего нет. Уберите запятую.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <location filename="../../core/tables/formats/code_pages.py" />
      <source>Line {line:d} of the file is not {encoding} text. Save the file as UTF-8.</source>
      <translation>Строка {line:d} файла — не текст в кодировке {encoding}. Сохраните файл в UTF-8.</translation>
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
      <translation>Позиции</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Lines approved: {count}.</source>
      <translation>Утверждено строк: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines at or below their reorder point: {due} of {count}.</source>
      <translation>Позиций на точке заказа или ниже: {due} из {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines below their level now: {count}.</source>
      <translation>Позиций ниже уровня сейчас: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines compared: {count}</source>
      <translation>Сравнено позиций: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines compared: {count}; breaking limits: {unfair}</source>
      <translation>Сравнено позиций: {count}; с нарушениями: {unfair}</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Lines deleted too: {count}.</source>
      <translation>Также удаляется позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Lines forecast from their sales: {count} of {all}.</source>
      <translation>Позиций с прогнозом по продажам: {count} из {all}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Lines in stock</source>
      <translation>Позиций в наличии</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Lines left for their day, as their goods have not come yet: {count}.</source>
      <translation>Строк оставлено до дня отгрузки, так как товар ещё не пришёл: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>Lines played with no safety stock, as they have no level: {count}.</source>
      <translation>Позиций без уровня, взятых в прогон без страхового запаса: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Lines skipped for a missing figure: {count}.</source>
      <translation>Пропущено позиций из-за нехватки данных: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines skipped: {count}.</source>
      <translation>Пропущено позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Lines that are not in the file keep their old stock: {count} ({lines}).</source>
      <translation>Позиции, которых нет в файле, сохраняют прежний остаток: {count} ({lines}).</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Lines that are not in the stock list: {count}, such as {lines}.

Are such lines sold out? The answer is remembered for this list.</source>
      <translation>Позиций, которых нет в списке остатков: {count}, например {lines}.

Такие позиции распроданы? Ответ запомнится для этого списка.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Lines that miss some sales although the plan's orders are placed: {count} of {all}. Within a week: {soon}.</source>
      <translation>Позиций, которые упустят часть продаж даже с заказами по плану: {count} из {all}. В ближайшую неделю: {soon}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Lines that run out</source>
      <translation>Позиции, которые закончатся</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Lines that should keep no safety stock for the warehouses below, and pass their orders on: {count}.</source>
      <translation>Позиций, где выгоднее не держать страховой запас для нижестоящих складов, а передавать их заказы выше: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines to order now: {count}.</source>
      <translation>Позиций к заказу сейчас: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Lines to order today: {orders}; to ship: {transfers}.</source>
      <translation>Позиций к заказу сегодня: {orders}; к отгрузке: {transfers}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/result.py" />
      <source>Lines with no sales history sell their typed mean, and do not count towards the service. Such lines: {count}.</source>
      <translation>Позиции без истории продаж продают введённое среднее и не входят в уровень сервиса. Таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines with no stock entered: {count}.</source>
      <translation>Позиций без указанного остатка: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Lines with too little time in stock: {count}</source>
      <translation>Позиций с недостаточным временем наличия: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines without a holding cost: {count}</source>
      <translation>Позиций без стоимости хранения: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <source>Lines without a price: {count}</source>
      <translation>Позиций без цены: {count}</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Lines without a purchase price: {count}</source>
      <translation>Позиций без цены закупки: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>Lines without it are skipped.</source>
      <translation>Позиции без этого значения пропущены.</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Lines: {count}</source>
      <translation>Позиций: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Load</source>
      <translation>Груз</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Lognormal</source>
      <translation>Логнормальное</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Long tables in full</source>
      <translation>Длинные таблицы целиком</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Longest interval</source>
      <translation>Наибольший интервал</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Lost before it arrives</source>
      <translation>Упущено до поставки</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Lost sales</source>
      <translation>Упущенные продажи</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Lot</source>
      <translation>Партия</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Lots</source>
      <translation>Партии</translation>
    </message>
    <message>
      <location filename="../../core/forecast/answer.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Low</source>
      <translation>Нижняя граница</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Lowest</source>
      <translation>Минимум</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Make a top warehouse</source>
      <translation>Сделать головным</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Make lanes</source>
      <translation>Создать маршруты</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Make the first lanes</source>
      <translation>Создать первые маршруты</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Make this the base</source>
      <translation>Сделать базой</translation>
    </message>
    <message>
      <location filename="../../gui/window/manual.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Manual</source>
      <translation>Руководство</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>March</source>
      <translation>март</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>May</source>
      <translation>май</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <location filename="../../core/presentation/law_chart.py" />
      <source>Mean</source>
      <translation>Среднее</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Mean delivery</source>
      <translation>Поставка в среднем</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Mean demand</source>
      <translation>Средний спрос</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/orders/digest.py" />
      <location filename="../../core/orders/trade_off.py" />
      <source>Mean stock</source>
      <translation>Средний запас</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Mean stock in all</source>
      <translation>Средний запас всего</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Mean zero</source>
      <translation>Означают ноль</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Meet a share of demand from stock</source>
      <translation>Покрыть долю спроса из запаса</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Met from stock below</source>
      <translation>Из запаса нижестоящих</translation>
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
      <translation>Метод и проверки</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <source>Middle 80%</source>
      <translation>Средние 80%</translation>
    </message>
    <message>
      <location filename="../../gui/network/minimap.py" />
      <source>Minimap</source>
      <translation>Мини-карта</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Minimum order</source>
      <translation>Минимальный заказ</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Minimum order value</source>
      <translation>Минимальная сумма заказа</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Minimum stock</source>
      <translation>Минимальный запас</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Minutes</source>
      <translation>Минуты</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <location filename="../../core/stress/present.py" />
      <source>Missed</source>
      <translation>Не покрыто</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Missed by the plan</source>
      <translation>Упущено планом</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Missed by the rule</source>
      <translation>Упущено правилом</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Missing lines</source>
      <translation>Позиции вне списка</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Mixed loads</source>
      <translation>Сборные грузы</translation>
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
      <translation>Месяц</translation>
    </message>
    <message>
      <location filename="../../core/project/dates.py" />
      <source>Month, day, year</source>
      <translation>Месяц, день, год</translation>
    </message>
    <message>
      <location filename="../../core/project/history.py" />
      <location filename="../../core/tables/rows/values.py" />
      <source>Months</source>
      <translation>Месяцы</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>More are listed in the window and in the workbook: {count}.</source>
      <translation>Остальные есть в окне программы и в книге Excel: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>More lines like this: {count}.</source>
      <translation>Других таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>More would cost more in leftovers than it would earn.</source>
      <translation>Если купить больше, потери на непроданном превысят доход.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>Most dates are a week apart, but not all. How long is each period?</source>
      <translation>Большинство дат идут через неделю, но не все. Какова длина периода?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/outstanding.py" />
      <source>Most dates in “{column}” are long past. Check that these orders are still open, and that this is the day they are due.</source>
      <translation>Большинство дат в столбце «{column}» давно прошли. Проверьте, открыты ли ещё эти заказы и срок ли это поставки.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Most likely value</source>
      <translation>Самое вероятное значение</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Move cards</source>
      <translation>Передвинуть карточки</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Move down</source>
      <translation>Ниже</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Move up</source>
      <translation>Выше</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Moved and bought in multiples of this; 1 for pieces.</source>
      <translation>Перемещается и закупается кратно этому числу; 1 — поштучно.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Moved to</source>
      <translation>Куда перемещено</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Moves arrive at once, and cost in proportion to their volume.</source>
      <translation>Перемещения приходят сразу, а их стоимость пропорциональна объёму.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Moves to make: {moves}; routes: {routes}. Transport costs {transport} ¤, and the expected shortage cost goes from {before} to {after} ¤.</source>
      <translation>Перемещений: {moves}; маршрутов: {routes}. Перевозка стоит {transport} ¤, а ожидаемые потери от дефицита меняются с {before} до {after} ¤.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Moves, by volume</source>
      <translation>Перемещения, по объёму</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Moving one unit of volume.</source>
      <translation>Перевозка единицы объёма.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Must last</source>
      <translation>На срок</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>My ERP</source>
      <translation>Моя система</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Naive error</source>
      <translation>Ошибка среднего</translation>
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
      <translation>Название</translation>
    </message>
    <message>
      <location filename="../../core/tables/exporting.py" />
      <source>Name the file .xlsx, or .csv for a single table.</source>
      <translation>Дайте файлу расширение .xlsx или, для одной таблицы, .csv.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Need</source>
      <translation>Потребность</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Needed</source>
      <translation>Нужен к</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Negative binomial</source>
      <translation>Отриц. биномиальное</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Neither</source>
      <translation>Ни то ни другое</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Neither a leftover cost nor a holding cost is given.</source>
      <translation>Не указаны ни потери на непроданном, ни стоимость хранения.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Neither, and nor is any of these: {names}</source>
      <translation>Ни то ни другое, как и все эти типы: {names}</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../gui/network/canvas.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <location filename="../../gui/tabs/pictures.py" />
      <location filename="../../gui/tabs/redistribution.py" />
      <location filename="../../gui/tabs/safety.py" />
      <source>Network</source>
      <translation>Сеть</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Never negative, with now and then a large value.</source>
      <translation>Не бывает отрицательным, изредка очень велико.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>New</source>
      <translation>Создать</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New batch…</source>
      <translation>Новая партия…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New event…</source>
      <translation>Новое событие…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New lane…</source>
      <translation>Новый маршрут…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>New line</source>
      <translation>Новая позиция</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New line…</source>
      <translation>Новая позиция…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New order…</source>
      <translation>Новый заказ…</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New product…</source>
      <translation>Новый товар…</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>New project</source>
      <translation>Новый проект</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>New scenario</source>
      <translation>Новый сценарий</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New supplier…</source>
      <translation>Новый поставщик…</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>New value</source>
      <translation>Новое значение</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>New warehouses, which buy from the suppliers until they are given a parent: {names}.</source>
      <translation>Новые склады, которые закупают у поставщиков, пока им не задан вышестоящий склад: {names}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>New warehouse…</source>
      <translation>Новый склад…</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>New warnings: {count}. {first}</source>
      <translation>Новых предупреждений: {count}. {first}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Next delivery</source>
      <translation>Следующая поставка</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Next order</source>
      <translation>Следующий заказ</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>Next order: {line}</source>
      <translation>Следующий заказ: {line}</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Next step — give a warehouse a product and its demand.</source>
      <translation>Следующий шаг — добавьте на склад товар и его спрос.</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Next step — {step}</source>
      <translation>Следующий шаг — {step}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>No budget is set</source>
      <translation>Бюджет не задан</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>No class</source>
      <translation>Без класса</translation>
    </message>
    <message>
      <location filename="../../gui/network/shading_menu.py" />
      <source>No colour</source>
      <translation>Без цвета</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>No column is “{role}”. Say which it is. The columns are: {columns}.</source>
      <translation>Нет столбца «{role}». Укажите, какой это. Столбцы: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>No column is “{role}”. Which is it?</source>
      <translation>Не найден столбец «{role}». Какой это столбец?</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>No days off are known for this country until the end of next year.</source>
      <translation>Для этой страны до конца следующего года нерабочих праздников не известно.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>No demand</source>
      <translation>Нет спроса</translation>
    </message>
    <message>
      <location filename="../../core/cli/refresh.py" />
      <source>No file has been imported into this project yet.</source>
      <translation>В этот проект ещё не импортирован ни один файл.</translation>
    </message>
    <message>
      <location filename="../../core/tables/histories.py" />
      <source>No file has the sales from {first} to {last}. They are left out as unknown.</source>
      <translation>Ни в одном файле нет продаж с {first} по {last}. Они считаются неизвестными.</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <source>No file “{name}” has been imported. These have: {names}.</source>
      <translation>Файл «{name}» не импортировался. Импортированы: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <source>No group</source>
      <translation>Без группы</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>No lane leads that way.</source>
      <translation>В эту сторону нет маршрута.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>No line has its stock on hand.</source>
      <translation>Ни у одной позиции не указан остаток.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>No line holds much more than it needs.</source>
      <translation>Ни у одной позиции нет заметных излишков.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>No line runs out.</source>
      <translation>Ни одна позиция не закончится.</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>No longer listed, and removed: {count}.</source>
      <translation>Больше не значатся и удалены: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>No model has its data yet.</source>
      <translation>Пока ни для одной модели нет данных.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>No move pays, apart from any that you struck out.</source>
      <translation>Выгодных перемещений нет, не считая вычеркнутых вами.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>No move pays: the stock is best left where it is.</source>
      <translation>Выгодных перемещений нет: запас лучше оставить на месте.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>No move that pays was found.</source>
      <translation>Выгодных перемещений не найдено.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>No open order needs attention.</source>
      <translation>Ни один открытый заказ не требует внимания.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>No order is called for</source>
      <translation>Заказ не требуется</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>No order is proposed within the horizon.</source>
      <translation>До конца горизонта заказов не предлагается.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/doubts.py" />
      <source>No period of the sales history has ended by today, {today}, so it gives no forecast.</source>
      <translation>На сегодня, {today}, не закончился ни один период истории продаж, поэтому прогноза по ней нет.</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>No plan can cost less than {cost}</source>
      <translation>Дешевле {cost} плана быть не может</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>No plan fits a capacity of {capacity}. The least that would do is {needed}.</source>
      <translation>Ни один план не укладывается во вместимость {capacity}. Нужно не меньше {needed}.</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/plan.py" />
      <source>No plan was found that fits a capacity of {capacity}. The nearest needs {needed}, of which {safety} is for safety stock.</source>
      <translation>Не найден план, который укладывается во вместимость {capacity}. Ближайшему нужно {needed}, из них {safety} — под страховой запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>No plan was found. Restore the moves that you changed, and look for a figure that is far out of scale.</source>
      <translation>План не найден. Верните изменённые перемещения и проверьте, нет ли в данных несоразмерного числа.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>No product is in the group “{group}”.</source>
      <translation>В группе «{group}» нет ни одного товара.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>No product takes any of the limit “{name}”, so it has no effect.</source>
      <translation>Лимит «{name}» не расходует ни один товар, поэтому он ни на что не влияет.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>No result in “{name}”. {reason}</source>
      <translation>В варианте «{name}» нет результата. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <source>No result on either side. {reason}</source>
      <translation>Результата нет ни в одном варианте. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>No row has {values} in “{column}”. It holds: {cells}.</source>
      <translation>В столбце «{column}» нет значений {values}. В нём есть: {cells}.</translation>
    </message>
    <message>
      <location filename="../../gui/widgets/result_table.py" />
      <source>No row matches the filter.</source>
      <translation>Под фильтр не подходит ни одна строка.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>No sale was missed.</source>
      <translation>Ни одна продажа не упущена.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>No sales</source>
      <translation>Нет продаж</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>No sales are made while the shelf is empty, and none are made up later.</source>
      <translation>Пока товара нет, продаж нет, и позже они не восполняются.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>No space left on device</source>
      <translation>на диске нет места</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>No stock entered</source>
      <translation>Остаток не указан</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>No stock-out</source>
      <translation>Без дефицита</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>No such file or directory</source>
      <translation>нет такого файла или папки</translation>
    </message>
    <message>
      <location filename="../../core/orders/proposals.py" />
      <source>No supplier</source>
      <translation>Без поставщика</translation>
    </message>
    <message>
      <location filename="../../core/project/checklist.py" />
      <source>No supplier, such as {product}</source>
      <translation>Без поставщика, например «{product}»</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/edits.py" />
      <source>No warehouse has a parent, so there is no tree to follow.</source>
      <translation>Ни у одного склада нет вышестоящего, поэтому дерева нет.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>No warehouse overflows.</source>
      <translation>Ни один склад не переполняется.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>No weekly rhythm lies between the shortest and the longest interval.</source>
      <translation>Между наименьшим и наибольшим интервалом нет ни одного недельного ритма.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>No whole number of days lies between the shortest and the longest interval.</source>
      <translation>Между наименьшим и наибольшим интервалами нет целого числа дней.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>No.</source>
      <translation>№</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>No: each row belongs together</source>
      <translation>Нет: каждая строка — одно целое</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>No: leave them out</source>
      <translation>Нет, пропустить их</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>No: plan in packs</source>
      <translation>Нет: планировать в упаковках</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>No: the figure is in {column}</source>
      <translation>Нет, нужное число в столбце {column}</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>None of these</source>
      <translation>Ни один из них</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>None yet</source>
      <translation>Пока нет</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>None: leave the column out</source>
      <translation>Ни к какому: пропустить столбец</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Normal</source>
      <translation>Нормальное</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Not counted, as it will expire unsold: {units:1}.</source>
      <translation>Не учтено, так как срок годности истечёт до продажи: {units:1}.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Not every file was saved, so the orders stay as they were.</source>
      <translation>Сохранены не все файлы, поэтому заказы остались как были.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Not imported</source>
      <translation>Не импортировать</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Not in the list of products, but planned all the same: {count} ({names}). Tick Discontinued for any that you do not buy.</source>
      <translation>Нет в списке товаров, но планируются: {count} ({names}). Те, что вы не закупаете, отметьте как «Выведен из ассортимента».</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Not in the stock list, so sold out: {count} ({lines}).</source>
      <translation>Нет в списке остатков, значит распроданы: {count} ({lines}).</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Not in this report</source>
      <translation>Не вошло в отчёт</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Not kept: {limits}</source>
      <translation>Не соблюдено: {limits}</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Not needed before the next delivery</source>
      <translation>Не нужно до следующей поставки</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>Not served</source>
      <translation>Не покрыто</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>Not stocking at all is cheaper. Lines like this: {count}.</source>
      <translation>Дешевле вовсе не держать запас. Таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Not stocking it at all is cheaper: {cost} a day.</source>
      <translation>Дешевле вовсе не держать запас: {cost} в день.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Not whole packs</source>
      <translation>Не целые упаковки</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../core/scenarios/sweep.py" />
      <source>Note</source>
      <translation>Примечание</translation>
    </message>
    <message>
      <location filename="../../gui/network/outline.py" />
      <source>Nothing found</source>
      <translation>Не найдено</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Nothing is approved, and nothing is proposed within a week.</source>
      <translation>Ничего не утверждено, и на неделю ничего не предлагается.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Nothing is bought. “Left out” says why.</source>
      <translation>Ничего не закупается. Причины — в таблице «Исключено».</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Nothing is left to order on {date}. The next orders are on {next}.</source>
      <translation>На {date} заказывать больше нечего. Следующие заказы — {next}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Nothing is left to order or to ship.</source>
      <translation>Заказывать и отгружать больше нечего.</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Nothing needs ordering within the horizon.</source>
      <translation>До конца горизонта заказывать нечего.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Nothing was asked of it in this run.</source>
      <translation>В этом прогоне спроса здесь не было.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Nothing was changed.</source>
      <translation>Ничего не изменено.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>Nothing was pasted.</source>
      <translation>Ничего не вставлено.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>Nothing was sold</source>
      <translation>Продаж не было</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Nothing was sold from {start} to {end}, so there is nothing to judge.</source>
      <translation>С {start} по {end} ничего не продано, поэтому оценивать нечего.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>November</source>
      <translation>ноябрь</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Now</source>
      <translation>Сейчас</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>OK</source>
      <translation>ОК</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Observed values</source>
      <translation>Наблюдения</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>October</source>
      <translation>октябрь</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Of one order, at purchase prices.</source>
      <translation>Для одного заказа, в закупочных ценах.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Of this order, expected to expire: {units:1}.</source>
      <translation>Из этого заказа будет просрочено: {units:1}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Of this warehouse's own customers and all the warehouses below it.</source>
      <translation>Спрос своих клиентов и всех нижестоящих складов.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>On a fixed schedule</source>
      <translation>По графику</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>On average {mean}. Nine times in ten it lies between {low} and {high}.</source>
      <translation>В среднем {mean}. В девяти случаях из десяти — от {low} до {high}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>On hand</source>
      <translation>Остаток</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>On hand less reserved, plus what is on order if that counts.</source>
      <translation>Остаток минус резерв, плюс заказанное, если оно учитывается.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>On hand, but promised to someone.</source>
      <translation>Есть на складе, но кому-то обещано.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>On hand, less reserved</source>
      <translation>Остаток за вычетом резерва</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>On hand, less reserved, plus on order, here and in the warehouses below.</source>
      <translation>Остаток минус резерв плюс заказанное, здесь и на нижестоящих складах.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>On its way</source>
      <translation>В пути</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>On order</source>
      <translation>Заказано</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>On order, units</source>
      <translation>Заказано, ед.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>On the Safety tab, raise the service of the lines that fall short.</source>
      <translation>Повысьте сервис отстающих позиций на вкладке страхового запаса.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>On the Safety tab, raise the service of the parents' lines and run again.</source>
      <translation>Повысьте сервис позиций вышестоящих складов на вкладке страхового запаса и повторите прогон.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>One delivery to this warehouse: a number, or by supplier as S1=500; S2=300.</source>
      <translation>Одна доставка на этот склад: число или по поставщикам, например S1=500; S2=300.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>One delivery, before rounding to packs.</source>
      <translation>Одна поставка, до округления до упаковок.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>One more earns</source>
      <translation>Ещё единица даст</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>One order does not fit the warehouse beside the mean stock of its other lines.</source>
      <translation>Один заказ не помещается на складе вместе со средним запасом остальных позиций.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>One trip, whatever it carries.</source>
      <translation>Один рейс, независимо от груза.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>One way</source>
      <translation>В одну сторону</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Only blank cells</source>
      <translation>Только пустые</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>Only codes are imported. Say what the other columns hold.</source>
      <translation>Импортируются только коды. Укажите, что в остальных столбцах.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>Only in “{name}”</source>
      <translation>Только в «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>Only one column can be “{role}”, but several are: {columns}.</source>
      <translation>Столбец «{role}» может быть только один, а их несколько: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Only one order may be under way, and that limit may cost money here.</source>
      <translation>В пути может быть только один заказ, и здесь это может стоить денег.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/reports.py" />
      <source>Only the rows marked “{name}” were read.</source>
      <translation>Прочитаны только строки с пометкой «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Only {columns}</source>
      <translation>Только {columns}</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Open a project</source>
      <translation>Открыть проект</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <location filename="../../gui/tabs/notice.py" />
      <source>Open an example</source>
      <translation>Открыть пример</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>Open order</source>
      <translation>Открытый заказ</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Open orders</source>
      <translation>Открытые заказы</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Open orders to act on</source>
      <translation>Заказы на контроле</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Opening stock</source>
      <translation>Остаток на начало</translation>
    </message>
    <message>
      <location filename="../../gui/loading.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Opening…</source>
      <translation>Открытие…</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Open…</source>
      <translation>Открыть…</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <location filename="../../core/models/linked/plan.py" />
      <source>Or change the pinned intervals.</source>
      <translation>Либо измените закреплённые интервалы.</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <source>Or drop your ERP's exports here, all at once.</source>
      <translation>Или перетащите сюда выгрузки из учётной системы, все сразу.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/overview/finders.py" />
      <source>Order</source>
      <translation>Заказать</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Order cost</source>
      <translation>Стоимость заказа</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Order cost per unit</source>
      <translation>Обработка единицы</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Order date</source>
      <translation>Дата заказа</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Order day</source>
      <translation>День заказа</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Order days</source>
      <translation>Дни заказа</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/project/terms.py" />
      <source>Order every</source>
      <translation>Заказ раз в</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Order forms</source>
      <translation>Бланки заказов</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Order now</source>
      <translation>К заказу</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/dated_records.py" />
      <source>Order number</source>
      <translation>Номер заказа</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Order today</source>
      <translation>На сегодня</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Order up to</source>
      <translation>Пополнять до</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/present.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Order when the stock position falls to the level.</source>
      <translation>Заказывайте, когда запас с заказами снизится до уровня.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Order {quantity} when stock plus what is on order falls to {point}, about every {days} days. A day costs {holding} in holding, {ordering} in ordering and {downtime} in shortage.</source>
      <translation>Заказывайте {quantity}, когда запас с заказами снизится до {point}, примерно раз в {days} дн. Затраты в день: хранение {holding}, заказы {ordering}, дефицит {downtime}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Ordered by</source>
      <translation>Заказал</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Ordered on</source>
      <translation>Дата заказа</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Ordered on {day}, due on {due}.</source>
      <translation>Заказ {day}, поставка {due}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Ordered today</source>
      <translation>Заказ сегодня</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Ordering</source>
      <translation>Заказы</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/orders/destination.py" />
      <location filename="../../gui/orders/outbox.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Orders</source>
      <translation>Заказы</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Orders are placed</source>
      <translation>Когда заказывать</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>Orders have fallen due in files that were not read again, and may count twice: {names}.</source>
      <translation>В файлах, которые не перечитывались, наступил срок заказов, и они могут быть учтены дважды: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Orders that you approve stay here until your ERP's export has them.</source>
      <translation>Утверждённые заказы остаются здесь, пока не появятся в выгрузке из учётной системы.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Orders up to {days:0} days, for {rate:%}</source>
      <translation>Заказ до {days:0} дн., для {rate:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Other products earn more from the limits.</source>
      <translation>Другие товары используют лимиты выгоднее.</translation>
    </message>
    <message>
      <location filename="../../gui/network/scene.py" />
      <source>Other suppliers: {count}</source>
      <translation>Других поставщиков: {count}</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/study.py" />
      <location filename="../../gui/tabs/model_tab.py" />
      <source>Out of date. Press Calculate.</source>
      <translation>Устарело. Нажмите «Рассчитать».</translation>
    </message>
    <message>
      <location filename="../../gui/orders/page.py" />
      <source>Out of date. Press F5.</source>
      <translation>Устарело. Нажмите F5.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Out of date. Press Run.</source>
      <translation>Устарело. Нажмите «Запустить».</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <source>Out of stock</source>
      <translation>Нет в наличии</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Out of stock from {date}.</source>
      <translation>Нет в наличии с {date}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Overdue</source>
      <translation>Просрочен</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Overflow</source>
      <translation>Переполнение</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>Overflow days</source>
      <translation>Дни переполнения</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Overflowing</source>
      <translation>Переполняются</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Overflows at: {names}.</source>
      <translation>Переполняются: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/project/dated_records.py" />
      <source>Override</source>
      <translation>Корректировка</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Override the forecast</source>
      <translation>Поправить прогноз</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/__init__.py" />
      <source>Overview</source>
      <translation>Обзор</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Overwrite</source>
      <translation>Перезаписать</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Own interval for each supplier</source>
      <translation>Свой интервал для каждого поставщика</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Own layout</source>
      <translation>Свой макет</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Own layout…</source>
      <translation>Свой макет…</translation>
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
      <translation>Упаковки вскрывают, и филиалы получают товар поштучно</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Packs for the branches</source>
      <translation>Упаковки для филиалов</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Page</source>
      <translation>Страница</translation>
    </message>
    <message>
      <location filename="../../gui/printing/pages.py" />
      <source>Page {page:d} of {count:d}</source>
      <translation>Стр. {page:d} из {count:d}</translation>
    </message>
    <message>
      <location filename="../../gui/printing/choices.py" />
      <source>Paper</source>
      <translation>Бумага</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Parent</source>
      <translation>Вышестоящий склад</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Past events and overrides that made the forecast better: {helped} of {count}.</source>
      <translation>Прошлых событий и поправок, улучшивших прогноз: {helped} из {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <location filename="../../gui/data/project_table.py" />
      <location filename="../../gui/forecast/period_grid.py" />
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <source>Paste</source>
      <translation>Вставить</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Pattern</source>
      <translation>Характер</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Peak stock</source>
      <translation>Пик запаса</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Peak stock against capacity.</source>
      <translation>Пиковый запас относительно вместимости.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/forecast/details.py" />
      <source>Period</source>
      <translation>Период</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Periods</source>
      <translation>Периоды</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/stockouts.py" />
      <source>Periods left out because “{column}” shows no stock: {count}.</source>
      <translation>Периодов, пропущенных из-за нулевого остатка в столбце «{column}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>Periods out of stock, closed days and the days since the history's end are unknown.</source>
      <translation>Периоды дефицита, нерабочие дни и дни после конца истории считаются неизвестными.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/stockouts.py" />
      <source>Periods scaled up to their full length, or left out, by “{column}”: {count}.</source>
      <translation>Периодов, пересчитанных на полную длину или пропущенных по столбцу «{column}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>Periods without dates cannot be added to a history, and replace it.</source>
      <translation>Периоды без дат нельзя добавить к истории, поэтому они её заменяют.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Permission denied</source>
      <translation>нет доступа</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Pick list {number}</source>
      <translation>Лист отбора {number}</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Picked</source>
      <translation>Собрано</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Picked by</source>
      <translation>Собрал</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Pinned</source>
      <translation>Закреплён</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Pinned interval</source>
      <translation>Закреплённый интервал</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../gui/tabs/safety.py" />
      <source>Placement</source>
      <translation>Размещение</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/problem.py" />
      <source>Placement counts on mean lead times, and keeps nothing against late deliveries. Lines whose lead time varies: {count}.</source>
      <translation>Размещение исходит из средних сроков поставки и не страхует от опозданий. Позиций с непостоянным сроком: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/__init__.py" />
      <source>Placement of safety stock</source>
      <translation>Размещение запаса</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Placing one order of any size.</source>
      <translation>Размещение одного заказа любого размера.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Plain</source>
      <translation>Простой</translation>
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
      <translation>Что нужно для плана</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Plan checklist…</source>
      <translation>Что нужно для плана…</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Plan's cost</source>
      <translation>Затраты плана</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <location filename="../../core/stress/present.py" />
      <source>Planned peak</source>
      <translation>Пик по плану</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Please quote {number} on the delivery note and the invoice.</source>
      <translation>Просим указать номер {number} в накладной и счёте.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Point</source>
      <translation>Точка</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>Point here for more causes.</source>
      <translation>Наведите указатель, чтобы увидеть другие причины.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Poisson</source>
      <translation>Пуассона</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>Postpone</source>
      <translation>Отложить</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Predicted</source>
      <translation>Расчёт</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Predicted {predicted}; simulated {simulated} ± {margin} (95% interval).</source>
      <translation>Расчёт: {predicted}; имитация: {simulated} ± {margin} (95%-й интервал).</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Preparing the report…</source>
      <translation>Подготовка отчёта…</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>Press Calculate for a plan.</source>
      <translation>Нажмите «Рассчитать», чтобы получить план.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Press Calculate to compare them.</source>
      <translation>Нажмите «Рассчитать», чтобы сравнить их.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/page.py" />
      <source>Press F5 for a forecast.</source>
      <translation>Нажмите F5, чтобы получить прогноз.</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <location filename="../../gui/overview/today.py" />
      <source>Press F5 for a plan.</source>
      <translation>Нажмите F5, чтобы получить план.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/stress.py" />
      <source>Press Run to play the delivery plan and its safety stock day by day, with random demand and late suppliers. It shows who runs out and who overflows.</source>
      <translation>Нажмите «Запустить», чтобы прогнать план поставок со страховым запасом день за днём, со случайным спросом и опозданиями поставщиков. Вы увидите, где не хватит товара, а где — места.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>Press Run to replay your own sales. Each order day is planned from what was known then, and the result is set beside a spreadsheet's rule.</source>
      <translation>Нажмите «Запустить», чтобы проиграть ваши продажи. Каждый день заказа планируется по тому, что было известно тогда, а итог сравнивается с правилом из таблицы.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Press “Add a change…” to say what differs from the base.</source>
      <translation>Нажмите «Добавить изменение…» и укажите, чем сценарий отличается от базы.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Preview</source>
      <translation>Просмотр</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/dated_records.py" />
      <location filename="../../core/project/terms.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Price</source>
      <translation>Цена</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Price break</source>
      <translation>Скидка за объём</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Price breaks</source>
      <translation>Оптовые цены</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Price of a price break</source>
      <translation>Цена со скидкой за объём</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Print</source>
      <translation>Печать</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Print or save a report…</source>
      <translation>Напечатать или сохранить отчёт…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Print preview</source>
      <translation>Предварительный просмотр</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Printed on orders.</source>
      <translation>Печатается в заказах.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/delivery.py" />
      <source>Printing…</source>
      <translation>Идёт печать…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Print…</source>
      <translation>Печать…</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>Probability density</source>
      <translation>Плотность вероятности</translation>
    </message>
    <message>
      <location filename="../../gui/window/problems.py" />
      <source>Problems</source>
      <translation>Проблемы</translation>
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
      <translation>Код товара</translation>
    </message>
    <message>
      <location filename="../../core/forecast/selections.py" />
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Products</source>
      <translation>Товары</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Products here</source>
      <translation>Товары склада</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Products left with no supplier: {count}.</source>
      <translation>Товаров останется без поставщика: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Products that lose “Replaces” or “Sells like”: {count}.</source>
      <translation>Товаров, у которых очистится «Заменяет» или «Продаётся как»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Products to buy for {warehouse}: {bought} of {count}.</source>
      <translation>Товаров к закупке для склада «{warehouse}»: {bought} из {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/checklist.py" />
      <source>Products with no supplier</source>
      <translation>Товары без поставщика</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Products with safety stock</source>
      <translation>Товаров со страх. запасом</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/purchase/simulate.py" />
      <source>Profit</source>
      <translation>Прибыль</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Profit added</source>
      <translation>Доп. прибыль</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Profit against budget</source>
      <translation>Прибыль и бюджет</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Profit against budget (from a sample of products)</source>
      <translation>Прибыль и бюджет (по выборке товаров)</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_settings.py" />
      <location filename="../../gui/document.py" />
      <source>Project</source>
      <translation>Проект</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <location filename="../../gui/orders/details.py" />
      <source>Projected stock</source>
      <translation>Прогноз остатка</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Promised</source>
      <translation>Обещано</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Promised to customers, units</source>
      <translation>Обещано клиентам, ед.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Promotion</source>
      <translation>Акция</translation>
    </message>
    <message>
      <location filename="../../gui/orders/outbox.py" />
      <source>Proposed</source>
      <translation>Предложен</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Proposed receipts</source>
      <translation>Приход по плану</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Public holidays</source>
      <translation>Государственные праздники</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <location filename="../../gui/network/inspector.py" />
      <source>Public holidays…</source>
      <translation>Праздники…</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Published level</source>
      <translation>Уровень по статье</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>Published level's cost</source>
      <translation>Затраты по статье</translation>
    </message>
    <message>
      <location filename="../../core/models/base.py" />
      <source>Published method</source>
      <translation>Метод из статьи</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>Published method ({author})</source>
      <translation>Метод из статьи ({author})</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/tabs/method_panel.py" />
      <source>Published method: {paper}</source>
      <translation>Метод из статьи: {paper}</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Published rule</source>
      <translation>Правило из статьи</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/__init__.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Purchase</source>
      <translation>Закупка</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Purchase or transfer</source>
      <translation>Закупка или перемещение</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Purchase order</source>
      <translation>Заказ поставщику</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Purchase order {number}</source>
      <translation>Заказ поставщику {number}</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Purchase plan: a tight budget</source>
      <translation>План закупки: ограниченный бюджет</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Purchase price</source>
      <translation>Цена закупки</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Purchase price of a pack</source>
      <translation>Закупочная цена упаковки</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Purchase prices changed</source>
      <translation>Изменилось закупочных цен</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Purchases</source>
      <translation>Закупки</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Purchases to the horizon</source>
      <translation>Закупки до конца горизонта</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Purchases today</source>
      <translation>Закупки сегодня</translation>
    </message>
    <message>
      <location filename="../../gui/network/gestures.py" />
      <source>Put under “{name}”</source>
      <translation>Подчинить складу «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Put under…</source>
      <translation>Подчинить складу…</translation>
    </message>
    <message>
      <location filename="../../core/forecast/overrides.py" />
      <source>Quantities that were typed for its lines come to {fixed} here. Change those first.</source>
      <translation>Количества, введённые для отдельных позиций, дают здесь {fixed}. Сначала измените их.</translation>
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
      <translation>Количество</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity of a price break</source>
      <translation>Количество для скидки</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity returned</source>
      <translation>Возвращено</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity sold</source>
      <translation>Продано</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Quantity that came in</source>
      <translation>Количество прихода</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Quantity, units</source>
      <translation>Количество, ед.</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Quit</source>
      <translation>Выход</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Raising the limit “{name}” by 1 would add {price} ¤ of profit.</source>
      <translation>Увеличение лимита «{name}» на 1 добавит {price} ¤ прибыли.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/simulation_check.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Random seed</source>
      <translation>Номер выборки</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Range</source>
      <translation>Диапазон</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Rarer deliveries would be cheaper, but their lots would not fit its capacity.</source>
      <translation>Возить реже было бы дешевле, но партии не поместились бы на складе.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Read as</source>
      <translation>Прочитан как</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Read only rows with “{cell}”</source>
      <translation>Читать только строки с «{cell}»</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>Read-only file system</source>
      <translation>диск доступен только для чтения</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/importing/verdict.py" />
      <source>Reading the table…</source>
      <translation>Чтение таблицы…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Reading “{name}”…</source>
      <translation>Чтение «{name}»…</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Received by</source>
      <translation>Получил</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Received on</source>
      <translation>Дата получения</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Receiver id</source>
      <translation>Код получателя</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Recent files</source>
      <translation>Недавние файлы</translation>
    </message>
    <message>
      <location filename="../../gui/window/recovery.py" />
      <source>Recover</source>
      <translation>Восстановить</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/__init__.py" />
      <source>Redistribute</source>
      <translation>Перераспределение</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/__init__.py" />
      <source>Redistribution</source>
      <translation>Перераспределение</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Redistribution: uneven stock</source>
      <translation>Перераспределение: неравномерные остатки</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Redo</source>
      <translation>Повторить</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Redo: {step}</source>
      <translation>Повторить: {step}</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Refresh</source>
      <translation>Обновить</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Refresh imported data</source>
      <translation>Обновить импортированные данные</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>Region</source>
      <translation>Регион</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Released by</source>
      <translation>Отпустил</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/lists.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Remove</source>
      <translation>Убрать</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Remove the change</source>
      <translation>Убрать изменение</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <location filename="../../gui/scenarios/editor.py" />
      <source>Rename</source>
      <translation>Переименовать</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Rename the scenario</source>
      <translation>Переименовать сценарий</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/__init__.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Reorder</source>
      <translation>Точки заказа</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Reorder point</source>
      <translation>Точка заказа</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Reorder point, units</source>
      <translation>Точка заказа, ед.</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Reorder points: truck spare parts</source>
      <translation>Точки заказа: запчасти для грузовиков</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Repeated rows</source>
      <translation>Повторы строк</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Replace</source>
      <translation>Заменить</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Replace “{name}”</source>
      <translation>Заменить «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Replaced</source>
      <translation>Заменён</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Replaces</source>
      <translation>Заменяет</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Report</source>
      <translation>Отчёт</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Request size</source>
      <translation>Размер заявки</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/problem.py" />
      <source>Requests come too often to be counted one by one. Give a request size.</source>
      <translation>Заявки приходят слишком часто, чтобы считать их поштучно. Укажите размер заявки.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Reserved</source>
      <translation>Резерв</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Restore</source>
      <translation>Вернуть</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Restore all moves</source>
      <translation>Вернуть все перемещения</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Returns</source>
      <translation>Возвраты</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Review the file…</source>
      <translation>Проверить файл…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Review…</source>
      <translation>Проверить…</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/cycles.py" />
      <source>Rhythm</source>
      <translation>Ритм</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Right-click for everything else.</source>
      <translation>Всё остальное — по правой кнопке мыши.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Rising</source>
      <translation>Растёт</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Risk after</source>
      <translation>Риск после</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Risk is the chance of shortage before the next delivery.</source>
      <translation>Риск — это вероятность дефицита до следующей поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Risk now</source>
      <translation>Риск сейчас</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Room kept for safety stock: {volume}.</source>
      <translation>Место под страховой запас: {volume}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Room kept for the safety stock of the Safety tab: {volume}.</source>
      <translation>Место под запас с вкладки «Страх. запас»: {volume}.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Room to improve includes the cost of keeping space for safety stock.</source>
      <translation>Резерв улучшения включает затраты на место под страховой запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Room to improve is overstated where several suppliers share a full warehouse.</source>
      <translation>Резерв улучшения завышен, если несколько поставщиков делят заполненный склад.</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>Room to improve, at most</source>
      <translation>Резерв улучшения, не более</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Rough guide</source>
      <translation>Грубая оценка</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>Rounded up</source>
      <translation>Округление вверх</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Row {row:d} has the same id and another value here.</source>
      <translation>В строке {row:d} тот же код, но здесь другое значение.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>Row {row:d} is the sum of the rows under it. If such rows head groups, say what the groups are.</source>
      <translation>Строка {row:d} — сумма строк под ней. Если такие строки возглавляют группы, укажите, что это за группы.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Row {row:d}, column “{column}”: {cause}</source>
      <translation>Строка {row:d}, столбец «{column}»: {cause}</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Row {row:d}: {cause}</source>
      <translation>Строка {row:d}: {cause}</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Row's service</source>
      <translation>Сервис по строке</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Row's stock</source>
      <translation>Запас по строке</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>Rows</source>
      <translation>Строк</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>Rows converted to their product's base unit: {count}.</source>
      <translation>Строк, пересчитанных в базовую единицу товара: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Rows in the header</source>
      <translation>Строк в шапке</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Rows left out</source>
      <translation>Пропускать строки</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/outstanding.py" />
      <source>Rows left out as closed or cancelled: {count}.</source>
      <translation>Пропущено закрытых или отменённых строк: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>Rows like this…</source>
      <translation>Такие строки…</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Rows read</source>
      <translation>Читать строки</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>Rows read as returns, since “{column}” is negative: {count}.</source>
      <translation>Строк, прочитанных как возвраты из-за минуса в столбце «{column}»: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Rows read as sales: {sales}; as returns: {returns}; as neither, such as receipts and cancelled orders: {others}.</source>
      <translation>Строк продаж: {sales}; возвратов: {returns}; прочих, например приходов и отменённых заказов: {others}.</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Rows shown: the first {shown} of {count}.</source>
      <translation>Показано первых строк: {shown} из {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>Rows shown: {count} of {total}</source>
      <translation>Показано строк: {count} из {total}</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Rows shown: {shown} of {count}, the largest by “{column}”.</source>
      <translation>Показано строк: {shown} из {count}, наибольшие по столбцу «{column}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>Rows skipped: {count}, of which bad: {bad}.</source>
      <translation>Пропущено строк: {count}, из них с ошибками: {bad}.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Rows that changed most</source>
      <translation>Строки с наибольшими изменениями</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Rule's fill rate</source>
      <translation>Покрытие по правилу</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <location filename="../../core/backtest/tables.py" />
      <source>Rule's stock</source>
      <translation>Запас по правилу</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Run</source>
      <translation>Запустить</translation>
    </message>
    <message>
      <location filename="../../core/orders/columns.py" />
      <location filename="../../core/overview/finders.py" />
      <source>Runs out</source>
      <translation>Закончится</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Ryzhikov</source>
      <translation>Рыжиков</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/__init__.py" />
      <source>Ryzhikov, “Redistribution of stock in a system of warehouses”</source>
      <translation>Рыжиков. «Перераспределение запасов в системе складов»</translation>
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
      <translation>Страховой запас</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Safety stock of this plan</source>
      <translation>Страховой запас этого плана</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>Safety stock of {product}</source>
      <translation>Страховой запас: {product}</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Safety stock, units</source>
      <translation>Страховой запас, ед.</translation>
    </message>
    <message>
      <location filename="../__init__.py" />
      <source>Safety stock: spare parts for buses</source>
      <translation>Страховой запас: запчасти для автобусов</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Sale price</source>
      <translation>Цена продажи</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Sales</source>
      <translation>Продажи</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <source>Sales and forecast: {name}</source>
      <translation>Продажи и прогноз: {name}</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Sales are negative, and receipts positive</source>
      <translation>Продажи с минусом, приход с плюсом</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Sales are negative, and returns positive</source>
      <translation>Продажи с минусом, возвраты с плюсом</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Sales are positive, and returns negative</source>
      <translation>Продажи с плюсом, возвраты с минусом</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Sales fall below this in about one period in ten.</source>
      <translation>Продажи бывают ниже примерно в одном периоде из десяти.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <location filename="../../core/tables/columns/roles.py" />
      <source>Sales history</source>
      <translation>История продаж</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Sales history…</source>
      <translation>История продаж…</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>Sales in “{column}” are negative, and their sign was reversed.</source>
      <translation>Продажи в столбце «{column}» отрицательны, их знак изменён.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Sales pass this in about one period in ten.</source>
      <translation>Продажи бывают выше примерно в одном периоде из десяти.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Sales that are missed while goods are on the road are lost.</source>
      <translation>Продажи, упущенные, пока товар в пути, теряются.</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Sales up to</source>
      <translation>Продажи по</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>Sales, as are all of these: {names}</source>
      <translation>Продажи, как и все эти типы: {names}</translation>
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
      <translation>Сохранить</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Save an empty template…</source>
      <translation>Сохранить пустой шаблон…</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Save as PDF…</source>
      <translation>Сохранить в PDF…</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Save as a picture</source>
      <translation>Сохранить как рисунок</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Save as a picture…</source>
      <translation>Сохранить как рисунок…</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Save as a web page…</source>
      <translation>Сохранить веб-страницу…</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Save as…</source>
      <translation>Сохранить как…</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Save for Excel…</source>
      <translation>Сохранить для Excel…</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Save the changes to “{name}”?</source>
      <translation>Сохранить изменения в «{name}»?</translation>
    </message>
    <message>
      <location filename="../../gui/orders/destination.py" />
      <source>Save the layout</source>
      <translation>Сохранить макет</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>Save the project</source>
      <translation>Сохранить проект</translation>
    </message>
    <message>
      <location filename="../../gui/printing/delivery.py" />
      <source>Save the report</source>
      <translation>Сохранить отчёт</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/printing/dialog.py" />
      <location filename="../../gui/widgets/saving.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Saved “{name}”.</source>
      <translation>Сохранено: «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Saving</source>
      <translation>Экономия</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Saving on today</source>
      <translation>Экономия к текущей политике</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Saving: {saving} ({share:%})</source>
      <translation>Экономия: {saving} ({share:%})</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/orders/send_dialog.py" />
      <location filename="../../gui/widgets/saving.py" />
      <location filename="../../gui/window/project_files.py" />
      <source>Saving…</source>
      <translation>Сохранение…</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Scale</source>
      <translation>Масштаб</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/sweep_view.py" />
      <source>Scenario</source>
      <translation>Сценарий</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>Scenario “{name}”</source>
      <translation>Сценарий «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <location filename="../../gui/tabs/__init__.py" />
      <source>Scenarios</source>
      <translation>Сценарии</translation>
    </message>
    <message>
      <location filename="../../gui/network/diagram_view.py" />
      <source>Scroll to zoom, drag to move, double-click to fit.</source>
      <translation>Колесо — масштаб, перетаскивание — сдвиг, двойной щелчок — показать всё.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Search</source>
      <translation>Поиск</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/reorder.py" />
      <source>Search by simulation for a policy with several orders under way. It is offered for the lines where one order at a time may cost money.</source>
      <translation>Подобрать имитацией политику с несколькими заказами в пути. Доступно для позиций, где один заказ за раз может стоить денег.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Search to find the values that are not listed.</source>
      <translation>Остальные значения можно найти поиском.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Seasonal</source>
      <translation>Сезонный</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Seconds</source>
      <translation>Секунды</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>See the plan</source>
      <translation>К плану</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <location filename="../../gui/network/commands.py" />
      <source>Select all</source>
      <translation>Выбрать все</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Selected rows: {count}</source>
      <translation>Выбрано строк: {count}</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Selling cost</source>
      <translation>Затраты на продажу</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>Selling it earns nothing.</source>
      <translation>Продажа не приносит прибыли.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Selling one unit.</source>
      <translation>Продажа одной единицы.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Selling period</source>
      <translation>Период продаж</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Sells</source>
      <translation>Спрос</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Sells like</source>
      <translation>Продаётся как</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Semicolon</source>
      <translation>Точка с запятой</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Send orders</source>
      <translation>Отправка заказов</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Send orders…</source>
      <translation>Отправить заказы…</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Sender id</source>
      <translation>Код отправителя</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Sent</source>
      <translation>Отправлен</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Sent on</source>
      <translation>Отгружено</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Separator</source>
      <translation>Разделитель</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>September</source>
      <translation>сентябрь</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Seraya</source>
      <translation>Серая</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/__init__.py" />
      <source>Seraya and Klimenko, “An optimal purchase plan for a multi-item delivery”</source>
      <translation>Серая, Клименко. «Методика получения оптимального плана закупок в многономенклатурной поставке»</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <source>Service</source>
      <translation>Сервис</translation>
    </message>
    <message>
      <location filename="../../core/report/chapters.py" />
      <source>Service and stock</source>
      <translation>Сервис и запас</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Service level</source>
      <translation>Уровень сервиса</translation>
    </message>
    <message>
      <location filename="../../gui/orders/goal.py" />
      <source>Service target</source>
      <translation>Целевой сервис</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Service wanted</source>
      <translation>Желаемый уровень сервиса</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Service, %</source>
      <translation>Сервис, %</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_table.py" />
      <source>Set ABC and XYZ classes</source>
      <translation>Присвоить классы ABC и XYZ</translation>
    </message>
    <message>
      <location filename="../../gui/data/page.py" />
      <source>Settings</source>
      <translation>Настройки</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>Several orders under way at once may cost less. Lines like this: {count}.</source>
      <translation>Несколько заказов в пути могут обойтись дешевле. Таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Share of periods, %</source>
      <translation>Доля периодов, %</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Share of time, %</source>
      <translation>Доля времени, %</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Share of time; units in a bar: {count}</source>
      <translation>Доля времени; единиц в столбике: {count}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Share used</source>
      <translation>Доля</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Sheet</source>
      <translation>Лист</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <location filename="../../gui/importing/verdict.py" />
      <source>Sheet “{sheet}”: {cause}</source>
      <translation>Лист «{sheet}»: {cause}</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <location filename="../../core/project/records.py" />
      <source>Shelf life</source>
      <translation>Срок годности</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>Ship</source>
      <translation>Отгрузить</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>Ship on</source>
      <translation>Дата отгрузки</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Shipped</source>
      <translation>Отгружено</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Shipped transfers left with no source: {count}.</source>
      <translation>Отгруженных перемещений останется без отправителя: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Shipping pack</source>
      <translation>Упаковка для перемещений</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Ships within</source>
      <translation>Отгрузка за</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Shortage</source>
      <translation>Дефицит</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Shortage after</source>
      <translation>Дефицит после</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Shortage cost</source>
      <translation>Потери от дефицита</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Shortage cost, ¤</source>
      <translation>Потери, ¤</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Shortage counts</source>
      <translation>Дефицит учитывается</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Shortage now</source>
      <translation>Дефицит сейчас</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Shortest interval</source>
      <translation>Наименьший интервал</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <location filename="../../gui/data/footer.py" />
      <source>Show all</source>
      <translation>Показать все</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>Show in Orders</source>
      <translation>Показать в заказах</translation>
    </message>
    <message>
      <location filename="../../gui/overview/today.py" />
      <source>Show in the plan</source>
      <translation>Показать в плане</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>Show lanes</source>
      <translation>Маршруты</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/result_pane.py" />
      <source>Show the chart and the explanation</source>
      <translation>Показывать график и пояснение</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Show the orders</source>
      <translation>Показать заказы</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Shown where both policies keep the same limits.</source>
      <translation>Показана там, где обе политики соблюдают одни и те же ограничения.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Signs</source>
      <translation>Знаки</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Similar codes</source>
      <translation>Похожие коды</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Simulated</source>
      <translation>Имитация</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Simulated beside predicted</source>
      <translation>Имитация и расчёт</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>Simulated runs</source>
      <translation>Прогоны имитации</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>Simulated: order {quantity} whenever the position falls to {point}. That costs {cost} ± {margin} ¤ a day (95% interval), in stock {share:%} of the time.</source>
      <translation>По имитации: заказывайте {quantity} каждый раз, когда запас с заказами снизится до {point}. Это стоит {cost} ± {margin} ¤ в день (95%-й интервал), товар в наличии {share:%} времени.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/reorder.py" />
      <location filename="../../gui/tabs/simulation_check.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>Simulating…</source>
      <translation>Идёт имитация…</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <location filename="../../gui/tabs/model_tab.py" />
      <source>Simulation</source>
      <translation>Имитация</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Skew</source>
      <translation>Асимметрия</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Skip</source>
      <translation>Пропустить</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Slow movers, sold one piece at a time.</source>
      <translation>Редкие продажи по одной штуке.</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>So far</source>
      <translation>С начала прогона</translation>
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
      <translation>Распроданы</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Sold {mean} a day, with a deviation of {sd}.</source>
      <translation>Продажи в день: {mean}, отклонение: {sd}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Some cells in “{column}” were passed over. {cause}</source>
      <translation>Часть ячеек столбца «{column}» пропущена. {cause}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>Some dates are text and some are not. A spreadsheet may have swapped their days and months: check them.</source>
      <translation>Часть дат записана текстом, часть — нет. Возможно, Excel поменял местами дни и месяцы: проверьте их.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Some weekdays sell more than others.</source>
      <translation>Продажи зависят от дня недели.</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Sort ascending</source>
      <translation>По возрастанию</translation>
    </message>
    <message>
      <location filename="../../gui/data/column_filter.py" />
      <source>Sort descending</source>
      <translation>По убыванию</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Source</source>
      <translation>Склад-отправитель</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Source id</source>
      <translation>Код склада-отправителя</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Space</source>
      <translation>Пробел</translation>
    </message>
    <message>
      <location filename="../../core/plan/terms/kinds.py" />
      <source>Spares a truck</source>
      <translation>Экономит машину</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Spreadsheet rule</source>
      <translation>Правило из таблицы</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Standard deviation</source>
      <translation>Стандартное отклонение</translation>
    </message>
    <message>
      <location filename="../../gui/network/guidance.py" />
      <source>Start with the warehouse that suppliers deliver to: press Insert and type its name. Each further Insert adds a warehouse under the selected one.</source>
      <translation>Начните со склада, на который возят поставщики: нажмите Insert и введите название. Каждое следующее нажатие Insert добавляет склад под выбранным.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <location filename="../../gui/orders/outbox.py" />
      <source>State</source>
      <translation>Статус</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Status</source>
      <translation>Статус</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Steadiness: mean demand ÷ its deviation, until the delivery</source>
      <translation>Стабильность: средний спрос до поставки ÷ его отклонение</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Steady</source>
      <translation>Ровный спрос</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Steady sales of many units a day.</source>
      <translation>Стабильные продажи многих единиц в день.</translation>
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
      <translation>Запас после</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Stock after buying, units</source>
      <translation>Запас после закупки, ед.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Stock against service</source>
      <translation>Запас и сервис</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Stock and on order</source>
      <translation>Запас с заказами</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Stock and purchases by week</source>
      <translation>Запас и закупки по неделям</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/orders/trade_off.py" />
      <location filename="../../gui/orders/details.py" />
      <source>Stock and service</source>
      <translation>Запас и сервис</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Stock at {name}</source>
      <translation>Запас на складе «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Stock costs no more to hold here than above, so it comes as rarely as it can.</source>
      <translation>Хранить здесь не дороже, чем выше, поэтому поставки идут как можно реже.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Stock here and below</source>
      <translation>Запас здесь и ниже</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Stock if all lines had one service level</source>
      <translation>Запас при едином уровне сервиса</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Stock if all lines had one service level (from a sample of lines)</source>
      <translation>Запас при едином уровне сервиса (по выборке позиций)</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Stock in the warehouses below counts as if it could serve any customer.</source>
      <translation>Запас нижестоящих складов считается доступным любому клиенту.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>Stock is cheaper to hold here than at the parent, so it pays to send it on at once.</source>
      <translation>Хранить здесь дешевле, чем на вышестоящем складе, поэтому товар выгодно отправлять сюда сразу.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>Stock is watched all the time, and one order at most is under way.</source>
      <translation>Запас контролируется непрерывно, в пути не больше одного заказа.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>Stock levels</source>
      <translation>Уровни запаса</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Stock now</source>
      <translation>Запас сейчас</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>Stock on hand</source>
      <translation>Остатки</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>Stock on hand is negative, and counts as a backlog.</source>
      <translation>Остаток отрицателен и считается долгом перед клиентами.</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>Stock on hand is negative, and counts as a backlog: {lines}.</source>
      <translation>Остаток отрицателен и считается долгом перед клиентами: {lines}.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Stock on the shelves, each evening</source>
      <translation>Запас на складах на каждый вечер</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <location filename="../../core/stress/charts.py" />
      <source>Stock over time</source>
      <translation>Динамика запаса</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>Stock peaks at {peak}, above the capacity of {capacity}.</source>
      <translation>Пиковый запас {peak} превышает вместимость {capacity}.</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Stock plan of {date}. Warehouses: {warehouses}. Products: {products}.</source>
      <translation>План запасов на {date}. Складов: {warehouses}. Товаров: {products}.</translation>
    </message>
    <message>
      <location filename="../../gui/overview/welcome.py" />
      <location filename="../../gui/window/menus.py" />
      <source>Stock planning for a tree of warehouses.</source>
      <translation>Планирование запасов для дерева складов.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Stock value</source>
      <translation>Стоимость запаса</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>Stock {stock}: enough {chance:%} of the time</source>
      <translation>Запас {stock}: хватит в {chance:%} случаев</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Stock, units</source>
      <translation>Запас, ед.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../core/models/safety/tables.py" />
      <source>Stock-out chance</source>
      <translation>Риск дефицита</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>Stop refreshing this file</source>
      <translation>Больше не обновлять</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/study.py" />
      <source>Stopped before the end.</source>
      <translation>Остановлено до завершения.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Stopped selling</source>
      <translation>Не продаётся</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <location filename="../../gui/tabs/cycles.py" />
      <source>Stress run</source>
      <translation>Стресс-тест</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Strike out</source>
      <translation>Вычеркнуть</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Strike out the move</source>
      <translation>Вычеркнуть перемещение</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/arithmetic.py" />
      <source>Struck out</source>
      <translation>Вычеркнуто</translation>
    </message>
    <message>
      <location filename="../../gui/overview/today.py" />
      <source>Studies, each of one question</source>
      <translation>Расчёты по отдельным вопросам</translation>
    </message>
    <message>
      <location filename="../../core/report/grids.py" />
      <source>Subtotal</source>
      <translation>Подытог</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Such as budget=50000; volume=1200; weight=8000.</source>
      <translation>Например, budget=50000; volume=1200; weight=8000.</translation>
    </message>
    <message>
      <location filename="../../core/report/workbook.py" />
      <source>Summary</source>
      <translation>Сводка</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Summary for a director</source>
      <translation>Сводка для руководителя</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Sun</source>
      <translation>Вс</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Supplied from</source>
      <translation>Откуда снабжается</translation>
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
      <translation>Поставщик</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>Supplier id</source>
      <translation>Код поставщика</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Supplier's address</source>
      <translation>Адрес поставщика</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Supplier's code</source>
      <translation>Артикул поставщика</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/project/schema.py" />
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Suppliers</source>
      <translation>Поставщики</translation>
    </message>
    <message>
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Suppliers and trucks</source>
      <translation>Поставщики и машины</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Suppliers deliver to each warehouse</source>
      <translation>Поставщики возят на каждый склад</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Suppliers deliver to {names}</source>
      <translation>Поставщики везут на склады: {names}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Suppliers deliver to {names} every {days} days.</source>
      <translation>Поставщики пополняют {names} раз в {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Suppliers need not all deliver equally often.</source>
      <translation>Поставщики могут привозить товар с разной частотой.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/sweep.py" />
      <source>Sweep</source>
      <translation>Чувствительность</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/page.py" />
      <source>Sweep one figure</source>
      <translation>Анализ чувствительности</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Tab</source>
      <translation>Табуляция</translation>
    </message>
    <message>
      <location filename="../../gui/importing/table_files.py" />
      <source>Tables</source>
      <translation>Таблицы</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/neighbours.py" />
      <source>Tables side by side were read as one: {count}. Rows are numbered on from the first.</source>
      <translation>Таблицы, стоящие рядом, прочитаны как одна: {count}. Нумерация строк продолжает первую таблицу.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>Take the last row</source>
      <translation>Взять последнюю</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>Taken alone, its delivery and holding costs balance at {days} days.</source>
      <translation>Для этого склада отдельно затраты на доставку и хранение равны при интервале {days} дн.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>Taken over by</source>
      <translation>Его заменяет</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <location filename="../../core/orders/trade_off.py" />
      <location filename="../../core/project/settings.py" />
      <source>Target</source>
      <translation>Цель</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Target: cycles with no stock-out</source>
      <translation>Цель: циклы без дефицита</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Target: demand met from stock</source>
      <translation>Цель: покрытие спроса</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Target: {target:%}</source>
      <translation>Цель: {target:%}</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <location filename="../../core/project/settings.py" />
      <source>Targets by class</source>
      <translation>Цели по классам</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Targets for ABC or XYZ classes, such as A=0.98; BZ=0.9; C=0.85.</source>
      <translation>Цели для классов ABC или XYZ, например A=0,98; BZ=0,9; C=0,85.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Task</source>
      <translation>Задача</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>That is less than promised, by more than chance explains.</source>
      <translation>Это меньше обещанного, и случайностью разницу не объяснить.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>That needs deliveries about every hour.</source>
      <translation>Для этого нужны поставки примерно каждый час.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>That saves {money:0} ¤ a year in holding.</source>
      <translation>Это экономит на хранении {money:0} ¤ в год.</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>That would be {rate:%} a year. Type {share:%} or {share}.</source>
      <translation>Это {rate:%} в год. Введите {share:%} или {share}.</translation>
    </message>
    <message>
      <location filename="../../core/network/branches.py" />
      <source>That would make a loop: “{lower}” is below “{upper}”.</source>
      <translation>Получится петля: «{lower}» находится ниже, чем «{upper}».</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/safety.py" />
      <source>The Levels tab uses the same schedule.</source>
      <translation>На вкладке «Уровни» действует тот же график.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/adoption.py" />
      <source>The Orders tab now uses it.</source>
      <translation>Теперь это учтено на вкладке «Заказы».</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>The Orders tab will spend at most {budget} on today's purchases, and cut those that do least good.</source>
      <translation>Вкладка «Заказы» потратит на сегодняшние закупки не больше {budget} и сократит наименее полезные.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The average product was out of stock on {days:1} of the {played} days.</source>
      <translation>Средний товар отсутствовал {days:1} из {played} дн.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The best month is {month}, at {times:1} times the year's mean.</source>
      <translation>Лучший месяц — {month}: {times:1} от среднего за год.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The budget and the demand cannot both be met.</source>
      <translation>Нельзя одновременно соблюсти бюджет и покрыть спрос.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The buyer's name, printed on orders.</source>
      <translation>Название покупателя; печатается в заказах.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The capacity and the demand cannot both be met.</source>
      <translation>Нельзя одновременно соблюсти вместимость и покрыть спрос.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>The cell holds the spreadsheet error {error}.</source>
      <translation>В ячейке ошибка формулы {error}.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/law_chart.py" />
      <source>The chance of a value below zero is {chance:%}; Gamma has none.</source>
      <translation>Вероятность значения ниже нуля — {chance:%}; у гамма-распределения таких нет.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The chance of running out before a delivery.</source>
      <translation>Вероятность, что товар закончится до поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>The chance of shortage before the next delivery, averaged over its products.</source>
      <translation>Вероятность дефицита до следующей поставки, в среднем по товарам склада.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>The chance of shortage before the next delivery.</source>
      <translation>Вероятность дефицита до следующей поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The chance that the shelf empties before an order arrives.</source>
      <translation>Вероятность, что товар закончится до прихода заказа.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/apply.py" />
      <source>The change “{change}” cannot be made. {cause}</source>
      <translation>Изменение «{change}» невыполнимо. {cause}</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>The chosen parts have nothing to show.</source>
      <translation>В выбранных частях нечего показать.</translation>
    </message>
    <message>
      <location filename="../../core/project/pasting.py" />
      <source>The copied cells do not fit. Columns copied: {count}; columns from here on: {room}.</source>
      <translation>Скопированные ячейки не помещаются. Скопировано столбцов: {count}; есть до конца таблицы: {room}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/currency.py" />
      <source>The currency is taken to be {currency}.</source>
      <translation>Принята валюта: {currency}.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/details.py" />
      <source>The curve needs lines that keep to the overall target, with some months of sales or a typed demand that varies.</source>
      <translation>Для кривой нужны позиции с общей целью, у которых есть продажи за несколько месяцев или задан случайный спрос.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The customer waits</source>
      <translation>Клиент ждёт</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The day it arrives. Blank is one lead time from today.</source>
      <translation>День поступления. Если пусто — через срок поставки от сегодняшнего дня.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The day the customer takes it.</source>
      <translation>День, когда клиент заберёт товар.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>The delivery cost is missing for: {names}.</source>
      <translation>Не указана стоимость доставки для: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The delivery plan must use this interval.</source>
      <translation>План поставок обязан использовать этот интервал.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The demand is missing.</source>
      <translation>Не указан спрос.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>The demand that you set was kept.</source>
      <translation>Заданный вами спрос сохранён.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The echelon position to compare with the level: stock and orders here and in the warehouses below, less what is owed and what those need in transit and as safety stock.</source>
      <translation>Эшелонный запас для сравнения с уровнем: остатки и заказы здесь и на складах ниже за вычетом задолженности и того, что нужно этим складам в пути и как страховой запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>The expected profit with the order, less that without it.</source>
      <translation>Ожидаемая прибыль с заказом минус прибыль без него.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>The file does not say which rows head its groups. Export it as XLSX, or with a column for the warehouse.</source>
      <translation>В файле не указано, какие строки — заголовки групп. Выгрузите его в XLSX или со столбцом склада.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The file has format version {version}, and this Depotwise reads up to version {known}. Open it with a newer Depotwise.</source>
      <translation>Версия формата файла — {version}, а этот Depotwise читает версии до {known}. Откройте файл в более новом Depotwise.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>The file has no zeros, but blank cells: {count}. What does a blank mean?</source>
      <translation>В файле нет нулей, но есть пустые ячейки: {count}. Что означает пустая ячейка?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The file has nothing between {first} and {last}. If a date is mistyped, correct it or narrow the window.</source>
      <translation>В файле ничего нет между {first} и {last}. Если в дате опечатка, исправьте её или сузьте отрезок.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file holds a broken character or an impossibly long number.</source>
      <translation>В файле повреждённый символ или недопустимо длинное число.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file is cut off: it ends too early, at line {line:d}.</source>
      <translation>Файл обрезан: он обрывается на строке {line:d}.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file is empty.</source>
      <translation>Файл пуст.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The file is not valid JSON at line {line:d}, column {column:d}, near {text}.</source>
      <translation>Ошибка JSON в строке {line:d}, столбце {column:d}, около {text}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The file runs from {first} to {last}. Choose a window within that, of at most {limit} periods.</source>
      <translation>Файл охватывает даты с {first} по {last}. Выберите отрезок внутри них; периодов — не больше {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The file that brought this row. Importing it again replaces the row.</source>
      <translation>Файл, из которого взята строка. Его повторный импорт заменит её.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The file's brackets are nested too deeply.</source>
      <translation>В файле слишком глубоко вложены скобки.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>The file's own total</source>
      <translation>Итог в самом файле</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/totals.py" />
      <source>The file's own total, in row {row:d}, is {stated}, but its rows add up to {added}. Some rows may be missing, or be the sums of groups.</source>
      <translation>Итог файла в строке {row:d} равен {stated}, а сумма строк — {added}. Возможно, части строк нет или среди них есть суммы групп.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>The file's unit is not the project's, and was not converted: {pairs}.</source>
      <translation>Единица в файле не та, что в проекте, и не пересчитана: {pairs}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The fill rate that the safety levels give if the parent always has the goods.</source>
      <translation>Покрытие спроса, которое дают уровни запаса, если у вышестоящего склада товар есть всегда.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>The filter leaves it out.</source>
      <translation>Её исключает фильтр.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The fixed quantities alone pass a limit.</source>
      <translation>Уже заданные количества превышают лимит.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/result.py" />
      <source>The fixed quantities alone take {used} of the limit “{name}”, which is {limit}. Lower them or raise the limit.</source>
      <translation>Заданные количества уже занимают {used} при лимите «{name}», равном {limit}. Уменьшите их или поднимите лимит.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The fixed quantity is not whole packs or is below the minimum order. It is kept.</source>
      <translation>Заданное количество не кратно упаковке или меньше минимального заказа. Оно сохранено.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>The forecast before any event or override.</source>
      <translation>Прогноз до всех событий и поправок.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>The forecast for the coming week, here and at the warehouses below.</source>
      <translation>Прогноз на ближайшую неделю, здесь и на нижестоящих складах.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>The formula {formula} has never been calculated. Open the file in a spreadsheet and save it.</source>
      <translation>Формула {formula} не была вычислена. Откройте файл в редакторе таблиц и сохраните его.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>The fullest is {name}, at {fill:%} of its capacity.</source>
      <translation>Больше всех заполнен склад «{name}»: {fill:%} вместимости.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/selection.py" />
      <source>The goods cannot be sold.</source>
      <translation>Этот товар нельзя продать.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <source>The history allows a back-test of {days} days only.</source>
      <translation>История позволяет проверить только {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>The history is too short to tell how much demand varies.</source>
      <translation>История слишком коротка, чтобы оценить разброс спроса.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>The holding cost is missing. It counts as that at the warehouse above, or else as zero.</source>
      <translation>Не указана стоимость хранения. Она берётся с вышестоящего склада, а иначе считается нулевой.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>The interval must also go evenly into its parent's.</source>
      <translation>Интервал также должен целое число раз укладываться в интервал вышестоящего склада.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>The interval must also keep to the weekly rhythm.</source>
      <translation>Кроме того, интервал должен укладываться в недельный ритм.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The intervals pinned at {names} need {days} days between deliveries to {root}, which is longer than allowed.</source>
      <translation>Закреплённые интервалы ({names}) требуют {days} дн. между поставками на склад «{root}», а это больше допустимого.</translation>
    </message>
    <message>
      <location filename="../../core/project/parsing.py" />
      <source>The key “{key}” is typed twice, with different values. Keep one.</source>
      <translation>Ключ «{key}» указан дважды с разными значениями. Оставьте один.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The key “{key}” is unknown to this version. It is kept as it is.</source>
      <translation>Ключ «{key}» неизвестен этой версии. Он сохранён как есть.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>The largest {listed} are listed.</source>
      <translation>Показаны крупнейшие: {listed}.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>The last 13 weeks</source>
      <translation>Последние 13 недель</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>The last 26 weeks</source>
      <translation>Последние 26 недель</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>The last day, {end}, is before the first, {start}.</source>
      <translation>Последний день, {end}, раньше первого, {start}.</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>The last year</source>
      <translation>Последний год</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>The law {law} takes these numbers, separated by semicolons: {names}.</source>
      <translation>Для распределения {law} нужны такие числа через точку с запятой: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/plan/basis.py" />
      <source>The lead time is missing, so orders are planned to arrive at once.</source>
      <translation>Срок поставки не задан, поэтому по плану заказы приходят сразу.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The least level that meets the target of {target:%} is {level}.</source>
      <translation>Наименьший уровень, который обеспечивает цель {target:%}, — {level}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The level must last {days} days, in which demand is {mean} ± {sd} units.</source>
      <translation>Уровня должно хватить на {days} дн., спрос за это время — {mean} ± {sd} ед.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The limits apply to what is bought, not to the stock already held.</source>
      <translation>Лимиты относятся к закупке, а не к имеющемуся запасу.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>The line is skipped, and adds nothing to the warehouses above.</source>
      <translation>Позиция пропущена и ничего не добавляет вышестоящим складам.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <source>The line is skipped.</source>
      <translation>Позиция пропущена.</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>The lowest value, {low}, is above the highest, {high}.</source>
      <translation>Минимум {low} больше максимума {high}.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The mean demand that the level must last.</source>
      <translation>Средний спрос, который должен покрыть уровень.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <source>The mean of the lines; the lowest is {share:%}</source>
      <translation>В среднем по позициям; минимум — {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>The mean time between deliveries. If suppliers differ, the longest.</source>
      <translation>Среднее время между поставками. Если у поставщиков оно разное — наибольшее.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The mean time from an order to the first stock-out. Blank if there is none.</source>
      <translation>Среднее время от заказа до первого дефицита. Пусто, если его не бывает.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The mean time from the end of one stock-out to the next.</source>
      <translation>Среднее время от конца одного дефицита до следующего.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The morning that the stock figures describe.</source>
      <translation>День, на утро которого даны остатки.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <location filename="../../core/project/records.py" />
      <source>The most it can hold.</source>
      <translation>Сколько вмещает склад.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>The most it holds, just after a delivery.</source>
      <translation>Наибольший запас, сразу после поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>The most that a budget can earn</source>
      <translation>Наибольшая прибыль при бюджете</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>The moves are booked into the stock on hand.</source>
      <translation>Перемещения учтены в остатках.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>The next delivery can come on {date}. Expected shortage until then: {units:1}.</source>
      <translation>Следующая поставка возможна {date}. Ожидаемый дефицит до неё: {units:1}.</translation>
    </message>
    <message>
      <location filename="../../core/models/demand.py" />
      <source>The normal law gives this demand a {chance:%} chance of being negative. A gamma or negative binomial law would suit it better.</source>
      <translation>При нормальном распределении этот спрос отрицателен с вероятностью {chance:%}. Лучше подойдёт гамма или отрицательное биномиальное.</translation>
    </message>
    <message>
      <location filename="../../core/models/demand.py" />
      <source>The normal law often gives negative demand on more lines: {count}.</source>
      <translation>Других позиций, где нормальное распределение часто даёт отрицательный спрос: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>The number of days until the next delivery is missing.</source>
      <translation>Не указано число дней до следующей поставки.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>The order quantity does not fit the warehouse. Lines like this: {count}.</source>
      <translation>Размер заказа не помещается на складе. Таких позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The orders add {gain}</source>
      <translation>Заказы добавляют {gain}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>The other suppliers are on the Data tab.</source>
      <translation>Остальные поставщики — на вкладке «Данные».</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The pack between warehouses, if it differs.</source>
      <translation>Упаковка между складами, если она другая.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>The parents form a loop: {loop}.</source>
      <translation>Подчинение складов образует петлю: {loop}.</translation>
    </message>
    <message>
      <location filename="../../gui/data/editing.py" />
      <source>The pasted rows were matched by their ids.</source>
      <translation>Вставленные строки сопоставлены по кодам.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The peak of the delivery plan, plus the safety stock.</source>
      <translation>Пик по плану поставок плюс страховой запас.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The periods have no dates, so they cannot be narrowed.</source>
      <translation>У периодов нет дат, поэтому их нельзя ограничить.</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <source>The picture was not saved.</source>
      <translation>Рисунок не сохранён.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The pinned interval, {pin}, is not a whole number of days.</source>
      <translation>Закреплённый интервал {pin} — не целое число дней.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The pinned interval, {pin}, is outside the allowed intervals.</source>
      <translation>Закреплённый интервал {pin} выходит за допустимые пределы.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/feasibility.py" />
      <source>The pinned interval, {pin}, must go a whole number of times into the {days} days pinned at {name}.</source>
      <translation>Закреплённый интервал {pin} должен целое число раз укладываться в {days} дн., закреплённые для склада «{name}».</translation>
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
      <translation>План не ожидает спроса.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>The plan expects to serve {rate:%} of demand from stock.</source>
      <translation>По плану из запаса будет покрыто {rate:%} спроса.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The plan keeps at least this much here.</source>
      <translation>План держит здесь не меньше этого количества.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>The plan keeps to minimum values, room, trucks and shelf life. The rule keeps only to packs and lots.</source>
      <translation>План соблюдает минимальные суммы, вместимость, загрузку машин и сроки годности. Правило соблюдает только упаковки и партии.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>The plan leaves room for rounding lots up to whole packs, which costs {extra} a day.</source>
      <translation>План оставляет место для округления партий до целых упаковок; это стоит {extra} в день.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>The plan repeats without end, and takes no account of today's stock.</source>
      <translation>План повторяется бесконечно и не учитывает текущие остатки.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/output.py" />
      <source>The printer did not accept the report.</source>
      <translation>Принтер не принял отчёт.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The product to forecast it by, until it has sales of its own.</source>
      <translation>Товар, по которому строится прогноз, пока нет своих продаж.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The product whose sales this one takes over.</source>
      <translation>Товар, продажи которого переходят к этому.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/identities.py" />
      <source>The project already has what it names.</source>
      <translation>В проекте уже есть то, что в нём названо.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>The project already has what its heading names.</source>
      <translation>В проекте уже есть то, что названо в заголовке.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>The project changed meanwhile. Nothing was applied.</source>
      <translation>За это время проект изменился. Ничего не проведено.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/keeping.py" />
      <source>The project has no scenarios.</source>
      <translation>В проекте нет сценариев.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/adjust.py" />
      <source>The project has no such figure there to change.</source>
      <translation>В этом месте проекта нет такого показателя.</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>The project was not saved.</source>
      <translation>Проект не сохранён.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The promise counts on every parent having the goods, and they ran short.</source>
      <translation>Обещание исходит из того, что на вышестоящих складах товар есть всегда, а его не хватало.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>The published method balances this warehouse's costs alone, then shortens or lengthens the interval to go into its parent's at least twice.</source>
      <translation>Метод из статьи уравновешивает затраты только этого склада, а затем меняет интервал так, чтобы он укладывался в интервал вышестоящего не менее двух раз.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>The published method finds no move that pays.</source>
      <translation>Метод из статьи не находит выгодных перемещений.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The published method gives less than the smallest order.</source>
      <translation>Метод из статьи даёт меньше минимального заказа.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/paper.py" />
      <source>The published method takes at most {limit} warehouses. Use the best plan.</source>
      <translation>Для метода из статьи складов должно быть не больше {limit}. Выберите лучший план.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>The published parabola</source>
      <translation>Парабола из статьи</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>The purchase plan loses its warehouse.</source>
      <translation>План закупки останется без склада.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The purchase plan must buy exactly this.</source>
      <translation>План закупки обязан купить ровно столько.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The purchase price is missing.</source>
      <translation>Не указана цена закупки.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/terms.py" />
      <source>The purchase price is “{price}” divided by “{pack}”.</source>
      <translation>Закупочная цена — это столбец «{price}», делённый на «{pack}».</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The quantity comes from a parabola fitted to the profit.</source>
      <translation>Количество найдено по параболе, приближающей прибыль.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>The quantity is the demand that an earlier delivery would save.</source>
      <translation>Количество — это спрос, который спасла бы более ранняя поставка.</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>The quantity is the mean demand that is missed even with the proposed orders.</source>
      <translation>Количество — это средний спрос, упущенный даже с предложенными заказами.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>The quantity is the smallest that the minimum order allows.</source>
      <translation>Это наименьшее количество, которое допускает минимальный заказ.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/delivery.py" />
      <source>The report was not printed.</source>
      <translation>Отчёт не напечатан.</translation>
    </message>
    <message>
      <location filename="../../core/cli/report.py" />
      <source>The report would overwrite the project.</source>
      <translation>Отчёт записался бы поверх проекта.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>The rest are listed below. Click one to go to its cell.</source>
      <translation>Остальное — в списке ниже. Щёлкните строку, чтобы перейти к ячейке.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>The room kept for safety stock. It is part of the peak stock.</source>
      <translation>Место под страховой запас. Входит в пиковый запас.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The room one unit takes, in the same measure as the capacities.</source>
      <translation>Место, которое занимает единица, в той же мере, что и вместимость.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>The rule orders up to so many days of the last 13 weeks' mean sales. Its days are chosen with hindsight, which favours it.</source>
      <translation>Правило пополняет запас до заданного числа дней средних продаж за 13 недель. Это число подобрано задним числом, что даёт правилу преимущество.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>The rule with more or fewer days of cover. Lower and further right is better</source>
      <translation>Правило с разным числом дней запаса. Ниже и правее — лучше</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>The run is too short to tell chance from a real shortfall. Play more days.</source>
      <translation>Прогон слишком короток, чтобы отличить случайность от настоящей нехватки. Задайте больше дней.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/stress.py" />
      <source>The run needs a delivery plan and safety levels.</source>
      <translation>Для прогона нужны план поставок и уровни запаса.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The run starts from a settled network, not from today's stock.</source>
      <translation>Прогон начинается с установившегося режима, а не с текущих остатков.</translation>
    </message>
    <message>
      <location filename="../../core/stress/result.py" />
      <source>The run uses safety levels for the intervals of the delivery plan. To see them on the Safety tab, tick “Follow the delivery plan”.</source>
      <translation>В прогоне уровни запаса рассчитаны для интервалов плана поставок. Чтобы увидеть их на вкладке «Страх. запас», отметьте «По плану поставок».</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The safety stock at its purchase price. A negative one counts as none.</source>
      <translation>Страховой запас в ценах закупки. Отрицательный считается нулевым.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The safety stock in days of mean demand.</source>
      <translation>Страховой запас в днях среднего спроса.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The safety stock is negative: here a shortage costs less than preventing it.</source>
      <translation>Страховой запас отрицателен: здесь дефицит дешевле, чем защита от него.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>The safety stock is negative: the lot alone gives the service asked for.</source>
      <translation>Страховой запас отрицателен: нужный сервис даёт сама партия.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The safety stock: the level less the mean demand that it must last.</source>
      <translation>Страховой запас: уровень минус средний спрос, который он должен покрыть.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The sale is lost</source>
      <translation>Продажа теряется</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The sale price is missing.</source>
      <translation>Не указана цена продажи.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>The sales are unknown</source>
      <translation>Продажи неизвестны</translation>
    </message>
    <message>
      <location filename="../../core/forecast/doubts.py" />
      <source>The sales history ends on {last}. Days from then to today: {days}. They count as unknown, so the forecast is less sure. Import the latest sales.</source>
      <translation>История продаж заканчивается {last}. Дней с тех пор до сегодня: {days}. Они считаются неизвестными, поэтому прогноз менее надёжен. Импортируйте свежие продажи.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/span.py" />
      <source>The sales history is too short for a back-test. It needs more than {days} days before today.</source>
      <translation>История продаж слишком коротка для проверки. Нужно больше {days} дн. до сегодняшнего дня.</translation>
    </message>
    <message>
      <location filename="../../core/project/import_records.py" />
      <source>The sales must be numbers parted by spaces, such as “0*12 5 ? 3.5”.</source>
      <translation>Продажи должны быть числами через пробел, например «0*12 5 ? 3.5».</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>The same error, for the mean of the quarter before as the forecast.</source>
      <translation>Та же ошибка, если прогнозом считать среднее за предыдущий квартал.</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>The same every time.</source>
      <translation>Каждый раз одно и то же.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The same holds for more products: {count}.</source>
      <translation>Других таких товаров: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/simulation_check.py" />
      <location filename="../../gui/tabs/stress.py" />
      <source>The same number gives the same random demand.</source>
      <translation>Один и тот же номер даёт один и тот же случайный спрос.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is its own.</source>
      <translation>Сезонность своя.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with its group.</source>
      <translation>Сезонность общая с группой.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with its warehouse.</source>
      <translation>Сезонность общая со складом.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with the product's other lines.</source>
      <translation>Сезонность общая с другими позициями товара.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>The season is shared with the whole assortment.</source>
      <translation>Сезонность общая со всем ассортиментом.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>The selected columns are</source>
      <translation>Выбранные столбцы — это</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/delimited.py" />
      <source>The separator must be one character, not a quote.</source>
      <translation>Разделитель должен быть одним символом, но не кавычкой.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <location filename="../../gui/importing/checklist.py" />
      <source>The share of customers' demand served from the shelf on the day.</source>
      <translation>Доля спроса клиентов, покрытая из наличия в тот же день.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>The share of demand met at once: its own customers' and orders from below.</source>
      <translation>Доля спроса, покрытая сразу: своих клиентов и заказов нижестоящих складов.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>The share of demand that is met from stock at once.</source>
      <translation>Доля спроса, сразу покрытая из запаса.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The shelf life and the demand cannot both be met.</source>
      <translation>Нельзя одновременно соблюсти срок годности и покрыть спрос.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>The shortage cost that these goods avoid, less their transport. Goods that pass through a warehouse count on each leg.</source>
      <translation>Предотвращённые потери от дефицита минус перевозка. Транзитный товар учитывается на каждом плече.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>The shortest interval, {low}, is above the longest, {high}.</source>
      <translation>Наименьший интервал {low} больше наибольшего {high}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>The size of one order.</source>
      <translation>Размер одного заказа.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The smallest order is more than would pay.</source>
      <translation>Минимальный заказ больше, чем выгодно.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>The source is short</source>
      <translation>Не хватает у отправителя</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>The stock in hand and on order is enough.</source>
      <translation>Остатка и заказанного достаточно.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/totals.py" />
      <source>The stock of these lines was {was} units, and would be {now}. Check the columns.</source>
      <translation>Остаток этих позиций был {was} ед., а станет {now}. Проверьте столбцы.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>The stock on hand is “{available}” plus “{reserved}”.</source>
      <translation>Остаток — это «{available}» плюс «{reserved}».</translation>
    </message>
    <message>
      <location filename="../../core/orders/advice.py" />
      <source>The stock will last half a year without it.</source>
      <translation>Запаса и без него хватит на полгода.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>The supplier's minimum value cannot be reached within the budget, the capacity and the shelf life, or costs more than the shortage.</source>
      <translation>Минимальная сумма поставщика недостижима в пределах бюджета, вместимости и срока годности или обходится дороже дефицита.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/verdict.py" />
      <source>The table cannot be imported as it is.</source>
      <translation>В таком виде таблицу импортировать нельзя.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/header.py" />
      <source>The table ends at row {row:d}.</source>
      <translation>Таблица заканчивается на строке {row:d}.</translation>
    </message>
    <message>
      <location filename="../../core/cli/refresh.py" />
      <location filename="../../core/tables/importing.py" />
      <source>The table has a header but no rows.</source>
      <translation>В таблице есть шапка, но нет строк.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/header.py" />
      <source>The table is empty.</source>
      <translation>Таблица пуста.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/grid.py" />
      <source>The table is too large. Rows: {rows}; columns: {columns}.</source>
      <translation>Таблица слишком велика. Строк: {rows}; столбцов: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>The table looks like “{kind}”. What is it to be imported as?</source>
      <translation>Таблица похожа на «{kind}». Как её импортировать?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>The table names no warehouse. Which one is it for?</source>
      <translation>В таблице не указан склад. К какому она относится?</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/code_pages.py" />
      <source>The text was read as {encoding}. If “{word}” looks wrong, choose another encoding.</source>
      <translation>Текст прочитан как {encoding}. Если «{word}» выглядит неверно, выберите другую кодировку.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The time from placing an order to its arrival.</source>
      <translation>Время от заказа до его прихода.</translation>
    </message>
    <message>
      <location filename="../../core/report/order_papers.py" />
      <source>The total leaves out the lines that have no price.</source>
      <translation>Строки без цены в итог не вошли.</translation>
    </message>
    <message>
      <location filename="../../core/network/branches.py" />
      <location filename="../../core/project/validate.py" />
      <source>The tree is deeper than the limit of {limit} levels.</source>
      <translation>Дерево слишком глубокое: уровней может быть не больше {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>The two plans are the same.</source>
      <translation>Планы совпадают.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The version</source>
      <translation>Версия</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>The version must be a whole number, not {value}.</source>
      <translation>Версия должна быть целым числом, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>The warehouse that fills this one. Blank if suppliers deliver here.</source>
      <translation>Склад, который пополняет этот. Пусто, если сюда возят поставщики.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>The warehouse that sends it. Blank if the product's supplier does.</source>
      <translation>Склад-отправитель. Пусто, если отправляет поставщик товара.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>The warehouses below are refilled every {days} days.</source>
      <translation>Нижестоящие склады пополняются раз в {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>The warehouses below hold enough beyond their own reorder points for this order to wait.</source>
      <translation>На складах ниже достаточно товара сверх их точек заказа, чтобы этот заказ мог подождать.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>The warehouses that hold most</source>
      <translation>Склады с наибольшим запасом</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>The weekdays on which orders are placed: Tue, Fri.</source>
      <translation>Дни недели, в которые делаются заказы: Вт, Пт.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>The weight is missing.</source>
      <translation>Не указан вес.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>The whole budget</source>
      <translation>Весь бюджет</translation>
    </message>
    <message>
      <location filename="../../gui/data/holiday_dialog.py" />
      <source>The whole country</source>
      <translation>Вся страна</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>The whole table is at the end of the report.</source>
      <translation>Полная таблица — в конце отчёта.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>The year and the period make no date.</source>
      <translation>Год и период не образуют дату.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>The year must be from {first:d} to {last:d}, but is {year:d}.</source>
      <translation>Год должен быть от {first:d} до {last:d}, а указан {year:d}.</translation>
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
      <translation>Маршрутов пока нет, поэтому переместить ничего нельзя.</translation>
    </message>
    <message>
      <location filename="../../core/models/missing_figures.py" />
      <location filename="../../core/models/purchase/problem.py" />
      <location filename="../../core/plan/basis.py" />
      <source>There are no lines yet. Add a product to a warehouse, with its demand.</source>
      <translation>Позиций пока нет. Добавьте на склад товар и его спрос.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <source>There are no lines yet. Add the products that each warehouse holds.</source>
      <translation>Позиций пока нет. Добавьте товары, которые хранит каждый склад.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>There are no sales yet. Import a sales history.</source>
      <translation>Продаж пока нет. Импортируйте историю продаж.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>There is no column “{name}”. There are: {names}.</source>
      <translation>Столбца «{name}» нет. Есть: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>There is no demand for it.</source>
      <translation>На него нет спроса.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>There is no demand here or below, so it needs no deliveries.</source>
      <translation>Здесь и ниже спроса нет, поэтому поставки не нужны.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/explain.py" />
      <source>There is no demand here or below, so it needs no stock.</source>
      <translation>Здесь и ниже спроса нет, поэтому запас не нужен.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>There is no demand here or below, so the pinned interval has no effect.</source>
      <translation>Здесь и ниже спроса нет, поэтому закреплённый интервал ни на что не влияет.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>There is no demand here or below, so there is nothing to order.</source>
      <translation>Здесь и ниже спроса нет, поэтому заказывать нечего.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/code_pages.py" />
      <source>There is no encoding “{name}”.</source>
      <translation>Кодировки «{name}» нет.</translation>
    </message>
    <message>
      <location filename="../../gui/launch.py" />
      <source>There is no example “{name}”. There are: {names}.</source>
      <translation>Примера «{name}» нет. Есть: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/layouts.py" />
      <source>There is no layout “{name}”. There are: {names}.</source>
      <translation>Макета «{name}» нет. Есть: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <location filename="../../gui/network/guidance.py" />
      <location filename="../../gui/network/shading_menu.py" />
      <location filename="../../gui/tabs/notice.py" />
      <source>There is no plan yet</source>
      <translation>Плана пока нет</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/keeping.py" />
      <source>There is no scenario “{name}”. The project has: {names}.</source>
      <translation>Сценария «{name}» нет. В проекте есть: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/source.py" />
      <source>There is no sheet “{name}”. There are: {names}.</source>
      <translation>Листа «{name}» нет. Есть: {names}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>There is no stock yet. Import a stock list.</source>
      <translation>Остатков пока нет. Импортируйте список остатков.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/edits.py" />
      <location filename="../../core/project/edits.py" />
      <source>There is no such row.</source>
      <translation>Такой строки нет.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>There is not enough stock to send, or not enough room to take it.</source>
      <translation>Не хватает запаса для отправки или места для приёмки.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>There is nothing here today.</source>
      <translation>Сегодня здесь ничего нет.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/problem.py" />
      <source>There is nothing to deliver: no line has any demand.</source>
      <translation>Поставлять нечего: ни у одной позиции нет спроса.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/result.py" />
      <source>There is nothing to forecast from. Import sales, or type a line's demand.</source>
      <translation>Прогноз строить не по чему. Импортируйте продажи или введите спрос позиции.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>There is nothing to move.</source>
      <translation>Перемещать нечего.</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>There is nothing to report yet. {reason}</source>
      <translation>Для отчёта пока ничего нет. {reason}</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>There is one purchase, and it arrives before the selling period starts.</source>
      <translation>Закупка одна, и она приходит до начала периода продаж.</translation>
    </message>
    <message>
      <location filename="../../core/models/class_targets.py" />
      <source>These are not classes: {names}. Use the Latin letters A, B, C and X, Y, Z, alone or in pairs such as AX.</source>
      <translation>Это не классы: {names}. Используйте латинские буквы A, B, C и X, Y, Z, по одной или парами, например AX.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>These are not orders. They show the rhythm at steady demand, and ignore today's stock, open orders and the season. What to order is on the Orders tab.</source>
      <translation>Это не заказы. Здесь показан ритм при ровном спросе, без учёта сегодняшних остатков, открытых заказов и сезона. Что заказать — на вкладке «Заказы».</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>These columns were added up: {columns}.</source>
      <translation>Эти столбцы сложены: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>These days have no effect: every supplier has order days of its own.</source>
      <translation>Эти дни ни на что не влияют: у каждого поставщика свои дни заказа.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>These files are there already: {names}.</source>
      <translation>Такие файлы уже есть: {names}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/reading.py" />
      <source>These headings were read as “{role}”: {columns}.</source>
      <translation>Эти заголовки прочитаны как «{role}»: {columns}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/totals.py" />
      <source>These lines sold {was} units a day, and in the file sell {now}. Check the columns.</source>
      <translation>Эти позиции продавались по {was} ед. в день, а в файле — по {now}. Проверьте столбцы.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/terms.py" />
      <source>These statuses were not understood, and mark nothing as discontinued: {cells}.</source>
      <translation>Эти статусы не распознаны и не выводят товар из ассортимента: {cells}.</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>They agree.</source>
      <translation>Результаты совпадают.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>They are added to the network, for every tab.</source>
      <translation>Они добавятся в сеть для всех вкладок.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>They deliver {rate:%}</source>
      <translation>Они дают {rate:%}</translation>
    </message>
    <message>
      <location filename="../../core/models/simulation.py" />
      <source>They disagree.</source>
      <translation>Результаты расходятся.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/redistribution.py" />
      <source>This changes the stock on hand on the Data tab as if the goods had arrived, and with it the figures of every other tab. Print the transfer notes first.</source>
      <translation>Остатки на вкладке «Данные» изменятся так, будто товар уже прибыл, а с ними и цифры на всех других вкладках. Сначала напечатайте накладные.</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/plan.py" />
      <source>This concerns the delivery plan that safety stock follows.</source>
      <translation>Это касается плана поставок, по которому рассчитан страховой запас.</translation>
    </message>
    <message>
      <location filename="../../core/models/linked/plan.py" />
      <source>This concerns the safety stock that the delivery plan leaves room for.</source>
      <translation>Это касается страхового запаса, под который план поставок оставляет место.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>This date has no effect until the days between orders are given.</source>
      <translation>Дата отсчёта не действует, пока не задано число дней между заказами.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/adjust.py" />
      <source>This figure cannot be narrowed in that way.</source>
      <translation>Этот показатель нельзя так ограничить.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>This interval suits the warehouses below it better.</source>
      <translation>Этот интервал лучше подходит нижестоящим складам.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>This is a guess: nothing in the file settles it.</source>
      <translation>Это догадка: в файле нет подтверждения.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>This is a simpler model than Levels, so the totals differ: use it to see where stock should sit.</source>
      <translation>Эта модель проще, чем «Уровни», поэтому итоги различаются: она показывает, где держать запас.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <source>This is not a Depotwise project: its “format” is not “depotwise”.</source>
      <translation>Это не проект Depotwise: его «format» не равен «depotwise».</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/delimited.py" />
      <source>This is not a table. Open it in a spreadsheet and save it as XLSX or CSV.</source>
      <translation>Это не таблица. Откройте файл в Excel и сохраните как XLSX или CSV.</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>This is not known until the project has both stock and demand.</source>
      <translation>Это неизвестно, пока в проекте нет и остатков, и спроса.</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>This is what a blank cell counts as.</source>
      <translation>Так считается пустая ячейка.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>This line: {ratio}</source>
      <translation>Эта позиция: {ratio}</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <location filename="../../core/models/purchase/charts.py" />
      <location filename="../../core/models/safety/charts.py" />
      <source>This plan</source>
      <translation>Этот план</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <location filename="../../core/models/reorder/explain.py" />
      <location filename="../../core/models/reorder/overlapping_orders.py" />
      <source>This plan breaks: {limits}.</source>
      <translation>В этом плане нарушено: {limits}.</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>This plan earns {extra} more</source>
      <translation>Этот план приносит на {extra} больше</translation>
    </message>
    <message>
      <location filename="../../core/models/headlines.py" />
      <source>This plan saves {saving} ({share:%})</source>
      <translation>Этот план экономит {saving} ({share:%})</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>This policy is in stock less of the time than you asked for.</source>
      <translation>При этой политике время наличия меньше заданного вами.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>This product moves in whole packs of {pack}.</source>
      <translation>Этот товар перемещается целыми упаковками по {pack}.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/cycles.py" />
      <source>This replaces the order days of the suppliers and the warehouses on the Data tab with this rhythm, in whole days. The Orders tab will then order on those days.</source>
      <translation>Дни заказа поставщиков и складов на вкладке «Данные» будут заменены этим ритмом, в целых днях. Вкладка «Заказы» станет заказывать в эти дни.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>This sets the products' shortage cost on the Data tab to the sale price less the purchase price. Other tabs use that cost too.</source>
      <translation>Затраты от дефицита у товаров на вкладке «Данные» станут равны цене продажи за вычетом цены закупки. Эти затраты используют и другие вкладки.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/adjust.py" />
      <source>This setting is not a number, so it cannot be scaled.</source>
      <translation>Этот параметр — не число, поэтому его нельзя увеличить или уменьшить.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>This warehouse's inventory position: on hand and on order, less what is reserved or owed.</source>
      <translation>Запас этого склада с учётом заказов: остаток и заказанное за вычетом резерва и задолженности.</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Thu</source>
      <translation>Чт</translation>
    </message>
    <message>
      <location filename="../../gui/printing/dialog.py" />
      <source>Tick at least one chapter and one thing to include.</source>
      <translation>Отметьте хотя бы один раздел и одну часть отчёта.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Tick the orders to send.</source>
      <translation>Отметьте заказы для отправки.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/send_dialog.py" />
      <source>Tick the whole week, up to {date}</source>
      <translation>Отметить всю неделю, по {date}</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Tick this if what is on order arrives in time to be sold.</source>
      <translation>Отметьте, если заказанное успеет прийти и поступить в продажу.</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/network/editor.py" />
      <source>Tidy up</source>
      <translation>Выровнять</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Time between deliveries</source>
      <translation>Время между поставками</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Time empty</source>
      <translation>Время без товара</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/present.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Time in stock</source>
      <translation>Время наличия</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Time to run out</source>
      <translation>Когда закончится</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Times the forecast</source>
      <translation>Множитель прогноза</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Times until something wears out.</source>
      <translation>Время до износа.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/tables.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/project/settings.py" />
      <source>To</source>
      <translation>Куда</translation>
    </message>
    <message>
      <location filename="../../gui/data/footer.py" />
      <source>To add this row, fill in: {fields}.</source>
      <translation>Чтобы добавить строку, заполните: {fields}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To an economic lot</source>
      <translation>До экономичной партии</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>To buy today</source>
      <translation>Закупить сегодня</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>To cover</source>
      <translation>Спрос за срок</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>To import</source>
      <translation>К импорту</translation>
    </message>
    <message>
      <location filename="../../core/tables/merging.py" />
      <source>To match the project's codes, set “Similar codes” to “Are the same”.</source>
      <translation>Чтобы сопоставить их с кодами проекта, выберите «Похожие коды»: «Совпадают».</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>To order</source>
      <translation>Заказать</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To packs of {pack}</source>
      <translation>До упаковок по {pack}</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>To place on {date}: purchase orders: {purchases}; transfers: {transfers}.</source>
      <translation>Оформить {date}: заказов поставщикам — {purchases}, перемещений — {transfers}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>To send</source>
      <translation>К отправке</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>To ship</source>
      <translation>Отгрузить</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>To ship today</source>
      <translation>Отгрузить сегодня</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>To spend</source>
      <translation>Сумма закупки</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To stock those below</source>
      <translation>На запас нижестоящих</translation>
    </message>
    <message>
      <location filename="../../core/project/checklist.py" />
      <source>To the branches</source>
      <translation>В филиалы</translation>
    </message>
    <message>
      <location filename="../../core/orders/arithmetic.py" />
      <source>To the minimum order</source>
      <translation>До минимального заказа</translation>
    </message>
    <message>
      <location filename="../../core/cli/importing.py" />
      <location filename="../../core/project/settings.py" />
      <location filename="../../core/tables/refresh/changes.py" />
      <source>Today</source>
      <translation>Сегодня</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's cost</source>
      <translation>Текущие затраты</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Today's network, lead times, order days and prices are used throughout. Suppliers deliver in full, and the shelves start as each policy would have stocked them.</source>
      <translation>На всём периоде действуют сегодняшние сеть, сроки поставки, дни заказа и цены. Поставщики привозят всё, а начальный запас каждый способ задаёт сам.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Today's order quantity</source>
      <translation>Текущий размер заказа</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's point</source>
      <translation>Текущая точка</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's policy</source>
      <translation>Текущая политика</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Today's policy breaks: {limits}.</source>
      <translation>В текущей политике нарушено: {limits}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Today's policy costs {today} a day and is in stock {share:%} of the time. The plan costs {cost}.</source>
      <translation>Текущая политика стоит {today} в день, товар в наличии {share:%} времени. План стоит {cost}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Today's quantity</source>
      <translation>Текущий заказ</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Today's reorder point</source>
      <translation>Текущая точка заказа</translation>
    </message>
    <message>
      <location filename="../../gui/orders/consignment_list.py" />
      <source>Today, {date}</source>
      <translation>Сегодня, {date}</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Toolbar</source>
      <translation>Панель инструментов</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <location filename="../../core/report/grids.py" />
      <location filename="../../core/report/order_papers.py" />
      <location filename="../../core/report/workbook.py" />
      <location filename="../../core/scenarios/sweep.py" />
      <source>Total</source>
      <translation>Итого</translation>
    </message>
    <message>
      <location filename="../../core/report/grids.py" />
      <source>Total of all rows</source>
      <translation>Общий итог</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/comparison.py" />
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>Totals</source>
      <translation>Итоги</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Transfer note</source>
      <translation>Накладная на перемещение</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Transfers</source>
      <translation>Перемещения</translation>
    </message>
    <message>
      <location filename="../../gui/orders/layout_dialog.py" />
      <source>Transfers go to a second file</source>
      <translation>Перемещения — в отдельный файл</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Transit time</source>
      <translation>Время в пути</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Transport</source>
      <translation>Перевозка</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/problem.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../gui/tabs/redistribution.py" />
      <source>Transport cost</source>
      <translation>Стоимость перевозки</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Trip cost</source>
      <translation>Стоимость рейса</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Trips: {count}.</source>
      <translation>Рейсов: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Truck</source>
      <translation>Машина</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Truck's volume</source>
      <translation>Объём машины</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Truck's weight</source>
      <translation>Грузоподъёмность машины</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Trucks do not wait for a late supplier. Lots are not rounded to packs.</source>
      <translation>Машины не ждут опоздавшего поставщика. Партии не округляются до упаковок.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>Try another budget</source>
      <translation>Попробовать другой бюджет</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <location filename="../../gui/tabs/reorder.py" />
      <source>Try overlapping orders</source>
      <translation>Несколько заказов в пути</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Tue</source>
      <translation>Вт</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/entries.py" />
      <source>Two columns are headed “{name}”. Import only one.</source>
      <translation>У двух столбцов заголовок «{name}». Импортируйте только один.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>Two price breaks have the same quantity. Keep one.</source>
      <translation>Для одного количества заданы две цены. Оставьте одну.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <source>Two scenarios cannot both be named “{name}”.</source>
      <translation>Два сценария не могут называться «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Two-piece normal</source>
      <translation>Двойное нормальное</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Type a date such as {example}.</source>
      <translation>Введите дату, например {example}.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>Type a default for all the lines that have none:</source>
      <translation>Введите значение по умолчанию для всех позиций, где его нет:</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Type a name</source>
      <translation>Введите название</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Type a number, 0 or more.</source>
      <translation>Введите число не меньше 0.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Type a quantity to add the line to today's orders.</source>
      <translation>Введите количество, чтобы добавить позицию в сегодняшние заказы.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Type a quantity to fix it, and the rest is replanned. Clear it to undo that.</source>
      <translation>Введите количество, и остальное будет пересчитано. Очистите, чтобы отменить.</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Type a total to use in place of the forecast. Delete it to go back.</source>
      <translation>Введите итог вместо прогноза. Удалите его, чтобы вернуть прогноз.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Type an interval to fix it and see what that costs. Clear it to free it.</source>
      <translation>Введите интервал, чтобы закрепить его и узнать, во что это обойдётся. Очистите, чтобы открепить.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Type another quantity, or 0 to strike the move out, and the rest is planned around it. Clear the cell to restore the move.</source>
      <translation>Введите другое количество или 0, чтобы вычеркнуть перемещение; остальное будет пересчитано. Очистите ячейку, чтобы вернуть его.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/explain.py" />
      <source>Type both today's reorder point and its quantity to see what they cost.</source>
      <translation>Введите текущие точку и размер заказа, чтобы увидеть их затраты.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Type each unit and its size, such as Box=12.</source>
      <translation>Введите каждую единицу и её размер, например Коробка=12.</translation>
    </message>
    <message>
      <location filename="../../core/network/stocking.py" />
      <source>Type or choose a product first.</source>
      <translation>Сначала введите или выберите товар.</translation>
    </message>
    <message>
      <location filename="../../gui/data/table_model.py" />
      <source>Type or paste here to add rows.</source>
      <translation>Введите или вставьте сюда, чтобы добавить строки.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Type the policy that you use now to see what it costs.</source>
      <translation>Введите политику, которой пользуетесь сейчас, чтобы увидеть её затраты.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>Type your own quantity, or 0 to strike it out. Blank gives it back to the plan.</source>
      <translation>Введите своё количество или 0, чтобы вычеркнуть. Пустая ячейка вернёт количество по плану.</translation>
    </message>
    <message>
      <location filename="../../core/forecast/findings.py" />
      <source>Typed demand</source>
      <translation>Спрос введён</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Typical deliveries (not orders)</source>
      <translation>Типовые поставки (не заказы)</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Typical load</source>
      <translation>Типовая загрузка</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/tables.py" />
      <source>Typical lot</source>
      <translation>Типовая партия</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Undo</source>
      <translation>Отменить</translation>
    </message>
    <message>
      <location filename="../../gui/window/menus.py" />
      <source>Undo: {step}</source>
      <translation>Отменить: {step}</translation>
    </message>
    <message>
      <location filename="../../core/laws/records.py" />
      <source>Uniform</source>
      <translation>Равномерное</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <location filename="../../core/models/redistribution/transfers.py" />
      <location filename="../../core/orders/layouts.py" />
      <location filename="../../core/project/records.py" />
      <location filename="../../core/report/order_papers.py" />
      <source>Unit</source>
      <translation>Ед. изм.</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <location filename="../../gui/importing/summary.py" />
      <source>Units</source>
      <translation>Единиц</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/event_dialog.py" />
      <source>Units for each line</source>
      <translation>Единиц на каждую позицию</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/simulate.py" />
      <source>Units left before a delivery</source>
      <translation>Остаток перед поставкой, ед.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/choices.py" />
      <source>Units of measure</source>
      <translation>Единицы измерения</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Units per consumer</source>
      <translation>Единиц на потребителя</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Units served</source>
      <translation>Отпущено</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Units sold in a day</source>
      <translation>Продано за день, ед.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Units sold in a month</source>
      <translation>Продано за месяц, ед.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>Units sold in a week</source>
      <translation>Продано за неделю, ед.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Units that a price is for</source>
      <translation>За сколько единиц указана цена</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Unless they are opened, each branch gets a whole pack, however little it sells.</source>
      <translation>Если их не вскрывать, каждый филиал получает целую упаковку, как бы мало он ни продавал.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/present.py" />
      <source>Unsold goods keep their purchase value, less the leftover cost.</source>
      <translation>Непроданный товар сохраняет закупочную стоимость за вычетом потерь на непроданном.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/problem.py" />
      <source>Unsold stock costs nothing, so only the limits hold the order back. Enter a leftover cost. Products like this: {count}.</source>
      <translation>Непроданный товар ничего не стоит, поэтому заказ сдерживают только лимиты. Введите потери на непроданном. Таких товаров: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Until the next delivery</source>
      <translation>До следующей поставки</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <location filename="../../gui/document.py" />
      <location filename="../../gui/window/recovery.py" />
      <source>Untitled</source>
      <translation>Без названия</translation>
    </message>
    <message>
      <location filename="../../gui/orders/page.py" />
      <source>Updating the weeks ahead…</source>
      <translation>Пересчёт будущих недель…</translation>
    </message>
    <message>
      <location filename="../../gui/orders/page.py" />
      <location filename="../../gui/tabs/model_tab.py" />
      <source>Updating…</source>
      <translation>Обновление…</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/cycles.py" />
      <source>Use as order days</source>
      <translation>Сделать днями заказа</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>Use as the plan's budget</source>
      <translation>Сделать бюджетом плана</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>Use it anyway</source>
      <translation>Всё равно использовать</translation>
    </message>
    <message>
      <location filename="../../gui/data/history_editor.py" />
      <source>Use the forecast</source>
      <translation>Вернуть прогноз</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>Use the margin as the shortage cost</source>
      <translation>Взять маржу как потери от дефицита</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>Use the measured {days} d</source>
      <translation>Взять измеренный: {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Used</source>
      <translation>Использовано</translation>
    </message>
    <message>
      <location filename="../../gui/data/project_settings.py" />
      <source>Used wherever a line, its product and its warehouse give no figure.</source>
      <translation>Действуют, если значения нет ни у позиции, ни у её товара, ни у склада.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Used wherever a warehouse leaves them blank.</source>
      <translation>Действуют, если у склада они не заполнены.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Uses</source>
      <translation>Расход лимитов</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Usually near the mean, with rare long delays.</source>
      <translation>Обычно около среднего, изредка долгие задержки.</translation>
    </message>
    <message>
      <location filename="../../core/project/scenario_records.py" />
      <location filename="../../core/tables/findings.py" />
      <source>Value</source>
      <translation>Значение</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Value missed</source>
      <translation>Упущенная сумма</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>Value, ¤</source>
      <translation>Стоимость, ¤</translation>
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
      <translation>Объём</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Wait for incoming goods</source>
      <translation>Ждите прихода</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Waiting consumers pile up</source>
      <translation>Растёт очередь потребителей</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Waits</source>
      <translation>Ожидание</translation>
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
      <translation>Код склада</translation>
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
      <translation>Склады</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Warehouses copied: {count}.</source>
      <translation>Скопировано складов: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/network/editor.py" />
      <source>Warehouses deleted too: {count}.</source>
      <translation>Также удаляется складов: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>Warehouses most affected: {shown} of {count}</source>
      <translation>Склады с наибольшими изменениями: {shown} из {count}</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Warehouses moved up the tree: {count}.</source>
      <translation>Складов поднимется выше по дереву: {count}.</translation>
    </message>
    <message>
      <location filename="../../gui/network/inspector.py" />
      <source>Warehouses selected: {count}</source>
      <translation>Выбрано складов: {count}</translation>
    </message>
    <message>
      <location filename="../../core/project/dependents.py" />
      <source>Warehouses that lose a delivery cost: {count}.</source>
      <translation>Складов потеряет стоимость доставки: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>Warehouses, out of {count}</source>
      <translation>Складов, из {count}</translation>
    </message>
    <message>
      <location filename="../../core/report/workbook.py" />
      <source>Warning</source>
      <translation>Предупреждение</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <location filename="../../core/report/workbook.py" />
      <source>Warnings and notes</source>
      <translation>Предупреждения и примечания</translation>
    </message>
    <message>
      <location filename="../../core/report/outline.py" />
      <source>Warnings: {count}. They are listed in the chapter.</source>
      <translation>Предупреждений: {count}. Они перечислены в разделе.</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Web page</source>
      <translation>Веб-страница</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>Wed</source>
      <translation>Ср</translation>
    </message>
    <message>
      <location filename="../../core/forecast/course.py" />
      <source>Week</source>
      <translation>Неделя</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Week from</source>
      <translation>Неделя с</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Weekly rhythm</source>
      <translation>Недельный ритм</translation>
    </message>
    <message>
      <location filename="../../core/project/history.py" />
      <location filename="../../core/tables/rows/values.py" />
      <source>Weeks</source>
      <translation>Недели</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>Weeks ahead</source>
      <translation>Будущие недели</translation>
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
      <translation>Вес</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>What a shortage means</source>
      <translation>Что означает дефицит</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What a unit takes of each purchase limit.</source>
      <translation>Сколько каждого лимита закупки расходует единица.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/body.py" />
      <source>What are the groups {names}?</source>
      <translation>Что означают группы {names}?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/movements.py" />
      <source>What are the rows of the type “{name}”?</source>
      <translation>Что означают строки типа «{name}»?</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What arrives here comes in multiples of this.</source>
      <translation>Поступления сюда кратны этому количеству.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>What can go today before this product's expected shortage cost passes that of the warehouse's worst product.</source>
      <translation>Сколько можно отдать сегодня, пока ожидаемые потери от дефицита этого товара не превысят потери по худшему товару склада.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>What differs from the base</source>
      <translation>Отличия от базы</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/differences.py" />
      <source>What else changed</source>
      <translation>Что ещё изменилось</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/change_dialog.py" />
      <source>What happens</source>
      <translation>Что происходит</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>What if demand grows, a supplier is late, or a warehouse closes? Press “New scenario” to try it out. Your own data, the base, stays as it is.</source>
      <translation>Что, если вырастет спрос, опоздает поставщик или закроется склад? Нажмите «Новый сценарий» и проверьте. Ваши данные (база) не изменятся.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What is left is sold, and no more is bought.</source>
      <translation>Остаток распродаётся, новых закупок нет.</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>What is not in the file keeps its old history and demand.</source>
      <translation>То, чего нет в файле, сохраняет прежние историю и спрос.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/outstanding.py" />
      <source>What is still to come is “{ordered}” less “{received}”.</source>
      <translation>Осталось получить: «{ordered}» минус «{received}».</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>What is still to come.</source>
      <translation>Сколько ещё должно поступить.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>What is “{text}” in the column “{column}”?</source>
      <translation>Что означает «{text}» в столбце «{column}»?</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>What it holds is for its own customers.</source>
      <translation>Его запас — только для своих клиентов.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>What its best order would add to the profit if there were no limits.</source>
      <translation>Сколько добавил бы к прибыли лучший заказ без лимитов.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>What one more unit of the limit would add to the profit. With packs, on average.</source>
      <translation>Сколько добавит к прибыли ещё одна единица лимита. При упаковках — в среднем.</translation>
    </message>
    <message>
      <location filename="../../core/project/terms.py" />
      <source>What one truck carries, such as volume=80; weight=20000.</source>
      <translation>Сколько везёт одна машина, например объём=80; вес=20000.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What one waiting consumer needs.</source>
      <translation>Сколько нужно одному ожидающему потребителю.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/__init__.py" />
      <source>What should move between warehouses to last until the next delivery?</source>
      <translation>Что переместить между складами, чтобы хватило до следующей поставки?</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/__init__.py" />
      <source>What should we buy, to earn the most from a limited budget and space?</source>
      <translation>Что закупить, чтобы заработать больше всего при ограниченных бюджете и месте?</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>What sold in the same period a year before.</source>
      <translation>Продажи за тот же период годом раньше.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What the supplier calls it. Printed on orders.</source>
      <translation>Код товара у поставщика. Печатается в заказах.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>What this warehouse's own customers take.</source>
      <translation>Сколько берут собственные клиенты этого склада.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>What to do today</source>
      <translation>Что сделать сегодня</translation>
    </message>
    <message>
      <location filename="../../gui/importing/summary.py" />
      <source>What will change</source>
      <translation>Что изменится</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>What will each line sell, and how sure is that?</source>
      <translation>Сколько продаст каждая позиция и насколько это надёжно?</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <location filename="../../core/report/chapters.py" />
      <source>What will run out</source>
      <translation>Что закончится</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>What would change against the base?</source>
      <translation>Что изменится по сравнению с базой?</translation>
    </message>
    <message>
      <location filename="../../gui/backtest/page.py" />
      <source>What would the plan have done?</source>
      <translation>Что сделал бы план?</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>When out of stock</source>
      <translation>При дефиците</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>When stock falls to the level</source>
      <translation>При снижении до уровня</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/__init__.py" />
      <source>Where in the network should each product's safety stock sit?</source>
      <translation>На каких складах сети держать страховой запас каждого товара?</translation>
    </message>
    <message>
      <location filename="../../core/backtest/present.py" />
      <source>Where no holding cost is given, it is a quarter of the price a year.</source>
      <translation>Где стоимость хранения не задана, она равна четверти цены в год.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>Where no holding cost is given: this share of the purchase price, such as 0.25.</source>
      <translation>Если стоимость хранения не указана: эта доля цены закупки, например 0,25.</translation>
    </message>
    <message>
      <location filename="../../core/plan/basis.py" />
      <source>Where no order days are given, the plan orders at the intervals of the Cycles tab. Adopt them there to keep to the same days every week.</source>
      <translation>Где дни заказа не заданы, план заказывает с интервалами вкладки «Циклы». Примите их там, чтобы каждую неделю держаться одних и тех же дней.</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>Where the goods go.</source>
      <translation>Куда идёт товар.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>Where the position is at or below the point: enough whole orders to lift it above.</source>
      <translation>Если запас с заказами не выше точки заказа: столько целых заказов, чтобы её превысить.</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>Where the safety stock sits</source>
      <translation>Где лежит страховой запас</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>Which column is “{role}”?</source>
      <translation>Какой столбец — «{role}»?</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>Who supplies whom</source>
      <translation>Кто кого снабжает</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>Whole days</source>
      <translation>Целые дни</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Whole pieces, sold in bursts.</source>
      <translation>Штучный товар, продажи всплесками.</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Wholly irregular: often short, sometimes very long.</source>
      <translation>Совсем нерегулярно: часто мало, иногда очень много.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/tables.py" />
      <source>Why</source>
      <translation>Причина</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>Will run out</source>
      <translation>Закончится</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>With lots rounded up to whole packs, stock peaks at {peak}, above the capacity of {capacity}.</source>
      <translation>После округления партий до целых упаковок пиковый запас {peak} превышает вместимость {capacity}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>With no day chosen, an order may be placed on any day.</source>
      <translation>Если день не выбран, заказывать можно в любой день.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>With no limits the best order would be {wanted}; “{name}” holds it back most.</source>
      <translation>Без лимитов лучший заказ — {wanted}; сильнее всего его сдерживает лимит «{name}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>With what is available, such columns add up to the stock on hand.</source>
      <translation>Вместе с доступным количеством такие столбцы дают остаток.</translation>
    </message>
    <message>
      <location filename="../../gui/orders/decisions.py" />
      <source>Withdraw</source>
      <translation>Отозвать</translation>
    </message>
    <message>
      <location filename="../../gui/forecast/period_grid.py" />
      <source>Without events</source>
      <translation>Без событий</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>Without pins: {cost}</source>
      <translation>Без закреплений: {cost}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/present.py" />
      <source>Without them: {cost}</source>
      <translation>Без них: {cost}</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Working days</source>
      <translation>Рабочие дни</translation>
    </message>
    <message>
      <location filename="../../core/report/assemble.py" />
      <source>Working sheets</source>
      <translation>Рабочие документы</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Worst misses</source>
      <translation>Худшие промахи</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Worst week</source>
      <translation>Худшая неделя</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Write the changes of “{name}” into the project's data? The other scenarios will start from there. You can undo this.</source>
      <translation>Записать изменения сценария «{name}» в данные проекта? Остальные сценарии будут строиться от них. Это можно отменить.</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/editor.py" />
      <source>Write these changes into the project's own data.</source>
      <translation>Записать эти изменения в данные проекта.</translation>
    </message>
    <message>
      <location filename="../../core/orders/timeline.py" />
      <source>Written off</source>
      <translation>Списано</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>X sells steadily, Z erratically.</source>
      <translation>X продаётся стабильно, Z — нерегулярно.</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/tables.py" />
      <source>XYZ</source>
      <translation>XYZ</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>XYZ class</source>
      <translation>Класс XYZ</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>Year</source>
      <translation>Год</translation>
    </message>
    <message>
      <location filename="../../core/project/dates.py" />
      <source>Year, month, day</source>
      <translation>Год, месяц, день</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>Years</source>
      <translation>Годы</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/crosstabs.py" />
      <source>Yes, such as {column}</source>
      <translation>Да, например {column}</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/layout.py" />
      <source>Yes: leave them out</source>
      <translation>Да: пропустить их</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/quantities.py" />
      <source>Yes: plan in single units</source>
      <translation>Да: планировать в штуках</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guessing.py" />
      <source>You chose this, or it is remembered from the last import.</source>
      <translation>Это выбрали вы, или выбор запомнен с прошлого импорта.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>You fixed it at zero.</source>
      <translation>Вы задали ноль.</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/explain.py" />
      <source>You fixed this quantity. Clear it to let the plan choose.</source>
      <translation>Это количество задали вы. Очистите его, чтобы выбирал план.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/explain.py" />
      <source>You pinned this interval.</source>
      <translation>Этот интервал закрепили вы.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>You struck this move out. Clear its quantity to restore it.</source>
      <translation>Вы вычеркнули это перемещение. Очистите количество, чтобы вернуть его.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Your change is impossible</source>
      <translation>Ваша правка невыполнима</translation>
    </message>
    <message>
      <location filename="../../core/orders/effect.py" />
      <source>Your change: shortage {shortage} units, mean stock value {stock} {unit}.</source>
      <translation>Ваша правка: дефицит {shortage} ед., стоимость среднего запаса {stock} {unit}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/effect.py" />
      <source>Your change: shortage {shortage} units, mean stock {stock} units.</source>
      <translation>Ваша правка: дефицит {shortage} ед., средний запас {stock} ед.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/tables.py" />
      <source>Your fill rate</source>
      <translation>Ваше покрытие</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/result.py" />
      <source>Your move of {quantity} × {product} from {source} to {target} is left out. {cause}</source>
      <translation>Ваше перемещение {quantity} × {product} со склада «{source}» на склад «{target}» исключено. {cause}</translation>
    </message>
    <message>
      <location filename="../../gui/data/law_editor.py" />
      <source>Your own observations, separated by semicolons.</source>
      <translation>Ваши наблюдения через точку с запятой.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Your own quantities come to {value:0} ¤, and no more can be added. The minimum value of {least:0} ¤ gave way.</source>
      <translation>Ваши количества составляют {value:0} ¤, и добавить нечего. Уступила минимальная сумма {least:0} ¤.</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>Your own quantities come to {value:0} ¤. The budget gave way.</source>
      <translation>Ваши количества составляют {value:0} ¤. Уступил бюджет.</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>Your quantity cannot be moved, so the plan does without it.</source>
      <translation>Ваше количество переместить нельзя, поэтому план обходится без него.</translation>
    </message>
    <message>
      <location filename="../../core/backtest/charts.py" />
      <source>Your reorder points</source>
      <translation>Ваши точки заказа</translation>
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
      <translation>Увеличить</translation>
    </message>
    <message>
      <location filename="../../gui/network/commands.py" />
      <location filename="../../gui/printing/dialog.py" />
      <source>Zoom out</source>
      <translation>Уменьшить</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>a date such as 2026-03-31</source>
      <translation>дату вида 2026-03-31</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>a fraction between {low:d} and {high:d}</source>
      <translation>дробь между {low:d} и {high:d}</translation>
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
      <translation>число или распределение</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>a week</source>
      <translation>в нед.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>a whole number</source>
      <translation>целое число</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>all</source>
      <translation>все</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>already known</source>
      <translation>уже известен</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>an object in curly brackets</source>
      <translation>объект в фигурных скобках</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>as soon as possible</source>
      <translation>как можно раньше</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>at {name}</source>
      <translation>склад «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>at {name} and below</source>
      <translation>склад «{name}» и ниже</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <source>by product</source>
      <translation>по товарам</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>cannot be above {limit}</source>
      <translation>не может быть больше {limit}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>cannot be below {limit}</source>
      <translation>не может быть меньше {limit}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>cannot be negative</source>
      <translation>не может быть отрицательным</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>capacities</source>
      <translation>вместимость</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>days</source>
      <translation>дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>every {days} d</source>
      <translation>раз в {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>every {days} d, passes straight on</source>
      <translation>раз в {days} дн., транзитом</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/present.py" />
      <source>every {days} d, {fill:%} full</source>
      <translation>раз в {days} дн., занято {fill:%}</translation>
    </message>
    <message>
      <location filename="../../core/stress/charts.py" />
      <source>fill rate {share:%}</source>
      <translation>покрытие {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>for goods from {name}</source>
      <translation>товары поставщика «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>for {name}</source>
      <translation>товар «{name}»</translation>
    </message>
    <message>
      <location filename="../../gui/data/looks.py" />
      <source>from the forecast</source>
      <translation>по прогнозу</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>holds safety stock</source>
      <translation>есть страховой запас</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>holds {units} units</source>
      <translation>запас {units} ед.</translation>
    </message>
    <message>
      <location filename="../../core/overview/present.py" />
      <source>lines</source>
      <translation>позиций</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>mixed loads</source>
      <translation>сборные грузы</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>must be above {limit}</source>
      <translation>должно быть больше {limit}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>must be below {limit}</source>
      <translation>должно быть меньше {limit}</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <source>naive forecast: {share:%}</source>
      <translation>по среднему: {share:%}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>names with numbers</source>
      <translation>названия с числами</translation>
    </message>
    <message>
      <location filename="../../core/project/dated_records.py" />
      <source>never</source>
      <translation>бессрочно</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/text.py" />
      <source>no</source>
      <translation>нет</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/purchase.py" />
      <source>no limit</source>
      <translation>без лимита</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>no order today</source>
      <translation>без заказа</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <location filename="../../core/models/placement/present.py" />
      <source>no safety stock</source>
      <translation>без страхового запаса</translation>
    </message>
    <message>
      <location filename="../../core/orders/standing.py" />
      <source>of forecast demand</source>
      <translation>при прогнозном спросе</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>one of {choices}</source>
      <translation>одно из значений {choices}</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>one order at a time</source>
      <translation>один заказ в пути</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>pairs of a first and a last day</source>
      <translation>пары из первого и последнего дня</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>per cycle</source>
      <translation>за цикл</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>per unit</source>
      <translation>на ед.</translation>
    </message>
    <message>
      <location filename="../../core/presentation/content.py" />
      <source>per {unit}</source>
      <translation>за {unit}</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>pinned intervals</source>
      <translation>закреплённые интервалы</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/present.py" />
      <source>products: {held} of {all}</source>
      <translation>товаров: {held} из {all}</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>risk {now:%} → {after:%}</source>
      <translation>риск {now:%} → {after:%}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/terms.py" />
      <location filename="../../gui/widgets/form.py" />
      <source>several values</source>
      <translation>разные значения</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>share/year</source>
      <translation>доля/год</translation>
    </message>
    <message>
      <location filename="../../core/models/placement/explain.py" />
      <source>ships within {days} d</source>
      <translation>отгрузка за {days} дн.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/tables.py" />
      <source>simulated</source>
      <translation>по имитации</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>such as USD, EUR or ₴</source>
      <translation>например, USD, EUR или ₴</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>text</source>
      <translation>текст</translation>
    </message>
    <message>
      <location filename="../../core/project/settings.py" />
      <source>the computer's date</source>
      <translation>дата компьютера</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>the least time in stock</source>
      <translation>минимальное время наличия</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>the longest interval</source>
      <translation>наибольший интервал</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>the minimum order</source>
      <translation>минимальный заказ</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>the shortest interval</source>
      <translation>наименьший интервал</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>the weekly rhythm</source>
      <translation>недельный ритм</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>the whole number {number:d}</source>
      <translation>целое число {number:d}</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>to order: {count}</source>
      <translation>заказать: {count}</translation>
    </message>
    <message>
      <location filename="../../core/orders/digest.py" />
      <source>to order: {count}, run out: {short}</source>
      <translation>заказать: {count}, кончатся: {short}</translation>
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
      <translation>сегодня</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>true or false</source>
      <translation>true или false</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <location filename="../../core/models/placement/explain.py" />
      <source>units</source>
      <translation>ед.</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>units/day</source>
      <translation>ед./день</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <location filename="../../core/project/settings.py" />
      <source>unlimited</source>
      <translation>без ограничений</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>volume</source>
      <translation>объём</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/charts.py" />
      <source>volume {value}</source>
      <translation>объём {value}</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>volume=80; weight=20000</source>
      <translation>объём=80; вес=20000</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>whole days</source>
      <translation>целые дни</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/result.py" />
      <source>whole packs</source>
      <translation>целые упаковки</translation>
    </message>
    <message>
      <location filename="../../core/models/cycles/result.py" />
      <source>whole ratios</source>
      <translation>кратность интервалов</translation>
    </message>
    <message>
      <location filename="../../gui/scenarios/comparison_view.py" />
      <source>with</source>
      <translation>и</translation>
    </message>
    <message>
      <location filename="../../core/forecast/present.py" />
      <location filename="../../core/text.py" />
      <source>yes</source>
      <translation>да</translation>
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
      <translation>{amount} сверх бюджета</translation>
    </message>
    <message>
      <location filename="../../core/tables/sales.py" />
      <source>{cause} Lines: {count} ({lines}).</source>
      <translation>{cause} Позиций: {count} ({lines}).</translation>
    </message>
    <message>
      <location filename="../../core/plan/conflicts.py" />
      <source>{cause} Service gave way. Lines that get less than they will sell: {count}.</source>
      <translation>{cause} Уступил сервис. Позиций, получающих меньше, чем продадут: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{chance:%} by day {day}</source>
      <translation>{chance:%} к дню {day}</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>{count}, from {first} to {last}.</source>
      <translation>{count}, с {first} по {last}.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>{count}.</source>
      <translation>{count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/doubts.py" />
      <source>{day} is more than three years from today.</source>
      <translation>Дата {day} отстоит от сегодняшней больше чем на три года.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>{depot} supplies all the others</source>
      <translation>Склад «{depot}» снабжает все остальные</translation>
    </message>
    <message>
      <location filename="../../gui/importing/checklist.py" />
      <source>{depot} supplies {names}</source>
      <translation>Склад «{depot}» снабжает: {names}</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} has the law {value}. It can have: {laws}.</source>
      <translation>{field}: указано распределение {value}. Допустимы: {laws}.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <location filename="../../core/project/reading.py" />
      <source>{field} is a number in quotes. Remove the quotes.</source>
      <translation>{field}: число взято в кавычки. Уберите их.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <location filename="../../core/scenarios/keeping.py" />
      <source>{field} is empty.</source>
      <translation>Поле «{field}» пусто.</translation>
    </message>
    <message>
      <location filename="../../gui/tabs/notice.py" />
      <source>{field} is missing on lines: {count}.</source>
      <translation>Не задано «{field}», позиций: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/lines.py" />
      <source>{field} is missing on more lines: {count}.</source>
      <translation>Других позиций, где не заполнено поле «{field}»: {count}.</translation>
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
      <translation>Не заполнено поле «{field}».</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} must be a list of {count}.</source>
      <translation>{field}: нужен список длиной {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>{field} must be above 0% and below 100%, such as 97%.</source>
      <translation>{field}: нужно больше 0% и меньше 100%, например 97%.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} must be {expected}, not {value}.</source>
      <translation>{field}: нужно указать {expected}, а не {value}.</translation>
    </message>
    <message>
      <location filename="../../core/project/convert.py" />
      <source>{field} {rule}, but is {value}.</source>
      <translation>{field}: значение {rule}, а указано {value}.</translation>
    </message>
    <message>
      <location filename="../../core/report/inputs.py" />
      <source>{field}, where none is given</source>
      <translation>{field}, если не указано</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/roles.py" />
      <source>{figure} (heading: {owner})</source>
      <translation>{figure} (заголовок: {owner})</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/chapter.py" />
      <source>{figure}. In the base: {value}</source>
      <translation>{figure}. В базе: {value}</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: down {share:%}.</source>
      <translation>{figure}: снижение на {share:%}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: left blank.</source>
      <translation>{figure}: не заполнено.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: set to {value}.</source>
      <translation>{figure}: задано {value}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{figure}: up {share:%}.</source>
      <translation>{figure}: рост на {share:%}.</translation>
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
      <translation>{kind} в строке {row:d}</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>{kind} “{name}”</source>
      <translation>{kind} «{name}»</translation>
    </message>
    <message>
      <location filename="../../core/messages.py" />
      <source>{kind} “{name}” in row {row:d}</source>
      <translation>{kind} «{name}» в строке {row:d}</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/kinds.py" />
      <source>{kind}, from {column}</source>
      <translation>{kind}, из столбца {column}</translation>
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
      <translation>{line}: затраты по уровням</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{line}: how much of the time the stock is at each level</source>
      <translation>{line}: какую долю времени запас на каждом уровне</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>{line}: service by level</source>
      <translation>{line}: сервис по уровням</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{line}: the chance of no stock-out by a given day</source>
      <translation>{line}: вероятность избежать дефицита до заданного дня</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/charts.py" />
      <source>{line}: the cost of every policy within the limits</source>
      <translation>{line}: затраты всех допустимых политик</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>{line}: the published levels, by holding cost ÷ shortage cost</source>
      <translation>{line}: уровни из статьи по отношению «хранение ÷ дефицит»</translation>
    </message>
    <message>
      <location filename="../../core/models/safety/charts.py" />
      <source>{line}: when the level would run out with no delivery</source>
      <translation>{line}: когда запас закончится без поставки</translation>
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
      <translation>Склад «{name}» закрывается, его заменяет вышестоящий.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{name} closes, and {heir} takes over.</source>
      <translation>Склад «{name}» закрывается, его заменяет «{heir}».</translation>
    </message>
    <message>
      <location filename="../../core/project/entering.py" />
      <location filename="../../core/tables/merging.py" />
      <source>{name} fits several rows. Type the id: {ids}.</source>
      <translation>{name} подходит к нескольким строкам. Введите код: {ids}.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{name} is supplied directly by the suppliers.</source>
      <translation>Склад «{name}» снабжают напрямую поставщики.</translation>
    </message>
    <message>
      <location filename="../../core/scenarios/wording.py" />
      <source>{name} is supplied from {parent}.</source>
      <translation>Склад «{name}» снабжается со склада «{parent}».</translation>
    </message>
    <message>
      <location filename="../../core/models/redistribution/transfers.py" />
      <source>{name} only passes these goods on.</source>
      <translation>Через склад «{name}» этот товар идёт транзитом.</translation>
    </message>
    <message>
      <location filename="../../gui/network/outline.py" />
      <source>{number} of {count}</source>
      <translation>{number} из {count}</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>{parent} sent {share:%} of what was ordered from it on time.</source>
      <translation>Склад «{parent}» вовремя отгрузил {share:%} заказанного.</translation>
    </message>
    <message>
      <location filename="../../core/history/sales_charts.py" />
      <source>{periods} since {date}</source>
      <translation>{periods} с {date}</translation>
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
      <translation>{product}: спрос и выбранный запас</translation>
    </message>
    <message>
      <location filename="../../core/models/purchase/charts.py" />
      <source>{product}: profit against stock</source>
      <translation>{product}: прибыль и запас</translation>
    </message>
    <message>
      <location filename="../../core/tables/findings.py" />
      <source>{question} Assumed: {answer}.</source>
      <translation>{question} Принято: {answer}.</translation>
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
      <translation>{size} для всех товаров</translation>
    </message>
    <message>
      <location filename="../../core/overview/finders.py" />
      <source>{source}, due on {date}.</source>
      <translation>{source}, срок {date}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/present.py" />
      <source>{stock:0} on {date}</source>
      <translation>{stock:0} на {date}</translation>
    </message>
    <message>
      <location filename="../../core/tables/refresh/closing.py" />
      <source>{supplier}: the measured lead time is {days} d. Deliveries: {count}.</source>
      <translation>{supplier}: измеренный срок поставки {days} дн. Поставок: {count}.</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>{table}: there are {count}, and the limit is {limit}.</source>
      <translation>{table}: их {count}, а предел — {limit}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/importing.py" />
      <source>{table}: {added} added, {changed} changed, {same} unchanged.</source>
      <translation>{table}: добавлено {added}, изменено {changed}, без изменений {same}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/trade_off.py" />
      <source>{target:%} takes a mean stock of {stock:0} {unit}, against {now:0} now.</source>
      <translation>Для {target:%} нужен средний запас {stock:0} {unit}; при нынешней цели — {now:0}.</translation>
    </message>
    <message>
      <location filename="../../core/orders/trade_off.py" />
      <source>{target:%} takes a mean stock of {stock:0} {unit}.</source>
      <translation>Для {target:%} нужен средний запас {stock:0} {unit}.</translation>
    </message>
    <message>
      <location filename="../../core/project/cells.py" />
      <source>{text} can be read in two ways. Type {first} or {second}.</source>
      <translation>{text} можно понять двояко. Введите {first} или {second}.</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>{text} cannot be read. Type it like this: {example}.</source>
      <translation>Не удаётся прочитать {text}. Введите так: {example}.</translation>
    </message>
    <message>
      <location filename="../../core/project/term_cells.py" />
      <source>{text} is not a weekday. Type Tue, Fri or Mon-Fri.</source>
      <translation>{text} — не день недели. Введите «Вт, Пт» или «Пн-Пт».</translation>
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
      <translation>{value} нельзя перевести в дни.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/periods.py" />
      <source>{value} is not a date or a period.</source>
      <translation>{value} — не дата и не период.</translation>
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
      <translation>На складе «{warehouse}» пока мало товара «{product}». Утвердите это перемещение в день отгрузки.</translation>
    </message>
    <message>
      <location filename="../../core/orders/tables.py" />
      <source>{warehouse} has {units:0} too many</source>
      <translation>{warehouse}: излишек {units:0}</translation>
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
      <translation>¤/заказ</translation>
    </message>
    <message>
      <location filename="../../core/fields.py" />
      <source>¤/unit</source>
      <translation>¤/ед.</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>¤/unit/day</source>
      <translation>¤/ед./день</translation>
    </message>
    <message>
      <location filename="../../core/project/records.py" />
      <source>¤/volume</source>
      <translation>¤/объём</translation>
    </message>
    <message>
      <location filename="../../core/stress/present.py" />
      <source>± {margin:%} (95% interval)</source>
      <translation>± {margin:%} (95%-й интервал)</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>“Replaces” and “Sells like” lead round in a loop: {loop}.</source>
      <translation>Ссылки «Заменяет» и «Продаётся как» замыкаются в круг: {loop}.</translation>
    </message>
    <message>
      <location filename="../../core/models/reorder/__init__.py" />
      <source>“Synthesis of inventory control models under random demand”, 2012</source>
      <translation>«Синтез моделей управления запасами при случайном спросе», 2012</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/terms.py" />
      <source>“{column}” has no quantity to start from, and was left out.</source>
      <translation>Для столбца «{column}» не указано, с какого количества действует цена; он пропущен.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/sold.py" />
      <source>“{column}” has {below} figures below zero and {above} above. What do they mean?</source>
      <translation>В столбце «{column}» отрицательных чисел: {below}, положительных: {above}. Что они означают?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>“{column}” holds a lead time of {days} days. Check it.</source>
      <translation>В столбце «{column}» есть срок поставки {days} дн. Проверьте его.</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>“{column}” holds {figure}, which is no lead time in days. What is it counted in?</source>
      <translation>В столбце «{column}» стоит {figure}: это не срок поставки в днях. В чём он измерен?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/balances.py" />
      <source>“{column}” is for all the warehouses together. Which one is it put at?</source>
      <translation>Столбец «{column}» общий для всех складов. К какому складу его отнести?</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/values.py" />
      <source>“{column}” was converted to days from: {unit}.</source>
      <translation>Столбец «{column}» пересчитан в дни. Исходная единица: {unit}.</translation>
    </message>
    <message>
      <location filename="../../core/tables/columns/guesses.py" />
      <source>“{column}”, which holds {cells}</source>
      <translation>«{column}» со значениями {cells}</translation>
    </message>
    <message>
      <location filename="../../core/project/validate.py" />
      <source>“{id}” is unknown: it is not in {table}.</source>
      <translation>Код «{id}» неизвестен: его нет в таблице «{table}».</translation>
    </message>
    <message>
      <location filename="../../gui/save_dialog.py" />
      <source>“{name}” already exists. Replace it?</source>
      <translation>Файл «{name}» уже существует. Заменить его?</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>“{name}” cannot be opened.</source>
      <translation>Не удалось открыть «{name}».</translation>
    </message>
    <message>
      <location filename="../../gui/window/project_files.py" />
      <source>“{name}” has been changed by someone else since you opened or saved it.</source>
      <translation>Файл «{name}» кто-то изменил после того, как вы его открыли или сохранили.</translation>
    </message>
    <message>
      <location filename="../../core/tables/formats/source.py" />
      <source>“{name}” is damaged, locked with a password, or not a workbook ({cause}).</source>
      <translation>Файл «{name}» повреждён, защищён паролем или не является книгой ({cause}).</translation>
    </message>
    <message>
      <location filename="../../core/tables/records.py" />
      <source>“{name}” is in rows {first:d} and {second:d}. What do repeated rows mean?</source>
      <translation>«{name}» есть в строках {first:d} и {second:d}. Что означают повторы?</translation>
    </message>
    <message>
      <location filename="../../core/api.py" />
      <source>“{name}” is not one of {choices}.</source>
      <translation>«{name}» нет среди вариантов: {choices}.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>“{name}” looks cut short.</source>
      <translation>Файл «{name}» похож на неполный.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/refreshing.py" />
      <source>“{name}” looks old.</source>
      <translation>Файл «{name}» похож на устаревший.</translation>
    </message>
    <message>
      <location filename="../../gui/importing/preview.py" />
      <source>“{name}” means: {meaning}</source>
      <translation>«{name}» означает: {meaning}</translation>
    </message>
    <message>
      <location filename="../../gui/importing/intake.py" />
      <source>“{name}” was not refreshed.</source>
      <translation>Данные из «{name}» не обновлены.</translation>
    </message>
    <message>
      <location filename="../../gui/widgets/saving.py" />
      <source>“{name}” was not saved.</source>
      <translation>Файл «{name}» не сохранён.</translation>
    </message>
    <message>
      <location filename="../../core/project/reading.py" />
      <location filename="../../core/tables/formats/source.py" />
      <source>“{path}” is larger than the limit of 1 GB.</source>
      <translation>«{path}» больше допустимого размера 1 ГБ.</translation>
    </message>
    <message>
      <location filename="../../core/files.py" />
      <source>“{path}” was only partly written: {cause}. Save again, or look for the copy “{copy}”.</source>
      <translation>Файл «{path}» записан лишь частично: {cause}. Сохраните ещё раз или найдите копию «{copy}».</translation>
    </message>
    <message>
      <location filename="../../core/tables/rows/units.py" />
      <source>“{product}” is counted in “{base}” and in “{unit}”. How many “{base}” make one “{unit}”?</source>
      <translation>Товар «{product}» учтён в единицах «{base}» и «{unit}». Сколько «{base}» в одной «{unit}»?</translation>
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
