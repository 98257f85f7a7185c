"""Places a motif's vertices for its picture."""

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
    """Points in the square from -1-1j to 1+1j: the clearest of a ring and a few relaxed starts."""
    if vertices < 2:
        return [0j] * vertices
    distance = _distances(vertices, edges)
    ring = [cmath.rect(1, math.tau * (at / vertices - 0.25)) for at in range(vertices)]
    shuffle = random.Random(1).sample
    starts = STARTS if vertices <= 12 else 2
    relaxed = [_relax(shuffle(ring, vertices), distance) for _ in range(starts)]
    relaxed.sort(key=lambda points: _stress(points, distance))
    return _fitted(min([*relaxed, ring], key=lambda points: _clutter(points, edges)))


def _distances(vertices: int, edges: Edges) -> list[list[float]]:
    distance = [[0 if a == b else math.inf for b in range(vertices)] for a in range(vertices)]
    for a, b in edges:
        distance[a][b] = distance[b][a] = 1
    for via, a, b in itertools.product(range(vertices), repeat=3):
        distance[a][b] = min(distance[a][b], distance[a][via] + distance[via][b])
    # A straight path would be a thin line, so its far vertices are wanted nearer than they are.
    is_path = any(vertices - 1 in row for row in distance)
    return [[steps ** (0.7 if is_path else 1) for steps in row] for row in distance]


def _relax(points: list[complex], distance: list[list[float]]) -> list[complex]:
    """Stress majorisation: each vertex in turn goes where the others would have it."""
    for _, vertex in itertools.product(range(ROUNDS), range(len(points))):
        pulls = [
            (other + cmath.rect(wanted, cmath.phase(points[vertex] - other)), wanted**-2)
            for other, wanted in zip(points, distance[vertex], strict=True)
            if wanted
        ]
        points[vertex] = sum(to * weight for to, weight in pulls) / sum(it[1] for it in pulls)
    return points


def _stress(points: list[complex], distance: list[list[float]]) -> float:
    pairs = itertools.combinations(range(len(points)), 2)
    return sum((abs(points[a] - points[b]) / distance[a][b] - 1) ** 2 for a, b in pairs)


def _clutter(points: list[complex], edges: Edges) -> float:
    """A vertex on an edge shows another graph, so it costs far more than a crossing."""
    clutter = 0.0
    for a, b in edges:
        # In these coordinates the edge runs from 0 to 1.
        seen = [(point - points[a]) / (points[b] - points[a] or 1) for point in points]
        clutter += 20 * sum(0.01 < it.real < 0.99 and abs(it.imag) < 0.1 for it in seen)
        for c, d in ((seen[c], seen[d]) for c, d in edges if not {a, b} & {c, d}):
            if c.imag * d.imag < 0:
                clutter += 0 < (c + (d - c) * c.imag / (c.imag - d.imag)).real < 1
    return clutter


def _fitted(points: list[complex]) -> list[complex]:
    """Turns the best mirror axis upright, and fills the square."""
    middle = sum(points) / len(points)
    centred = [point - middle for point in points]
    far = max(centred, key=abs)
    # A mirror axis takes the farthest vertex to itself or to another vertex.
    angles = [(cmath.phase(far) + cmath.phase(other)) / 2 for other in centred]
    turned = min(
        ([point * cmath.rect(1, -math.pi / 2 - angle) for point in centred] for angle in angles),
        key=lambda option: sum(min(abs(a + b.conjugate()) for b in option) for a in option),
    )
    xs, ys = [point.real for point in turned], [point.imag for point in turned]
    centre = complex(max(xs) + min(xs), max(ys) + min(ys)) / 2
    return [(point - centre) * 2 / max(max(xs) - min(xs), max(ys) - min(ys)) for point in turned]
