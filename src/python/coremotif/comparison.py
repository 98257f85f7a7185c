"""The results of several networks, side by side."""

from collections.abc import Mapping
from typing import Any

from . import _engine
from ._codec import decode, encode_options
from .errors import OptionError
from .tables import Census, Comparison, Significance


def compare(results: Mapping[Any, Census] | Mapping[Any, Significance]) -> Comparison:
    """Sets censuses, or tests, of one size side by side, under the names that they have here.

    >>> from coremotif import load
    >>> path, star = load([(1, 2), (2, 3), (3, 4)]), load([(0, 1), (0, 2), (0, 3)])
    >>> compare({"path": path.census(3), "star": star.census(3)}).motifs[0].counts
    [2, 3]
    """
    if not isinstance(results, Mapping):
        raise OptionError(
            f'compare takes results by name, as {{"ecoli": ...}}, not {results!r:.60}'
        )
    named = [(str(name), _for_engine(name, result)) for name, result in results.items()]
    return decode(Comparison, _engine.compare(named))


def _for_engine(name: Any, result: Any) -> dict[str, Any]:
    if not isinstance(result, Census | Significance):
        raise OptionError(f"{name!r} must be a census or a test, not {result!r:.60}")
    motifs = [
        {"motif": it.motif, "count": str(it.count), "z": getattr(it, "z", None)}
        for it in result.motifs
    ]
    compared = {"k": result.k, "induced": result.induced, "motifs": motifs}
    if isinstance(result, Significance):
        compared |= encode_options(model=result.model, alone=result.alone)
    return compared
