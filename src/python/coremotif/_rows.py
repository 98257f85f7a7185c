"""What every result with rows can do: become a pandas table, and show in a notebook."""

import dataclasses
import importlib
from collections.abc import Hashable, Sequence
from typing import Any, ClassVar

from . import _html
from .motifs import OfMotif

Row = dict[str, Any]


def row_of(record: Any) -> Row:
    """The fields that hold one value each, less those that do not apply."""
    fields = ((field, getattr(record, field.name)) for field in dataclasses.fields(record))
    return {
        field.name: value
        for field, value in fields
        if not (value is None and field.default is None)
        and not isinstance(value, list)
        and not type(value).__module__.startswith("coremotif.")
    }


def frame(rows: Any, vertices: Sequence[Hashable] | None = None, columns: Any = None) -> Any:
    pandas = importlib.import_module("pandas")
    index = vertices and pandas.Index(list(vertices), name="vertex", tupleize_cols=False)
    return pandas.DataFrame(rows, index=index if vertices else None, columns=columns)


class Table:
    """A result with rows. A notebook shows the first of them, with pictures."""

    _COLUMNS: ClassVar[tuple[str, ...]]
    """Those that a notebook shows, and that even an empty table has."""

    def _entries(self) -> Sequence[Any]:
        raise NotImplementedError

    def _row(self, entry: Any) -> Row:
        return row_of(entry)

    def _caption(self) -> str:
        raise NotImplementedError

    def to_pandas(self) -> Any:
        """The rows as a `DataFrame`. Counts too large for 64 bits stay exact, as Python's `int`."""
        rows = list(map(self._row, self._entries()))
        return frame(rows, columns=None if rows else self._COLUMNS)

    def _shown(self, entry: Any) -> Row:
        row = self._row(entry)
        pictured = entry._pictured() if isinstance(entry, OfMotif) else {}
        return pictured | {name: row[name] for name in self._COLUMNS if name in row}

    def _repr_html_(self) -> str:
        entries = self._entries()
        rows = list(map(self._shown, entries[: _html.MOST_ROWS]))
        return _html.table(self._caption(), rows, len(entries))
