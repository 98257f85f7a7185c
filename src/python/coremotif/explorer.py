"""The explorer on a network: as one file, in a notebook's cell, or in the browser."""

import sys
import tempfile
import threading
import time
import webbrowser
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from typing import Any

from ._front_end import FrontEnd, front_end
from ._saved_file import saved_file_text
from ._server import SITE, serve, stop_serving

ONE_FILE = SITE / "one-file.html"
SCREEN = '<script id="screen" type="application/json">'
# A notebook would grow unwieldy with a larger network in one cell.
MOST_INLINE_BYTES = 20 << 20
# marimo refuses an output of over 8 MB. This leaves room for the markup around the page.
MOST_MARIMO_BYTES = 7_900_000
SANDBOX = "allow-scripts allow-downloads allow-popups allow-popups-to-escape-sandbox"
# Jupyter strips the frame and this style from a notebook that is not trusted. The link, whose
# server is then long gone, stays hidden there, and the advice shows in its place.
IF_TRUSTED = (
    "<style>.coremotif-link { display: inline !important } "
    ".coremotif-untrusted { display: none }</style>"
)
UNTRUSTED_ADVICE = "To see the explorer, trust this notebook or run this cell again."


def _saved_file(network: dict[str, Any], motif: str) -> str:
    """The screen, in the explorer's format for saved files."""
    if not ONE_FILE.is_file():
        raise FileNotFoundError("this copy of coremotif has no explorer: install it with pip")
    return saved_file_text(network, motif)


def _page(saved_file: str) -> str:
    return ONE_FILE.read_text("utf-8").replace(SCREEN, SCREEN + saved_file, 1)


def _page_as_attribute(saved_file: str) -> str:
    """It is ASCII, since marimo counts up to four bytes for every character of other text."""
    return escape(_page(saved_file)).encode("ascii", "xmlcharrefreplace").decode()


def to_html(network: dict[str, Any], motif: str) -> str:
    return _page(_saved_file(network, motif))


def _write_page(saved_file: str) -> str:
    with tempfile.NamedTemporaryFile(prefix="coremotif-", suffix=".html", delete=False) as file:
        file.write(_page(saved_file).encode())
    return Path(file.name).as_uri()


@dataclass(frozen=True)
class Explorer:
    """The explorer on one network. A notebook shows it in the cell."""

    url: str
    height: int
    _inline: str | None = field(default=None, repr=False)
    """The saved file, if a cell is to hold the whole explorer and not its address."""

    def close(self) -> None:
        """Stops serving the network. A page that has it open already goes on working."""
        stop_serving(self.url)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        """IPython shows this wherever it cannot show a web page."""
        printer.text(f"The explorer is at {self.url}")

    def _repr_html_(self) -> str | None:
        if front_end() is FrontEnd.CONSOLE:
            # Spyder and qtconsole would take the markup, and show nothing of the frame.
            return None
        url = escape(self.url)
        link = f'<a href="{url}" target="_blank" rel="noopener">Open in a tab of its own</a>'
        source = f'src="{url}"'
        if self._inline is not None:
            source = f'srcdoc="{_page_as_attribute(self._inline)}" sandbox="{SANDBOX}"'
            link += ", while this notebook's Python runs on this computer"
        frame = (
            f'<iframe {source} title="coremotif explorer" width="100%" height="{self.height}" '
            'allow="clipboard-write" style="border: 1px solid #8884; box-sizing: border-box">'
            "</iframe>"
        )
        if front_end() is FrontEnd.MARIMO:
            return frame + link
        return (
            f'{IF_TRUSTED}{frame}<span class="coremotif-link" style="display: none">{link}</span>'
            f'<span class="coremotif-untrusted">{UNTRUSTED_ADVICE}</span>'
        )


def _fits_in_cell(saved_file: str, shown_in: FrontEnd) -> bool:
    if shown_in is FrontEnd.MARIMO:
        return len(_page_as_attribute(saved_file)) <= MOST_MARIMO_BYTES
    return shown_in is FrontEnd.JUPYTER and len(saved_file) <= MOST_INLINE_BYTES


def _open_browser(url: str, seconds: float) -> None:
    """It waits only so long, because some browsers do not return until they are closed."""
    thread = threading.Thread(target=webbrowser.open, args=[url], daemon=True)
    thread.start()
    thread.join(seconds)


def show(
    network: dict[str, Any],
    motif: str,
    height: int,
    browser: bool | None,
    wait: bool | None,
    inline: bool | None = None,
) -> Explorer:
    saved_file, shown_in = _saved_file(network, motif), front_end()
    if inline is None:
        # A notebook cannot tell whether the reader's browser reaches this computer's loopback.
        inline = _fits_in_cell(saved_file, shown_in)
    served_url = None
    if shown_in.is_notebook or not inline:
        served_url = serve(saved_file)
    if served_url is None:
        explorer = Explorer(_write_page(saved_file), height, saved_file)
    else:
        explorer = Explorer(served_url, height, saved_file if inline else None)
    if browser is None:
        browser = not shown_in.is_notebook
    if wait is None:
        wait = browser and served_url is not None and shown_in is FrontEnd.SCRIPT
    try:
        if browser or wait:
            print(f"The explorer is at {explorer.url}", file=sys.stderr, flush=True)
        if browser:
            # A script that has no page to serve may end at once, and the thread with it.
            _open_browser(explorer.url, seconds=0 if served_url else 5)
        if wait:
            print("Press Ctrl+C to go on.", file=sys.stderr, flush=True)
            while True:
                time.sleep(1)
    except KeyboardInterrupt:
        explorer.close()
    return explorer
