"""What the calls on many motifs at once give: an entry for each."""

import functools
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from . import _fields
from ._codec import ByVertex
from ._fields import Histogram as Histogram
from ._fields import Role
from ._rows import Row, Table, count_array, data_frame, row_of
from .motifs import OfMotif


@dataclass(frozen=True, kw_only=True)
class Entry(OfMotif):
    """A motif in a table. It can be given to any call in place of the motif's text."""

    motif: str
    """Canonical text, which is the key to join results on."""
    graph6: str
    triad: str | None = None
    mfinder_id: str | None = None

    def _text(self) -> str:
        return self.motif


@dataclass(frozen=True, kw_only=True)
class MotifCount(_fields.MotifCount, Entry):
    """A motif and its count, split by region if that was asked for."""


class MotifTable(Table):
    motifs: Any

    def _entries(self) -> Sequence[Any]:
        return list(self.motifs)


class _CountTable(MotifTable):
    def to_numpy(self) -> Any:
        """The counts, in the order of `motifs`."""
        return count_array([entry.count for entry in self.motifs], len(self.motifs))


class Census(_fields.Census, _CountTable):
    """Every motif of `k` vertices that occurs, the commonest first."""

    _COLUMNS = ("count", "in_shell", "boundary", "in_core")

    def _caption(self) -> str:
        return f"{self.total:,} instances of {len(self.motifs):,} motifs with {self.k} vertices"

    def _repr_html_(self) -> str:
        markup = super()._repr_html_()
        if self.triads:
            counts = {entry.triad: entry.count for entry in self.triads}
            markup += TriadCensus(counts=counts)._repr_html_()
        return markup


@dataclass(frozen=True, kw_only=True)
class TriadCensus(Table):
    """The triads of a directed network."""

    counts: dict[str, int]
    """By the names from `003` to `300`, in the usual order."""

    _COLUMNS = ("triad", "count")

    def to_numpy(self) -> Any:
        """The 16 counts."""
        return count_array(list(self.counts.values()), len(self.counts))

    def _entries(self) -> Sequence[tuple[str, int]]:
        return list(self.counts.items())

    def _row(self, entry: tuple[str, int]) -> Row:
        return dict(zip(self._COLUMNS, entry, strict=True))

    def _caption(self) -> str:
        return "The triad census"


class Variants(_fields.Variants, _CountTable):
    """The motifs with all of a network's directions and types that fit one motif."""

    _COLUMNS = ("count",)

    def _caption(self) -> str:
        return f"{self.total:,} instances of {len(self.motifs):,} variants"


@dataclass(frozen=True, kw_only=True)
class Interval:
    """An estimate with its 95% interval, which is None where it is not `reliable`."""

    estimate: float
    low: float | None
    high: float | None
    reliable: bool
    hits: int


@dataclass(frozen=True, kw_only=True)
class Estimate(_fields.Estimate, Interval, OfMotif):
    """An estimate of one motif's count."""

    def _text(self) -> str:
        return self.motif

    def to_pandas(self) -> Any:
        """A `DataFrame` of one row."""
        return data_frame([row_of(self)])


@dataclass(frozen=True, kw_only=True)
class MotifEstimate(_fields.MotifEstimate, Interval, Entry):
    """A motif, and an estimate of its count."""


class CensusEstimate(_fields.CensusEstimate, MotifTable):
    """Estimates for the motifs of `k` vertices that some sample met. Rare ones are missing."""

    _COLUMNS = ("estimate", "low", "high", "hits")

    def _caption(self) -> str:
        return f"Estimates from {self.dives:,} importance samples, with 95% intervals"


@dataclass(frozen=True, kw_only=True)
class MotifSignificance(_fields.MotifSignificance, Entry):
    """A motif's count beside its counts in the random networks."""


@dataclass(frozen=True, kw_only=True)
class MotifComparison(_fields.MotifComparison, Entry):
    """A motif, with a list entry for each of the compared networks."""

    def _known_counts(self) -> list[int | None]:
        """None stands for the 0 of a test that did not count this motif."""
        counted = self.counted or [True] * len(self.counts)
        return [it if is_known else None for it, is_known in zip(self.counts, counted, strict=True)]


