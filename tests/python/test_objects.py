"""Everyday objects give the network that their files would. Any doubt not asked for is an error."""

from dataclasses import dataclass

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from coremotif import DoubtWarning, ReadError, load
from scipy import sparse
from test_loading import KARATE, census, edges_of

ARCS = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (1, 4)]
COLUMNS = {"source": [a for a, _ in ARCS], "target": [b for _, b in ARCS]}
FRAME = pd.DataFrame(COLUMNS)
MATRIX = nx.to_numpy_array(nx.DiGraph(ARCS))
XY = FRAME.set_axis(["x", "y"], axis=1)
BY_PAIR = {"weight": dict.fromkeys(ARCS, 2), "year": dict.fromkeys(ARCS, 1999)}
WOMEN = nx.davis_southern_women_graph()


class Stream:
    def __arrow_c_stream__(self, requested_schema=None):
        return pa.table(COLUMNS).__arrow_c_stream__(requested_schema)


class Interchange:
    def __dataframe__(self, **options):
        return pa.table(COLUMNS).__dataframe__(**options)


def from_csv(frame, folder):
    frame.to_csv(folder / "matrix.csv")
    return pd.read_csv(folder / "matrix.csv", index_col=0)


SOURCES = {
    "2 x E": lambda _: np.array(ARCS).T,
    "2 x E floats": lambda _: np.array(ARCS, float).T,
    "2 x E lists": lambda _: list(COLUMNS.values()),
    "read_csv": lambda folder: from_csv(pd.DataFrame(MATRIX), folder),
    "crosstab": lambda _: pd.crosstab(FRAME.source, FRAME.target),
    "crosstab, turned": lambda _: pd.crosstab(FRAME.target, FRAME.source),
    "pivot": lambda _: FRAME.assign(w=0.5).pivot(index="source", columns="target", values="w"),
    "groups": lambda _: FRAME.groupby(["source", "target"]).size(),
    "filtered": lambda _: FRAME.set_axis([3, 5, 8, 9, 11, 20]),
    "named rows": lambda _: FRAME.set_axis([*"abcdef"]),
    "polars": lambda _: pl.DataFrame(COLUMNS),
    "arrow": lambda _: pa.table(COLUMNS),
    "stream": lambda _: Stream(),
    "interchange": lambda _: Interchange(),
    "columns": lambda _: COLUMNS,
    "records": lambda _: FRAME.to_records(index=False),
    "tuples": lambda _: tuple(map(tuple, MATRIX.tolist())),
    "get_adjacency": lambda _: igraph.Graph(ARCS, directed=True).get_adjacency(),
    "masked matrix": lambda _: np.ma.masked_array(np.ones((5, 5)), MATRIX == 0),
    "masked edges": lambda _: np.ma.masked_equal([*ARCS, (4, 99)], 99),
    "floats": lambda _: FRAME.astype({"target": float}),
    "text": lambda _: FRAME.astype({"source": str}),
    "stack": lambda _: pd.DataFrame(MATRIX).stack(),
    "stack, with gaps": lambda _: pd.DataFrame(MATRIX).replace(0, np.nan).stack(),
    "stack, named": lambda _: pd.crosstab(FRAME.source, FRAME.target).stack(),
    "stack, filtered": lambda _: pd.DataFrame(MATRIX).stack().loc[lambda it: it > 0],
    "series of pairs": lambda _: pd.Series(dict.fromkeys(ARCS, 2)),
    "series of keyed pairs": lambda _: pd.Series({(*arc, "key"): 2 for arc in ARCS}),
    "dict of pairs": lambda _: dict.fromkeys(ARCS, 2),
    "frame of pairs": lambda _: pd.DataFrame(BY_PAIR),
    "index of tuples": lambda _: pd.DataFrame(BY_PAIR).set_axis(
        pd.Index(ARCS, tupleize_cols=False)
    ),
    "concat": lambda _: pd.concat({"old": FRAME[:3], "new": FRAME[3:]}),
    "index named row": lambda _: XY.rename_axis("row"),
    "index named edge_id": lambda _: XY.set_axis([*"abcdef"]).rename_axis("edge_id"),
    "lazy": lambda _: pl.LazyFrame(COLUMNS),
    "csc": lambda _: sparse.csc_array(MATRIX),
}


