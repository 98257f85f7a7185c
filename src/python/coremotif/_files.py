"""Files written in memory.

Data frames and arrays go through the file readers, so that each is read as its file would be.
"""

import csv
import io
import numbers
import struct
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from . import _engine
from ._values import is_hashable, normalized, renamed_objects, text_of, text_titles
from .errors import ReadError

TABLE_LAYOUT = {"header": True, "delimiter": "\t", "skip": 0, "comments": False}
"""The reading options that say how `write_table` writes."""
PREVIEW_LINES = 200


@dataclass
class MemoryFile:
    """What the readers get, with the way back from their vertex names to the user's values."""

    contents: bytes
    reading: dict[str, Any] = field(default_factory=dict)
    """The reading options that the object itself decides."""
    columns: Sequence[Sequence[Any]] = ()
    """A table's cells."""
    text_columns: list[str] = field(default_factory=list)
    """The titles of those that are strings, and so must not come back as numbers."""
    axes: tuple[Sequence[Hashable], Sequence[Hashable]] = ((), ())
    """The labels of the rows and of the columns, in case it is read as a matrix."""
    first_number: int = 1
    """The number that the readers give to a matrix's first row if the rows have no labels."""
    renamed: dict[Any, str] = field(default_factory=dict)
    """The names of the values that print as another does."""
    doubts: list[str] = field(default_factory=list)

    def _name(self, value: Hashable) -> str:
        return normalized(self.renamed.get(value) or text_of(value))

    def values_by_name(self, indices: Iterable[int] | None = None) -> dict[str, Hashable]:
        """The values in these columns, or in all, by the names that the readers make of them."""
        columns = self.columns if indices is None else [self.columns[index] for index in indices]
        cells = dict.fromkeys(cell for column in columns for cell in column if is_hashable(cell))
        found: dict[str, Hashable] = {}
        # 1, 1.0 and "1" get one name. Whole numbers come first, so that they stand for it.
        for cell in sorted(cells, key=lambda cell: not isinstance(cell, numbers.Integral)):
            found.setdefault(self._name(cell), cell)
        return found

    def labels_by_name(self, is_two_mode: bool) -> dict[str, Hashable]:
        """A matrix's vertices, rows first, by each name that the readers may give them."""
        rows, columns = self.axes
        if is_two_mode and isinstance(rows, range) and isinstance(columns, range):
            columns = range(len(rows), len(rows) + len(columns))
        sides_clash = is_two_mode and not set(map(text_of, rows)).isdisjoint(map(text_of, columns))
        found: dict[str, Hashable] = {}
        for side, labels in (("row", rows), ("column", columns)):
            for number, label in enumerate(labels, self.first_number):
                name = self._name(label)
                with_side = f"{side} {number if isinstance(labels, range) else name}"
                found[with_side] = (side, label) if sides_clash else label
                found.setdefault(name, label)
        return found

    def preview(self, **reading: Any) -> dict[str, Any] | None:
        """The readers' report on the top of a table, or None if they refuse it."""
        top = b"\n".join(self.contents.split(b"\n", PREVIEW_LINES)[:PREVIEW_LINES])
        try:
            report: dict[str, Any] = _engine.read(top, reading, None)["report"]
        except ReadError:
            return None
        return report


def write_table(titles: Sequence[Any], columns: Sequence[Sequence[Any]]) -> MemoryFile:
    renamed = renamed_objects(value for values in [titles, *columns] for value in values)

    def cell_of(value: Any) -> str:
        if renamed and is_hashable(value) and value in renamed:
            value = renamed[value]
        return " ".join(text_of(value).splitlines())

    text = io.StringIO()
    text.write("sep=\t\n")
    writer = csv.writer(text, delimiter="\t", quoting=csv.QUOTE_ALL, lineterminator="\n")
    writer.writerow(map(cell_of, titles))
    writer.writerows(zip(*(map(cell_of, column) for column in columns), strict=True))
    contents = text.getvalue().encode(errors="replace")
    text_columns = text_titles(zip(titles, columns, strict=True))
    return MemoryFile(contents, dict(TABLE_LAYOUT), columns, text_columns, renamed=renamed)


def write_npy(rows: Sequence[Sequence[Any]]) -> MemoryFile:
    """Rows of numbers in NumPy's file format, for which NumPy need not be installed."""
    widths = set(map(len, rows))
    if len(widths) > 1:
        raise ReadError(f"the matrix has rows of {min(widths)} and of {max(widths)} entries")
    height, width = len(rows), max(widths, default=0)
    try:
        entries = [_entry(cell) for row in rows for cell in row]
    except ValueError as cause:
        raise ReadError(f"a matrix holds numbers: {cause}") from None
    header = repr({"descr": "<f8", "fortran_order": False, "shape": (height, width)}).encode()
    body = struct.pack(f"<H{len(header)}s{len(entries)}d", len(header), header, *entries)
    return MemoryFile(b"\x93NUMPY\1\0" + body, axes=(range(height), range(width)))


def _entry(cell: Any) -> float:
    text = text_of(cell)
    if text in ("False", "True"):
        return float(text == "True")
    return float(text or "nan")
