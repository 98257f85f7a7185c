"""The progress bar of a long call, on a terminal or in a notebook."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

from ._wire import typed
from .results import Progress

QUIET_SECONDS = 0.5
REDRAW_SECONDS = 0.2
WIDTH = 24


def in_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


@contextlib.contextmanager
def watching(
    title: str, shown: bool | None, callback: Callable[[Progress], object] | None
) -> Iterator[Callable[[Any], None]]:
    """Gives the function that the engine reports to."""
    if shown is None:
        shown = in_notebook() or (sys.stderr is not None and sys.stderr.isatty())
    bar, began = _Bar(title), time.perf_counter()

    def tell(report: Any) -> None:
        progress = typed(Progress, report)
        if shown:
            bar.show(progress)
        if callback:
            callback(progress)

    try:
        yield tell
    finally:
        bar.clear()
    if callback:
        callback(Progress(fraction=1.0, seconds=time.perf_counter() - began, seconds_left=0.0))


def _duration(seconds: float) -> str:
    if seconds < 120:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 7200 else f"{seconds / 3600:,.0f} hours"


class _Bar:
    """Appears only once a call has proved long, and leaves nothing behind."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._next_seconds = QUIET_SECONDS
        self._output: Any = None
        self._line = ""

    def show(self, progress: Progress) -> None:
        if progress.seconds < self._next_seconds:
            return
        self._next_seconds = progress.seconds + REDRAW_SECONDS
        words = f"{int(progress.fraction * 100)}%"
        if progress.seconds_left is not None:
            words += f", about {_duration(progress.seconds_left)} left"
        if in_notebook():
            self._display(
                f'{self._title} <progress value="{progress.fraction}"></progress> {words}'
            )
        else:
            self._write(f"{self._title} [{'=' * int(progress.fraction * WIDTH):{WIDTH}}] {words}")

    def clear(self) -> None:
        if self._output:
            self._display("")
        if self._line:
            self._write("")

    def _display(self, html: str) -> None:
        if self._output:
            self._output.update({"text/html": html}, raw=True)
        else:
            display = sys.modules["IPython"].display.display
            self._output = display({"text/html": html}, raw=True, display_id=True)

    def _write(self, line: str) -> None:
        print(f"\r{line:{len(self._line)}}\r", end="", file=sys.stderr, flush=True)
        self._line = line
