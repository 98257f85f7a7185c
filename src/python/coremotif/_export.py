"""A network's data as a networkx graph."""

import importlib
import re
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from . import _engine
from ._graphs import COUNTED_AS
from ._values import text_of
from .data import Attribute, AttributeKind, NetworkData


def _numbers(texts: Sequence[str]) -> dict[str, Any]:
    """All are whole, or else all are floats. What is no number stands for a missing one."""
    spelled = {}
    for text in texts:
        number = text.strip().replace(",", ".").replace("\N{MINUS SIGN}", "-")
        if re.search(r"\d|inf", number, re.IGNORECASE):
            spelled[text] = number
    are_whole = all(re.fullmatch(r"[-+]?\d+", number) for number in spelled.values())
    return {text: int(number) if are_whole else float(number) for text, number in spelled.items()}


def _values(attribute: Attribute, kind: AttributeKind, holds_types: bool) -> dict[str, Any]:
    """The Python value of each text that is in use and is not missing."""
    texts = [attribute.values[code] for code in set(attribute.codes) if attribute.values[code]]
    as_text = {text: text for text in texts}
    if kind == "text":
        return as_text
    if kind == "number":
        values = _numbers(texts)
    else:
        values = {it: it.lower() == "true" for it in texts if it.lower() in ("true", "false")}
    # Types are compared as text, so their spelling must stay.
    if holds_types and any(text_of(values.get(text)) != text for text in texts):
        return as_text
    return values


def _rows(
    attributes: Sequence[Attribute],
    kinds: Mapping[str, AttributeKind],
    types: str | None,
    length: int,
) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = [{} for _ in range(length)]
    for attribute in attributes:
        name = attribute.name
        values = _values(attribute, kinds.get(name, "text"), holds_types=name == types)
        for row, code in zip(rows, attribute.codes, strict=True):
            text = attribute.values[code]
            if text in values:
                row[name] = values[text]
    return rows


def _counted_as(data: NetworkData) -> str:
    """What makes the graph, or a GraphML file of it, load as the same network."""
    settings = {
        "directed": "true" if data.directed else "false",
        "edgeType": data.edge_type,
        "vertexType": data.vertex_type,
        "modes": data.modes,
    }
    return _engine.write_settings([(name, value) for name, value in settings.items() if value])


def empty_networkx(is_directed: bool, is_multigraph: bool) -> Any:
    networkx = importlib.import_module("networkx")
    if is_multigraph:
        return networkx.MultiDiGraph() if is_directed else networkx.MultiGraph()
    return networkx.DiGraph() if is_directed else networkx.Graph()


def to_networkx(data: NetworkData, vertices: Sequence[Hashable]) -> Any:
    pairs = set(data.edges) if data.directed else set(map(frozenset, data.edges))
    graph = empty_networkx(data.directed, is_multigraph=len(pairs) < len(data.edges))
    graph.graph[COUNTED_AS] = _counted_as(data)

    rows = _rows(data.vertex_attributes, dict(data.vertex_kinds), data.vertex_type, len(vertices))
    for vertex, row in enumerate(rows):
        if data.modes:
            row.setdefault("bipartite", int(row.get(data.modes) != rows[0].get(data.modes)))
        if data.positions:
            row["pos"] = data.positions[vertex]
    graph.add_nodes_from(zip(vertices, rows, strict=True))

    rows = _rows(data.edge_attributes, dict(data.edge_kinds), data.edge_type, len(data.edges))
    graph.add_edges_from(
        (vertices[tail], vertices[head], row)
        for (tail, head), row in zip(data.edges, rows, strict=True)
    )
    return graph
