"""Graph objects, pairs and dicts of neighbours, as the engine's data."""

import numbers
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from . import _engine
from ._values import is_instance, is_missing, text_of, text_titles, unique_names
from .errors import ReadError

Columns = dict[str, Sequence[Any]]
SIDES = ("first", "second")
COUNTED_AS = "counted_as"
"""The graph attribute in which an export states how it was counted. The readers know it too."""


@dataclass
class Graph:
    """A network in the user's own values."""

    vertices: Sequence[Hashable]
    ends: list[int]
    """Two indices into `vertices` for each edge."""
    directed: bool | None = None
    """None where the order of an edge's ends may or may not be a direction."""
    vertex_columns: Columns = field(default_factory=dict)
    edge_columns: Columns = field(default_factory=dict)
    modes: str | None = None
    """The vertex column that tells the two sides apart."""
    vertex_type: str | None = None
    edge_type: str | None = None
    """The columns that hold the types unless others are chosen."""
    mirrored: int = 0
    """How many edges only repeat another in the opposite direction."""
    doubts: list[str] = field(default_factory=list)

    def edges(self) -> list[tuple[int, int]]:
        return list(zip(self.ends[::2], self.ends[1::2], strict=True))

    def count_mirrored(self) -> None:
        """For sources that give each edge from both of its ends, where that is no repeat."""
        arcs = set(self.edges())
        self.mirrored = sum(tail < head and (head, tail) in arcs for tail, head in self.edges())

    def add_reverse_arcs(self) -> None:
        """Makes each edge of an undirected graph a pair of arcs."""
        copied = []
        for index, (tail, head) in enumerate(self.edges()):
            if tail != head:
                self.ends += (head, tail)
                copied.append(index)
        for name, column in self.edge_columns.items():
            self.edge_columns[name] = [*column, *(column[index] for index in copied)]

    def data(self, wanted: Collection[str | None]) -> dict[str, Any]:
        """The engine's `NetworkData`. A column of lists or the like is kept only if `wanted`."""
        return {
            "names": unique_names(self.vertices),
            "edges": self.ends,
            "positions": _positions(self.vertex_columns.get("pos", ())),
            "directed": bool(self.directed),
            "vertexAttributes": _attributes(self.vertex_columns, wanted),
            "edgeAttributes": _attributes(self.edge_columns, wanted),
            "vertexKinds": [(name, "text") for name in text_titles(self.vertex_columns.items())],
            "edgeKinds": [(name, "text") for name in text_titles(self.edge_columns.items())],
            "vertexType": self.vertex_type,
            "edgeType": self.edge_type,
            "modes": self.modes,
            "mirrored": self.mirrored,
        }


def _holds_collections(column: Sequence[Any]) -> bool:
    classes = set(map(type, column))
    return any(hasattr(it, "__len__") and not issubclass(it, str) for it in classes)


def _attributes(columns: Columns, wanted: Collection[str | None]) -> list[dict[str, Any]]:
    attributes = []
    for name, column in columns.items():
        if name in wanted or not _holds_collections(column):
            code_of: dict[str, int] = {}
            codes = [code_of.setdefault(text, len(code_of)) for text in map(text_of, column)]
            attributes.append({"name": name, "values": list(code_of), "codes": codes})
    return attributes


def _positions(points: Sequence[Any]) -> list[float] | None:
    """None unless every vertex has a point in the plane."""
    try:
        coordinates = [float(coordinate) for x, y in points for coordinate in (x, y)]
    except (TypeError, ValueError):
        return None
    if coordinates and all(abs(coordinate) < 1e9 for coordinate in coordinates):
        return coordinates
    return None


def _columns(rows: Sequence[Mapping[Any, Any]]) -> Columns:
    keys = dict.fromkeys(key for row in rows for key in row)
    return {str(key): [row.get(key) for row in rows] for key in keys}


def from_graph(source: Any) -> Graph | None:
    """None for anything but a graph of networkx or igraph."""
    if is_instance(source, "networkx", "Graph"):
        graph = _from_networkx(source)
    elif is_instance(source, "igraph", "Graph"):
        graph = _from_igraph(source)
    else:
        return None
    _take_as_counted(graph, stated_choices(source))
    return graph


def stated_choices(source: Any) -> dict[str, str]:
    """How a graph from `to_networkx` was counted. Anything else states nothing."""
    statement = None
    if is_instance(source, "networkx", "Graph"):
        statement = source.graph.get(COUNTED_AS)
    elif is_instance(source, "igraph", "Graph") and COUNTED_AS in source.attributes():
        statement = source[COUNTED_AS]
    return dict(_engine.read_settings(statement)) if isinstance(statement, str) else {}


