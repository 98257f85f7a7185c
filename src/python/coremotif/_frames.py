"""Data frames as files for the readers.

The readers choose between the readings of a table. This module adds what only a frame can say:
whether its index labels the rows, holds the ends of edges, or is the side of a matrix.
"""

import math
import numbers
import re
from collections.abc import Mapping, Sequence
from typing import Any

from ._arrays import is_binary
from ._columns import Frame, frame_of
from ._files import TABLE_LAYOUT, MemoryFile, write_npy, write_table
from ._values import is_instance, is_missing, normalized, text_of
from .errors import OptionError, ReadError

ROW_TITLE = re.compile(r"(row|index|idx|line|record|edge|link)s?[ _]?(id|no|nr|number)?|#|no\.?")
"""The titles of an index that only labels the rows."""


def vertex_file(table: Any) -> MemoryFile | None:
    """A table of the vertices. Their ids may be in the index, so it is written as a column."""
    frame = frame_of(table)
    if frame is None:
        return None
    # The readers prefer the first column, and a default index is less likely to be the ids.
    at = 1 if frame.has_default_index() else 0
    titles = frame.titles[:at] + frame.index_titles + frame.titles[at:]
    return write_table(titles, frame.columns[:at] + frame.index + frame.columns[at:])


def frame_file(source: Any, reading: Mapping[str, Any]) -> MemoryFile | None:
    """None for anything but a data frame, a series with pairs as keys, or a dict of columns."""
    format, chosen = reading.get("format"), reading.get("columns")
    is_open = format is None and chosen is None
    if is_instance(source, "pandas", "Series") and _has_pairs_as_keys(source.index):
        frame = frame_of(source.to_frame("weight" if source.name is None else source.name))
        assert frame is not None
        if format == "matrix" or (is_open and source.name is None and _is_stacked(frame)):
            frame, format = _unstacked(frame), "matrix"
    else:
        frame = frame_of(source)
    if frame is None:
        return None
    file = None
    if format == "matrix" or (is_open and _is_numeric(frame)):
        file = _matrix_file(frame, is_certain=format == "matrix")
    if file is None:
        file = _edge_file(frame, chosen, is_open)
    if isinstance(source, Mapping) and is_open and not _holds_columns(frame, file):
        return None
    return file


def _is_pair(label: Any) -> bool:
    return isinstance(label, tuple) and len(label) == 2


def _has_pairs_as_keys(index: Any) -> bool:
    return index.nlevels > 1 or (len(index) > 0 and all(map(_is_pair, index)))


def _is_numeric(frame: Frame) -> bool:
    cells = (cell for column in frame.columns for cell in column)
    are_numbers = all(isinstance(cell, numbers.Number) or not text_of(cell) for cell in cells)
    return are_numbers and frame.height > 0 and len(frame.columns) > 0


def _has_numbered_columns(frame: Frame) -> bool:
    return frame.titles == list(range(len(frame.titles)))


def _is_stacked(frame: Frame) -> bool:
    """Whether the one column is a whole matrix, empty entries included, as `stack()` gives it."""
    if len(frame.index) != 2 or not _is_numeric(frame):
        return False
    rows, columns = frame.index
    pairs = set(zip(rows, columns, strict=True))
    is_complete = len(pairs) == frame.height == len(set(rows)) * len(set(columns))
    return is_complete and any(is_missing(cell) or cell == 0 for cell in frame.columns[0])


def _unstacked(frame: Frame) -> Frame:
    """Unlike pandas's `unstack`, it keeps the order of the labels."""
    if len(frame.index) != 2:
        raise ReadError(f"a matrix needs an index of two levels, not {len(frame.index)}")
    entries = dict(zip(zip(*frame.index, strict=True), frame.columns[0], strict=True))
    if len(entries) < frame.height:
        raise ReadError("a matrix has one entry for each pair, and this index repeats a pair")
    rows, titles = (list(dict.fromkeys(level)) for level in frame.index)
    columns = [[entries.get((row, title), 0) for row in rows] for title in titles]
    return Frame(titles, columns, frame.index_titles[:1], [rows], frame.index_titles[1])


