import itertools
import json
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import coremotif
import networkx as nx
import pytest
from coremotif import load


@pytest.mark.parametrize("seed", range(30))
def test_the_triad_census_is_that_of_networkx(seed):
    graph = nx.gnp_random_graph(2 + seed, 0.05 + 0.15 * (seed % 6), seed=seed, directed=True)
    graph.add_edge(0, 1)
    expected = list(nx.triadic_census(graph).items())
    assert list(load(graph).triad_census().counts.items()) == expected
    nx.set_edge_attributes(graph, {edge: "pq"[sum(edge) % 2] for edge in graph.edges}, "sign")
    assert list(load(graph, edge_type="sign").triad_census().counts.items()) == expected


def test_directed_triads_have_30_roles_and_orbits_say_what_they_leave_aside():
    network = load(nx.gnp_random_graph(25, 0.45, seed=1, directed=True))
    table = network.roles(3).to_pandas()
    assert table.shape == (25, 30)
    assert table.to_numpy().sum() == 3 * network.census(3).total
    assert "direction" in network.orbits(3).notes[0].lower()
    assert "003" in network.census(3)._repr_html_()


def test_instances_and_edge_counts_are_those_that_networkx_finds():
    graph = nx.relabel_nodes(nx.gnp_random_graph(16, 0.3, seed=2, directed=True), lambda it: (it,))
    loop = nx.DiGraph(["zx", "zy", "xy"])
    matches = nx.isomorphism.DiGraphMatcher(graph, loop).subgraph_isomorphisms_iter()
    expected = sorted(tuple(sorted(match, key=match.get)) for match in matches)
    network, motif = load(graph), "x->y,z->x,z->y"
    assert sorted(network.list_instances(motif)) == expected != []
    assert list(network.list_instances(coremotif.describe_motif(motif)).to_pandas()) == [
        "x",
        "y",
        "z",
    ]
    assert sorted(map(tuple, network.instances(motif, limit=999).to_pandas().values)) == expected
    for row in network.edge_roles(motif).to_pandas().to_dict("records"):
        pair = {row["source"], row["target"]}
        assert row["total"] == sum(pair <= set(instance) for instance in expected)
        assert row["x-y"] == sum(pair == {x, y} for x, y, _ in expected)


def test_the_command_line_lists_the_same(tmp_path):
    file = tmp_path / "signed.csv"
    file.write_text("from,to,sign\na,b,up\nb,c,down\nd,b,up\nb,d,down\n")
    rows = load(file, directed=True, edge_type="sign").list_instances("x->y,y-z", types=True)
    words = [
        "instances",
        file,
        "-m",
        "x->y,y-z",
        "--all",
        "--directed",
        "--edge-type=sign",
        "--json",
    ]
    printed = subprocess.check_output([sys.executable, "-m", "coremotif", *words])
    assert [tuple(json.loads(line)) for line in printed.splitlines()] == list(rows) != []


def test_an_endless_listing_starts_at_once_and_repeats_nothing():
    instances = load(nx.star_graph(500)).list_instances("star:12")
    taken = [next(instances)]
    taken.extend(itertools.islice(instances, 50_000))
    assert len(set(map(frozenset, taken))) == 50_001


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda it: it.list_instances("a-b,c-d"), coremotif.MotifError, "not connected"),
        (lambda it: it.triad_census(), coremotif.OptionError, "directed"),
        (lambda it: it.roles(3, method="subtrees"), coremotif.OptionError, "no method"),
        (lambda it: it.roles(9), coremotif.OptionError, "1 to 8"),
    ],
)
def test_refusals_name_their_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call(load(nx.star_graph(3)))


def test_each_arrow_of_a_mutual_pair_has_its_own_count():
    graph = nx.gnp_random_graph(12, 0.4, seed=1, directed=True)
    loops = [(a, b, c) for a, b in graph.edges for c in graph[b] if c != a and graph.has_edge(a, c)]
    expected = Counter(arrow for a, b, c in loops for arrow in ((a, b), (b, c), (a, c)))
    table = load(graph).edge_roles("ffl", induced=False).to_pandas()
    found = {(it.source, it.target): it.total for it in table.itertuples()}
    assert found == {arrow: expected[arrow] for arrow in graph.edges}


def test_edge_counts_and_drawn_instances_can_tell_the_types():
    edges = [(0, 1, "up"), (1, 2, "down"), (3, 1, "up")]
    network = load(edges, directed=True, edge_type="type")
    table = network.edge_roles("x->y,y->z").to_pandas()
    found = table[["source", "target", "type", "total"]].values.tolist()
    assert sorted(found) == [[0, 1, "up", 1], [1, 2, "down", 2], [3, 1, "up", 1]]
    drawn = network.instances("x->y,y->z", limit=9, types=True).to_pandas()
    listed = network.list_instances("x->y,y->z", types=True).to_pandas()
    assert drawn.sort_values("x").values.tolist() == listed.sort_values("x").values.tolist()
    assert list(drawn.columns) == list(listed.columns) != ["x", "y", "z"]


def test_a_listing_can_be_kept_to_a_place():
    network = load(nx.karate_club_graph())
    everything = list(network.list_instances("paw"))
    assert list(network.list_instances("paw", vertex=5)) == [it for it in everything if 5 in it]
    assert list(network.list_instances("paw", root=0)) == [it for it in everything if 11 in it]
    in_core = list(network.list_instances("paw", region="in_core"))
    assert len(in_core) == network.count("paw").in_core < len(everything)


def test_threads_can_take_over_a_listing_and_share_it():
    network = load(nx.gnp_random_graph(60, 0.3, seed=1))
    expected = sorted(network.list_instances("path:4"))
    assert len(expected) > 40_000
    listing = network.list_instances("path:4")

    def one_by_one(_):
        return list(iter(lambda: next(listing, None), None))

    taken = [next(listing), *itertools.islice(listing, 3)]
    with ThreadPoolExecutor(4) as threads:
        taken.append(threads.submit(next, listing).result())
        shares = [threads.submit(take, listing) for take in (list, one_by_one, list, one_by_one)]
    assert sorted(taken + [row for share in shares for row in share.result()]) == expected
