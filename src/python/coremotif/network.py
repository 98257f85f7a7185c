"""A loaded network, and everything that can be asked of it."""

from __future__ import annotations

import functools
import math
import warnings
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any, TypedDict, TypeVar, cast, overload

from . import _engine, _progress, explorer, results, tables
from ._codec import Vertices, decode, encode_options, whole_number
from ._export import to_networkx
from ._fields import OPTIONS, NullModel, Region
from ._saved_file import DEFAULT_TITLE, stored_network
from ._sources import load_like, warn
from ._typing import Unpack
from .data import NetworkData, ReadReport
from .errors import CoremotifError, OptionError, RepeatWarning
from .listing import InstanceList
from .motifs import MotifLike, describe_motif, motif_text

T = TypeVar("T")
MOST_WORKERS = 1024
REPEAT_ADVICE = (
    "This is the same random network as before. For a new one each time, count `sample` up: "
    "[network.randomized(sample=i) for i in range(100)]"
)


class Run(TypedDict, total=False):
    """What every long call takes."""

    workers: int
    """How many threads share the work; one a core by default. The result does not depend on it."""
    progress: bool
    """Whether a call that proves long shows a bar; by default on a terminal and in a notebook."""
    on_progress: Callable[[results.Progress], object]
    """Called several times a second, and last with `fraction` 1. An exception stops the call."""


class Sampling(Run, total=False):
    """What `estimate` takes."""

    seconds: float
    dives: int
    seed: int
    induced: bool
    on_update: Callable[[Any], object]


Diving = Sampling
"""The earlier name of `Sampling`."""


