"""`explore()` in consoles, which show no web page. explore.test.mjs has the notebooks."""

import json
import os
import re
import subprocess
import sys

import pytest

CELL = """
import coremotif, queue, webbrowser
opened = queue.Queue()
webbrowser.open = opened.put
coremotif.load([(0, 1)]).explore()
"""
WHAT_WAS_OPENED = "opened.get(timeout=5)"

# The real qtconsole, without a screen. It prints what its window then says.
QTCONSOLE = f"""
from qtconsole.qtconsoleapp import JupyterQtConsoleApp
from qtpy.QtCore import QTimer

console = JupyterQtConsoleApp()
console.initialize([])
cells = [{CELL!r}, {WHAT_WAS_OPENED!r}]

def answer_the_prompt():
    window = console.widget._control.toPlainText()
    if not window.endswith(f"In [{{3 - len(cells)}}]: "):
        return
    if cells:
        console.widget.execute(cells.pop(0))
    else:
        print(window, flush=True)
        console.kernel_manager.shutdown_kernel(now=True)
        console.app.exit()

timer = QTimer(timeout=answer_the_prompt, interval=100)
timer.start()
console.app.exec()
"""

# Starts the kernel module that it is given, and prints what a front end would get from it.
CLIENT = f"""
import json, sys
from jupyter_client import KernelManager

manager = KernelManager()
manager.kernel_spec.argv = [sys.executable, "-m", sys.argv[1], "-f", "{{connection_file}}"]
manager.start_kernel(stdout=sys.stderr)
client = manager.client()
client.wait_for_ready(100)
messages = []
for code in ({CELL!r}, {WHAT_WAS_OPENED!r}):
    client.execute_interactive(code, output_hook=messages.append, timeout=100)
manager.shutdown_kernel(now=True)
print(json.dumps([it["content"]["data"] for it in messages if it["msg_type"] == "execute_result"]))
"""


def run(program, source, *arguments):
    program.write_text(source)
    home = dict.fromkeys(("IPYTHONDIR", "JUPYTER_DATA_DIR", "JUPYTER_CONFIG_DIR"), program.parent)
    env = os.environ | home | {"QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, program, *arguments]
    return subprocess.check_output(command, env=env, text=True, timeout=120)


def test_qtconsole_shows_the_address_and_opens_a_browser(tmp_path):
    pytest.importorskip("PySide6.QtWidgets", exc_type=ImportError)
    window = run(tmp_path / "jupyter-qtconsole", QTCONSOLE)
    [opened] = re.findall(r"Out\[2\]: '(http://127\.0\.0\.1:.*)'", window)
    assert f"Out[1]: The explorer is at {opened}" in window


def test_spyder_gets_the_address_and_opens_a_browser(tmp_path):
    shown, opened = json.loads(run(tmp_path / "client", CLIENT, "spyder_kernels.console"))
    url = opened["text/plain"].strip("'")
    assert url.startswith("http://127.0.0.1:")
    assert shown == {"text/plain": f"The explorer is at {url}"}


def test_any_other_client_gets_the_page_with_the_address_as_its_text(tmp_path):
    [shown] = json.loads(run(tmp_path / "client", CLIENT, "ipykernel_launcher"))
    assert "<iframe srcdoc" in shown["text/html"]
    assert shown["text/plain"].startswith("The explorer is at http://127.0.0.1:")
