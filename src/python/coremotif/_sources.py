"""Gives the engine whatever the user has, and finds the user's own value for each vertex."""

import os
import re
import warnings
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _engine
from ._arrays import array_file
from ._codec import decode, encode_options, snake, whole_number
from ._edge_index import doubt_order, from_numbered_edges, has_edge_index
from ._files import TABLE_LAYOUT, MemoryFile
from ._frames import frame_file, vertex_file
from ._graphs import Graph, find_sides, from_graph, from_mapping, from_pairs, stated_choices
from ._values import is_instance
from .data import NetworkData, ReadReport
from .errors import CoremotifError, DoubtWarning, OptionError, ReadError


@dataclass
class Loaded:
    engine: _engine.Engine
    vertices: Sequence[Hashable] | None = None
    """The user's values, where they are not the engine's names."""
    doubts: list[str] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    """The options that were given and cannot apply to this source."""


def warn(doubts: Iterable[str], notes: Iterable[str], unused: Iterable[str] = ()) -> None:
    """The warnings point at the line that called this function's caller."""
    for name in unused:
        warnings.warn(f'The option "{name}" does not apply to this input.', stacklevel=3)
    for doubt in doubts:
        warnings.warn(doubt, DoubtWarning, stacklevel=3)
    for note in notes:
        if found := re.match(r'The option "(\w+)" (does not apply.*)', note):
            warnings.warn(f'The option "{snake(found[1])}" {found[2]}', stacklevel=3)


def file_of(source: Any) -> MemoryFile | None:
    """The contents of a path, bytes, text of several lines, or an open file; else None."""
    if isinstance(source, MemoryFile):
        return source
    if isinstance(source, bytes | bytearray | memoryview):
        return MemoryFile(bytes(source))
    if isinstance(source, str) and "\n" in source:
        return MemoryFile(source.encode())
    if isinstance(source, str | os.PathLike):
        path = Path(source).expanduser()
        # One byte past the limit is enough for the readers to refuse the file.
        limit = _engine.MAX_BYTES + 1
        # A pipe has no size.
        size = min(path.stat().st_size or limit, limit)
        with path.open("rb") as file:
            return MemoryFile(file.read(size), {"name": path.name})
    if callable(getattr(type(source), "read", None)) or hasattr(source, "readline"):
        contents, name = source.read(), getattr(source, "name", None)
        if isinstance(contents, str):
            contents = contents.encode()
        return MemoryFile(contents, {"name": Path(name).name} if isinstance(name, str) else {})
    return None


def vertex_table_of(table: Any) -> MemoryFile | None:
    if table is None:
        return None
    if file := file_of(table) or vertex_file(table):
        return file
    raise OptionError(f"vertex_table takes a file or a data frame, not {table!r:.60}")


def load_source(
    source: Any,
    choices: dict[str, Any],
    reading: Mapping[str, Any],
    vertex_table: MemoryFile | None = None,
    vertices: int | None = None,
) -> Loaded:
    """`choices` are as the engine names them, and `reading` as Python does."""
    if has_edge_index(source):
        if vertices is None:
            vertices = whole_number("num_nodes", source.num_nodes)
        source, reading = source.edge_index, {**reading, "transpose": True}
    if vertices is not None:
        reading = dict(reading)
        numbered = from_numbered_edges(source, vertices, reading.pop("transpose", None))
        if reading.get("two_mode"):
            find_sides(numbered)
        return _load_graph(numbered, choices, reading, vertex_table)
    if file := file_of(source):
        engine = _from_file(file, file.reading | dict(reading), choices, vertex_table)
        return Loaded(engine, doubts=engine.doubts)
    if isinstance(source, NetworkData):
        engine = _from_data(source._for_engine(), choices, vertex_table)
        return Loaded(engine, doubts=engine.doubts, unused=list(reading))

    two_mode = reading.get("two_mode")
    if graph := from_graph(source):
        if two_mode:
            find_sides(graph)
        elif two_mode is False:
            graph.modes = None
    elif file := _tabular_file(source, reading):
        loaded = _load_tabular(file, choices, reading, vertex_table)
        loaded.doubts += doubt_order(source, loaded.vertices or ())
        return loaded
    else:
        graph = _from_collection(source, two_mode)
    return _load_graph(graph, choices, reading, vertex_table)


def load_like(source: Any, like: _engine.Engine, choices: Mapping[str, Any]) -> Loaded:
    """Loads a network to compare with `like`, which was loaded with `choices`."""
    if stated_choices(source).keys() & {"edgeType", "vertexType"}:
        return load_source(source, {"directed": like.directed}, {})
    vertex_type, edge_type = like.types
    same_types = encode_options(
        directed=like.directed, edge_type=edge_type, vertex_type=vertex_type
    )
    all_choices = same_types | dict(choices)
    if "signOf" in choices:
        del all_choices["edgeType"]
    if file := file_of(source):
        source = file
    else:
        # An object was most likely made from `like`, whose arrows are turned round already.
        all_choices.pop("reverse", None)
    if isinstance(source, Iterator):
        source = list(source)
    try:
        return load_source(source, all_choices, {})
    except CoremotifError as error:
        # A random network often has the types, and none of the columns that they came from.
        loaded = load_source(source, same_types, {})
        if "where" in choices or "minWeight" in choices:
            loaded.doubts.append(f"A network of against was not filtered as this one is: {error}")
        return loaded


def _from_file(
    file: MemoryFile,
    reading: Mapping[str, Any],
    choices: dict[str, Any],
    vertex_table: MemoryFile | None,
) -> _engine.Engine:
    table_bytes, vertex_text = _bytes_and_text_columns(vertex_table)
    edge_text = [title for title in file.text_columns if title != choices.get("weight")]
    options = encode_options(**reading)
    return _engine.Engine.from_file(
        file.contents, options, table_bytes, choices, (vertex_text, edge_text)
    )


