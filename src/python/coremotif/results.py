"""What the calls on a network and on one motif give.

The fields are those of the command line's JSON, in snake case.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from . import _html
from ._rows import Row, Table, frame, row_of
from ._wire import ByVertex, Vertex
from .motifs import OfMotif


@dataclass(frozen=True, kw_only=True)
class Progress:
    """How far a long call has come."""

    fraction: float
    seconds: float
    seconds_left: float | None = None


@dataclass(frozen=True, kw_only=True)
class OnionLayer:
    """The vertices that one round of peeling removes."""

    layer: int
    coreness: int
    vertices: int


@dataclass(frozen=True, kw_only=True)
class TypeCount:
    """How many vertices or edges have a type."""

    name: str
    count: int


@dataclass(frozen=True, kw_only=True)
class Info:
    """A network's size, and the statistics of its core and periphery."""

    vertices: int
    edges: int
    warnings: list[str]
    components: int
    isolated: int
    max_degree: int
    shell_size: int
    roots: int
    max_peripheral_degree: int
    mean_peripheral_degree: float
    max_coreness: int
    mean_coreness: float
    max_tree_depth: int
    mean_tree_depth: float
    onion: list[OnionLayer]
    directed: bool = False
    two_mode: bool = False
    vertex_types: list[TypeCount] | None = None
    edge_types: list[TypeCount] | None = None

    def to_pandas(self) -> Any:
        """A `DataFrame` of one row."""
        return frame([row_of(self)])

    def _repr_html_(self) -> str:
        rows = [{"statistic": name, "value": value} for name, value in row_of(self).items()]
        return _html.table(" ".join(self.warnings), rows, len(rows))


@dataclass(frozen=True, kw_only=True)
class Structure(ByVertex):
    """Lists with an entry for each of `Network.vertices`."""

    coreness: list[int]
    layer: list[int]
    parent: list[Vertex | None]
    """The next vertex towards the root; None in the 2-core and at the top of a tree component."""
    root: list[Vertex | None]
    """The root or top of its tree, which may be itself; None for the rest of the 2-core."""

    def to_pandas(self) -> Any:
        """A `DataFrame` with a row for each vertex."""
        table = frame({"coreness": self.coreness, "layer": self.layer}, self.names)
        # As objects, or numbered vertices would turn to floats beside None.
        for name, column in (("parent", self.parent), ("root", self.root)):
            table[name] = type(table["layer"])(column, index=table.index, dtype=object)
        return table


@dataclass(frozen=True, kw_only=True)
class ShapeCount:
    """A rooted tree, in brackets, that hangs from a vertex in `multiplier` ways."""

    shape: str
    multiplier: int
    placements: int
    """The ways to place the rest of the motif."""


@dataclass(frozen=True, kw_only=True)
class RootCount:
    """The instances that use the tree at one root."""

    root: Vertex
    vertex: int
    instances: int
    shapes: list[ShapeCount]


@dataclass(frozen=True, kw_only=True)
class Hub:
    """A vertex with children in the 1-shell, and its share of the count."""

    hub: Vertex
    vertex: int
    kind: Literal["root", "inner", "top"]
    peripheral_degree: int
    tree_size: int
    depth: int
    instances: int
    without: int
    shapes: list[ShapeCount]


@dataclass(frozen=True, kw_only=True)
class CountResult(Table, OfMotif):
    """One motif's count. Its table has a row for each shape at each root."""

    motif: str
    """Its graph6 string, or its canonical text if it has directions or types."""
    induced: bool
    count: int
    in_shell: int
    boundary: int
    in_core: int
    steps: int
    coreness_aborts: int
    roots: list[RootCount]
    hubs: list[Hub] | None = None
    method: str
    """The one that ran."""

    _COLUMNS = ("root", "instances", "shape", "multiplier", "placements")

    def _text(self) -> str:
        # Of all that graph6 holds, nothing comes before the question mark.
        return f"g6:{self.motif}" if min(self.motif) >= "?" else self.motif

    def _entries(self) -> Sequence[Row]:
        return [row_of(root) | row_of(shape) for root in self.roots for shape in root.shapes]

    def _row(self, entry: Row) -> Row:
        return {name: entry[name] for name in self._COLUMNS}

    def _shown(self, entry: Row) -> Row:
        return self._row(entry) | {"root": str(entry["root"]), "shape": _html.tree(entry["shape"])}

    def _caption(self) -> str:
        return _html.Html(
            f"{_html.picture(self.describe(), 52)} <strong>{self.count:,}</strong> "
            f"{'instances' if self.induced else 'copies'}: {self.in_shell:,} in the 1-shell, "
            f"{self.boundary:,} on the boundary and {self.in_core:,} in the 2-core"
        )


