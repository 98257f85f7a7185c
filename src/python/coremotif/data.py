"""A network as plain data, and the account of how a file was read."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal, TypeAlias

from ._codec import camel, decode, snake

AttributeKind: TypeAlias = Literal["number", "boolean", "text"]


@dataclass(frozen=True, kw_only=True)
class Attribute:
    """For each vertex or edge, `codes` has the place of its value in `values`. "" is missing."""

    name: str
    values: list[str]
    codes: list[int]


@dataclass(frozen=True, kw_only=True)
class NetworkData:
    """Plain data, which `load` takes too. A vertex's number is its place in `names`."""

    names: list[str]
    edges: list[tuple[int, int]]
    labels: list[str] | None = None
    ids: list[str] | None = None
    positions: list[tuple[float, float]] | None = None
    directed: bool = False
    vertex_attributes: list[Attribute] = field(default_factory=list)
    edge_attributes: list[Attribute] = field(default_factory=list)
    vertex_type: str | None = None
    edge_type: str | None = None
    modes: str | None = None
    """The vertex attribute that tells a two-mode network's sides apart."""
    mirrored: int = 0
    """How many edges are only the way back of another, as in a matrix."""
    vertex_kinds: list[tuple[str, AttributeKind]] = field(default_factory=list)
    """What each vertex attribute's texts stand for. Loading decides it for any that is not here."""
    edge_kinds: list[tuple[str, AttributeKind]] = field(default_factory=list)

    @classmethod
    def _from_engine(cls, data: dict[str, Any]) -> "NetworkData":
        """The engine has flat lists where this has pairs."""
        pairs = {}
        for key in ("edges", "positions"):
            if flat := data.get(key):
                pairs[key] = list(zip(flat[::2], flat[1::2], strict=True))
        return decode(cls, data | pairs)

    def _for_engine(self) -> dict[str, Any]:
        data = {camel(name): value for name, value in vars(self).items()}
        for key in ("edges", "positions"):
            if data[key]:
                data[key] = [number for pair in data[key] for number in pair]
        for key in ("vertexAttributes", "edgeAttributes"):
            data[key] = list(map(asdict, data[key]))
        return data


@dataclass(frozen=True, kw_only=True)
class Alternative:
    """Another way to read a file: `load(file, **options)` gives it."""

    label: str
    options: dict[str, Any]
    rival: bool
    """Whether it is about as likely as the reading taken."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "options", {snake(key): it for key, it in self.options.items()})


@dataclass(frozen=True, kw_only=True)
class TablePreview:
    """The top of a table, and how it was taken."""

    rows: list[list[str]]
    header: bool
    skipped: int
    columns: tuple[int, int] | None = None
    delimiter: str | None = None
    sheet: str | None = None


@dataclass(frozen=True, kw_only=True)
class ReadReport:
    """How a file was read, and what was changed."""

    format: str
    warnings: list[str]
    doubts: list[str]
    """Why the network may not be the one meant. Each is also raised as a `DoubtWarning`."""
    confirm: dict[str, Any] | None = None
    """The options that say that this reading is the one meant."""
    directed: bool
    """The file says that edges have directions."""
    undirected: bool
    oriented: bool
    """The file says neither, but its header suggests directions."""
    seems_directed: bool = False
    """Many pairs are given both ways and many are not."""
    arrows: str | None = None
    """Which way arrows run, with an edge as the example."""
    loops: int
    repeats: int
    alternatives: list[Alternative]
    table: TablePreview | None = None
    member: str | None = None
    states_choices: bool = False
    """The file is one of coremotif's exports, and says which directions and types were counted."""

    def __post_init__(self) -> None:
        if self.confirm:
            object.__setattr__(
                self, "confirm", {snake(key): it for key, it in self.confirm.items()}
            )


@dataclass(frozen=True, kw_only=True)
class Contents:
    """Every edge of a file, loops and repeats included."""

    data: NetworkData
    report: ReadReport