class Comparison(_fields.Comparison, MotifTable):
    """Several networks' motifs of one size, side by side."""

    _COLUMNS = ()

    def to_numpy(self) -> Any:
        """The counts, with a row for each network and a column for each of `motifs`."""
        counts = [entry._known_counts() for entry in self.motifs]
        return count_array(counts, len(self.motifs), len(self.names)).T

    def _row(self, entry: MotifComparison) -> Row:
        return row_of(entry) | self._columns(entry)

    def _columns(self, entry: MotifComparison) -> Row:
        measures: dict[str, Sequence[Any]] = {"count": entry._known_counts()}
        if entry.z is None:
            measures["share"] = entry.profiles
        else:
            measures |= {"z": entry.z, "profile": entry.profiles}
        row = {}
        for measure, values in measures.items():
            for name, value in zip(self.names, values, strict=True):
                row[f"{name} {measure}"] = value
        return row

    def _display_row(self, entry: MotifComparison) -> Row:
        return entry._picture_cells() | self._columns(entry)

    def _caption(self) -> str:
        return " ".join(
            [f"Motifs of {self.k} vertices in {len(self.names)} networks.", *self.notes]
        )


class Significance(_fields.Significance, MotifTable):
    """Motif counts beside those of random networks."""

    _COLUMNS = ("count", "mean", "sd", "z", "p_over", "p_under", "q")

    def _display_row(self, entry: MotifSignificance) -> Row:
        row = super()._display_row(entry)
        if entry.fixed:
            row["note"] = "fixed"
        elif entry.undecided:
            row["note"] = "undecided"
        return row

    def _caption(self) -> str:
        if self.model == "against":
            networks = "given networks"
        else:
            networks = f"random networks with {self.keeps} ({self.model} model, seed {self.seed})"
        return " ".join([f"Against {self.samples:,} {networks}.", *self.notes])


@dataclass(frozen=True, kw_only=True)
class Roles(_fields.Roles, Table, ByVertex, OfMotif):
    """A motif's roles, in the numbering of the motif as it was given."""

    _given_text = ""
    _COLUMNS = ()

    def _text(self) -> str:
        return self._given_text

    def to_pandas(self) -> Any:
        """A `DataFrame` with a row for each vertex and a column for each role."""
        return data_frame({at: role.counts for at, role in enumerate(self.roles)}, self.names)

    def to_numpy(self) -> Any:
        """The counts, with a row for each vertex and a column for each of `roles`."""
        return count_array([it.counts for it in self.roles], len(self.roles), len(self.names)).T

    def _entries(self) -> Sequence[tuple[int, Role]]:
        return list(enumerate(self.roles))

    def _display_row(self, entry: tuple[int, Role]) -> Row:
        number, role = entry
        return (
            {"role": number}
            | self._picture_cells(role.vertices)
            | _top_vertex(role.counts, self.names)
        )

    def _caption(self) -> str:
        return f"The roles in {self.count:,} instances"


class Position(_fields.Position, OfMotif):
    """A place in a motif: these `vertices` of it, and how often each vertex is there."""

    def _text(self) -> str:
        return self.motif


@dataclass(frozen=True, kw_only=True)
class Positions(_fields.Positions, Table, ByVertex):
    """The roles of every motif of `k` vertices that occurs."""

    _COLUMNS = ()

    def to_pandas(self) -> Any:
        """A `DataFrame` with a row for each vertex, and a column for each motif and role."""
        columns = {(role.motif, role.name): role.counts for role in self.roles}
        return data_frame(columns, self.names)

    def to_numpy(self) -> Any:
        """The counts, with a row for each vertex and a column for each of `roles`."""
        return count_array([it.counts for it in self.roles], len(self.roles), len(self.names)).T

    def _entries(self) -> Sequence[Position]:
        return self.roles

    def _display_row(self, entry: Position) -> Row:
        return entry._picture_cells(entry.vertices) | _top_vertex(entry.counts, self.names)

    def _caption(self) -> str:
        return f"{len(self.roles):,} roles in motifs of {self.k} vertices"


