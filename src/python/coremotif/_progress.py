"""The progress bar of a long call, on a terminal or in a notebook."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

from ._codec import decode
from ._front_end import FrontEnd, front_end
from .results import Progress

QUIET_SECONDS = 0.5
REDRAW_SECONDS = 0.2
WIDTH = 24


@contextlib.contextmanager
def reporting(
    title: str, show_bar: bool | None, callback: Callable[[Progress], object] | None
) -> Iterator[Callable[[Any], None]]:
    """Gives the function to which the engine reports its progress."""
    bar, began = _Bar(title, show_bar), time.perf_counter()

    def report(value: Any) -> None:
        progress = decode(Progress, value)
        bar.show(progress)
        if callback:
            callback(progress)

    try:
        yield report
    finally:
        bar.clear()
    if callback:
        callback(Progress(fraction=1.0, seconds=time.perf_counter() - began, seconds_left=0.0))


def _has_viewer(shown_in: FrontEnd) -> bool:
    """A bar would only clutter a log file. marimo keeps each line that is printed."""
    if shown_in is FrontEnd.SCRIPT:
        return sys.stderr is not None and sys.stderr.isatty()
    return shown_in is not FrontEnd.MARIMO


def _duration(seconds: float) -> str:
    if seconds < 120:
        return f"{seconds:.0f} s"
    if seconds < 7200:
        return f"{seconds / 60:.0f} min"
    return f"{seconds / 3600:,.0f} hours"


class _Bar:
    """Appears only once a call has proved long, and leaves nothing behind."""

    def __init__(self, title: str, is_wanted: bool | None) -> None:
        self._is_wanted = is_wanted
        self._title = title
        self._next_seconds = QUIET_SECONDS
        self._output: Any = None
        self._line = ""

    def show(self, progress: Progress) -> None:
        if progress.seconds < self._next_seconds:
            return
        self._next_seconds = progress.seconds + REDRAW_SECONDS
        shown_in = front_end()
        if self._is_wanted is None:
            self._is_wanted = _has_viewer(shown_in)
        if not self._is_wanted:
            return
        words = f"{int(progress.fraction * 100)}%"
        if progress.seconds_left is not None:
            words += f", about {_duration(progress.seconds_left)} left"
        if shown_in is FrontEnd.JUPYTER:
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