@dataclass(frozen=True, kw_only=True)
class DerivationRow:
    """A branch of the shape, which stands for so many alike rows of the matrix."""

    shape: str
    times: int
    label: str | None = None


@dataclass(frozen=True, kw_only=True)
class DerivationColumn:
    """Children with the same column: the copies of each row's branch below one of them."""

    vertices: list[Vertex]
    cells: list[int]


@dataclass(frozen=True, kw_only=True)
class LeafBlock:
    """The ways to choose the shape's leaves among the children that are left."""

    needed: int
    available: int
    ways: int
    label: str | None = None


@dataclass(frozen=True, kw_only=True)
class Derivation:
    """`multiplier` is `permanent // symmetry * leaves.ways`."""

    multiplier: int
    rows: list[DerivationRow]
    columns: list[DerivationColumn]
    permanent: int
    symmetry: int
    leaves: LeafBlock
    leaf_kinds: list[LeafBlock] | None = None


@dataclass(frozen=True, kw_only=True)
class Instances(Table):
    """Instances drawn from all `total`. Each lists its vertices in the motif's order."""

    induced: bool
    total: int
    instances: list[list[Vertex]]

    _COLUMNS = ()

    def _entries(self) -> Sequence[list[Vertex]]:
        return self.instances

    def _row(self, entry: Any) -> dict[Any, Any]:
        return dict(enumerate(entry))

    def _shown(self, entry: list[Vertex]) -> Row:
        return {str(place): str(vertex) for place, vertex in enumerate(entry)}

    def _caption(self) -> str:
        return f"{len(self.instances):,} of {self.total:,} instances"


@dataclass(frozen=True, kw_only=True)
class DenserMotif:
    """A motif with more edges, whose instances the equation takes off so many `times` each."""

    graph6: str
    count: int
    times: int


@dataclass(frozen=True, kw_only=True)
class Peeling:
    """`count` is the `extensions`, less those `inside` and the `denser`, over the `symmetries`."""

    rest: str
    at: int
    extensions: int
    inside: int
    denser: list[DenserMotif]
    symmetries: int
    count: int


@dataclass(frozen=True, kw_only=True)
class Hung:
    """A shape that hangs `at` the motif's vertex in a split, and else at a place in `vertices`."""

    at: int
    shape: str
    multiplier: int | None


@dataclass(frozen=True, kw_only=True)
class TraceStep:
    """One step of the search, which `adds` instances to the running `sum`."""

    kind: str
    placed: list[tuple[int, Vertex]]
    """Each vertex of the motif that is placed after this step, with its image."""
    motif_vertices: list[int]
    vertices: list[Vertex]
    reason: str | None
    """Why a candidate is turned down."""
    hanging: list[Hung]
    adds: int
    sum: int


@dataclass(frozen=True, kw_only=True)
class Trace(Table):
    """The steps of a search. If it is `complete`, the last sum is the count."""

    steps: list[TraceStep]
    complete: bool

    _COLUMNS = ("kind", "placed", "vertices", "reason", "adds", "sum")

    def _entries(self) -> Sequence[TraceStep]:
        return self.steps

    def _row(self, entry: TraceStep) -> Row:
        return vars(entry)

    def _caption(self) -> str:
        return f"{'All' if self.complete else 'The first'} {len(self.steps):,} steps of the search"
