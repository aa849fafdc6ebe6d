"""Sheets that hold several tables side by side."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from depotwise.core.arrays import Ints
from depotwise.core.messages import note
from depotwise.core.project.dates import is_period
from depotwise.core.project.numbers import as_text
from depotwise.core.tables.columns.header import Header
from depotwise.core.tables.columns.headings import PLACES, sense_of
from depotwise.core.tables.columns.identities import PRODUCTS
from depotwise.core.tables.columns.profiles import Column
from depotwise.core.tables.columns.vocabulary import Vocabulary
from depotwise.core.tables.formats.grid import BLANK, Codes, Grid
from depotwise.core.text import Text


def stacked(grid: Grid, header: Header, vocabulary: Vocabulary) -> tuple[Grid, Header]:
    """Tables with the same headings, one under another. Their captions become a last column."""
    found = ((row, _like_tables(grid, row, vocabulary)) for row in reversed(header.rows))
    row, tables = next((pair for pair in found if pair[1]), (0, []))
    start = header.rows.stop
    captions = [_caption(grid.codes[header.rows.start : row, each]) for each in tables]
    if not tables or any(_names_a_figure(grid, code, vocabulary) for code in captions):
        return grid, header
    bodies = []
    for table, caption in zip(tables, captions, strict=True):
        body = grid.codes[start:, table]
        bodies.append(np.column_stack([body, body.any(axis=1) * caption])[: _depth(body)])
    top = np.pad(grid.codes[:start, tables[0]], ((0, 0), (0, 1)))
    codes = np.vstack([top, *bodies]).astype(np.int32)
    texts = ([grid.text(n, column) for n in range(row, start)] for column in tables[0])
    parts = [*(tuple(filter(None, each)) for each in texts), ()]
    width = len(parts) - (not any(captions))
    text = Text(
        "Tables side by side were read as one: {count}. Rows are numbered on from the first.",
        count=len(tables),
    )
    grid = replace(
        grid,
        codes=codes[:, :width],
        widths=np.full(len(codes), width),
        levels={},
        remarks=(*grid.remarks, note("stacked", text)),
    )
    return grid, Header(header.rows, parts[:width])


def other_tables(columns: Sequence[Column]) -> list[Column]:
    """Those beyond an empty column that fill every row and then stop, while the table goes on."""
    blocks: list[list[Column]] = [[]]
    for column in columns:
        if column.filled or column.sense.words or column.sense.owner:
            blocks[-1].append(column)
        elif blocks[-1]:
            blocks.append([])
    blocks = [block for block in blocks if block]
    if len(blocks) < 2:
        return []
    cells = [np.column_stack([column.cells for column in block]) for block in blocks]
    depths = list(map(_depth, cells))
    return [
        column
        for block, own, depth in zip(blocks, cells, depths, strict=True)
        if 0 < depth < max(depths) and len(block) > 1 and block[0].holds_text
        if own[:depth, 0].all() and block[0].distinct == depth
        for column in block
    ]


def _like_tables(grid: Grid, row: int, vocabulary: Vocabulary) -> list[Ints]:
    """The columns of each, if this row's headings repeat and name a product each time."""
    used = np.flatnonzero(grid.codes[row:].any(axis=0))
    headings = grid.codes[row, used]
    for width in (n for n in range(2, len(used) // 2 + 1) if len(used) % n == 0):
        if (headings.reshape(-1, width) == headings[:width]).all():
            texts = (as_text(grid.values[code]) for code in headings[:width])
            senses = (sense_of((text,), vocabulary, False) for text in texts)
            has_product = any(sense.meanings & set(PRODUCTS) for sense in senses)
            return list(used.reshape(-1, width)) if has_product else []
    return []


def _caption(above: Codes) -> int:
    return int(next(iter(above[above != BLANK]), BLANK))


def _names_a_figure(grid: Grid, caption: int, vocabulary: Vocabulary) -> bool:
    """Under “Stock” and “On order”, the same headings do not mean the same."""
    cell = grid.values[caption]
    return not is_period(cell) and bool(vocabulary.meanings(as_text(cell)) - PLACES)


def _depth(cells: Codes) -> int:
    """The number of rows up to the last that is not blank."""
    return int(np.flatnonzero(cells.any(axis=1)).max(initial=-1)) + 1
