import http.client
import signal
import socket
import subprocess
import sys
import tempfile
import threading
from pathlib import Path
from urllib.parse import urlsplit

import coremotif
import nbclient
import nbformat
import networkx as nx
import pytest
from conftest import screen_of
from coremotif import load

ROOT = Path(__file__).parents[2]
# Listing these stars would take years.
ENDLESS = 'load(("hub", leaf) for leaf in range(500)).count("star:9", method="plain"{})'

# A job in the background ignores Ctrl-C, and the scripts that it starts would too.
signal.signal(signal.SIGINT, signal.default_int_handler)


class Enough(Exception):
    pass


def stop_when(done):
    def check(progress):
        if done(progress):
            raise Enough

    return check


def test_ctrl_c_stops_a_call_and_python_goes_on():
    script = f"""
from coremotif import load
try:
    {ENDLESS.format(", on_progress=lambda _: print('running', flush=True)")}
except KeyboardInterrupt:
    print("stopped", load([(0, 1)]).count("edge").count)
"""
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as child:
        try:
            assert child.stdout.readline() == b"running\n"
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=60)[0].endswith(b"stopped 1\n")
        finally:
            child.kill()


def test_other_threads_run_while_the_engine_does():
    # With this interval, only a call that gives up the GIL lets another thread run.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    go, ran = threading.Event(), []
    thread = threading.Thread(target=lambda: ran.append(go.wait()))
    network = load(nx.star_graph(500))
    stop = stop_when(lambda progress: ran or progress.seconds > 30)
    try:
        thread.start()
        go.set()
        with pytest.raises(Enough):
            network.count("star:9", method="plain", on_progress=stop, progress=False)
        assert ran
    finally:
        sys.setswitchinterval(interval)


@pytest.mark.skipif(sys.platform != "linux", reason="counts threads in /proc")
def test_work_is_shared_between_threads():
    def threads():
        return set(Path("/proc/self/task").iterdir())

    # A thread of an earlier test may still be ending, so only new ones count.
    before, seen = threads(), []
    stop = stop_when(lambda _: seen.append(len(threads() - before)) or True)
    with pytest.raises(Enough):
        load(nx.karate_club_graph()).significance(6, samples=100_000, workers=3, on_progress=stop)
    assert seen == [3]


def test_a_long_call_shows_a_bar_and_clears_it(capsys):
    load(nx.star_graph(5)).count("claw", progress=True)
    assert capsys.readouterr().err == ""
    stop = stop_when(lambda progress: progress.seconds > 0.6)
    with pytest.raises(Enough):
        load(nx.star_graph(500)).count("star:9", method="plain", progress=True, on_progress=stop)
    *_, drawn, _, cleared, _ = capsys.readouterr().err.split("\r")
    assert drawn.startswith("count [")
    assert cleared == " " * len(drawn.rstrip())


def test_progress_ends_at_one():
    reports = []
    load(nx.karate_club_graph()).census(4, on_progress=reports.append)
    assert reports[-1].fraction == 1


def test_the_explorers_server_gives_only_what_it_should():
    explorer = load([("a", "b")]).explore(browser=False)
    address = urlsplit(explorer.url)
    path = address.fragment.removeprefix("open=")

    def status(path, **headers):
        connection = http.client.HTTPConnection(address.netloc)
        connection.request("GET", path, headers=headers)
        with connection.getresponse() as response:
            return response.status

    assert address.hostname == "127.0.0.1"
    assert [status("/"), status(path)] == [200, 200]
    assert [status("/../explorer.py"), status("/files/"), status("/assets")] == [404] * 3
    assert status(path, Host="other.invalid") == 403
    explorer.close()
    assert status(path) == 404


def test_the_page_holds_the_network_and_its_names_stay_text(tmp_path):
    name = "</script><!--é"
    page = load([(name, "b")]).to_html("edge", title=name)
    assert len(page.encode()) < 3_000_000
    assert screen_of(page)["network"]["names"] == [name, "b"]

    (tmp_path / "pair.csv").write_text(f"source,target\n{name},b\n", "utf-8")
    (tmp_path / "old.html").write_text(page, "utf-8")
    command = [sys.executable, "-m", "coremotif", "html", "pair.csv", "--directed", "-m", "ffl"]
    for flags in ([], ["--explorer", "old.html"]):
        printed = subprocess.check_output([*command, *flags], cwd=tmp_path, encoding="utf-8")
        screen = screen_of(printed)
        assert (screen["motif"], screen["network"]["directed"]) == ("ffl", True)
        assert screen["network"]["names"] == [name, "b"]
        assert printed.partition('id="parts"')[2] == page.partition('id="parts"')[2]
    refused = subprocess.run(
        [*command, "--explorer", "pair.csv"], cwd=tmp_path, capture_output=True
    )
    assert b"pair.csv: this is not a page" in refused.stderr


def test_the_explorer_looks_up_no_name_and_is_a_file_where_it_may_not_listen(monkeypatch, tmp_path):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    for owner, call, scheme in ((socket, "getfqdn", "http"), (socket.socket, "bind", "file")):
        monkeypatch.setattr(owner, call, refuse)
        coremotif._server._address.cache_clear()
        explorer = load([("a", "b")]).explore(browser=False)
        assert urlsplit(explorer.url).scheme == scheme
    [page] = tmp_path.iterdir()
    assert screen_of(page.read_text("utf-8"))["network"]["names"] == ["a", "b"]
    assert "srcdoc" in explorer._repr_html_()


def test_results_come_so_far_and_an_exception_there_stops_the_call():
    network, updates = load(nx.karate_club_graph()), []

    def keep(so_far):
        updates.append(so_far)
        raise Enough

    with pytest.raises(Enough):
        network.significance(4, samples=1_000_000, seed=3, on_update=keep)
    assert updates[0] == network.significance(4, samples=updates[0].samples, seed=3)
    with pytest.raises(Enough):
        network.estimate("bull", seconds=1000, on_update=keep)
    assert updates[1].dives > 0


def test_a_script_opens_a_browser_and_waits_for_ctrl_c():
    script = """
import coremotif, webbrowser
webbrowser.open = lambda url: print(url, flush=True)
coremotif.load([(0, 1)]).explore()
print("went on")
"""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as child:
        try:
            assert child.stdout.readline().startswith(b"http://127.0.0.1:")
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=60)[0] == b"went on\n"
        finally:
            child.kill()


def test_the_example_notebook_runs_and_a_cell_shows_progress():
    notebook = nbformat.read(ROOT / "docs/motifs.ipynb", as_version=4)
    stop = ", on_progress=lambda now: now.seconds > 0.6 and 1 / 0"
    long_call = nbformat.v4.new_code_cell(f"coremotif.{ENDLESS.format(stop)}")
    long_call.metadata.tags = ["raises-exception"]
    notebook.cells.append(long_call)
    nbclient.execute(notebook)
    shown = "".join(str(cell.get("outputs", "")) for cell in notebook.cells)
    for text in ("77 vertices and 254 edges", "<svg", "ways=21", "Myriel", "<iframe"):
        assert text in shown
    assert [output.output_type for output in long_call.outputs] == ["display_data", "error"]
    assert long_call.outputs[0].data == {"text/html": ""}