@pytest.mark.filterwarnings("error::polars.exceptions.PerformanceWarning")
@pytest.mark.parametrize("name", SOURCES)
def test_each_gives_the_same_arcs(name, tmp_path):
    network = load(SOURCES[name](tmp_path), directed=True)
    assert edges_of(network) == set(ARCS)
    assert sorted(network.vertices) == [0, 1, 2, 3, 4]


def test_an_unclear_index_raises_a_doubt_whose_advice_settles_it():
    ends = pd.DataFrame(list(KARATE.edges), columns=["x", "y"])
    keyed = pd.DataFrame({"p": range(78), "q": 14}, pd.MultiIndex.from_tuples(KARATE.edges))
    expected = set(map(frozenset, KARATE.edges))
    with pytest.warns(DoubtWarning, match="index was read as the ends.*'source' and 'target'"):
        assert edges_of(load(keyed)) == expected
    assert edges_of(load(keyed.rename_axis(["source", "target"]))) == expected

    joined = pd.concat({"old": ends[:40], "new": ends[40:]})
    advice = r"columns=\('x', 'y'\)"
    with pytest.warns(DoubtWarning, match=f"index was left aside.*{advice}"):
        assert edges_of(load(joined)) == expected
    with pytest.warns(DoubtWarning, match=f"index 'tie' was read as the vertices.*{advice}"):
        load(ends.rename_axis("tie"))
    for frame in (joined, ends.rename_axis("tie")):
        assert edges_of(load(frame, columns=("x", "y"))) == expected
    assert edges_of(load(ends.rename_axis("row"))) == expected


def test_a_named_index_may_still_hold_vertices():
    tree = pd.DataFrame({"parent": [0, 0, 1, 1], "weight": 2}, pd.Index([1, 2, 3, 4], name="child"))
    assert edges_of(load(tree, directed=True)) == {(0, 1), (0, 2), (1, 3), (1, 4)}
    friends = {f"friend{step}": [(at + step) % 4 for at in range(4)] for step in (1, 2, 3)}
    assert load(pd.DataFrame(friends).rename_axis("id")).count("clique:4").count == 1
    labelled = load(FRAME.set_axis([*"abcdef"]).rename_axis("edge_id"))
    assert labelled.to_networkx().edges[0, 1] == {"edge_id": "a"}


def test_a_stacked_table_of_two_modes_keeps_them():
    matrix = nx.bipartite.biadjacency_matrix(WOMEN, WOMEN.graph["top"], WOMEN.graph["bottom"])
    table = pd.DataFrame(matrix.toarray(), WOMEN.graph["top"], WOMEN.graph["bottom"])
    network = load(table.stack())
    assert network.info().two_mode
    assert edges_of(network) == set(map(frozenset, WOMEN.edges))


def test_stored_zeros_are_no_edges_and_get_a_note():
    matrix = sparse.csr_array(MATRIX)
    matrix.data[:2] = 0
    network = load(matrix, directed=True)
    assert len(edges_of(network)) == len(ARCS) - 2
    assert "Took 2 stored zeros for no edge." in network.notes


def test_a_matrix_keeps_its_rows_first_and_in_order():
    assert load(pd.DataFrame(MATRIX + MATRIX.T, [*"vwxyz"], [*"vwxyz"]).iloc[:, ::-1]).vertices == (
        *"vwxyz",
    )
    visits = np.array([[1, 0, 1, 1, 0], [0, 1, 1, 0, 1]])
    for source in (visits, sparse.csr_array(visits), visits.tolist(), pd.DataFrame(visits)):
        network = load(source)
        assert network.vertices == tuple(range(7))
        assert edges_of(network) == {frozenset((a, 2 + b)) for a, b in np.argwhere(visits)}
    both = load(pd.DataFrame([[1, 1], [0, 1]], [*"ab"], [*"ab"]), two_mode=True)
    assert both.vertices == (("row", "a"), ("row", "b"), ("column", "a"), ("column", "b"))


def test_counts_in_a_wide_array_are_a_matrix():
    counts = np.random.default_rng(1).poisson(6, (12, 7))
    assert load(counts, min_weight=1).info().edges == np.count_nonzero(counts)


