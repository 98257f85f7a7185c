"""The page's exports reopen as the same network: here, and in networkx, igraph and pandas."""

import csv
import io
import json
import random
import subprocess
import sys

import coremotif
import igraph
import networkx as nx
import pandas as pd
import pytest
from conftest import ROOT

FORMULAS = ["=1+1", "@ann", "-x", "'=y", "+a"]
NAMES = [*FORMULAS, "-1", "007", "a;b", 'say "hi"', "a,b", "<c&d>", "Zoë", "#tag", "O'Neil", "名"]
# Each column's texts in the file that was opened, with the values that other programs should see.
COLUMNS = {
    "weight": {"-0.50": -0.5, "1e-05": 1e-05, "2": 2.0, "3.25": 3.25},
    "rating": {"-7": -7, "0": 0, "12345678901": 12345678901},
    "known": {"True": True, "false": False},
    "sign": {"+": "+", "-": "-"},
}


def network(seed):
    draw = random.Random(seed)
    graph = nx.gnm_random_graph(draw.randint(6, 12), 14, seed=seed, directed=seed % 2 == 1)
    graph = nx.relabel_nodes(graph, dict(enumerate(draw.sample(NAMES, len(graph)))))
    for rows in (graph.edges.values(), graph.nodes.values()):
        for name, values in COLUMNS.items():
            texts = draw.sample(list(values), len(values)) * 14
            for row, text in zip(rows, texts, strict=False):
                row[name] = text
    return graph


GRAPHS = [network(seed) for seed in range(40)]


@pytest.fixture(scope="module")
def exports():
    if not (ROOT / "node_modules/vite").is_dir():
        pytest.skip("needs the page's packages")
    # Each goes by way of a file, where the reader decides from the texts what each column holds.
    files = ["\n".join(nx.generate_graphml(graph)) for graph in GRAPHS]
    data = [
        coremotif.load(file, directed=graph.is_directed(), edge_type="sign").data._for_engine()
        for file, graph in zip(files, GRAPHS, strict=True)
    ]
    command = ["node", "tests/python/exports.mjs"]
    return json.loads(subprocess.check_output(command, cwd=ROOT, input=json.dumps(data).encode()))


def contents(graph, value=lambda name, it: it):
    """With each value's type, since 1, 1.0 and True are equal."""

    def row(values):
        return {name: repr(value(name, values[name])) for name in COLUMNS}

    pair = tuple if graph.is_directed() else frozenset
    return {it: row(values) for it, values in graph.nodes.items()}, {
        pair(it): row(values) for it, values in graph.edges.items()
    }


@pytest.mark.parametrize("seed", range(len(GRAPHS)))
def test_exports_reopen_as_the_same_network(seed, exports, tmp_path):
    graph, (graphml, edges, vertices) = GRAPHS[seed], exports[seed]
    expected = contents(graph, lambda name, text: COLUMNS[name][text])
    for text, table in ((graphml, None), (edges, vertices)):
        again = coremotif.load(text, vertex_table=table)
        assert again.data.edge_type == "sign"
        assert contents(again.to_networkx()) == expected
    assert contents(nx.parse_graphml(graphml)) == expected

    (tmp_path / "it.graphml").write_text(graphml, encoding="utf8")
    read = igraph.Graph.Read_GraphML(str(tmp_path / "it.graphml"))
    assert read.is_directed() == graph.is_directed()
    ends = [tuple(list(graph)[end] for end in edge) for edge in read.get_edgelist()]
    assert nx.utils.edges_equal(ends, graph.edges)
    frame = pd.read_csv(io.StringIO(edges), dtype={"source": str, "target": str})
    for name, values in COLUMNS.items():
        wanted = [values[text] for *_, text in graph.edges(data=name)]
        # igraph has only one kind of number.
        assert read.es[name] == wanted
        assert list(map(repr, frame[name].tolist())) == list(map(repr, wanted))
    guarded = [tuple("'" * (end in FORMULAS) + end for end in edge) for edge in graph.edges]
    assert list(zip(frame.source, frame.target, strict=True)) == guarded


def command_line(text, *words):
    command = [sys.executable, "-m", "coremotif", words[0], "-", *words[1:]]
    return subprocess.run(
        command, input=text.encode(), capture_output=True, check=True
    ).stdout.decode()


@pytest.mark.parametrize(("flags", "delimiter"), [([], "\t"), (["--csv"], ","), (["--csv"], ";")])
def test_the_command_line_keeps_names_as_text(flags, delimiter):
    printed = command_line('from,to\n=1+1,a;=2\na;=2,-5\n-5,"""q"\n', "orbits", "-k2", *flags)
    rows = list(csv.reader(io.StringIO(printed), delimiter=delimiter))
    assert not any(cell.startswith("=") for row in rows for cell in row)
    if delimiter != ";":
        assert [row[0] for row in rows[1:]] == ["'=1+1", "a;=2", "-5", '"q']


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("4 3\n3 2\n2 1\n1 0\n", "1 2 2 1"),
        ("5 2\n1 2\n2 3\n", "0 1 2 1 0"),
        ("0 1\n1 2\n", "1 2 1"),
    ],
)
def test_orbits_read_orcas_own_input(text, degrees):
    assert command_line(text, "orbits", "-k2", "--orca").split() == degrees.split()
