"""Numbered vertices in, and NumPy arrays out, as machine learning wants them."""

import pickle
import random
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from coremotif import DoubtWarning, OptionError, ReadError, compare, load


class Tensor:
    """What matters of PyTorch's: it is no NumPy array, and converts to one."""

    def __init__(self, array):
        self._array, self.shape, self.ndim = array, array.shape, array.ndim

    def __array__(self, dtype=None, copy=None):
        return self._array

    def __iter__(self):
        raise AssertionError("its cells are tensors too")

    def tolist(self):
        return self._array.tolist()


def shuffled_edges(graph, seed):
    edges = list(graph.to_directed().edges)
    random.Random(seed).shuffle(edges)
    return np.array(edges)


AS_EDGES = {
    "two rows": lambda edges, n: load(edges.T, vertices=n),
    "two columns": lambda edges, n: load(edges, vertices=n),
    "floats": lambda edges, n: load(edges.T.astype(float), vertices=np.int64(n)),
    "pairs": lambda edges, n: load(map(tuple, edges), vertices=n),
    "tensor": lambda edges, n: load(Tensor(edges.T), vertices=n),
    "data": lambda edges, n: load(SimpleNamespace(edge_index=Tensor(edges.T), num_nodes=n)),
}


@pytest.mark.parametrize("name", AS_EDGES)
@pytest.mark.parametrize("seed", range(5))
def test_row_i_is_vertex_i(name, seed):
    graph = nx.gnm_random_graph(14, 16, seed=seed)
    graph.add_node(14)
    network = AS_EDGES[name](shuffled_edges(graph, seed), 15)
    assert (network.vertices, network.notes) == (tuple(range(15)), [])
    orbits = network.orbits(3).to_numpy()
    assert (orbits.shape, orbits.dtype) == ((15, 4), np.int64)
    assert orbits[:, 0].tolist() == [graph.degree[vertex] for vertex in range(15)]
    assert orbits[:, 3].tolist() == [nx.triangles(graph, vertex) for vertex in range(15)]


@pytest.mark.parametrize("wrap", [np.asarray, Tensor])
def test_an_edge_index_without_vertices_keeps_its_order_and_warns(wrap):
    with pytest.warns(DoubtWarning, match="give vertices=n"):
        assert load(wrap(np.array([[2, 0, 1, 2], [1, 1, 3, 3]]))).vertices == (2, 1, 0, 3)


@pytest.mark.parametrize(
    ("edge_index", "edges"),
    [
        (np.empty((2, 0), int), []),
        (np.array([[1], [0]]), [(1, 0)]),
        (np.array([[0, 1], [2, 2]]), [(0, 2), (1, 2)]),
        (np.array([[0, 1, 1], [1, 0, 1]]), [(0, 1), (1, 0)]),
    ],
)
def test_a_tiny_edge_index_is_never_a_matrix(edge_index, edges):
    network = load(SimpleNamespace(edge_index=edge_index, num_nodes=3), directed=True)
    assert (network.vertices, network.data.edges) == ((0, 1, 2), edges)


def test_two_edges_can_be_read_in_two_ways():
    with pytest.warns(DoubtWarning, match="transpose=False if each row is an edge"):
        assert load([[0, 1], [2, 3]], vertices=4).data.edges == [(0, 2), (1, 3)]
    assert load([[0, 1], [2, 3]], vertices=4, transpose=False).data.edges == [(0, 1), (2, 3)]


@pytest.mark.parametrize(
    ("source", "vertices", "error", "message"),
    [
        ([(0, 1), (1, 2), (2, 3)], 3, ReadError, "edge 2 has the end 3, .* are 0 to 2"),
        ([(0, -1)], 3, ReadError, "edge 0 has the end -1"),
        ([(0, "a")], 3, ReadError, "edge 0 has the end 'a'"),
        ([(0, 1)], -1, OptionError, "vertices must be a whole number"),
        (nx.path_graph(3), 3, OptionError, "applies to an array or a list of edges"),
        (pd.DataFrame({"a": [0], "b": [1]}), 3, OptionError, "applies to an array"),
        (b"0 1\n", 3, OptionError, "applies to an array"),
    ],
)
def test_what_is_not_numbered_so_is_refused(source, vertices, error, message):
    with pytest.raises(error, match=message):
        load(source, vertices=vertices)


def test_arrays_hold_what_the_tables_do():
    network = load(nx.karate_club_graph())
    for result in (network.roles("paw"), network.roles(3), network.orbits(4)):
        assert result.to_numpy().tolist() == result.to_pandas().values.tolist()
    assert network.census(3).to_numpy().tolist() == [393, 45]
    both = compare({"karate": network.census(3), "path": load(nx.path_graph(4)).census(3)})
    assert both.to_numpy().tolist() == [[393, 45], [2, 0]]
    arrows = nx.gnp_random_graph(9, 0.4, seed=1, directed=True)
    assert load(arrows).triad_census().to_numpy().tolist() == [*nx.triadic_census(arrows).values()]
    assert load([(0, 1)]).roles(3).to_numpy().shape == (2, 0)


def test_counts_beyond_64_bits_stay_exact():
    roles = load(nx.star_graph(3000)).roles("star:8")
    assert roles.to_numpy().max() == roles.count > 2**63


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("edge_type", [None, "type"])
def test_edge_counts_are_in_the_order_of_the_edges(directed, edge_type):
    graph = nx.gnp_random_graph(10, 0.5, seed=2, directed=directed)
    edges = [(a, b, ["x", "y", None][a * b % 3]) for a, b in graph.edges]
    random.Random(1).shuffle(edges)
    network = load(edges, vertices=10, directed=directed, edge_type=edge_type)
    roles = pickle.loads(pickle.dumps(network.edge_roles("triangle")))
    neighbours = graph.to_undirected()
    triangles = [len(set(neighbours[a]) & set(neighbours[b])) for a, b, _ in edges]
    assert roles.to_numpy().tolist() == [[count] for count in triangles]
