"""The titles and cells of any library's data frame, as plain Python values."""

import importlib
import importlib.util
import struct
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ._values import is_instance
from .errors import ReadError


@dataclass
class Frame:
    titles: list[Any]
    columns: list[list[Any]]
    index_titles: list[Any] = field(default_factory=list)
    index: list[list[Any]] = field(default_factory=list)
    """The labels in each level of pandas's index."""
    axis_title: Any = None
    """pandas's name for the columns as a whole, which a crosstab or a pivot table has."""

    @property
    def height(self) -> int:
        return max(map(len, self.index + self.columns), default=0)

    def has_default_index(self) -> bool:
        """Whether the rows are only numbered from 0."""
        if not self.index:
            return True
        return self.index_titles == [None] and self.index[0] == list(range(self.height))

    def without_index(self) -> "Frame":
        return Frame(self.titles, self.columns)


def frame_of(source: Any) -> Frame | None:
    """None for anything but a data frame, or a dict whose values could be its columns."""
    if is_instance(source, "pandas", "DataFrame"):
        levels = map(source.index.get_level_values, range(source.index.nlevels))
        return Frame(
            titles=list(source.columns),
            columns=[_cells(column) for _, column in source.items()],
            index_titles=list(source.index.names),
            index=list(map(_cells, levels)),
            axis_title=source.columns.name,
        )
    if is_instance(source, "polars", "LazyFrame"):
        return frame_of(source.collect())
    if is_instance(source, "polars", "DataFrame"):
        return Frame(source.columns, list(map(_cells, source.get_columns())))
    if is_instance(source, "pyarrow", "Table"):
        return Frame(source.column_names, list(map(_cells, source.columns)))
    if is_instance(source, "numpy", "ndarray") and source.dtype.names:
        titles = list(source.dtype.names)
        return Frame(titles, [_cells(source[title]) for title in titles])
    if isinstance(source, Mapping):
        return _from_dict(source)
    if hasattr(type(source), "__arrow_c_stream__"):
        return frame_of(_converted(source, pyarrow="table", polars="DataFrame"))
    if hasattr(type(source), "__dataframe__"):
        return frame_of(
            _converted(source, pyarrow="interchange.from_dataframe", polars="from_dataframe")
        )
    return None


def _from_dict(source: Mapping[Any, Any]) -> Frame | None:
    for column in source.values():
        if not hasattr(column, "__len__") or isinstance(column, str | Mapping | set | frozenset):
            return None
    if len(source) < 2 or len(set(map(len, source.values()))) > 1:
        return None
    return Frame(list(source), list(map(_cells, source.values())))


def _converted(source: Any, **function_of: str) -> Any:
    """Calls the function of the first library that is installed."""
    for library, function in function_of.items():
        if importlib.util.find_spec(library):
            module, _, name = f"{library}.{function}".rpartition(".")
            return getattr(importlib.import_module(module), name)(source)
    raise ReadError(f"to read a {type(source).__name__}, install pyarrow or polars")


def _cells(column: Any) -> list[Any]:
    cells: list[Any]
    if hasattr(column, "to_pylist"):
        cells = column.to_pylist()
    elif hasattr(column, "tolist"):
        cells = column.tolist()
    else:
        cells = list(column)
    dtype = str(getattr(column, "dtype", getattr(column, "type", ""))).lower()
    if "float16" in dtype or "halffloat" in dtype:
        return [_shortest(cell, "e") for cell in cells]
    if "float32" in dtype or dtype in ("float", "float[pyarrow]"):
        return [_shortest(cell, "f") for cell in cells]
    return cells


def _shortest(cell: Any, struct_format: str) -> Any:
    """The shortest decimal with the same bits. Else a 0.7 of 32 bits would be 0.699999988."""
    if isinstance(cell, float) and cell % 1 > 0:
        bits = struct.pack(struct_format, cell)
        for digits in range(3, 10):
            rounded = float(f"{cell:.{digits}g}")
            if abs(rounded - cell) < 1 and struct.pack(struct_format, rounded) == bits:
                return rounded
    return cell
