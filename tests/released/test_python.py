"""The Python package against the recorded names, signatures and answers of its releases.

Running this file records the newest. Do so with a new release only, never to make a test pass.
"""

import dataclasses
import importlib
import inspect
import json
from pathlib import Path

import coremotif
import pytest

FIXTURES = Path(__file__).parents[1] / "fixtures"
RECORDS = [FIXTURES / "released-python.json", FIXTURES / "released-python-second.json"]
MODULES = ["", ".data", ".errors", ".explorer", ".motifs", ".results", ".tables"]
MODULES += [".comparison", ".listing", ".loading", ".network"]
# Sentences may be reworded, and a search may find a shorter way: only their types are promised.
FREE = {"warnings", "doubts", "label", "steps", "coreness_aborts", "leafless_sets", "method"}
FREE |= {"notes", "arrows"}
RUN = {"workers": 1, "progress": False, "on_progress": lambda progress: progress.fraction}
PAW = [(0, 1), (1, 2), (2, 0), (2, 3)]
SEEDED = {"seed": 5, "switches": 7, "model": "degree"}
TABLE = {"header": True, "columns": (1, 2), "delimiter": ",", "skip": 0, "comments": False}

CALLS = {
    "info": lambda it: it.info(),
    "structure": lambda it: it.structure(),
    "data": lambda it: [it.data, it.report, it.vertices],
    "count": lambda it: it.count("paw", induced=False, method="subtrees", hubs=True, **RUN),
    "variants": lambda it: it.variants("ffl", induced=True, **RUN),
    "trace": lambda it: it.trace("ffl", limit=5000, induced=True).steps[-1].sum,
    "derive": lambda it: it.derive("g0", "(())", induced=False),
    "instances": lambda it: it.instances("ffl", limit=2, seed=3, region="in_core", vertex="g0"),
    "census": lambda it: it.census(3, regions=True, induced=True),
    "estimate": lambda it: it.estimate("path:3", dives=200, seed=2, induced=False),
    "estimate a size": lambda it: it.estimate(2, dives=200, seed=2),
    "significance": lambda it: it.significance("ffl", samples=20, induced=True, **SEEDED),
    "randomized": lambda it: it.randomized(sample=2, **SEEDED).data.edges,
    "roles": lambda it: it.roles("ffl", induced=True, method="auto"),
    "orbits": lambda _: coremotif.load(PAW).orbits(3),
    "peel": lambda _: coremotif.load(PAW).peel("paw"),
    "read": lambda _: coremotif.read(b"a,b\nx,y\n", two_mode=True, missing=False, **TABLE),
    "describe_motif": lambda _: list(map(coremotif.describe_motif, ["paw", "a:x-[y]->b"])),
    "find_hanging": lambda _: coremotif.find_hanging("fork", "((()))"),
    "matchings_as_subtrees": lambda _: coremotif.matchings_as_subtrees([[1, 1], [0, 1]]),
    "list_instances": lambda it: sorted(it.list_instances("ffl", induced=True, types=True)),
    "edge_roles": lambda it: it.edge_roles("ffl", induced=True, method="auto"),
    "roles of a size": lambda _: coremotif.load(PAW).roles(3),
    "triad_census": lambda it: it.triad_census(),
    "against": lambda _: coremotif.load(PAW).significance(3, against=[PAW[:3], PAW[1:]]),
    "compare": lambda it: coremotif.compare({"one": it.census(2), "other": it.census(2)}),
}


def plain(value):
    if dataclasses.is_dataclass(value):
        fields = {it.name: getattr(value, it.name) for it in dataclasses.fields(value)}
        found = {key: type(it).__name__ if key in FREE else plain(it) for key, it in fields.items()}
        if hasattr(value, "to_pandas"):
            # By their places, so new columns can only go at the end.
            found["columns"] = {str(at): str(it) for at, it in enumerate(value.to_pandas().columns)}
        return found | {"class": type(value).__name__}
    return list(map(plain, value)) if isinstance(value, list | tuple) else repr(value)


def parameters(function):
    listed = enumerate(inspect.signature(function).parameters.values())
    return {
        it.name: [at if it.kind == it.POSITIONAL_OR_KEYWORD else None, it.default is it.empty]
        for at, it in listed
        if it.kind != it.VAR_KEYWORD
    }


def face(thing):
    """A function's parameters, with their places and whether they are required, or a class's."""
    if inspect.isfunction(thing):
        return parameters(thing)
    if not inspect.isclass(thing):
        return {}
    members = {name: getattr(thing, name) for name in dir(thing) if not name.startswith("_")}
    own = {name: face(it) for name, it in members.items() if not hasattr(Exception, name)}
    return own | {name: {} for name in getattr(thing, "__dataclass_fields__", ())}


def names(module):
    members = vars(importlib.import_module(f"coremotif{module}")).items()
    return {
        name: face(it)
        for name, it in members
        if not name.startswith("_") and getattr(it, "__module__", "").startswith("coremotif")
    }


def answer(name):
    with coremotif.load(
        FIXTURES / "sparse-signed.tsv",
        directed=True,
        edge_type="sign",
        vertex_type="kind",
        vertex_table=FIXTURES / "sparse-kinds.tsv",
        weight="weight",
        min_weight=1,
    ) as network:
        return plain(CALLS[name](network))


def cut_to(released, now):
    """Today's value, less whatever it has gained."""
    if isinstance(released, dict) and isinstance(now, dict):
        return {key: cut_to(it, now[key]) for key, it in released.items() if key in now}
    if isinstance(released, list) and isinstance(now, list) and len(released) == len(now):
        return list(map(cut_to, released, now))
    return now


def recorded():
    for record in RECORDS:
        for key, released in json.loads(record.read_text()).items():
            yield pytest.param(key, released, id=f"{record.stem}: {key}")


@pytest.mark.parametrize(("key", "released"), list(recorded()))
def test_as_released(key, released):
    now = answer(key) if key in CALLS else names(key.removeprefix("coremotif"))
    assert cut_to(released, now) == released


if __name__ == "__main__":
    record = {name: answer(name) for name in CALLS}
    for module in MODULES:
        # What a module only imports is no part of its face.
        within = vars(importlib.import_module(f"coremotif{module}"))
        record[f"coremotif{module}"] = {
            name: it
            for name, it in names(module).items()
            if not module or within[name].__module__ == f"coremotif{module}"
        }
    lines = (f"{json.dumps(key)}: {json.dumps(it)}" for key, it in record.items())
    RECORDS[-1].write_text("{\n" + ",\n".join(lines) + "\n}\n")
