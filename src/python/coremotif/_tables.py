"""The tables of pandas and the matrices of NumPy and SciPy as the engine's data."""

import csv
import io
import sys
from collections.abc import Hashable, Sequence
from typing import Any

from . import _engine
from ._graphs import Graph, from_ends, from_pairs, is_instance, text_of, with_sides
from ._wire import options
from .errors import OptionError, ReadError

PREVIEW_ROWS = 1000
PLAIN_TABLE = {
    "format": "edgelist",
    "header": True,
    "delimiter": ",",
    "skip": 0,
    "comments": False,
    "missing": False,
}
OTHERWISE = 'Give format="{}" to read it otherwise.'


def vertex_csv(frame: Any) -> bytes:
    """A table of vertices as a file. Its index is the key, unless that only numbers its rows."""
    numbered = frame.index.name is None and frame.index.dtype.kind == "i"
    keyed = frame if numbered else frame.reset_index(allow_duplicates=True)
    text = io.StringIO()
    rows = csv.writer(text, quoting=csv.QUOTE_ALL)
    rows.writerow(keyed.columns)
    for key, *cells in keyed.itertuples(index=False):
        rows.writerow([str(key), *map(text_of, cells)])
    return text.getvalue().encode()


def from_table(
    source: Any, format: str | None, columns: Sequence[Any] | None, two_mode: bool | None
) -> Graph | None:
    """None for anything but a table or a matrix."""
    sparse = sys.modules.get("scipy.sparse")
    if is_instance(source, "pandas", "DataFrame"):
        return _from_frame(source, format, columns, two_mode)
    if is_instance(source, "numpy", "ndarray"):
        return _from_array(source, format, two_mode)
    if sparse and sparse.issparse(source):
        entries = source.tocoo(copy=True)
        entries.sum_duplicates()
        entries.eliminate_zeros()
        cells = zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True)
        return _from_cells(source.shape, list(cells), two_mode)
    if format == "matrix" or (format is None and _is_square(source)):
        return _from_rows(list(source), two_mode)
    return None


def _is_square(rows: Any) -> bool:
    """Whether nested lists are a matrix. Three rows of three may also be weighted edges."""
    return (
        isinstance(rows, list)
        and len(rows) > 2
        and all(isinstance(row, list) and len(row) == len(rows) for row in rows)
        and (len(rows) > 3 or all(cell in (0, 1) for row in rows for cell in row))
    )


def _from_rows(rows: Sequence[Sequence[Any]], two_mode: bool | None) -> Graph:
    widths = set(map(len, rows))
    if len(widths) > 1:
        raise ReadError(f"the matrix has rows of {min(widths)} and of {max(widths)} entries")
    cells = [(a, b, cell) for a, row in enumerate(rows) for b, cell in enumerate(row) if cell != 0]
    return _from_cells((len(rows), max(widths, default=0)), cells, two_mode)


def _from_array(array: Any, format: str | None, two_mode: bool | None) -> Graph:
    if array.ndim != 2:
        raise ReadError(f"an array needs two dimensions to be a network, not {array.ndim}")
    height, width = array.shape
    numeric = array.dtype.kind in "biuf"
    binary = numeric and bool(((array == 0) | (array == 1)).all())
    if format is None and width == 3 != height and numeric and not binary:
        raise ReadError(
            'an array of three columns may be edges with weights (format="edgelist") '
            'or a two-mode matrix (format="matrix"): say which'
        )
    # Two edges are square too, but a matrix of two vertices has nothing on its diagonal.
    is_pairs = not numeric or (width == 2 and not binary and (height != 2 or array.trace() != 0))
    if format == "edgelist" or (format is None and is_pairs):
        return from_pairs(array.tolist(), two_mode)
    graph = _from_dense(array, two_mode)
    if format is None and (width == 2 != height or _may_be_three_edges(array)):
        graph.doubts.append(f"Read the array as a matrix. {OTHERWISE.format('edgelist')}")
    return graph


def _may_be_three_edges(array: Any) -> bool:
    return bool(array.shape == (3, 3) and array.trace() != 0 and array.max() > 1)


def _from_dense(
    array: Any, two_mode: bool | None, labels: Sequence[Hashable] | None = None
) -> Graph:
    array = sys.modules["numpy"].asarray(array)
    rows, columns = (array != 0).nonzero()
    cells = zip(rows.tolist(), columns.tolist(), array[rows, columns].tolist(), strict=True)
    return _from_cells(array.shape, list(cells), two_mode, labels)


