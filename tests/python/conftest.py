import dataclasses
import json
import subprocess
import sys
from pathlib import Path

import pytest
from coremotif._codec import camel

ROOT = Path(__file__).parents[2]


def screen_of(page):
    """The saved file that an explorer in one file holds."""
    return json.loads(
        page.partition('<script id="screen" type="application/json">')[2].split("<")[0]
    )


@pytest.fixture
def shared():
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("needs ../shared")
    return folder


@pytest.fixture
def command_line():
    def run(*words):
        command = [sys.executable, "-m", "coremotif", *map(str, words), "--json"]
        return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)

    return run


@pytest.fixture
def assert_same():
    """Checks that a result has every field of the JSON, and that its others are unset."""

    def check(ours, theirs, path="result"):
        if dataclasses.is_dataclass(ours):
            fields = {camel(field.name): field for field in dataclasses.fields(ours)}
            assert theirs.keys() <= fields.keys(), path
            for key, field in fields.items():
                value = getattr(ours, field.name)
                if key in theirs:
                    check(value, theirs[key], f"{path}.{key}")
                else:
                    assert value == field.default, f"{path}.{key}"
        elif isinstance(ours, list | tuple):
            for at, (item, other) in enumerate(zip(ours, theirs, strict=True)):
                check(item, other, f"{path}[{at}]")
        elif type(ours) is int:
            assert str(ours) == str(theirs), path
        else:
            assert ours == theirs, path

    return check