@pytest.mark.parametrize("names", [("a", "b"), ("from", "to")])
def test_a_crosstab_with_gaps_in_its_labels(names):
    arcs = {(1, 20), (1, 30), (20, 30), (30, 45)}
    table = pd.crosstab(*(it for _, it in pd.DataFrame(sorted(arcs), columns=names).items()))
    assert edges_of(load(table, directed=True)) == arcs


def test_a_triangle_in_two_rows():
    assert load(np.array([[0, 1, 2], [1, 2, 0]])).count("triangle").count == 1


def test_a_frame_gives_back_its_own_values():
    @dataclass(frozen=True, repr=False)
    class Cell:
        number: int

        def __repr__(self):
            return "cell"

    ends = [Cell(1), Cell(2), (1, "x"), ' "a",\tb ', "#c", "a", "b", "'=d"]
    network = load(pd.DataFrame({"a": ends, "b": [*ends[1:], ends[0]]}), columns=("a", "b"))
    assert network.vertices == tuple(ends)
    assert network.count("cycle:8").count == 1
    apart = load(FRAME, two_mode=True, directed=True)
    assert edges_of(apart) == {(("source", a), ("target", b)) for a, b in ARCS}


def test_lists_of_one_length_may_be_neighbours():
    assert edges_of(load({"ann": ["x", "y"], "bo": ["y", "z"]})) == set(
        map(frozenset, [("ann", "x"), ("ann", "y"), ("bo", "y"), ("bo", "z")])
    )
    assert load(nx.to_dict_of_lists(nx.petersen_graph())).count("petersen").count == 1


@pytest.mark.parametrize(
    "edges", [ARCS, FRAME, nx.Graph(ARCS), [(float(a), float(b)) for a, b in ARCS]]
)
@pytest.mark.parametrize(
    "table",
    [
        pd.DataFrame({"id": [5, 4, 3, 2, 1, 0], "kind": [*"fedcba"]}),
        pd.DataFrame({"id": [5.0, 4, 3, 2, 1, 0], "kind": [*"fedcba"]}),
        pd.DataFrame({"floor": [1, 1, 2, 2, 3, 3], "kind": [*"fedcba"]}, [5, 4, 3, 2, 1, 0]),
        pd.DataFrame({"floor": [1, 1, 2, 2, 3, 3], "kind": [*"abcdef"]}),
        pl.DataFrame({"kind": [*"fedcba"], "node": [5, 4, 3, 2, 1, 0]}),
    ],
)
def test_a_vertex_table_finds_its_key_and_adds_a_lone_vertex(edges, table):
    network = load(edges, vertex_table=table, vertex_type="kind")
    assert dict(network.to_networkx().nodes(data="kind")) == dict(enumerate("abcdef"))
    assert network.count("paw").count == 2
    assert network.structure().names == network.roles("paw").names == list(network.vertices)
    assert network.instances("vertex", vertex=5).instances == [[5]]


def test_two_modes_are_never_ignored():
    lists = {woman: list(WOMEN[woman]) for woman in WOMEN.graph["top"]}
    worded = nx.Graph(WOMEN.edges)
    nx.set_node_attributes(
        worded, {it: np.str_("ab"[side]) for it, side in WOMEN.nodes(data="bipartite")}, "bipartite"
    )
    sources = (
        lists,
        nx.to_dict_of_lists(WOMEN),
        nx.Graph(WOMEN.edges),
        igraph.Graph.TupleList(WOMEN.edges),
    )
    for network in (load(worded), *(load(it, two_mode=True) for it in sources)):
        assert network.info().two_mode
        assert census(network) == census(load(WOMEN))
    assert not load(WOMEN, two_mode=False).info().two_mode
    with pytest.raises(ReadError, match="odd length"):
        load(KARATE, two_mode=True)


@pytest.mark.parametrize("kind", [np.float32, np.float16])
def test_short_floats_weigh_what_they_say(kind):
    frame = FRAME.assign(weight=np.array([0.7] * 5 + [0.6], kind))
    matrix = (MATRIX * 0.7).astype(kind)
    matrix[1, 4] = 0.6
    graph = nx.DiGraph((a, b, {"weight": matrix[a, b]}) for a, b in ARCS)
    others = (
        [pl.from_pandas(frame), pa.table(frame), sparse.csr_array(matrix)]
        if kind == np.float32
        else []
    )
    for source in (frame, matrix, graph, *others):
        for least in (0.7, kind(0.7)):
            assert edges_of(load(source, directed=True, min_weight=least)) == set(ARCS[:5])