def _from_cells(
    shape: tuple[int, int],
    cells: list[tuple[int, int, Any]],
    two_mode: bool | None,
    labels: Sequence[Hashable] | None = None,
) -> Graph:
    """Without labels, a matrix that is not square is two-mode: its rows, then its columns."""
    height, width = shape
    if labels is None:
        labels = range(height if height == width and not two_mode else height + width)
    first_column = len(labels) - width
    if first_column and two_mode is False:
        raise ReadError(
            f"the matrix's {height} rows are not its {width} columns, so it is two-mode"
        )
    for row, column, value in cells:
        if not isinstance(value, int | float) or value != value:
            place = f"row {labels[row]!r}, column {labels[first_column + column]!r}"
            raise ReadError(f"the matrix has {value!r} in {place}, which is not a number")
    ends = [end for row, column, _ in cells for end in (row, first_column + column)]
    graph = Graph(labels, ends, edge_columns={"weight": [float(cell[2]) for cell in cells]})
    if first_column:
        graph.vertex_columns["mode"] = ["row"] * height + ["column"] * width
        graph.modes = "mode"
    else:
        entries = {cell[:2] for cell in cells}
        graph.mirrored = sum(a < b and (b, a) in entries for a, b in entries)
        graph.lopsided = graph.mirrored > 0 and any((b, a) not in entries for a, b in entries)
    return graph


def _from_frame(
    frame: Any, format: str | None, columns: Sequence[Any] | None, two_mode: bool | None
) -> Graph:
    numeric = all(kind.kind in "biuf" for kind in frame.dtypes)
    square = frame.shape[0] == frame.shape[1] and set(frame.index) == set(frame.columns)
    # pandas numbers the rows and the columns of any two edges as it would a matrix.
    square = square and (len(frame) > 2 or frame.index.dtype.kind != "i")
    labelled = frame.index.dtype.kind == "O"
    guessed = format is None and columns is None and numeric and (square or labelled)
    if format == "matrix" or guessed:
        graph = _from_labelled(frame, square, two_mode)
        if guessed and (not square or (not labelled and _may_be_three_edges(frame.to_numpy()))):
            graph.doubts.append(
                f"Read the table as a matrix of its index against its columns. "
                f"{OTHERWISE.format('edgelist')}"
            )
        return graph
    return _from_edge_table(frame, columns, two_mode)


def _from_labelled(frame: Any, square: bool, two_mode: bool | None) -> Graph:
    rows, columns = frame.index.tolist(), frame.columns.tolist()
    for labels in (frame.index, frame.columns):
        if labels.has_duplicates:
            raise ReadError(f"the matrix has the label {labels[labels.duplicated()][0]!r} twice")
    if square and not two_mode:
        return _from_dense(frame.loc[:, rows].to_numpy(), two_mode, rows)
    if shared := set(rows) & set(columns):
        if not two_mode:
            raise ReadError(
                f"{shared.pop()!r} labels both a row and a column of the matrix, but others do "
                "not: give both the same labels, or say two_mode=True"
            )
        rows, columns = [("row", it) for it in rows], [("column", it) for it in columns]
    return _from_dense(frame.to_numpy(), two_mode, rows + columns)


def _chosen_columns(known: list[Any], columns: Sequence[Any]) -> list[int]:
    """Their numbers from 1."""
    for column in columns:
        if column not in known and column not in range(1, len(known) + 1):
            raise OptionError(f"there is no column {column!r}; the table has {known}")
    numbers = [known.index(it) + 1 if it in known else int(it) for it in columns]
    if len(numbers) != 2 or numbers[0] == numbers[1]:
        raise OptionError(f"columns must name two different columns, not {columns!r}")
    return numbers


def _from_edge_table(frame: Any, columns: Sequence[Any] | None, two_mode: bool | None) -> Graph:
    known = frame.columns.tolist()
    if len(known) < 2:
        raise ReadError(f"a table of edges needs two columns, and this has {len(known)}")
    numbers = None if columns is None else _chosen_columns(known, columns)
    doubts, seems_two_mode = [], False
    if frame.columns.dtype.kind == "i" and numbers is None:
        numbers = [1, 2]
    if len(frame) > 0:
        # The file reader knows how the columns of ends are named, and what their values look like.
        text = frame.head(PREVIEW_ROWS).to_csv(index=False).encode()
        asked = options(columns=numbers, two_mode=two_mode)
        found = _engine.read(text, PLAIN_TABLE | asked, None)
        numbers, doubts = found["report"]["table"]["columns"], found["report"]["doubts"]
        seems_two_mode = "modes" in found["data"]
    ends = [number - 1 for number in numbers or (1, 2)]
    values = [frame.iloc[:, at].tolist() for at in range(len(known))]
    pairs = zip(values[ends[0]], values[ends[1]], strict=True)
    graph = from_ends((end for pair in pairs for end in pair), "row")
    graph.edge_columns = {str(known[at]): it for at, it in enumerate(values) if at not in ends}
    graph.doubts = doubts
    if two_mode or (seems_two_mode and set(graph.ends[::2]).isdisjoint(graph.ends[1::2])):
        return with_sides(graph, [str(known[at]) for at in ends])
    return graph