def _from_data(
    data: dict[str, Any], choices: dict[str, Any], vertex_table: MemoryFile | None
) -> _engine.Engine:
    table_bytes, vertex_text = _bytes_and_text_columns(vertex_table)
    return _engine.Engine.from_data(data, table_bytes, choices, (vertex_text, []))


def _bytes_and_text_columns(table: MemoryFile | None) -> tuple[bytes | None, list[str]]:
    return (table.contents, table.text_columns) if table else (None, [])


def _tabular_file(source: Any, reading: Mapping[str, Any]) -> MemoryFile | None:
    # networkx's view of the edges is a mapping too, but is meant as a set of pairs.
    if isinstance(source, Set):
        return None
    if is_instance(source, "numpy", "ndarray") and source.size == 0:
        return None
    return frame_file(source, reading) or array_file(source, reading.get("format"))


def _from_collection(source: Any, two_mode: bool | None) -> Graph:
    if isinstance(source, Mapping) and not isinstance(source, Set):
        return from_mapping(source, two_mode)
    if is_instance(source, "numpy", "ndarray"):
        has_edges_as_columns = len(source) == 2 and source.shape[-1] > 3
        source = (source.T if has_edges_as_columns else source).tolist()
    if isinstance(source, Iterable):
        return from_pairs(source, two_mode)
    raise ReadError(f"load takes a file, a graph, a table, a matrix or pairs, not {source!r:.60}")


def _load_graph(
    graph: Graph,
    choices: dict[str, Any],
    reading: Mapping[str, Any],
    vertex_table: MemoryFile | None,
) -> Loaded:
    if choices.get("directed") and graph.directed is False:
        graph.add_reverse_arcs()
    if graph.directed is not None:
        choices = {"directed": graph.directed} | choices
    named_columns = [choice for choice in choices.values() if isinstance(choice, str)]
    engine = _from_data(graph.data(named_columns), choices, vertex_table)
    added = _find_values(engine.names[len(graph.vertices) :], {}, vertex_table)
    unused = [
        name
        for name, value in reading.items()
        if name != "two_mode" and (name, value) != ("format", "edgelist")
    ]
    return Loaded(engine, [*graph.vertices, *added], graph.doubts + engine.doubts, unused)


def _load_tabular(
    file: MemoryFile,
    choices: dict[str, Any],
    reading: Mapping[str, Any],
    vertex_table: MemoryFile | None,
) -> Loaded:
    own = {name: value for name, value in reading.items() if name not in TABLE_LAYOUT}
    engine = _from_file(file, own | file.reading, choices, vertex_table)
    report = decode(ReadReport, engine.report())
    end_columns = report.table.columns if report.table else None
    is_matrix = not end_columns and report.format in ("matrix", "npy")

    if is_matrix:
        values = file.labels_by_name(is_two_mode=engine.sides is not None)
        engine = _in_order_of(values, engine)
        vertices = _find_values(engine.names, values, vertex_table)
    else:
        # Where both sides use the same values, the readers keep those as the labels.
        sides, labels = engine.sides, engine.labels
        names = labels if sides and labels else engine.names
        if report.format == "npy":
            values = _numbers_by_name(names)
        else:
            values = file.values_by_name(end_columns and [number - 1 for number in end_columns])
        vertices = _find_values(names, values, vertex_table)
        if sides and labels:
            vertices = list(zip(sides, vertices, strict=True))

    doubts = file.doubts + engine.doubts
    if engine.doubts:
        doubts[-1] += _other_reading(report)
    if is_matrix and report.seems_directed and "directed" not in choices:
        doubts.append(
            "The matrix is not symmetric, and was read as undirected. Give directed=True or False."
        )
    unused = [name for name in reading if name in TABLE_LAYOUT or name == "name"]
    return Loaded(engine, vertices, doubts, unused)


def _find_values(
    names: Sequence[str], known: Mapping[str, Hashable], vertex_table: MemoryFile | None
) -> list[Hashable]:
    """The user's value for each name. A vertex that is not `known` came from the vertex table."""
    if vertex_table and not all(name in known for name in names):
        known = vertex_table.values_by_name() | dict(known)
    return [known.get(name, name) for name in names]


def _numbers_by_name(names: Iterable[str]) -> dict[str, Hashable]:
    numbers: dict[str, Hashable] = {}
    for name in names:
        if re.fullmatch(r"-?\d+", name):
            numbers[name] = int(name)
        elif re.fullmatch(r"-?\d*\.\d*", name):
            numbers[name] = float(name)
    return numbers


def _in_order_of(values: Mapping[str, Hashable], engine: _engine.Engine) -> _engine.Engine:
    """Puts the vertices in the order of a matrix's labels, with any others last."""
    rank_of = {value: rank for rank, value in enumerate(dict.fromkeys(values.values()))}
    ranks = [rank_of.get(values.get(name), len(rank_of)) for name in engine.names]
    if ranks == sorted(ranks):
        return engine
    return engine.reordered(sorted(range(len(ranks)), key=ranks.__getitem__))


def _other_reading(report: ReadReport) -> str:
    """A sentence with the keywords for the reading that is about as likely, if there is one."""
    rival = next((alternative for alternative in report.alternatives if alternative.rival), None)
    options = rival.options.items() if rival else ()
    keywords = [f"{name}={value!r}" for name, value in options if name not in TABLE_LAYOUT]
    return f" The other reading is {', '.join(keywords)}." if keywords else ""
