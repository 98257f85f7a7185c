import networkx as nx
import numpy as np
import orca
import pytest
from coremotif import load

NETWORKS = {
    "karate": nx.karate_club_graph(),
    "dense": nx.gnp_random_graph(24, 0.45, seed=1),
    "hubs": nx.dual_barabasi_albert_graph(80, 1, 3, 0.5, seed=1),
}


@pytest.mark.parametrize("name", NETWORKS)
@pytest.mark.parametrize("k", [4, 5])
def test_orbits_are_orcas(name, k):
    graph = NETWORKS[name]
    theirs = orca.orca_nodes(np.array(list(graph.edges)), len(graph), graphlet_size=k)
    assert [list(row) for row in load(graph).orbits(k).counts] == theirs.tolist()
    if name == "dense":
        assert theirs.any(axis=0).all(), "every orbit must occur"
