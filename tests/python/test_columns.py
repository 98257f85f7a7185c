"""Conditions, signs and counted rows; the kinds of columns; and what reopens as it was counted."""

import pickle
import random
from collections import Counter

import igraph
import networkx as nx
import pandas as pd
import polars as pl
import pytest
from conftest import ROOT, screen_of
from coremotif import DoubtWarning, OptionError, load

COLUMNS = ROOT / "tests/fixtures/columns"
REGW = COLUMNS / "regw.csv"
COHERENT = "a-[+]->b,b-[+]->c,a-[+]->c"
SIGNED = {"directed": True, "sign_of": "logFC", "where": "score >= 500"}


def regw_graph():
    table = pd.read_csv(REGW)
    return nx.from_pandas_edgelist(table, *table.columns[:2], True, nx.MultiDiGraph)


REGW_AS = {
    "file": lambda: REGW,
    "pandas": lambda: pd.read_csv(REGW),
    "polars": lambda: pl.read_csv(REGW),
    "networkx": regw_graph,
    "igraph": lambda: igraph.Graph.from_networkx(regw_graph()),
    "pairs": lambda: list(regw_graph().edges(data=True)),
}


@pytest.mark.parametrize("source", REGW_AS)
def test_one_column_filters_and_another_signs(source):
    assert load(REGW_AS[source](), directed=True, sign_of="logFC").count(COHERENT).count == 19
    network = load(REGW_AS[source](), **SIGNED)
    assert network.count(COHERENT).count == 4
    signs = Counter(sign for *_, sign in network.to_networkx().edges(data="sign"))
    assert signs == {"+": 42, "-": 16}


@pytest.mark.parametrize("seed", range(10))
def test_rows_are_counted_then_filtered_as_pandas_does_it(seed):
    draw = random.Random(seed)
    rows = [draw.sample(range(7), 2) for _ in range(80)]
    table = pd.DataFrame(rows, columns=["source", "target"])
    expected = table.value_counts().loc[lambda it: it >= 2].to_dict()
    for source in (table, rows):
        graph = load(source, directed=True, count_rows=True, where="rows >= 2").to_networkx()
        assert nx.get_edge_attributes(graph, "rows") == expected


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"where": "score >"}, "needs a value at its end"),
        ({"where": "scores > 1"}, "scores"),
        ({"where": 500}, "where must be a string, not 500"),
        ({"count_rows": "yes"}, "count_rows must be True or False"),
        ({"sign_of": "logFC", "edge_type": "score"}, "score"),
    ],
)
def test_a_bad_choice_is_refused(choices, message):
    for source in (REGW, regw_graph()):
        with pytest.raises(OptionError, match=message):
            load(source, **choices)


TEXTS = {
    "version": ["1.10", "1.1", "2"],
    "codes": ["1,2", "0,5", "3"],
    "pubmed": ["10592173,11752321", "7", "8"],
    "flag": ["true", "false", "true"],
    "country": ["NA", "1", "2"],
}
VALUES = {"count": [1, 2, 3], "share": [0.5, 1.0, 1e-9], "known": [True, False, True]}
ENDS = {"source": ["a", "b", "c"], "target": ["b", "c", "d"]}


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame, dict, nx.Graph])
def test_each_column_comes_back_with_its_own_values(make):
    table = ENDS | TEXTS | VALUES
    if make is nx.Graph:
        source = nx.from_pandas_edgelist(pd.DataFrame(table), edge_attr=True)
    else:
        source = make(table)
    vertices = pd.DataFrame({"id": ENDS["source"]} | TEXTS | VALUES)
    network = pickle.loads(pickle.dumps(load(source, vertex_table=vertices)))
    graph = network.to_networkx()
    for name, column in (TEXTS | VALUES).items():
        assert repr([value for *_, value in graph.edges(data=name)]) == repr(column)
        assert repr([graph.nodes[it][name] for it in ENDS["source"]]) == repr(column)
    kinds = dict(network.data.edge_kinds)
    assert [kinds[name] for name in ("version", "share", "known")] == ["text", "number", "boolean"]


def test_a_files_columns_keep_the_kinds_that_the_reader_gave_them():
    text = "source;target;share;list;id\na;b;1,5;x,1;007\nb;c;NA;1,2;12\nc;d;\N{MINUS SIGN}2;;3\n"
    assert [row for *_, row in load(text).to_networkx().edges(data=True)] == [
        {"share": 1.5, "list": "x,1", "id": "007"},
        {"list": "1,2", "id": "12"},
        {"share": -2.0, "id": "3"},
    ]


COUNTED = {
    "signs": lambda: load(REGW, **SIGNED),
    "no choices": lambda: load(REGW),
    "two types on a pair": lambda: load(COLUMNS / "dual.csv", directed=True, edge_type="effect"),
    "two modes": lambda: load(COLUMNS / "bees.csv", two_mode=True),
    "vertex types": lambda: load(nx.Graph(nx.karate_club_graph()), vertex_type="club"),
    "types like numbers": lambda: load(
        "a,b,k x\n1,2,1.0\n2,3,1.50\n", edge_type="k x", header=True
    ),
}


def what_counts(network):
    info = network.info()
    census = {entry.motif: entry.count for entry in network.census(3).motifs}
    return census, info.directed, info.two_mode, info.edge_types, info.vertex_types


@pytest.mark.parametrize("name", COUNTED)
def test_each_export_loads_as_what_was_counted(name, tmp_path):
    network = COUNTED[name]()
    graph = network.to_networkx()
    nx.write_graphml(graph, tmp_path / "it.graphml")
    for export in (graph, igraph.Graph.from_networkx(graph), tmp_path / "it.graphml", network.data):
        assert what_counts(load(export)) == what_counts(network)


def test_an_export_can_be_changed_and_chosen_anew():
    graph = load(REGW, **SIGNED).to_networkx()
    assert not load(graph, edge_type="").info().edge_types
    assert not load(graph.to_undirected()).info().directed
    for *_, row in graph.edges(data=True):
        del row["sign"]
    assert not load(graph).info().edge_types


def test_ones_own_networks_are_filtered_and_signed_as_the_real_one_is():
    network = load(REGW, **SIGNED)
    with REGW.open("rb") as file:
        others = [REGW, file, pd.read_csv(REGW), regw_graph(), network.to_networkx()]
        [tested] = network.significance(COHERENT, against=others).motifs
    assert (tested.count, tested.mean, tested.sd) == (4, 4, 0)
    assert network.significance(COHERENT, against=[network.randomized().to_networkx()]).samples == 1
    with pytest.warns(DoubtWarning, match="was not filtered as this one is"):
        network.significance(COHERENT, against=[[("a", "b", {"sign": "+"})]])


def test_the_page_is_told_the_choices_and_the_conditions():
    stored = screen_of(load(REGW, **SIGNED).to_html())["network"]
    assert stored["title"] == "Network from Python, where score >= 500"
    assert stored["recipe"]["choices"] == {"directed": True, "signOf": "logFC"}
    assert len(stored["edges"]) == 2 * 58
    assert dict(stored["edgeKinds"]).items() >= {("logFC", "number"), ("score", "number")}
