"""The build backend that pip calls: maturin's, once the explorer is in the package."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

import maturin

os.environ["MATURIN_NO_MISSING_BUILD_BACKEND_WARNING"] = "1"


def with_explorer(hook: Any) -> Any:
    def run(*args: Any, **options: Any) -> Any:
        # A source distribution holds the built explorer, and not its source.
        if Path("www").is_dir():
            node = shutil.which("node")
            if node is None:
                raise SystemExit("Building coremotif's explorer needs Node: https://nodejs.org")
            subprocess.run([node, "build/task.mjs", "wasm", "site", "python:site"], check=True)
        return hook(*args, **options)

    return run


build_wheel = with_explorer(maturin.build_wheel)
build_editable = with_explorer(maturin.build_editable)
build_sdist = with_explorer(maturin.build_sdist)


def __getattr__(hook: str) -> Any:
    return getattr(maturin, hook)