def _matrix_file(frame: Frame, is_certain: bool) -> MemoryFile | None:
    """A frame of numbers as its index against its columns, or None if nothing suggests that."""
    labels: Sequence[Any] = range(frame.height)
    if len(frame.index) == 1:
        labels = frame.index[0]
    elif frame.index:
        labels = list(zip(*frame.index, strict=True))
    is_unlabelled = frame.has_default_index() and frame.axis_title is None
    is_square = set(map(text_of, labels)) == set(map(text_of, frame.titles))
    if is_unlabelled and frame.height <= 2:
        # pandas numbers the rows and the columns of any two edges as it would a matrix.
        is_square = False

    if is_unlabelled and _has_numbered_columns(frame):
        if is_certain or is_square or is_binary(frame.columns):
            return write_npy(list(zip(*frame.columns, strict=True)))
        return None
    if is_unlabelled and not is_square:
        return None

    is_certain = is_certain or is_square or frame.axis_title is not None
    has_row_names = frame.index_titles == [None] and not all(isinstance(it, int) for it in labels)
    if not is_certain and (not has_row_names or _has_index_of_pairs(frame)):
        return None
    corner = ""
    if len(frame.index) == 1 and None not in (frame.index_titles[0], frame.axis_title):
        corner = f"{frame.index_titles[0]}\\{frame.axis_title}"
    file = write_table([corner, *frame.titles], [labels, *frame.columns])
    file.axes = list(labels), frame.titles
    if is_certain:
        file.reading["format"] = "matrix"
    return file


def _has_index_of_pairs(frame: Frame) -> bool:
    """Whether one level holds tuples. Beside many columns, they are a matrix's row labels."""
    if frame.index_titles != [None] or frame.height == 0 or len(frame.columns) > 3:
        return False
    return all(map(_is_pair, frame.index[0]))


def _edge_file(frame: Frame, chosen: Sequence[Any] | None, is_open: bool) -> MemoryFile:
    """`chosen` is the user's choice of the two ends. `is_open` if no format was chosen either."""
    if _has_index_of_pairs(frame):
        levels = [list(level) for level in zip(*frame.index[0], strict=True)]
        frame = Frame(frame.titles, frame.columns, [None, None], levels)
    is_unnamed = all(title is None for title in frame.index_titles)
    if is_unnamed and len(frame.index) > 1 and chosen is None:
        return _with_unnamed_levels(frame)
    if is_unnamed:
        frame = frame.without_index()
    file = _write_edges(frame)
    if chosen is not None:
        file.reading["columns"] = _column_numbers(frame, chosen)
    elif is_open and len(frame.index) == 1 and len(frame.columns) >= 2:
        return _with_named_index(frame, file)
    return file


def _write_edges(frame: Frame) -> MemoryFile:
    """The index goes before the columns."""
    if len(frame.index + frame.columns) < 2:
        raise ReadError(f"a table of edges needs two columns, and this has {len(frame.columns)}")
    file = write_table(frame.index_titles + frame.titles, frame.index + frame.columns)
    file.axes = range(frame.height), frame.titles
    if _has_numbered_columns(frame) and not frame.index:
        file.reading["columns"] = (1, 2)
    return file


def _with_named_index(frame: Frame, file: MemoryFile) -> MemoryFile:
    """Keeps an index that only labels the rows from being read as vertices."""
    report = file.preview(**TABLE_LAYOUT)
    if report is None:
        return file
    title, labels = frame.index_titles[0], frame.index[0]
    ends = (report.get("table") or {}).get("columns")
    is_read_as_vertices = not ends or 1 in ends
    labels_rows = ROW_TITLE.fullmatch(str(title).lower()) and len(set(labels)) == len(labels)
    if is_read_as_vertices and labels_rows:
        file = _write_edges(frame.without_index())
        file.reading["format"] = "edgelist"
    elif report["format"] == "adjlist" and not _looks_like_neighbours(frame):
        file.doubts.append(
            f"The index {title!r} was read as the vertices, and the columns as their neighbours. "
            f"If it only labels the edges, give columns={tuple(frame.titles[:2])!r}; "
            "if not, give format='adjlist'."
        )
    return file


