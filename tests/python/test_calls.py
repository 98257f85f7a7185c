import json
import math
import re
import subprocess
import sys
from pathlib import Path

import coremotif
import networkx as nx
import pytest
from coremotif import describe_motif, load
from coremotif._codec import snake

ROOT = Path(__file__).parents[2]
FIGURE_1 = ROOT / "docs/figure1.edges"


@pytest.fixture(params=["plain", "typed"])
def file_and_options(request, tmp_path):
    if request.param == "plain":
        return FIGURE_1, [], {}
    graph = nx.gnm_random_graph(30, 45, seed=1, directed=True)
    nx.set_edge_attributes(
        graph, {(a, b): "up" if a % 3 else "down" for a, b in graph.edges}, "sign"
    )
    nx.set_node_attributes(graph, {at: "tf" if at % 2 else "gene" for at in graph}, "kind")
    nx.write_graphml(graph, tmp_path / "typed.graphml")
    flags = ["--directed", "--edge-type=sign", "--vertex-type=kind"]
    options = {"directed": True, "edge_type": "sign", "vertex_type": "kind"}
    return tmp_path / "typed.graphml", flags, options


CALLS = {
    "info": lambda it: it.info(),
    "count -m path:4 --hubs --threads 1": lambda it: it.count("path:4", hubs=True, workers=1),
    "count -m path:3 --method plain": lambda it: it.count("path:3", method="plain"),
    "census -k 4 --regions": lambda it: it.census(4, regions=True),
    "significance -k 3 --samples 50 --seed 3": lambda it: it.significance(3, samples=50, seed=3),
    "significance -m paw --switches 9": lambda it: it.significance("paw", switches=9),
    "count -m path:4 --non-induced": lambda it: it.count("path:4", induced=False),
    "census -k 3 --non-induced": lambda it: it.census(3, induced=False),
    "variants -m path:3": lambda it: it.variants("path:3"),
    "instances -m path:4 --limit 5 --seed 2": lambda it: it.instances("path:4", limit=5, seed=2),
    "estimate -m path:5 --dives 999": lambda it: it.estimate("path:5", dives=999),
    "estimate -k 4 --dives 999 --seed 2": lambda it: it.estimate(4, dives=999, seed=2),
    "roles -m path:4": lambda it: it.roles("path:4"),
    "roles -k 3": lambda it: it.roles(3),
    "edge-roles -m path:4": lambda it: it.edge_roles("path:4"),
    "edge-roles -m path:3 --non-induced": lambda it: it.edge_roles("path:3", induced=False),
    "orbits -k 4": lambda it: it.orbits(4),
}


@pytest.mark.parametrize("command", CALLS)
def test_results_equal_the_command_lines(command, file_and_options, command_line, assert_same):
    file, flags, options = file_and_options
    result = CALLS[command](load(file, **options))
    assert_same(result, command_line(*command.split(), file, *flags))
    if "plain" not in command:
        assert len(result.to_pandas()) > 0
        assert "<table>" in result._repr_html_()


def test_every_call_of_the_javascript_package_is_here():
    script = """import * as all from "coremotif";
    const [, ...methods] = Object.getOwnPropertyNames((await all.load("a b")).__proto__);
    console.log(JSON.stringify([Object.keys(all), methods]));"""
    node = ["node", "--input-type=module", "--eval", script]
    exports, methods = json.loads(subprocess.check_output(node, cwd=ROOT))
    assert {it if it[0].isupper() else snake(it) for it in exports} <= set(coremotif.__all__)
    for method in methods:
        assert getattr(coremotif.Network, snake(method)).__doc__