def _take_as_counted(graph: Graph, stated: Mapping[str, str]) -> None:
    """The graph may have changed since, so its own directions hold and a column may be gone."""
    if stated.get("edgeType") in graph.edge_columns:
        graph.edge_type = stated["edgeType"]
    if stated.get("vertexType") in graph.vertex_columns:
        graph.vertex_type = stated["vertexType"]
    if stated.get("modes") in graph.vertex_columns:
        graph.modes = stated["modes"]


def _from_networkx(source: Any) -> Graph:
    index_of = {vertex: index for index, vertex in enumerate(source)}
    if source.is_multigraph():
        keyed = source.edges(data=True, keys=True)
        edges = ((tail, head, {"key": key, **row}) for tail, head, key, row in keyed)
    else:
        edges = source.edges(data=True)
    ends: list[int] = []
    rows = []
    for tail, head, row in edges:
        ends += (index_of[tail], index_of[head])
        rows.append(row)
    vertex_columns = _columns([row for _, row in source.nodes(data=True)])
    modes = "bipartite" if "bipartite" in vertex_columns else None
    return Graph(list(index_of), ends, source.is_directed(), vertex_columns, _columns(rows), modes)


def _from_igraph(source: Any) -> Graph:
    vertex_columns = {name: source.vs[name] for name in source.vs.attributes()}
    edge_columns = {name: source.es[name] for name in source.es.attributes()}
    vertices: Sequence[Hashable] = range(source.vcount())
    names = vertex_columns.get("name", ())
    if None not in names and len(set(names)) == source.vcount():
        vertices = vertex_columns.pop("name", ())
    # igraph marks the sides of a bipartite graph by a boolean `type`.
    types = set(map(text_of, vertex_columns.get("type", ())))
    modes = "type" if types in ({"False", "True"}, {"0", "1"}) else None
    ends = [end for edge in source.get_edgelist() for end in edge]
    return Graph(vertices, ends, source.is_directed(), vertex_columns, edge_columns, modes)


def from_pairs(pairs: Iterable[Any], two_mode: bool | None) -> Graph:
    """Each item is (a, b), (a, b, weight or type or attributes), or (a, b, key, attributes)."""
    ends: list[Any] = []
    rows: list[Mapping[Any, Any]] = []
    for index, pair in enumerate(pairs):
        is_row = isinstance(pair, Collection) and not isinstance(pair, str | bytes | Mapping)
        items = list(pair) if is_row else []
        if len(items) == 2:
            rows.append({})
        elif len(items) == 3:
            rows.append(_edge_attributes(items[2]))
        elif len(items) == 4 and isinstance(items[3], Mapping):
            rows.append({"key": items[2], **items[3]})
        else:
            raise ReadError(f"edge {index} is {pair!r:.60}, which is not a pair of vertices")
        ends += items[:2]
    graph = _from_ends(ends)
    graph.edge_columns = _columns(rows)
    if two_mode:
        _take_ends_as_sides(graph)
    else:
        _doubt_lookalikes(graph)
    return graph


def from_mapping(mapping: Mapping[Any, Any], two_mode: bool | None) -> Graph:
    """From each vertex's neighbours, or from each pair's weight or type."""
    has_pairs_as_keys = all(isinstance(key, tuple) and len(key) in (2, 3) for key in mapping)
    if has_pairs_as_keys and all(isinstance(it, str | numbers.Number) for it in mapping.values()):
        return from_pairs(((*key[:2], value) for key, value in mapping.items()), two_mode)
    return _from_neighbours(mapping, two_mode)


def _from_neighbours(neighbours_of: Mapping[Any, Any], two_mode: bool | None) -> Graph:
    ends: list[Any] = []
    rows: list[Mapping[Any, Any]] = []
    for vertex, neighbours in neighbours_of.items():
        if isinstance(neighbours, str) or not isinstance(neighbours, Iterable):
            raise ReadError(f"the neighbours of {vertex!r} are {neighbours!r:.60}, and not a list")
        for neighbour in neighbours:
            value = neighbours[neighbour] if isinstance(neighbours, Mapping) else {}
            for row in _parallel_edges(_edge_attributes(value)):
                ends += (vertex, neighbour)
                rows.append(row)
    graph = _from_ends(ends, neighbours_of)
    graph.edge_columns = _columns(rows)
    graph.count_mirrored()
    arcs = set(graph.edges())
    if not two_mode:
        _doubt_lookalikes(graph)
    elif all((head, tail) in arcs for tail, head in arcs):
        find_sides(graph)
    else:
        _take_ends_as_sides(graph)
    return graph


