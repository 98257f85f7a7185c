"""From whatever the user has to a `Network`."""

from collections.abc import Mapping, Sequence
from typing import Any, TypedDict

from . import _engine
from ._codec import decode, encode_options, whole_number
from ._sources import file_of, load_source, vertex_table_of, warn
from ._typing import Unpack
from ._values import text_of
from .data import Contents, NetworkData, ReadReport
from .errors import ReadError
from .network import Network


class Reading(TypedDict, total=False):
    """How to read a file. Whatever is left out is recognised from its content."""

    name: str
    format: str
    header: bool
    columns: Sequence[Any]
    delimiter: str
    skip: int
    sheet: str
    comments: bool
    encoding: str
    member: str
    two_mode: bool
    missing: bool
    transpose: bool
    loose_names: bool


def load(
    source: Any,
    *,
    directed: bool | None = None,
    edge_type: str | None = None,
    vertex_type: str | None = None,
    vertex_table: Any = None,
    weight: str | None = None,
    min_weight: float | None = None,
    reverse: bool | None = None,
    sum_weights: bool | None = None,
    where: str | None = None,
    sign_of: str | None = None,
    count_rows: bool | None = None,
    vertices: int | None = None,
    **reading: Unpack[Reading],
) -> Network:
    """Loads a network. Loops are dropped and repeated edges merged, as `Network.notes` says.

    Args:
        source: A file's path, its bytes, or an open file; a networkx or igraph graph; a data
            frame or a dict of columns; a NumPy array or a SciPy matrix; pairs, each perhaps
            with a weight, a type or a dict of attributes; a dict of neighbours; an object
            with `edge_index` and `num_nodes`, as in PyTorch Geometric; or `NetworkData`.
        directed: Whether edges run from their first end to their second. A graph object is taken
            as it is, and anything else as undirected, unless this is given.
        edge_type: The attribute or column with the edges' types, or "sign" for the weight's.
        vertex_type: The attribute with the vertices' types, or "loop" for having a loop or not.
        vertex_table: More attributes: a file or a data frame with a row for each vertex.
        weight: The attribute or column with the edges' weights; by default "weight".
        min_weight: Only edges of at least this weight are kept.
        reverse: Turns every arrow round.
        sum_weights: Adds up the weights of a pair's edges, or of an arc's, before `min_weight`.
        where: Only edges that meet these conditions are kept: "score >= 500 and origin = lab".
        sign_of: The attribute or column of numbers whose signs, + and -, are the edges' types.
        count_rows: Makes a pair's edges, or an arc's, one, with their number as `rows`.
            Rows are summed or counted first, then filtered, then signed.
        vertices: Makes an array or a list of edges have the vertices 0 to `vertices` - 1, in that
            order, with those that no edge names.
        **reading: The options of the file readers, which read frames, arrays and matrices too.

    >>> load([("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")]).count("paw").count
    1
    """
    options = _reading_options("load", reading)
    choices = encode_options(
        directed=directed,
        edge_type=_column_name(edge_type),
        vertex_type=_column_name(vertex_type),
        weight=_column_name(weight),
        # By way of its text, a 0.7 of 32 bits stays 0.7.
        min_weight=None if min_weight is None else float(text_of(min_weight) or "nan"),
        reverse=reverse,
        sum_weights=sum_weights,
        where=where,
        sign_of=_column_name(sign_of),
        count_rows=count_rows,
    )
    if vertices is not None:
        vertices = whole_number("vertices", vertices)
    loaded = load_source(source, choices, options, vertex_table_of(vertex_table), vertices)
    warn(loaded.doubts, loaded.engine.notes, loaded.unused)
    return Network(loaded.engine, loaded.vertices, choices)


def read(source: Any, *, vertex_table: Any = None, **reading: Unpack[Reading]) -> Contents:
    """Every edge of a file as it stands there, with the report on how it was read."""
    options = _reading_options("read", reading)
    file = file_of(source)
    if file is None:
        raise ReadError(f"read takes a path, bytes or an open file, not {source!r:.60}")
    table = vertex_table_of(vertex_table)
    found = _engine.read(
        file.contents, encode_options(**(file.reading | options)), table.contents if table else None
    )
    report = decode(ReadReport, found["report"])
    warn(report.doubts, report.warnings)
    return Contents(data=NetworkData._from_engine(found["data"]), report=report)


def _reading_options(call: str, reading: Mapping[str, Any]) -> dict[str, Any]:
    """Those that are set. An unknown keyword is refused as Python itself would refuse it."""
    for name in reading:
        if name not in Reading.__annotations__:
            raise TypeError(f"{call}() got an unexpected keyword argument {name!r}")
    return {name: value for name, value in reading.items() if value is not None}


def _column_name(title: object) -> str | None:
    """A data frame's columns may have numbers as titles."""
    return None if title is None else str(title)
