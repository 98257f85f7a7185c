"""Times a census from a networkx graph to the result, by coremotif and by igraph.

    python bench/from_networkx.py [EDGE_LIST] [K]

Each run is the first call of a new process, and includes converting the graph. Imports and reading
the file are left out on both sides. Install coremotif, networkx and igraph with pip first.
"""

import math
import multiprocessing
import statistics
import sys
import time
from collections.abc import Callable

import coremotif
import igraph
import networkx

RUNS = 5


def by_igraph(graph: networkx.Graph, k: int) -> list[int]:
    counts = igraph.Graph.from_networkx(graph).motifs_randesu(size=k)
    return [int(count) for count in counts if count and not math.isnan(count)]


def on_one_thread(graph: networkx.Graph, k: int) -> list[int]:
    return [entry.count for entry in coremotif.load(graph).census(k, workers=1).motifs]


def on_all_cores(graph: networkx.Graph, k: int) -> list[int]:
    return [entry.count for entry in coremotif.load(graph).census(k).motifs]


def timed(census: Callable[..., list[int]], path: str, k: int) -> tuple[float, list[int]]:
    graph = networkx.read_edgelist(path)
    began = time.perf_counter()
    counts = census(graph, k)
    return time.perf_counter() - began, sorted(counts)


def main(path: str = "../shared/networks/celegans_wi2007.edges", k: str = "6") -> None:
    with multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as fresh:
        peer, expected = fresh.apply(timed, (by_igraph, path, int(k)))
        print(f"igraph {igraph.__version__}: {peer:.3g} s")
        for title, census in (("one thread", on_one_thread), ("all cores", on_all_cores)):
            runs = [fresh.apply(timed, (census, path, int(k))) for _ in range(RUNS)]
            if any(counts != expected for _, counts in runs):
                raise SystemExit("The counts differ.")
            ours = statistics.median(seconds for seconds, _ in runs)
            print(f"coremotif, {title}: {ours * 1000:.3g} ms, {peer / ours:.0f} times faster")


if __name__ == "__main__":
    main(*sys.argv[1:])
