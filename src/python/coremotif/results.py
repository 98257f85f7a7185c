"""What the calls on a network and on one motif give.

The fields come from the engine's own types. A class here only adds its tables and pictures.
"""

import importlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from . import _fields, _html
from ._codec import ByVertex
from ._fields import *  # noqa: F403
from ._fields import TraceStep, Vertex
from ._pictures import motif_picture, tree_picture
from ._rows import Row, Table, data_frame, row_of
from .motifs import OfMotif


class Info(_fields.Info):
    """A network's size, and the statistics of its core and periphery."""

    def to_pandas(self) -> Any:
        """A `DataFrame` of one row."""
        return data_frame([row_of(self)])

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
        table = data_frame({"coreness": self.coreness, "layer": self.layer}, self.names)
        # In a column of numbers and None, pandas would turn the vertices into floats.
        pandas = importlib.import_module("pandas")
        for name, column in (("parent", self.parent), ("root", self.root)):
            table[name] = pandas.Series(column, index=table.index, dtype=object)
        return table


class CountResult(_fields.CountResult, Table, OfMotif):
    """One motif's count. Its table has a row for each shape at each root."""

    _COLUMNS = ("root", "instances", "shape", "multiplier", "placements")

    def _text(self) -> str:
        # graph6 uses only the characters from "?" on, and a list of edges has "-" or ",".
        is_graph6 = min(self.motif) >= "?"
        return f"g6:{self.motif}" if is_graph6 else self.motif

    def _entries(self) -> Sequence[Row]:
        return [row_of(root) | row_of(shape) for root in self.roots for shape in root.shapes]

    def _row(self, entry: Row) -> Row:
        return {name: entry[name] for name in self._COLUMNS}

    def _display_row(self, entry: Row) -> Row:
        return self._row(entry) | {
            "root": str(entry["root"]),
            "shape": tree_picture(entry["shape"]),
        }

    def _caption(self) -> str:
        motif = f"the {self.title}" if self.title else self.motif
        return _html.Html(
            f"{motif_picture(self.describe(), 52)} <strong>{self.count:,}</strong> "
            f"{'instances' if self.induced else 'copies'} of {_html.cell(motif)}: "
            f"{self.in_shell:,} in the 1-shell, {self.boundary:,} on the boundary "
            f"and {self.in_core:,} in the 2-core"
        )


class Instances(_fields.Instances, Table):
    """Instances drawn from all `total`. `mappings` and the table are in the motif's order."""

    _COLUMNS = ()

    def _entries(self) -> Sequence[int]:
        return range(len(self.mappings))

    def _row(self, entry: int) -> dict[Any, Any]:
        vertices = self.mappings[entry]
        if self.columns is None or self.rows is None:
            return dict(enumerate(vertices))
        # `rows` has the vertices by name, and the table is to have the user's own objects.
        cells = [*vertices, *self.rows[entry][len(vertices) :]]
        return dict(zip(self.columns, cells, strict=True))

    def _display_row(self, entry: int) -> Row:
        return {str(title): str(cell) for title, cell in self._row(entry).items()}

    def _caption(self) -> str:
        return f"{len(self.instances):,} of {self.total:,} instances"


class Trace(_fields.Trace, Table):
    """The steps of a search. If it is `complete`, the last sum is the count."""

    _COLUMNS = ("kind", "placed", "vertices", "reason", "adds", "sum")

    def _entries(self) -> Sequence[TraceStep]:
        return self.steps

    def _row(self, entry: TraceStep) -> Row:
        return vars(entry)

    def _caption(self) -> str:
        return f"{'All' if self.complete else 'The first'} {len(self.steps):,} steps of the search"
