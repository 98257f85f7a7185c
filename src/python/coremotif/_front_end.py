"""Finds out what shows this process's output."""

import enum
import importlib.util
import os
import re
import sys


class FrontEnd(enum.Enum):
    SCRIPT = enum.auto()
    CONSOLE = enum.auto()
    """A prompt that shows no web page: Python's, IPython's, Spyder's or qtconsole's."""
    JUPYTER = enum.auto()
    """A notebook on a Jupyter kernel, as in JupyterLab, VS Code and Colab."""
    MARIMO = enum.auto()

    @property
    def is_notebook(self) -> bool:
        return self in (FrontEnd.JUPYTER, FrontEnd.MARIMO)


def front_end() -> FrontEnd:
    marimo = sys.modules.get("marimo")
    if marimo and marimo.running_in_notebook():
        return FrontEnd.MARIMO
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    if hasattr(shell, "kernel") and not _is_console_kernel(shell):
        return FrontEnd.JUPYTER
    if shell is not None or hasattr(sys, "ps1") or sys.flags.interactive:
        return FrontEnd.CONSOLE
    return FrontEnd.SCRIPT


def _is_console_kernel(shell: object) -> bool:
    """A kernel is not told who its client is, but it can see which program started it."""
    if type(shell).__module__.startswith("spyder_kernels"):
        return True
    # ipykernel depends on psutil, but other kernels may not.
    if importlib.util.find_spec("psutil") is None:
        return False
    psutil = importlib.import_module("psutil")
    try:
        programs = [parent.cmdline()[:3] for parent in psutil.Process().parents()[:2]]
    except psutil.Error:
        return False
    for words in programs:
        for word in words:
            if re.match(r"(jupyter-)?qtconsole\b|jupyter[-_]console\b", os.path.basename(word)):
                return True
    return False
