"""A counted network in the explorer's format for saved files: see www/frame/share/format.ts."""

import json
from collections.abc import Mapping
from typing import Any

from . import _engine
from ._values import text_of

DEFAULT_TITLE = "Network from Python"
FORMAT_VERSION = 4
PAGE_CHOICES = ["directed", "edgeType", "vertexType"]


def stored_network(
    engine: _engine.Engine, choices: Mapping[str, Any], title: str
) -> dict[str, Any]:
    """Only the edges that are counted, with the choices that make the page count them alike."""
    data = engine.data()
    page_choices = {key: data[key] for key in PAGE_CHOICES if key in data}
    if signed := _signed_column(data, choices):
        # The page takes the signs itself, so that its captions and its edits know their source.
        signs = page_choices.pop("edgeType")
        page_choices["signOf"] = signed
        del data["edgeType"]
        data["edgeAttributes"] = [it for it in data["edgeAttributes"] if it["name"] != signs]
        data["edgeKinds"] = [(name, kind) for name, kind in data["edgeKinds"] if name != signs]
    if title == DEFAULT_TITLE and (conditions := _conditions(choices)):
        # The dropped edges are not in the file, so only the title can tell every caption of them.
        title += f", where {conditions}"
    recipe = {"edits": [], "settled": 0, "aside": False, "choices": page_choices, "narrowing": {}}
    return data | {"title": title, "warnings": engine.notes, "recipe": recipe}


def saved_file_text(network: dict[str, Any], motif: str) -> str:
    screen = {"coremotif": FORMAT_VERSION, "motif": motif, "settings": {}, "network": network}
    # A "<" in a name could end the script element that holds this text.
    return json.dumps(screen, separators=(",", ":")).replace("<", "\\u003c")


def _signed_column(data: Mapping[str, Any], choices: Mapping[str, Any]) -> str | None:
    """The column of `sign_of`, unless it was chosen by an alias that the page does not know."""
    names = [attribute["name"] for attribute in data.get("edgeAttributes", ())]
    return choices["signOf"] if choices.get("signOf") in names else None


def _conditions(choices: Mapping[str, Any]) -> str:
    conditions = []
    if "minWeight" in choices:
        conditions.append(f"{choices.get('weight', 'weight')} >= {text_of(choices['minWeight'])}")
    if choices.get("where"):
        conditions.append(choices["where"])
    return " and ".join(conditions)
