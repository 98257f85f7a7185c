"""Graph objects and pairs as the engine's data. No library is imported: the user has done so."""

import numbers
import sys
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from .errors import ReadError

Columns = dict[str, Sequence[Any]]


@dataclass
class Graph:
    """A network in the user's own values."""

    vertices: Sequence[Hashable]
    ends: list[int]
    """Two places in `vertices` for each edge."""
    directed: bool | None = None
    """None where the ends have an order that may or may not be a direction."""
    vertex_columns: Columns = field(default_factory=dict)
    edge_columns: Columns = field(default_factory=dict)
    modes: str | None = None
    mirrored: int = 0
    lopsided: bool = False
    """A matrix in which some entries have a mirror image and some have none."""
    doubts: list[str] = field(default_factory=list)

    def as_arcs(self) -> None:
        """Makes each edge of an undirected graph a pair of arcs."""
        edges = [
            at for at in range(len(self.ends) // 2) if self.ends[2 * at] != self.ends[2 * at + 1]
        ]
        self.ends += [self.ends[2 * at + end] for at in edges for end in (1, 0)]
        for name, column in self.edge_columns.items():
            self.edge_columns[name] = [*column, *(column[at] for at in edges)]

    def data(self, wanted: Collection[str | None]) -> dict[str, Any]:
        """The `NetworkData`. A column of anything but plain values goes only if it is `wanted`."""
        return {
            "names": names_of(self.vertices),
            "edges": self.ends,
            "positions": _positions(self.vertex_columns.get("pos", ())),
            "directed": bool(self.directed),
            "vertexAttributes": _attributes(self.vertex_columns, wanted),
            "edgeAttributes": _attributes(self.edge_columns, wanted),
            "modes": self.modes,
            "mirrored": self.mirrored,
        }


def is_instance(value: object, module: str, kind: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def is_missing(value: Any) -> bool:
    return value is None or type(value).__name__ in ("NAType", "NaTType") or value != value


def text_of(value: Any) -> str:
    if isinstance(value, str):
        return value
    if is_missing(value):
        return ""
    # A column of whole numbers turns to floats in pandas as soon as one is missing.
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def names_of(vertices: Sequence[Hashable]) -> list[str]:
    """Each vertex's text, with a number behind it where several have the same, as 1 and "1" do."""
    names = list(map(str, vertices))
    taken = set(names)
    if len(taken) < len(names):
        copies: dict[str, int] = {}
        for place, name in enumerate(names):
            copies[name] = copies.get(name, 0) + 1
            while copies[name] > 1 and names[place] == name:
                if f"{name} ({copies[name]})" in taken:
                    copies[name] += 1
                else:
                    names[place] = f"{name} ({copies[name]})"
            taken.add(names[place])
    return names


def _attributes(columns: Columns, wanted: Collection[str | None]) -> list[dict[str, Any]]:
    attributes = []
    for name, column in columns.items():
        kinds = set(map(type, column))
        if name in wanted or not any(hasattr(kind, "__len__") for kind in kinds - {str}):
            places: dict[str, int] = {}
            codes = [places.setdefault(text, len(places)) for text in map(text_of, column)]
            attributes.append({"name": name, "values": list(places), "codes": codes})
    return attributes


def _positions(points: Sequence[Any]) -> list[float] | None:
    try:
        flat = [float(part) for x, y in points for part in (x, y)]
    except (TypeError, ValueError):
        return None
    return flat if flat and all(abs(part) < 1e9 for part in flat) else None


def _columns(rows: Sequence[Mapping[Any, Any]]) -> Columns:
    keys = dict.fromkeys(key for row in rows for key in row)
    return {str(key): [row.get(key) for row in rows] for key in keys}


def from_graph(source: Any) -> Graph | None:
    """None for anything but a graph of networkx or igraph."""
    if is_instance(source, "networkx", "Graph"):
        places = {vertex: place for place, vertex in enumerate(source)}
        ends: list[int] = []
        rows = []
        for first, second, row in source.edges(data=True):
            ends += (places[first], places[second])
            rows.append(row)
        columns = _columns([row for _, row in source.nodes(data=True)])
        return Graph(
            list(places),
            ends,
            source.is_directed(),
            columns,
            _columns(rows),
            modes="bipartite" if "bipartite" in columns else None,
        )
    if is_instance(source, "igraph", "Graph"):
        columns = {name: source.vs[name] for name in source.vs.attributes()}
        names = columns.get("name", ())
        named = None not in names and len(set(names)) == source.vcount()
        has_sides = {*map(text_of, columns.get("type", ()))} in ({"False", "True"}, {"0", "1"})
        return Graph(
            columns.pop("name", ()) if named else range(source.vcount()),
            [end for edge in source.get_edgelist() for end in edge],
            source.is_directed(),
            columns,
            {name: source.es[name] for name in source.es.attributes()},
            modes="type" if has_sides else None,
        )
    return None


def with_sides(graph: Graph, titles: Sequence[str]) -> Graph:
    """Makes the first ends one side of a two-mode network, and the second ends the other.

    Where a value stands on both sides, each vertex becomes a pair: its side's title and its value.
    """
    sides = dict.fromkeys(graph.ends[::2], titles[0])
    if sides.keys() & graph.ends[1::2]:
        ends = [(titles[at % 2], graph.vertices[end]) for at, end in enumerate(graph.ends)]
        apart = from_ends(ends, "edge")
        graph.vertices, graph.ends = apart.vertices, apart.ends
        return with_sides(graph, titles)
    graph.vertex_columns["mode"] = [sides.get(at, titles[1]) for at in range(len(graph.vertices))]
    graph.modes = "mode"
    return graph


def from_ends(ends: Iterable[Any], place: str, vertices: Iterable[Hashable] = ()) -> Graph:
    """From the two ends of each edge in turn. `place` is the word for an edge in a message."""
    places = {vertex: at for at, vertex in enumerate(vertices)}
    numbered: list[int] = []
    try:
        for end in ends:
            numbered.append(places.setdefault(end, len(places)))
    except TypeError as cause:
        raise ReadError(f"{place} {len(numbered) // 2} has an end of {cause}") from None
    for vertex, at in places.items():
        if is_missing(vertex) and at in numbered:
            raise ReadError(f"{place} {numbered.index(at) // 2} lacks an end: it has {vertex!r}")
    return Graph(list(places), numbered)


def from_pairs(pairs: Iterable[Any], two_mode: bool | None) -> Graph:
    """Each is (a, b), (a, b, weight) or (a, b, attributes)."""
    ends: list[Any] = []
    rows: list[Mapping[Any, Any]] = []
    for at, pair in enumerate(pairs):
        is_row = isinstance(pair, Collection) and not isinstance(pair, str | bytes | Mapping)
        if not is_row or len(pair) not in (2, 3):
            raise ReadError(f"edge {at} is {pair!r:.60}, which is not a pair of vertices")
        first, second, *more = pair
        ends += (first, second)
        extra = more[0] if more else {}
        if not isinstance(extra, Mapping):
            extra = {"weight" if isinstance(extra, numbers.Number) else "type": extra}
        rows.append(extra)
    graph = from_ends(ends, "edge")
    graph.edge_columns = _columns(rows)
    return with_sides(graph, ("first", "second")) if two_mode else graph


def from_neighbours(lists: Mapping[Any, Any]) -> Graph:
    for vertex, others in lists.items():
        if isinstance(others, str) or not isinstance(others, Iterable):
            raise ReadError(f"the neighbours of {vertex!r} are {others!r:.60}, and not a list")
    ends = (end for vertex, others in lists.items() for other in others for end in (vertex, other))
    graph = from_ends(ends, "edge", lists)
    graph.mirrored = len(graph.ends) // 2
    return graph