def test_weights_and_types_in_other_places():
    for inner in (lambda it: it, lambda it: {"weight": it}):
        lists = {"a": {"b": inner(3), "c": inner(1)}, "b": {"a": inner(3)}}
        assert edges_of(load(lists, min_weight=2)) == {frozenset("ab")}
    keyed = nx.MultiGraph([("a", "b", "kin"), ("a", "b", "work"), ("b", "c", "kin")])
    for source in (keyed, nx.to_dict_of_dicts(keyed), keyed.edges(keys=True, data=True)):
        assert load(source, edge_type="key").count("a-[kin]-b").count >= 1
        assert load(source, edge_type="key").to_networkx().number_of_edges() == 3
    scored = FRAME.assign(year=2020, combined_score=[900, 100, 900, 100, 900, 100])
    assert edges_of(load(scored, min_weight=700, directed=True, reverse=True)) == {
        (1, 0),
        (0, 2),
        (4, 3),
    }
    signed = load([(0, 1, 2), (0, 1, -5), (1, 2, 1)], sum_weights=True, edge_type="sign")
    assert list(signed.to_networkx().edges(data=True)) == [
        (0, 1, {"weight": -3, "sign": "-"}),
        (1, 2, {"weight": 1, "sign": "+"}),
    ]


@pytest.mark.parametrize(
    ("source", "options", "doubt"),
    [
        (sparse.coo_array(([1, 1, 1], ([0, 0, 1], [1, 2, 2]))), {}, "two_mode=False"),
        ([(1, "2"), (2, "3"), (3, "1")], {}, "1 and '1' were read as two vertices"),
        (ARCS, {"vertex_table": pd.DataFrame({"rank": [4, 2, 0, 1, 3]})}, "names the vertices too"),
        ({"ann": [1, 2], "bo": [2, 3]}, {}, "read as columns"),
    ],
)
def test_what_is_unclear_raises_a_doubt(source, options, doubt):
    with pytest.warns(DoubtWarning, match=doubt):
        load(source, **options)


def test_a_sparse_matrix_of_one_mode_need_not_be_square():
    matrix = sparse.coo_array(([1, 1, 1], ([0, 0, 1], [1, 2, 2])))
    assert load(matrix, two_mode=False, directed=True).count("ffl").count == 1


def test_a_motifs_types_are_not_ignored_in_silence():
    motif = nx.Graph([(0, 1, {"sign": "+"}), (1, 2, {"sign": "-"})])
    with pytest.warns(DoubtWarning, match='"sign" was ignored') as caught:
        load(ARCS).count(motif)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("source", "option"),
    [
        (KARATE, {"sheet": "a"}),
        (ARCS, {"columns": (1, 2)}),
        (ARCS, {"reverse": True}),
        (FRAME, {"delimiter": ";"}),
        (FRAME, {"transpose": True}),
        (b"graph { a -- b }", {"two_mode": True}),
        (load(ARCS).data, {"two_mode": True}),
    ],
)
def test_an_option_that_cannot_apply_gets_a_warning(source, option):
    with pytest.warns(UserWarning, match=f'"{next(iter(option))}" does not apply') as caught:
        load(source, **option)
    assert caught[0].filename == __file__


def test_to_networkx_gives_the_counted_network_back():
    graph = load(KARATE).to_networkx()
    assert (dict(graph.nodes), dict(graph.edges)) == (dict(KARATE.nodes), dict(KARATE.edges))
    random = load(WOMEN).randomized(seed=3)
    assert edges_of(load(random.to_networkx())) == edges_of(random) != edges_of(load(WOMEN))
    assert load(random.to_networkx()).info().two_mode
    assert set(load(ARCS, directed=True).to_networkx().edges) == set(ARCS)


def test_a_notebook_typesets_no_name():
    shown = load([(r"\(x\)", it) for it in "abc"] + [("a", "b")]).count("paw")._repr_html_()
    assert "<span>\\</span>(x" in shown
    assert r"\(" not in shown