class Network:
    """A network, from `load`. Counts are exact.

    Long calls take the options of `Run`, release the GIL, and stop at Ctrl-C. A motif is text,
    such as "paw", "star:5" or "a->b,b->c", or a networkx or igraph graph, or an entry of a result.
    """

    def __init__(
        self,
        engine: _engine.Engine,
        vertices: Sequence[Hashable] | None = None,
        _choices: dict[str, Any] | None = None,
    ) -> None:
        names = engine.names
        self._choices = _choices or {}
        """What `load` was asked to count, as the engine names it."""
        self._engine_if_open: _engine.Engine | None = engine
        self._vertices = Vertices(names, names if vertices is None else vertices)
        self._drawn_without_sample: set[str] = set()

    @property
    def vertices(self) -> tuple[Any, ...]:
        """The user's own objects, or a file's names. A field named `vertex` is a place here."""
        return self._vertices.objects

    @functools.cached_property
    def data(self) -> NetworkData:
        """The vertices' names, the edges and the attributes."""
        return NetworkData._from_engine(self._engine.data())

    @functools.cached_property
    def report(self) -> ReadReport | None:
        """How the file was read, if the network came from one."""
        report = self._engine.report()
        return decode(ReadReport, report) if report else None

    @property
    def notes(self) -> list[str]:
        """What was changed to make the network, as sentences."""
        return self._engine.notes

    def to_networkx(self) -> Any:
        """The network that is counted, on your own vertices, with its attributes.

        It is a multigraph only if a pair has several types. Two modes are in `bipartite`.
        Its attribute `counted_as` makes it, or a GraphML file of it, load with the same types.
        """
        return to_networkx(self.data, self.vertices)

    def info(self) -> results.Info:
        """The size and the core-periphery profile."""
        info = self._engine.info()
        return decode(results.Info, info | {"warnings": self.notes + info["warnings"]})

    def structure(self) -> results.Structure:
        """Each vertex's coreness, onion layer, parent and root."""
        lists = zip(("coreness", "layer", "parent", "root"), self._engine.structure(), strict=True)
        return decode(results.Structure, dict(lists), self._vertices)

    def count(
        self,
        motif: MotifLike,
        *,
        induced: bool = True,
        method: str | None = None,
        hubs: bool = False,
        **run: Unpack[Run],
    ) -> results.CountResult:
        """Counts one motif of up to 32 vertices, by region, with each root's multipliers.

        `induced=False` counts copies that may have further edges. `hubs` adds each hub's share.
        `method` is "auto", "subtrees", "equations", or "plain", which lists every instance.
        """
        return self._ask(results.CountResult, "count", [self._text(motif)], locals())

    def variants(
        self,
        motif: MotifLike,
        *,
        induced: bool = True,
        method: str | None = None,
        **run: Unpack[Run],
    ) -> tables.Variants:
        """Splits a motif's count by the directions and types that it leaves unsaid."""
        return self._ask(tables.Variants, "variants", [self._text(motif)], locals())

    def trace(
        self,
        motif: MotifLike,
        *,
        limit: int | None = None,
        induced: bool = True,
        **run: Unpack[Run],
    ) -> results.Trace:
        """The steps of the search for a motif: the first 2,000, or `limit`."""
        return self._ask(results.Trace, "trace", [self._text(motif)], locals())

    def derive(self, vertex: Hashable, shape: str, *, induced: bool = True) -> results.Derivation:
        """Shows how the multiplier of a shape, given in brackets, comes about at a vertex."""
        derivation = self._engine.derive(self._vertices.name(vertex), shape, induced)
        return decode(results.Derivation, derivation, self._vertices)

    def instances(
        self,
        motif: MotifLike,
        *,
        limit: int | None = None,
        seed: int | None = None,
        region: Region | None = None,
        root: Hashable | None = None,
        vertex: Hashable | None = None,
        induced: bool = True,
        method: str | None = None,
        types: bool = False,
        **run: Unpack[Run],
    ) -> results.Instances:
        """Draws up to `limit` distinct instances uniformly, without listing them all.

        Only those of a `region`, those that use a `root`'s tree, or those that hold a `vertex`.
        With `types`, the table also has the directions and types that the motif leaves free.
        """
        names = self._names_of(root=root, vertex=vertex)
        return self._ask(results.Instances, "instances", [self._text(motif)], locals() | names)

    def list_instances(
        self,
        motif: MotifLike,
        *,
        induced: bool = True,
        types: bool = False,
        region: Region | None = None,
        root: Hashable | None = None,
        vertex: Hashable | None = None,
    ) -> InstanceList:
        """Every instance, each with its vertices in the order of the motif's text.

        With `types`, the directions and types that the motif leaves free follow them.
        `region`, `root` and `vertex` are as for `instances`.
        """
        options = encode_options(induced=induced, types=types)
        place = encode_options(region=region, **self._names_of(root=root, vertex=vertex))
        listing = self._engine.listing(self._text(motif), options, place)
        return InstanceList(listing, self.vertices)

    def triad_census(self, **run: Unpack[Run]) -> tables.TriadCensus:
        """All 16 classes of triad in a directed network, with types left aside."""
        triads = self.census(3, **run).triads
        if triads is None:
            raise OptionError("a triad census needs a directed network; load it with directed=True")
        return tables.TriadCensus(counts={entry.triad: entry.count for entry in triads})

    def census(
        self,
        k: int,
        *,
        regions: bool = False,
        induced: bool = True,
        method: str | None = None,
        **run: Unpack[Run],
    ) -> tables.Census:
        """Counts every connected motif of `k` vertices, from 1 to 8, the commonest first."""
        return self._ask(tables.Census, "census", [whole_number("k", k, 1, 8)], locals())

    @overload
    def estimate(self, subject: int, **settings: Unpack[Sampling]) -> tables.CensusEstimate: ...
    @overload
    def estimate(self, subject: MotifLike, **settings: Unpack[Sampling]) -> tables.Estimate: ...
    def estimate(self, subject: int | MotifLike, **settings: Any) -> Any:
        """Estimates one motif's count, or those of all motifs of a size, with 95% intervals.

        It takes one second, or `seconds`, or exactly as many samples as `dives` says. The same
        `seed` and `dives` give the same result everywhere. `induced` is as for `count`.
        `on_update` gets the estimate so far, several times a second.
        """
        wanted = {name: settings.pop(name, None) for name in [*OPTIONS["estimate"], "on_update"]}
        if wanted["seconds"] is not None and not math.isfinite(wanted["seconds"]):
            raise OptionError(f"seconds must be a finite number, not {wanted['seconds']}")
        asked = self._subject(subject)
        result_type = tables.Estimate if isinstance(asked, str) else tables.CensusEstimate
        return self._ask(result_type, "estimate", [asked], wanted | {"run": settings})

    def peel(self, motif: MotifLike, **run: Unpack[Run]) -> results.Peeling | None:
        """Shows how a census finds the count of a motif with a leaf; None for one without."""
        return self._ask(results.Peeling, "peel", [self._text(motif)], locals())

    def significance(
        self,
        subject: int | MotifLike,
        *,
        samples: int | None = None,
        seed: int | None = None,
        model: NullModel | None = None,
        switches: int | None = None,
        induced: bool = True,
        method: str | None = None,
        against: Iterable[Any] | None = None,
        on_update: Callable[[tables.Significance], object] | None = None,
        **run: Unpack[Run],
    ) -> tables.Significance:
        """Sets the counts of all motifs of a size, or of one motif, beside random networks'.

        Read the result's `notes` before you draw a conclusion.

        Args:
            samples: How many random networks; 1,000 by default.
            seed: The same seed gives the same result everywhere.
            model: What they keep. "degree": each vertex's degrees. "triads": those and every count
                of size 3. "core": the degrees and the trees. "gnm": the number of edges. "arcs":
                the in-degrees and out-degrees, but not the mutual pairs. "edge_types" or
                "vertex_types": every edge, with those types dealt out anew.
            switches: The attempts for each edge; by default as many as it takes to mix.
            against: Your own networks in place of a model, one at a time. What is no `Network` is
                loaded with this one's directions, types and conditions.
            on_update: Gets the result so far, from a model.
        """
        given, asked = locals(), self._subject(subject)
        if against is None:
            return self._ask(tables.Significance, "significance", [asked], given)
        for name in ("model", "samples", "seed", "switches"):
            if given[name] is not None:
                raise OptionError(f"{name} must be left out with against, not {given[name]!r}")
        is_one_network = hasattr(type(against), "is_directed") or hasattr(type(against), "columns")
        if is_one_network or isinstance(against, str | bytes) or not isinstance(against, Iterable):
            raise OptionError(f"against must be a list of networks, not {against!r:.60}")
        given["on_update"] = None
        quiet = given | {"run": {"progress": run.get("progress")}}
        tallies: list[Any] = []
        for other in against:
            try:
                if not isinstance(other, Network):
                    loaded = load_like(other, self._engine, self._choices)
                    warn(loaded.doubts, loaded.engine.notes)
                    other = Network(loaded.engine, loaded.vertices)
                tallies.append(other._ask(dict, "tally", [asked], quiet))
            except CoremotifError as error:
                error.args = (f"network {len(tallies) + 1} of against: {error}",)
                raise
        return self._ask(tables.Significance, "against", [asked, tallies], given)

    def randomized(
        self,
        *,
        seed: int | None = None,
        model: NullModel | None = None,
        switches: int | None = None,
        sample: int | None = None,
    ) -> Network:
        """The random network that `significance` draws as this `sample`, from 0.

        The same arguments give the same network, so a loop must count `sample` up:

            nulls = [network.randomized(sample=i) for i in range(100)]

        Only an edge's direction and type move with it: weights and the like are dropped.
        """
        wanted = encode_options(seed=seed, model=model, switches=switches)
        with _progress.reporting("randomized", None, None) as report:
            drawn = self._engine.randomized(
                [whole_number("sample", 0 if sample is None else sample), wanted], report
            )
        if sample is None:
            if repr(wanted) in self._drawn_without_sample:
                warnings.warn(REPEAT_ADVICE, RepeatWarning, stacklevel=2)
            self._drawn_without_sample.add(repr(wanted))
        return Network(drawn, self.vertices)

    @overload
    def roles(self, motif: int, *, induced: bool = ..., **run: Unpack[Run]) -> tables.Positions: ...
    @overload
    def roles(
        self, motif: MotifLike, *, induced: bool = ..., method: str | None = ..., **run: Unpack[Run]
    ) -> tables.Roles: ...
    def roles(
        self,
        motif: int | MotifLike,
        *,
        induced: bool = True,
        method: str | None = None,
        **run: Unpack[Run],
    ) -> tables.Roles | tables.Positions:
        """How often each vertex plays each role in a motif, or in every motif of a size.

        `method` is as for `count`, and is for one motif.
        """
        subject = self._subject(motif)
        if isinstance(subject, int):
            if method is not None:
                raise OptionError("the roles of a size take no method")
            return self._ask(tables.Positions, "positions", [subject], locals())
        roles = self._ask(tables.Roles, "roles", [subject], locals())
        object.__setattr__(roles, "_given_text", subject)
        return roles

    def edge_roles(
        self,
        motif: MotifLike,
        *,
        induced: bool = True,
        method: str | None = None,
        **run: Unpack[Run],
    ) -> tables.EdgeRoles:
        """For each edge, the instances that use it: the motif adjacency matrix."""
        roles = self._ask(tables.EdgeRoles, "edgeRoles", [self._text(motif)], locals())
        own_edges = tables._EdgeList(*self._engine.edges(), self._engine.directed)
        object.__setattr__(roles, "_own_edges", own_edges)
        return roles

    def orbits(self, k: int = 5, **run: Unpack[Run]) -> tables.Orbits:
        """Each vertex's count in every orbit of 2 to `k` vertices, in ORCA's order up to size 5."""
        return self._ask(tables.Orbits, "orbits", [whole_number("k", k, 2, 6)], locals())

    def explore(
        self,
        motif: MotifLike = "path:3",
        *,
        title: str = DEFAULT_TITLE,
        height: int = 820,
        browser: bool | None = None,
        wait: bool | None = None,
        inline: bool | None = None,
    ) -> explorer.Explorer:
        """Opens the explorer on this network and motif.

        A notebook shows it in the cell, `height` pixels high. Elsewhere a `browser` is opened, and
        a script will `wait` until Ctrl-C, since the page loads its parts from this process.
        With `inline`, the default in a notebook, it is the page of `to_html` and needs no process:
        it works on a remote kernel, and in the saved notebook, which then holds the network.
        """
        screen = self._screen(motif, title)
        return explorer.show(*screen, whole_number("height", height), browser, wait, inline)

    def to_html(self, motif: MotifLike = "path:3", *, title: str = DEFAULT_TITLE) -> str:
        """The explorer on this network and motif, as the text of one file that needs no server."""
        return explorer.to_html(*self._screen(motif, title))

    def close(self) -> None:
        """Frees the engine's memory now. Calls that are running still finish."""
        self._engine_if_open = None

    def __enter__(self) -> Network:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (self._engine.data(), self.vertices, self._choices)

    def __repr__(self) -> str:
        if self._engine_if_open is None:
            return "<Network, closed>"
        info = self.info()
        size = f"{info.vertices:,} vertices and {info.edges:,} edges"
        return f"<Network of {size}, directed>" if info.directed else f"<Network of {size}>"

    @property
    def _engine(self) -> _engine.Engine:
        if self._engine_if_open is None:
            raise OptionError("the network was closed")
        return self._engine_if_open

    def _names_of(self, **vertices: Hashable | None) -> dict[str, str]:
        return {key: self._vertices.name(it) for key, it in vertices.items() if it is not None}

    def _text(self, motif: MotifLike) -> str:
        return motif_text(motif, *self._engine.types)

    def _screen(self, motif: MotifLike, title: str) -> tuple[dict[str, Any], str]:
        text = self._text(motif)
        describe_motif(text)
        return stored_network(self._engine, self._choices, str(title)), text

    def _subject(self, subject: int | MotifLike) -> int | str:
        """A number, of whatever type, is a size. Anything else is a motif."""
        if hasattr(subject, "__float__"):
            return whole_number("k", subject)
        return self._text(subject)

    def _ask(
        self, result_type: type[T], call: str, arguments: list[Any], given: dict[str, Any]
    ) -> T:
        """Makes a long call of the engine.

        `given` is the calling method's `locals()`. From it come `run`, `on_update`, and each
        option that the engine declares for this call, so a method need not list its options twice.
        """
        run: Run = given["run"]
        for name in run:
            if name not in Run.__annotations__:
                raise TypeError(f"{call}() got an unexpected keyword argument {name!r}")
        if call in OPTIONS:
            arguments.append(encode_options(**{name: given[name] for name in OPTIONS[call]}))
        workers = run.get("workers")
        # The engine takes 0 for one thread a core.
        threads = 0 if workers is None else whole_number("workers", workers, 1, MOST_WORKERS)

        def on_update(answer: Any) -> None:
            given["on_update"](decode(result_type, answer, self._vertices))

        updates = on_update if given.get("on_update") else None
        with _progress.reporting(call, run.get("progress"), run.get("on_progress")) as report:
            answer = self._engine.ask(call, arguments, threads, report, updates)
        if answer is None:
            return cast(T, None)
        return decode(result_type, answer, self._vertices)


def _unpickled(
    data: dict[str, Any], vertices: Sequence[Hashable], choices: dict[str, Any] | None = None
) -> Network:
    return Network(_engine.Engine.from_data(data, None, {}, ([], [])), vertices, choices)
