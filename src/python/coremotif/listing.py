"""Every instance of a motif, fetched from the engine as it is wanted."""

import itertools
import threading
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from . import _engine
from ._rows import data_frame

_Rows: TypeAlias = Iterator[tuple[Any, ...]]


class InstanceList(Iterator[tuple[Any, ...]]):
    """An iterator over instances, each a tuple of `columns`. Threads may share it."""

    def __init__(self, listing: _engine.Listing, vertices: Sequence[Any]) -> None:
        self.columns, words = listing.header
        """The motif's vertices as its text has them, and with `types` whatever it leaves free."""
        self._listing = listing
        self._values = [*vertices, *words]
        self._batch: _Rows = iter(())
        self._lock = threading.Lock()

    def __iter__(self) -> _Rows:
        # A loop then runs without a call into Python for each instance.
        return itertools.chain.from_iterable(self._batches())

    def __next__(self) -> tuple[Any, ...]:
        return next(self._batch, None) or next(iter(self))

    def _batches(self) -> Iterator[_Rows]:
        """All loops draw from the same batch, so each instance comes once."""
        while True:
            batch = self._batch
            yield batch
            with self._lock:
                if self._batch is not batch:
                    continue
                indices = self._listing.rows()
                if indices is None:
                    return
                cells = map(self._values.__getitem__, memoryview(indices).cast("I"))
                # Zipping one iterator with itself cuts it into rows, without a loop in Python.
                self._batch = zip(*[cells] * len(self.columns), strict=True)

    def to_pandas(self) -> Any:
        """A `DataFrame` of all that are left. Count them first: they must fit in memory."""
        return data_frame(list(self), columns=self.columns)