def _edge_attributes(value: Any) -> Mapping[Any, Any]:
    if isinstance(value, Mapping):
        return value
    return {"weight": value} if isinstance(value, numbers.Number) else {"type": value}


def _parallel_edges(row: Mapping[Any, Any]) -> list[Mapping[Any, Any]]:
    """A multigraph's dicts have one more level, which holds each edge under its key."""
    if row and all(isinstance(value, Mapping) for value in row.values()):
        return [{"key": key, **attributes} for key, attributes in row.items()]
    return [row]


def _from_ends(ends: Iterable[Any], first_vertices: Iterable[Hashable] = ()) -> Graph:
    """From the two ends of each edge in turn."""
    index_of = {vertex: index for index, vertex in enumerate(first_vertices)}
    indices: list[int] = []
    try:
        for end in ends:
            indices.append(index_of.setdefault(end, len(index_of)))
    except TypeError as cause:
        raise ReadError(f"edge {len(indices) // 2} has an end of {cause}") from None
    for vertex, index in index_of.items():
        if is_missing(vertex) and index in indices:
            raise ReadError(f"edge {indices.index(index) // 2} lacks an end: it has {vertex!r}")
    return Graph(list(index_of), indices)


def _doubt_lookalikes(graph: Graph) -> None:
    """Notes where a tail and a head print alike but differ in type, as 1 and "1" do."""
    if len(set(map(type, graph.vertices))) < 2:
        return
    tails = {graph.vertices[end] for end in graph.ends[::2]}
    heads = {graph.vertices[end] for end in graph.ends[1::2]}
    tail_by_text = {text_of(tail): tail for tail in tails - heads}
    lookalikes = [head for head in heads - tails if text_of(head) in tail_by_text]
    if lookalikes:
        head = min(lookalikes, key=repr)
        graph.doubts.append(
            f"{tail_by_text[text_of(head)]!r} and {head!r} were read as two vertices. "
            "If they are one, give both ends one type."
        )


def _set_sides(graph: Graph, sides: Iterable[int]) -> None:
    graph.vertex_columns["mode"] = [SIDES[side] for side in sides]
    graph.modes = "mode"


def _take_ends_as_sides(graph: Graph) -> None:
    """Makes the first ends one side of a two-mode network, and the second ends the other.

    If a value stands on both sides, each vertex becomes a pair of its side and its value.
    """
    if not set(graph.ends[::2]).isdisjoint(graph.ends[1::2]):
        ends = [(SIDES[at % 2], graph.vertices[end]) for at, end in enumerate(graph.ends)]
        separated = _from_ends(ends)
        graph.vertices, graph.ends = separated.vertices, separated.ends
    tails = set(graph.ends[::2])
    _set_sides(graph, (0 if vertex in tails else 1 for vertex in range(len(graph.vertices))))


def find_sides(graph: Graph) -> None:
    """Two-colours the graph by breadth-first search, unless an attribute already does."""
    edges = [(tail, head) for tail, head in graph.edges() if tail != head]
    given = list(map(text_of, graph.vertex_columns.get(graph.modes or "", ())))
    if len(set(given)) == 2 and all(given[tail] != given[head] for tail, head in edges):
        return
    neighbours: list[list[int]] = [[] for _ in graph.vertices]
    for tail, head in edges:
        neighbours[tail].append(head)
        neighbours[head].append(tail)

    side_of: dict[int, int] = {}
    components = 0
    # Each search starts at a tail, so that tails are on the first side wherever they can be.
    for start, _ in edges:
        if start in side_of:
            continue
        components += 1
        side_of[start] = 0
        queue = [start]
        for vertex in queue:
            for neighbour in neighbours[vertex]:
                if neighbour not in side_of:
                    side_of[neighbour] = 1 - side_of[vertex]
                    queue.append(neighbour)
                elif side_of[neighbour] == side_of[vertex]:
                    pair = f"{graph.vertices[vertex]!r} and {graph.vertices[neighbour]!r}"
                    raise ReadError(
                        f"the graph has no two modes: {pair} lie on a cycle of odd length"
                    )
    if components > 1 and any(side_of[tail] == 1 for tail, _ in edges):
        graph.doubts.append(
            f"The sides of each of {components:,} components were chosen on their own. "
            'Give the vertices the attribute "bipartite".'
        )
    _set_sides(graph, (side_of.get(vertex, 0) for vertex in range(len(graph.vertices))))
