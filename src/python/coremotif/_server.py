"""Serves the explorer from the package, to this computer only."""

import functools
import re
import secrets
import socketserver
import sys
import threading
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from typing import Any

SITE = Path(__file__).with_name("site")
CONTENT_TYPES = {
    ".css": "text/css; charset=utf-8",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript; charset=utf-8",
    ".svg": "image/svg+xml",
    ".txt": "text/plain; charset=utf-8",
    ".wasm": "application/wasm",
}
# Any other host name is a foreign site that has pointed its own name at this computer.
OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d+)?", re.IGNORECASE)

_served: dict[str, bytes] = {}


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        if not OWN_HOST.fullmatch(self.headers.get("Host", "")):
            return self.send_error(HTTPStatus.FORBIDDEN, "Unknown host")
        path = self.path.partition("?")[0]
        if path.endswith("/"):
            path += "index.html"
        body = _served.get(path)
        if body is None:
            return self.send_error(HTTPStatus.NOT_FOUND)
        self.send_response(HTTPStatus.OK)
        self.send_header("Cache-Control", "no-cache")
        self.send_header("Content-Length", str(len(body)))
        self.send_header(
            "Content-Type", CONTENT_TYPES.get(Path(path).suffix, "application/octet-stream")
        )
        self.send_header("X-Content-Type-Options", "nosniff")
        self.end_headers()
        self.wfile.write(body)
        return None

    def log_message(self, format: str, *args: Any) -> None:
        """Logs nothing, since a notebook would print each request under some cell."""


class _Server(socketserver.ThreadingTCPServer):
    """Unlike `HTTPServer`, it does not look up the host's name, which stalls on some Macs."""

    daemon_threads = True
    request_queue_size = 64

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exc_info()[1], ConnectionError):
            super().handle_error(request, client_address)


@functools.cache
def _address() -> str:
    """The first call starts the one server of this process."""
    for file in SITE.rglob("*"):
        # The port changes at each start, so offline copies would only pile up in the browser.
        if file.is_file() and file.name != "service-worker.js":
            _served[f"/{file.relative_to(SITE).as_posix()}"] = file.read_bytes()
    server = _Server(("127.0.0.1", 0), _Handler)
    threading.Thread(target=server.serve_forever, name="coremotif explorer", daemon=True).start()
    return f"http://127.0.0.1:{server.server_address[1]}/"


def serve(saved_file: str) -> str | None:
    """The address of the explorer with this file open, or None if this process may not listen."""
    # Other users of this computer cannot guess the path.
    path = f"/files/{secrets.token_urlsafe()}/network.coremotif.json"
    try:
        url = f"{_address()}#open={path}"
    except OSError:
        return None
    _served[path] = saved_file.encode()
    return url


def stop_serving(url: str) -> None:
    _served.pop(url.partition("#open=")[2], None)
