"""Lays out a motif by stress majorisation. A point is a complex number."""

import cmath
import functools
import itertools
import math
import random

STARTS = 6
ROUNDS = 120

Edges = tuple[tuple[int, int], ...]


@functools.lru_cache(maxsize=1024)
def layout(vertices: int, edges: Edges) -> list[complex]:
    """Points in the square from -1-1j to 1+1j: the clearest of a circle and a few layouts."""
    if vertices < 2:
        return [0j] * vertices
    distance = _ideal_distances(vertices, edges)
    circle = [cmath.rect(1, math.tau * (at / vertices - 0.25)) for at in range(vertices)]
    generator = random.Random(1)
    starts = STARTS if vertices <= 12 else 2
    layouts = [_reduce_stress(generator.sample(circle, vertices), distance) for _ in range(starts)]
    layouts.sort(key=lambda points: _stress(points, distance))
    clearest = min([*layouts, circle], key=lambda points: _clutter(points, edges))
    return _fill_square(_upright(clearest))


def _ideal_distances(vertices: int, edges: Edges) -> list[list[float]]:
    """The lengths of the shortest paths, by Floyd and Warshall's method."""
    distance = [[0 if a == b else math.inf for b in range(vertices)] for a in range(vertices)]
    for a, b in edges:
        distance[a][b] = distance[b][a] = 1
    for via, a, b in itertools.product(range(vertices), repeat=3):
        distance[a][b] = min(distance[a][b], distance[a][via] + distance[via][b])
    is_path = any(vertices - 1 in row for row in distance)
    if is_path:
        # A straight path would be a thin line. With its far vertices drawn nearer, it bends.
        return [[steps**0.7 for steps in row] for row in distance]
    return distance


def _reduce_stress(points: list[complex], distance: list[list[float]]) -> list[complex]:
    """Moves each vertex in turn to the weighted mean of the places that the others want for it."""
    for _ in range(ROUNDS):
        for vertex, ideals in enumerate(distance):
            total, weights = 0j, 0.0
            for other, ideal in zip(points, ideals, strict=True):
                if ideal > 0:
                    wanted = other + cmath.rect(ideal, cmath.phase(points[vertex] - other))
                    total += wanted * ideal**-2
                    weights += ideal**-2
            points[vertex] = total / weights
    return points


def _stress(points: list[complex], distance: list[list[float]]) -> float:
    pairs = itertools.combinations(range(len(points)), 2)
    return sum((abs(points[a] - points[b]) / distance[a][b] - 1) ** 2 for a, b in pairs)


def _clutter(points: list[complex], edges: Edges) -> int:
    """A vertex on an edge makes the picture show another graph, so it costs 20 crossings."""
    clutter = 0
    for a, b in edges:
        # In these coordinates the edge runs from 0 to 1 on the real axis.
        moved = [(point - points[a]) / (points[b] - points[a] or 1) for point in points]
        for point in moved:
            if 0.01 < point.real < 0.99 and abs(point.imag) < 0.1:
                clutter += 20
        for c, d in edges:
            if {a, b}.isdisjoint((c, d)) and _crosses_unit_interval(moved[c], moved[d]):
                clutter += 1
    return clutter


def _crosses_unit_interval(start: complex, end: complex) -> bool:
    if start.imag * end.imag >= 0:
        return False
    on_axis = start + (end - start) * start.imag / (start.imag - end.imag)
    return 0 < on_axis.real < 1


def _upright(points: list[complex]) -> list[complex]:
    """Turns the points so that their best axis of symmetry is vertical."""
    centre = sum(points) / len(points)
    centred = [point - centre for point in points]
    farthest = max(centred, key=abs)
    # An axis of symmetry mirrors the farthest vertex onto itself or onto another vertex.
    turns = []
    for image in centred:
        axis = (cmath.phase(farthest) + cmath.phase(image)) / 2
        turns.append([point * cmath.rect(1, -math.pi / 2 - axis) for point in centred])
    return min(turns, key=_asymmetry)


def _asymmetry(points: list[complex]) -> float:
    """The sum of each point's distance to the nearest mirror image in the vertical axis."""
    return sum(min(abs(point + other.conjugate()) for other in points) for point in points)


def _fill_square(points: list[complex]) -> list[complex]:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    centre = complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
    extent = max(max(xs) - min(xs), max(ys) - min(ys))
    return [(point - centre) * 2 / extent for point in points]
