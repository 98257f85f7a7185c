import _thread
import signal
import threading
import warnings

import networkx as nx
import pytest
from coremotif import OptionError, RepeatWarning, compare, load

KARATE = nx.karate_club_graph()

# A job in the background ignores Ctrl-C.
signal.signal(signal.SIGINT, signal.default_int_handler)


def test_a_repeated_random_network_gets_a_warning_and_a_counted_loop_does_not():
    network = load(KARATE)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        first = network.randomized()
        assert len({str(network.randomized(sample=at).data.edges) for at in range(3)}) == 3
        network.randomized(seed=2)
    with pytest.warns(RepeatWarning, match="sample=i"):
        assert network.randomized().data.edges == first.data.edges
    assert "weights" in first.notes[0]


def test_ctrl_c_stops_a_random_network():
    network = load(KARATE)
    threading.Timer(0.5, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        network.randomized(switches=2**32 - 1)


def test_a_fixed_count_names_the_model_that_tests_it():
    network, motif = load(KARATE, vertex_type="club"), "a:Officer-b:Officer"
    fixed = network.significance(motif, samples=50)
    assert (fixed.motifs[0].fixed, fixed.motifs[0].suggested_model) == (True, "vertex_types")
    assert "cannot test" in fixed._repr_html_()
    tested = network.significance(motif, model="vertex_types")
    assert tested.model == "vertex_types"
    assert tested.motifs[0].mean == pytest.approx(78 * 17 * 16 / (34 * 33), rel=0.05)


def test_against_takes_graphs_one_at_a_time():
    def others():
        return (nx.gnm_random_graph(34, 78, seed=seed) for seed in range(40))

    network = load(KARATE)
    result = network.significance("triangle", against=others())
    triangles = [sum(nx.triangles(other).values()) / 3 for other in others()]
    assert (result.model, result.samples) == ("against", 40)
    assert result.motifs[0].mean == pytest.approx(sum(triangles) / 40)
    for options, cause in [
        ({"against": KARATE}, "a list of networks"),
        ({"against": [KARATE], "model": "gnm"}, "model must be left out"),
        ({"against": [KARATE, load(nx.DiGraph(KARATE))]}, "network 2 .* with directions"),
    ]:
        with pytest.raises(OptionError, match=cause):
            network.significance(3, **options)


def test_a_comparison_has_a_column_for_each_network():
    graphs = {"karate": KARATE, "families": nx.florentine_families_graph()}
    both = compare({name: load(it).significance(4, samples=99) for name, it in graphs.items()})
    table = both.to_pandas().fillna(0)
    pearson = table["karate profile"].corr(table["families profile"])
    assert both.correlations[0][1] == pytest.approx(pearson)
    assert table["karate count"].sum() == load(KARATE).census(4).total
    assert "families z" in both._repr_html_()
    with pytest.raises(OptionError, match="must be a census"):
        compare({"karate": KARATE})


def test_a_motif_that_a_test_left_out_gets_no_count():
    network = load(KARATE)
    tests = {name: network.significance(name, samples=5) for name in ("path:3", "triangle")}
    both = compare(tests)
    assert both.to_numpy().tolist() == [[393, None], [None, 45]]
    assert both.to_pandas()["triangle count"].isna().tolist() == [True, False]
    assert both.correlations[0][1] is None