def test_the_stubs_match_the_native_module(tmp_path):
    (tmp_path / "allowed").write_text("coremotif._engine.__all__")
    check = [sys.executable, "-m", "mypy.stubtest", "coremotif._engine", "--allowlist=allowed"]
    run = subprocess.run(check, cwd=tmp_path, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout


def test_counts_are_exact_at_any_size():
    hub = load(("hub", leaf) for leaf in range(3000))
    expected = math.comb(3000, 7)
    assert expected > 2**64
    assert hub.count("star:8").count == expected
    assert hub.census(8).to_pandas()["count"][0] == expected


def test_the_explaining_calls_add_up():
    network = load(FIGURE_1)
    derived = network.derive("e", "((())())")
    assert derived.multiplier == derived.permanent // derived.symmetry * derived.leaves.ways == 2
    peeled = network.peel("bull")
    denser = sum(motif.count * motif.times for motif in peeled.denser)
    assert (peeled.extensions - peeled.inside - denser) // peeled.symmetries == peeled.count == 39
    trace = network.trace("bull")
    assert (trace.complete, trace.to_pandas()["sum"].iloc[-1]) == (True, 39)
    assert {image for step in trace.steps for _, image in step.placed} == set("abcde")
    assert network.peel("triangle") is None
    assert network.instances("path:3", region="in_shell").instances[0][1] == "e5"
    assert len(coremotif.find_hanging("bull", "(())").vertices) == 1
    assert coremotif.find_hanging("triangle", "(())") is None
    test = network.significance("triangle", samples=1, seed=4)
    assert network.randomized(seed=4).count("triangle").count == test.motifs[0].mean


@pytest.mark.parametrize(
    "text",
    [
        "vertex",
        "bull",
        "ffl",
        "a<->b,b-c",
        'a:"x \\" y"-[up]->b,a-[down]->b,b-[gap]-c:tf',
        "a-[up]-b,a-[down]-b",
    ],
)
def test_a_motif_goes_to_networkx_and_back(text):
    motif = describe_motif(text)
    assert describe_motif(motif.to_networkx()) == describe_motif(motif) == motif


def test_graphs_and_entries_serve_as_motifs():
    network = load(FIGURE_1)
    assert network.count(nx.bull_graph()).count == 39
    for entry in network.census(4).motifs:
        result = network.count(entry)
        assert network.count(entry.to_networkx()).count == result.count == entry.count
        assert nx.is_isomorphic(result.to_networkx(), entry.to_networkx())
    karate = nx.karate_club_graph()
    piece = karate.subgraph([0, 1, 2])
    assert load(karate).count(piece).count == 45
    officers = karate.subgraph(at for at in karate if karate.nodes[at]["club"] == "Mr. Hi")
    inside = sum(nx.triangles(officers).values()) // 3
    assert load(karate, vertex_type="club").count(piece).count == inside


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda it: it.count("a-b,c-d"), coremotif.MotifError, "not connected"),
        (lambda it: it.count(nx.Graph()), coremotif.MotifError, "empty"),
        (lambda it: it.count(3), coremotif.MotifError, "not 3"),
        (lambda it: it.count("ffl"), coremotif.MotifError, "directed"),
        (lambda it: it.count("paw", method="fast"), coremotif.OptionError, "fast"),
        (lambda it: it.census(9), coremotif.OptionError, "1 to 8"),
        (lambda it: it.census(3.5), coremotif.OptionError, "k must be a whole number"),
        (lambda it: it.census(3, workers=0), coremotif.OptionError, "workers"),
        (lambda it: it.census(3, regoins=True), TypeError, "regoins"),
        (lambda it: it.significance(3, seed=-1), coremotif.OptionError, "seed"),
        (lambda it: it.significance(3), coremotif.RewireError, "cannot be rewired"),
        (lambda it: it.derive("nobody", "()"), coremotif.OptionError, "nobody"),
        (lambda it: [it.close(), it.info()], coremotif.OptionError, "closed"),
    ],
)
def test_errors_are_ordinary_exceptions(call, error, cause):
    with pytest.raises(error, match=cause):
        call(load(nx.star_graph(3)))


def test_the_users_text_stays_text_in_a_notebook():
    evil = '<img src="x">'
    edges = [(evil, "a", evil), ("a", "b", evil), ("b", evil, evil), (evil, "leaf", evil)]
    network = load(edges, edge_type="type")
    census = network.census(3)
    results = [census, census.motifs[0], census.motifs[0].describe(), network.count("paw")]
    for result in [*results, network.instances("paw"), network.orbits(3)]:
        assert "<img" not in result._repr_html_()
        assert "&lt;img" in result._repr_html_()


def test_a_picture_shows_every_vertex_and_edge_apart():
    for entry in load(nx.gnp_random_graph(30, 0.4, seed=1)).census(5).motifs:
        picture = entry.describe()._repr_svg_()
        centres = [complex(*map(float, it)) for it in re.findall('cx="(.*?)" cy="(.*?)"', picture)]
        assert (len(centres), picture.count("L")) == (5, entry.edges)
        assert min(abs(a - b) for at, a in enumerate(centres) for b in centres[:at]) > 15


def test_a_real_directed_network(shared):
    network = load(shared / "typed/ecoli.tsv", directed=True)
    assert network.count(nx.DiGraph([(0, 1), (1, 2), (0, 2)])).count == 40


def test_results_name_motifs_as_people_do():
    network = load(nx.karate_club_graph())
    assert network.count("g6:CV").title == "paw"
    assert "instances of the paw" in network.count("g6:CV")._repr_html_()
    for result in (network.census(4), network.significance(4, samples=2)):
        assert {"paw", "diamond"} < set(result.to_pandas()["title"])
        assert "<td>paw</td>" in result._repr_html_()
