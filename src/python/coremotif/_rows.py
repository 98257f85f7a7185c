"""What a result with rows can do: become a table or an array, and show in a notebook."""

import dataclasses
import importlib
from collections.abc import Hashable, Sequence
from typing import Any, ClassVar

from . import _html
from .motifs import OfMotif

Row = dict[str, Any]


def row_of(record: Any) -> Row:
    """The fields that hold one plain value each. An optional field that is unset is left out."""
    row = {}
    for field in dataclasses.fields(record):
        value = getattr(record, field.name)
        is_unset = value is None and field.default is None
        is_nested = isinstance(value, list) or type(value).__module__.startswith("coremotif.")
        if not is_unset and not is_nested:
            row[field.name] = value
    return row


def data_frame(rows: Any, vertices: Sequence[Hashable] | None = None, columns: Any = None) -> Any:
    """A pandas `DataFrame`, with the vertices as its index if they are given."""
    pandas = importlib.import_module("pandas")
    index = None
    if vertices:
        index = pandas.Index(list(vertices), name="vertex", tupleize_cols=False)
    return pandas.DataFrame(rows, index=index, columns=columns)


def count_array(counts: Sequence[Any], *shape: int) -> Any:
    """A NumPy array of `int64`. If a count is too large for that or None, it holds objects."""
    numpy = importlib.import_module("numpy")
    try:
        return numpy.array(counts, dtype=numpy.int64).reshape(shape)
    except (OverflowError, TypeError):
        return numpy.array(counts, dtype=object).reshape(shape)


class Table:
    """A result with rows. A notebook shows the first of them, with pictures."""

    _COLUMNS: ClassVar[tuple[str, ...]]
    """The columns that a notebook shows. Even an empty table has them."""

    def _entries(self) -> Sequence[Any]:
        raise NotImplementedError

    def _row(self, entry: Any) -> Row:
        return row_of(entry)

    def _caption(self) -> str:
        raise NotImplementedError

    def to_pandas(self) -> Any:
        """The rows as a `DataFrame`. Counts too large for 64 bits stay exact, as Python's `int`."""
        rows = list(map(self._row, self._entries()))
        return data_frame(rows, columns=None if rows else self._COLUMNS)

    def _display_row(self, entry: Any) -> Row:
        row = self._row(entry)
        picture = entry._picture_cells() if isinstance(entry, OfMotif) else {}
        return picture | {name: row[name] for name in self._COLUMNS if name in row}

    def _repr_html_(self) -> str:
        entries = self._entries()
        rows = list(map(self._display_row, entries[: _html.MOST_ROWS]))
        return _html.table(self._caption(), rows, len(entries))
