"""A linear programme as arrays, and a quick way to come near its solution when it is large."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from depotwise.core.arrays import Floats, Ints, quotient

Matrix = sparse.csr_array
Part = tuple[Ints, Ints, Floats | float]  # the rows, columns and values of some entries


@dataclass(frozen=True, eq=False)
class Linear:
    """The least `cost @ x` with `low ≤ x ≤ high` and `row_low ≤ matrix @ x ≤ row_high`."""

    cost: Floats
    low: Floats
    high: Floats
    matrix: Matrix
    row_low: Floats
    row_high: Floats

    def with_rows(self, low: Floats | float, high: Floats | float, rows: Matrix) -> "Linear":
        """`rows` may leave out the last columns."""
        count = rows.shape[0]
        rows = Matrix((rows.data, rows.indices, rows.indptr), (count, len(self.cost)))
        return replace(
            self,
            matrix=sparse.vstack([self.matrix, rows], format="csr"),
            row_low=np.append(self.row_low, np.broadcast_to(low, count)),
            row_high=np.append(self.row_high, np.broadcast_to(high, count)),
        )

    def with_columns(self, cost: Floats, high: Floats | float, *parts: Part) -> "Linear":
        """They start from zero. In `parts` they are numbered from zero too."""
        columns = matrix_of((len(self.row_low), len(cost)), *parts)
        return replace(
            self,
            cost=np.append(self.cost, cost),
            low=np.append(self.low, np.zeros(len(cost))),
            high=np.append(self.high, np.broadcast_to(high, len(cost))),
            matrix=sparse.hstack([self.matrix, columns], format="csr"),
        )

    def bound(self, prices: Floats) -> float:
        """No solution costs less. It holds for any prices of the right signs."""
        margin = self.cost - prices @ self.matrix
        limit = np.where(prices > 0, self.row_low, np.where(prices < 0, self.row_high, 0))
        return float(prices @ limit + np.minimum(margin * self.low, margin * self.high).sum())


@dataclass(frozen=True, eq=False)
class Estimate:
    """Values for a programme's columns, or prices for its rows, and how far off each may be."""

    value: Floats
    doubt: Floats

    def __len__(self) -> int:
        return len(self.value)

    def __getitem__(self, rows: Ints | slice) -> "Estimate":
        return Estimate(self.value[rows], self.doubt[rows])

    def joined(self, *others: "Estimate") -> "Estimate":
        parts = (self, *others)
        return Estimate(
            np.concatenate([each.value for each in parts]),
            np.concatenate([each.doubt for each in parts]),
        )

    def only(self, rows: Ints, part: "Estimate") -> "Estimate":
        """With these rows replaced and the others zero, in doubts that keep up with theirs."""
        value, doubt = 0 * self.value, self.doubt.copy()
        doubt *= np.exp(np.log(part.doubt / doubt[rows]).sum() / max(len(rows), 1))
        value[rows], doubt[rows] = part.value, part.doubt
        return Estimate(value, doubt)

    def moved_to(self, value: Floats) -> "Estimate":
        """What has moved far is taken to have far to go."""
        moved = np.abs(value - self.value) / self.doubt
        usual = np.sqrt(np.mean(moved**2)) if moved.any() else 1.0
        return Estimate(value, self.doubt * np.sqrt((moved + usual) / 2))


def matrix_of(shape: tuple[int, int], *parts: Part) -> Matrix:
    """Entries in row -1 are left out."""
    flat = ([each.ravel() for each in np.broadcast_arrays(*part)] for part in parts)
    none = (np.arange(0), np.arange(0), np.zeros(0))
    row, column, value = (np.concatenate(each) for each in zip(none, *flat, strict=True))
    kept = (row >= 0) & (value != 0)
    return Matrix((value[kept], (row[kept].astype(np.int32), column[kept].astype(np.int32))), shape)


def approach(
    linear: Linear, values: Estimate, prices: Estimate, steps: int
) -> tuple[Estimate, Estimate]:
    """Better values and prices, by steps that each cost two products with the matrix.

    This is the method of Lu and Yang, "Restarted Halpern PDHG for linear programming" (2024). Each
    call is one restart. The doubts set the lengths of the steps, so that units do not matter.
    """
    size = abs(linear.matrix)
    stride = quotient(values.doubt, prices.doubt @ size, 1e6)
    price_stride = quotient(prices.doubt, size @ values.doubt, 1.0)
    pull = (sparse.diags_array(stride) @ linear.matrix.T).tocsr()
    push = sparse.diags_array(price_stride) @ linear.matrix
    drift, low, high = stride * linear.cost, linear.low, linear.high
    row_low, row_high = price_stride * linear.row_low, price_stride * linear.row_high
    x, y = new_x, new_y = values.value, prices.value
    for step in range(1, steps + 1):
        new_x = np.minimum(np.maximum(x - drift + pull @ y, low), high)
        ahead = 2 * new_x - x
        level = push @ ahead - y
        new_y = np.minimum(np.maximum(level, row_low), row_high) - level
        x = ahead + (values.value - ahead) / (step + 1)
        y = 2 * new_y - y
        y += (prices.value - y) / (step + 1)
    return values.moved_to(new_x), prices.moved_to(new_y)
