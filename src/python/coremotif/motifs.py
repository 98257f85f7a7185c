"""Motifs, and the questions that need no network."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeAlias

from . import _engine, _fields, _html
from ._codec import decode
from ._export import empty_networkx
from ._fields import Hanging as Hanging
from ._fields import Reduction as Reduction
from ._graphs import Columns, Graph, from_graph
from ._pictures import motif_picture
from ._values import text_of
from .errors import DoubtWarning, MotifError


class GraphObject(Protocol):
    """A graph of networkx or igraph."""

    def is_directed(self) -> bool: ...


class Link(_fields.MotifEdge):
    """One edge of a motif with directions or types."""


@dataclass(frozen=True, kw_only=True)
class Motif(_fields.MotifInfo):
    """A motif whose vertices are numbered from 0. A notebook shows it as its picture."""

    directed: bool = False
    vertex_names: list[str] = field(default_factory=list, compare=False)
    """Each vertex as the text calls it, or else by a letter. Equality leaves them aside."""

    def _types_and_links(self) -> tuple[Sequence[str | None], list[Link]]:
        links = self.links or [Link(from_=a, to=b, directed=False) for a, b in self.edges]
        return self.vertex_types or [None] * self.vertices, links

    def to_networkx(self) -> Any:
        """A graph, directed if the motif is, with any types in the attribute `type`.

        In a directed graph, an edge that may run either way has `directed=False`.
        """
        vertex_types, links = self._types_and_links()
        is_multigraph = len({(link.from_, link.to) for link in links}) < len(links)
        graph = empty_networkx(self.directed, is_multigraph)
        for vertex, type in enumerate(vertex_types):
            graph.add_node(vertex, **({} if type is None else {"type": type}))
        for link in links:
            attributes: dict[str, Any] = {} if link.type is None else {"type": link.type}
            if self.directed and not link.directed:
                attributes["directed"] = False
            graph.add_edge(link.from_, link.to, **attributes)
        return graph

    def _repr_html_(self) -> str:
        return motif_picture(self, 110)

    def _repr_svg_(self) -> str:
        return self._repr_html_()


class OfMotif:
    """A result or an entry that names a motif, and so can stand for it."""

    def _text(self) -> str:
        raise NotImplementedError

    def describe(self) -> Motif:
        """The motif, with its edges and its picture."""
        return describe_motif(self._text())

    def to_networkx(self) -> Any:
        """The motif as a networkx graph."""
        return self.describe().to_networkx()

    def _picture_cells(self, marked: Sequence[int] = ()) -> dict[str, Any]:
        motif = self.describe()
        name = motif.title or motif.motif
        return {"": motif_picture(motif, 52, marked), "motif": name}

    def _repr_html_(self) -> str:
        fields = {name: it for name, it in vars(self).items() if isinstance(it, int | float)}
        return _html.table("", [self._picture_cells() | fields], 1)


MotifLike: TypeAlias = str | Motif | OfMotif | GraphObject
"""A motif's text, a `Motif`, a result or entry that names one, or a networkx or igraph graph."""


def _quoted(type_name: str) -> str:
    return '"' + type_name.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _edge_list_text(
    vertex_types: Sequence[str | None], links: Sequence[Link], names: Sequence[object] = ()
) -> str:
    """The vertices are listed before the edges, which fixes their order."""
    names = names or range(len(vertex_types))
    items = []
    for name, vertex_type in zip(names, vertex_types, strict=True):
        items.append(f"{name}:{_quoted(vertex_type)}" if vertex_type else str(name))
    for link in links:
        line = f"-[{_quoted(link.type)}]-" if link.type else "-"
        arrowhead = ">" if link.directed else ""
        items.append(f"{names[link.from_]}{line}{arrowhead}{names[link.to]}")
    return "".join(f"{item}," for item in items)


def motif_text(
    motif: MotifLike, vertex_type: str | None = "type", edge_type: str | None = "type"
) -> str:
    """A graph's vertices keep their order. Its types are in the attributes named, or in `type`."""
    if isinstance(motif, str):
        return motif
    if isinstance(motif, OfMotif):
        return motif._text()
    if isinstance(motif, Motif):
        # The canonical text may number the vertices otherwise.
        return _edge_list_text(*motif._types_and_links(), motif.vertex_names)
    graph = from_graph(motif)
    if graph is None:
        raise MotifError(f"a motif is text or a networkx or igraph graph, not {motif!r:.60}")
    _warn_of_ignored_types(graph, vertex_type, edge_type)
    edges = graph.edges()
    edge_types = _types_in(graph.edge_columns, edge_type, len(edges))
    has_arrow = graph.edge_columns.get("directed", [True] * len(edges))
    links = []
    for index, (tail, head) in enumerate(edges):
        directed = bool(graph.directed) and has_arrow[index] is not False
        links.append(Link(from_=tail, to=head, directed=directed, type=edge_types[index]))
    return _edge_list_text(_types_in(graph.vertex_columns, vertex_type, len(graph.vertices)), links)


def _types_in(columns: Columns, name: str | None, length: int) -> list[str | None]:
    """All are None if the network has no such types, which `name` of None says."""
    column = columns.get(name, columns.get("type")) if name else None
    if column is None:
        return [None] * length
    return [text_of(value) or None for value in column]


def _warn_of_ignored_types(graph: Graph, vertex_type: str | None, edge_type: str | None) -> None:
    ignored: dict[str, str] = {}
    if not edge_type:
        for name, column in graph.edge_columns.items():
            if name == "type" or any(isinstance(value, str) for value in column):
                ignored.setdefault("edge", name)
    if not vertex_type and "type" in graph.vertex_columns and not graph.modes:
        ignored["vertex"] = "type"
    for owner, name in ignored.items():
        problem = f'The motif\'s {owner} attribute "{name}" was ignored'
        advice = f"load the network with {owner}_type for it to count"
        warnings.warn(f"{problem}: {advice}.", DoubtWarning, stacklevel=5)


def describe_motif(motif: MotifLike) -> Motif:
    """Reads a motif, or raises a `MotifError` that says why it is none.

    >>> describe_motif("a-b,b-c,c-a,c-d").name
    'paw'
    """
    return decode(Motif, _engine.describe_motif(motif_text(motif)))


def find_hanging(motif: MotifLike, shape: str) -> Hanging | None:
    """One place in a motif where a root's shape hangs, in the numbering of `describe_motif`."""
    found = _engine.find_hanging(motif_text(motif), shape)
    return decode(Hanging, found) if found else None


def matchings_as_subtrees(matrix: Sequence[Sequence[Any]]) -> Reduction:
    """The two trees whose subtree count is a bipartite graph's number of perfect matchings.

    >>> matchings_as_subtrees([[1, 1], [1, 1]]).subtrees
    2
    """
    return decode(Reduction, _engine.matchings_as_subtrees([[*map(bool, row)] for row in matrix]))
