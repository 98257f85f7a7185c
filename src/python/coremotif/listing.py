"""Every instance of a motif, fetched from the engine as it is wanted."""

import itertools
from collections.abc import Iterator, Sequence
from typing import Any

from . import _engine
from ._rows import data_frame


def _batches(
    listing: _engine.Listing, values: Sequence[Any], width: int
) -> Iterator[Iterator[tuple[Any, ...]]]:
    """The engine gives each cell as a 32-bit index into `values`."""
    while (batch := listing.rows()) is not None:
        cells = map(values.__getitem__, memoryview(batch).cast("I"))
        # Zipping one iterator with itself cuts it into rows, without a loop in Python.
        yield zip(*[cells] * width, strict=True)


class InstanceList(Iterator[tuple[Any, ...]]):
    """An iterator over instances, for the thread that made it. Each is a tuple of `columns`."""

    def __init__(self, listing: _engine.Listing, vertices: Sequence[Any]) -> None:
        self.columns, words = listing.header
        """The motif's vertices as its text has them, and with `types` whatever it leaves free."""
        self._rows = itertools.chain.from_iterable(
            _batches(listing, [*vertices, *words], len(self.columns))
        )

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        # A loop then runs without a call into Python for each instance.
        return self._rows

    def __next__(self) -> tuple[Any, ...]:
        return next(self._rows)

    def to_pandas(self) -> Any:
        """A `DataFrame` of all that are left. Count them first: they must fit in memory."""
        return data_frame(list(self), columns=self.columns)
