"""The package as tools see it: its imports and its annotations."""

import ast
import graphlib
import inspect
import subprocess
import sys
import typing
from pathlib import Path

import coremotif
import pytest

PACKAGE = Path(coremotif.__file__).parent


def imported_by(module):
    """Imports within functions, or only for type checking, count too."""
    found = set()
    for node in ast.walk(ast.parse(module.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level > 0:
            found |= {node.module} if node.module else {alias.name for alias in node.names}
    return found


def test_no_modules_import_each_other():
    imports = {module.stem: imported_by(module) for module in PACKAGE.glob("*.py")}
    assert "_html" in imports["motifs"]
    graphlib.TopologicalSorter(imports).prepare()


@pytest.mark.parametrize("name", coremotif.__all__)
def test_annotations_can_be_read_at_run_time(name):
    public = getattr(coremotif, name)
    methods = inspect.getmembers(public, inspect.isfunction) if inspect.isclass(public) else []
    for thing in [public, *(method for key, method in methods if not key.startswith("_"))]:
        assert typing.get_type_hints(thing).keys() >= inspect.get_annotations(thing).keys()


def test_they_can_also_be_read_where_typing_has_no_unpack():
    script = """
import sys, typing
version, sys.version_info = sys.version_info, (3, 10, 0)
import coremotif
sys.version_info = version
print(typing.get_type_hints(coremotif.load)["reading"])
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "typing.Any\n"