@dataclass(frozen=True)
class _EdgeList:
    ends: Sequence[int]
    types: Sequence[str] | None
    directed: bool

    def identities(self) -> Iterator[Hashable]:
        """For each edge, what tells it from all others."""
        for edge, ends in enumerate(zip(self.ends[::2], self.ends[1::2], strict=True)):
            yield ends if self.directed else frozenset(ends), self.types and self.types[edge]


@dataclass(frozen=True, kw_only=True)
class EdgeRoles(_fields.EdgeRoles, Table, ByVertex):
    """The instances on each joined pair. `pairs` has two places in `names` for each.

    With directions or edge types, `by_edge` and the table have an entry for each arrow and type.
    """

    _COLUMNS = ("source", "target", "total", "type")
    _own_edges = _EdgeList([], None, directed=False)
    """The network's edges, in the order in which they were given."""

    def to_numpy(self) -> Any:
        """The counts, with a row for each of `Network.data.edges` and a column for each role."""
        edges = self._edges
        listed = _EdgeList(edges.ends, edges.types, self._own_edges.directed)
        place_of = {key: place for place, key in enumerate(listed.identities())}
        order = [place_of[key] for key in self._own_edges.identities()]
        return count_array(edges.roles, len(self.roles), len(edges.total)).T[order]

    @functools.cached_property
    def _edges(self) -> _fields.CountsByEdge:
        """Without directions and types, each joined pair is one edge."""
        roles = [role.counts for role in self.roles]
        return self.by_edge or _fields.CountsByEdge(ends=self.pairs, total=self.total, roles=roles)

    def _entries(self) -> Sequence[int]:
        return range(len(self._edges.total))

    def _row(self, entry: int) -> Row:
        edges = self._edges
        source, target = (self.names[end] for end in edges.ends[2 * entry : 2 * entry + 2])
        row = {"source": source, "target": target, "total": edges.total[entry]}
        for role, counts in zip(self.roles, edges.roles, strict=True):
            row[role.name] = counts[entry]
        if edges.types:
            row["type"] = edges.types[entry]
        return row

    def _caption(self) -> str:
        return f"The edges of {self.count:,} instances"


class Orbit(_fields.Orbit, OfMotif):
    """A place in a motif: these `vertices` of it, in the numbering of `graph6`."""

    def _text(self) -> str:
        return f"g6:{self.graph6}"


@dataclass(frozen=True, kw_only=True)
class Orbits(_fields.Orbits, Table, ByVertex):
    """`counts[vertex][orbit]`, for each of `Network.vertices`."""

    _COLUMNS = ()

    def to_pandas(self) -> Any:
        """A `DataFrame` with a row for each vertex and a column for each orbit."""
        return data_frame(self.counts, self.names, range(len(self.orbits)))

    def to_numpy(self) -> Any:
        """The counts, with a row for each vertex and a column for each orbit."""
        return count_array(self.counts, len(self.counts), len(self.orbits))

    def _entries(self) -> Sequence[Orbit]:
        return self.orbits

    def _display_row(self, entry: Orbit) -> Row:
        column = [row[entry.orbit] for row in self.counts]
        shown = {"orbit": entry.orbit} | entry._picture_cells(entry.vertices)
        return shown | _top_vertex(column, self.names)

    def _caption(self) -> str:
        size = f"{len(self.orbits):,} orbits for each of {len(self.counts):,} vertices"
        return ". ".join([size, *self.notes])


def _top_vertex(counts: Sequence[int], vertices: Sequence[Any]) -> Row:
    most = max(counts, default=0)
    top = str(vertices[counts.index(most)]) if most else None
    return {"played by": sum(map(bool, counts)), "most often by": top, "times": most}