def _looks_like_neighbours(frame: Frame) -> bool:
    """Whether some rows are short, or the titles are numbered, as friend1 and friend2 are."""
    stems = {str(title).rstrip("0123456789") for title in frame.titles}
    return len(stems) == 1 or any(map(is_missing, frame.columns[-1]))


def _with_unnamed_levels(frame: Frame) -> MemoryFile:
    """An unnamed MultiIndex holds the ends of the edges, or is only left over from `concat`."""
    possible_ends = [
        title
        for title, column in zip(frame.titles, frame.columns, strict=True)
        if title != "weight" and not any(isinstance(it, float) and it % 1 > 0 for it in column)
    ]
    if len(possible_ends) < 2:
        return _write_levels_as_ends(frame)
    from_columns = _write_edges(frame.without_index())
    report = from_columns.preview(**TABLE_LAYOUT)
    if report and report["oriented"]:
        return from_columns
    if _is_concatenated(frame):
        file, taken = from_columns, "The index was left aside"
    else:
        file, taken = _write_levels_as_ends(frame), "The index was read as the ends of the edges"
    file.doubts.append(
        f"{taken}. If it holds the ends, name its levels 'source' and 'target'; "
        f"if not, give columns={tuple(possible_ends[:2])!r}."
    )
    return file


def _write_levels_as_ends(frame: Frame) -> MemoryFile:
    # These are the titles that `reset_index` gives.
    titles = [f"level_{level}" for level in range(len(frame.index))]
    file = _write_edges(Frame(frame.titles, frame.columns, titles, frame.index))
    file.reading["columns"] = (1, 2)
    return file


def _is_concatenated(frame: Frame) -> bool:
    """Whether the index is a few groups, each with row numbers that run on or start again."""
    groups, row_numbers = frame.index[0], frame.index[-1]
    if len(set(groups)) > math.sqrt(frame.height):
        return False
    if not all(isinstance(number, int) for number in row_numbers):
        return False
    if len(set(row_numbers)) == frame.height:
        return True
    return all(number in (0, row_numbers[at - 1] + 1) for at, number in enumerate(row_numbers))


def _column_numbers(frame: Frame, chosen: Sequence[Any]) -> list[int]:
    """The chosen columns' numbers in the file. Each is given by its title or its number from 1."""
    titles = frame.index_titles + frame.titles
    found = []
    for column in chosen:
        if column in titles:
            found.append(titles.index(column) + 1)
        elif column in range(1, len(frame.titles) + 1):
            found.append(int(column) + len(frame.index))
        else:
            raise OptionError(f"there is no column {column!r}; the table has {titles}")
    if len(found) != 2 or found[0] == found[1]:
        raise OptionError(f"columns must name two different columns, not {chosen!r}")
    return found


def _holds_columns(frame: Frame, file: MemoryFile) -> bool:
    """Whether a dict's lists are columns, and not as many neighbours for each vertex."""
    keys = {normalized(text_of(title)) for title in frame.titles}
    if not keys.isdisjoint(file.values_by_name()):
        return False
    # No vertex lists a neighbour twice.
    if any(len(set(map(text_of, column))) < len(column) for column in frame.columns):
        return True
    report = file.preview(format="edgelist", skip=0)
    if report is None or not report["table"]["header"]:
        return False
    if not report["oriented"] and frame.height < 30:
        file.doubts.append(
            "The dict was read as columns. If it lists each key's neighbours, give them as sets."
        )
    return True
