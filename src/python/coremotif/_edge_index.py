"""Edges between vertices that are numbered from 0, as libraries for machine learning keep them."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

from ._graphs import Graph, from_pairs
from .errors import OptionError, ReadError


def has_edge_index(source: Any) -> bool:
    """Whether it is like PyTorch Geometric's `Data`. A data frame may have such columns."""
    is_frame = hasattr(type(source), "columns")
    return not is_frame and hasattr(source, "edge_index") and hasattr(source, "num_nodes")


def from_numbered_edges(source: Any, vertices: int, in_two_rows: bool | None) -> Graph:
    """The vertices are 0 to `vertices` - 1. Without `in_two_rows`, the shape tells the layout."""
    if not _is_array_or_list(source):
        raise OptionError(f"vertices applies to an array or a list of edges, not {source!r:.60}")
    rows = source.tolist() if hasattr(type(source), "tolist") else list(source)

    doubts = []
    if in_two_rows is None:
        in_two_rows = len(rows) == 2 and all(map(_holds_whole_numbers, rows))
        if in_two_rows and len(rows[0]) == len(rows[1]) == 2 and rows[0][1] != rows[1][0]:
            doubts.append(
                "Of the two rows, the first was read as the sources and the second as the targets. "
                "Give transpose=True if so, or transpose=False if each row is an edge."
            )
    if in_two_rows:
        if len(rows) != 2 or len(rows[0]) != len(rows[1]):
            raise ReadError("the sources and the targets must be two rows of one length")
        rows = zip(*rows, strict=True)

    graph = from_pairs(rows, two_mode=None)
    numbers = [_number_of(graph, index, vertices) for index in range(len(graph.vertices))]
    graph.vertices, graph.ends = range(vertices), [numbers[end] for end in graph.ends]
    graph.count_mirrored()
    graph.doubts = doubts
    return graph


def doubt_order(source: Any, vertices: Sequence[Hashable]) -> list[str]:
    """Without `vertices=`, the rows of a result would not be those of the user's own tables."""
    shape: tuple[int, ...] = getattr(source, "shape", ())
    is_array = hasattr(type(source), "tolist") and len(shape) == 2
    has_two_rows = is_array and shape[0] == 2 and shape[1] > 2
    if not has_two_rows or not all(isinstance(vertex, int) for vertex in vertices):
        return []
    if list(vertices) == list(range(len(vertices))):
        return []
    return [
        "The vertices are in the order in which the edges name them, and none is without an edge. "
        "For the vertices 0 to n - 1 in that order, give vertices=n."
    ]


def _is_array_or_list(source: Any) -> bool:
    """Files, dicts, frames, graphs and sparse matrices can be iterated too, but not as edges."""
    if isinstance(source, str | bytes | Mapping) or not isinstance(source, Iterable):
        return False
    return not any(hasattr(type(source), it) for it in ("read", "iloc", "columns", "nodes", "nnz"))


def _is_whole(value: Any) -> bool:
    return hasattr(value, "__index__") or (isinstance(value, float) and value.is_integer())


def _holds_whole_numbers(row: Any) -> bool:
    return hasattr(row, "__len__") and all(map(_is_whole, row))


def _number_of(graph: Graph, index: int, vertices: int) -> int:
    value: Any = graph.vertices[index]
    if _is_whole(value) and 0 <= value < vertices:
        return int(value)
    edge = graph.ends.index(index) // 2
    raise ReadError(f"edge {edge} has the end {value!r}, but the vertices are 0 to {vertices - 1}")
