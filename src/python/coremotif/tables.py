"""What the calls on many motifs at once give: an entry for each."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ._rows import Row, Table, frame, row_of
from ._wire import ByVertex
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
class MotifCount(Entry):
    """A motif and its count, split by region if that was asked for."""

    count: int
    edges: int
    coreness: int
    in_shell: int | None = None
    boundary: int | None = None
    in_core: int | None = None


class MotifTable(Table):
    motifs: Sequence[Any]

    def _entries(self) -> Sequence[Any]:
        return self.motifs


@dataclass(frozen=True, kw_only=True)
class Census(MotifTable):
    """Every motif of `k` vertices that occurs, the commonest first."""

    k: int
    induced: bool
    total: int
    leafless_sets: int
    motifs: list[MotifCount]

    _COLUMNS = ("count", "in_shell", "boundary", "in_core")

    def _caption(self) -> str:
        return f"{self.total:,} instances of {len(self.motifs):,} motifs with {self.k} vertices"


@dataclass(frozen=True, kw_only=True)
class Variants(MotifTable):
    """The motifs with all of a network's directions and types that fit one motif."""

    induced: bool
    total: int
    motifs: list[MotifCount]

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
class Estimate(Interval, OfMotif):
    """An estimate of one motif's count."""

    motif: str
    induced: bool
    dives: int

    def _text(self) -> str:
        return self.motif

    def to_pandas(self) -> Any:
        """A `DataFrame` of one row."""
        return frame([row_of(self)])


@dataclass(frozen=True, kw_only=True)
class MotifEstimate(Interval, Entry):
    """A motif, and an estimate of its count."""

    edges: int
    coreness: int


@dataclass(frozen=True, kw_only=True)
class CensusEstimate(MotifTable):
    """Estimates for the motifs of `k` vertices that some dive met. Rare ones are missing."""

    k: int
    induced: bool
    dives: int
    motifs: list[MotifEstimate]

    _COLUMNS = ("estimate", "low", "high", "hits")

    def _caption(self) -> str:
        return f"Estimates from {self.dives:,} random dives, with 95% intervals"


@dataclass(frozen=True, kw_only=True)
class Histogram:
    """How many random networks had a count in each bin, the first of which starts at `from_`."""

    from_: int
    width: int
    bins: list[int]


@dataclass(frozen=True, kw_only=True)
class MotifSignificance(Entry):
    """A motif's count beside its counts in the random networks."""

    count: int
    mean: float
    sd: float
    z: float | None
    """None where every random network had the same count."""
    p_over: float
    p_under: float
    q: float
    """The p-value corrected for testing all these motifs at once."""
    profile: float | None
    histogram: Histogram


@dataclass(frozen=True, kw_only=True)
class Significance(MotifTable):
    """Motif counts beside those of random networks."""

    k: int
    induced: bool
    model: str
    two_mode: bool = False
    seed: int
    samples: int
    switches: int
    motifs: list[MotifSignificance]

    _COLUMNS = ("count", "mean", "sd", "z", "p_over", "p_under", "q")

    def _caption(self) -> str:
        return f"Against {self.samples:,} random networks ({self.model} model, seed {self.seed})"


@dataclass(frozen=True, kw_only=True)
class Role:
    """The motif's `vertices` that play a role, and how often each of the network's plays it."""

    vertices: list[int]
    counts: list[int]


@dataclass(frozen=True, kw_only=True)
class Roles(Table, ByVertex, OfMotif):
    """A motif's roles, in the numbering of the motif as it was given."""

    motif: str
    induced: bool
    count: int
    roles: list[Role]

    _asked = ""
    _COLUMNS = ()

    def _text(self) -> str:
        return self._asked

    def to_pandas(self) -> Any:
        """A `DataFrame` with a row for each vertex and a column for each role."""
        return frame({at: role.counts for at, role in enumerate(self.roles)}, self.names)

    def _entries(self) -> Sequence[tuple[int, Role]]:
        return list(enumerate(self.roles))

    def _shown(self, entry: tuple[int, Role]) -> Row:
        number, role = entry
        return {"role": number} | self._pictured(role.vertices) | _leader(role.counts, self.names)

    def _caption(self) -> str:
        return f"The roles in {self.count:,} instances"


@dataclass(frozen=True, kw_only=True)
class Orbit(OfMotif):
    """A place in a motif: these `vertices` of it, in the numbering of `graph6`."""

    orbit: int
    graph6: str
    size: int
    vertices: list[int]

    def _text(self) -> str:
        return f"g6:{self.graph6}"


@dataclass(frozen=True, kw_only=True)
class Orbits(Table, ByVertex):
    """`counts[vertex][orbit]`, for each of `Network.vertices`."""

    k: int
    orbits: list[Orbit]
    counts: list[list[int]]

    _COLUMNS = ()

    def to_pandas(self) -> Any:
        """A `DataFrame` with a row for each vertex and a column for each orbit."""
        return frame(self.counts, self.names, range(len(self.orbits)))

    def _entries(self) -> Sequence[Orbit]:
        return self.orbits

    def _shown(self, entry: Orbit) -> Row:
        column = [row[entry.orbit] for row in self.counts]
        shown = {"orbit": entry.orbit} | entry._pictured(entry.vertices)
        return shown | _leader(column, self.names)

    def _caption(self) -> str:
        return f"{len(self.orbits):,} orbits for each of {len(self.counts):,} vertices"


def _leader(counts: Sequence[int], vertices: Sequence[Any]) -> Row:
    most = max(counts, default=0)
    leader = str(vertices[counts.index(most)]) if most else None
    return {"played by": sum(map(bool, counts)), "most often by": leader, "times": most}
