"""Motifs and rooted trees as SVG. A point is a complex number."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from html import escape

from ._fields import MotifEdge, MotifInfo
from ._html import Html, cell
from ._layout import layout

# These are the explorer's colours.
SHELL_COLOUR, TWO_CORE_COLOUR, DEEPER_COLOUR = "#45c29a", "#2a5bc7", "#dd5420"
EDGE_COLOUR = "#8b95a7"
LEAF_GAP, LEVEL_GAP = 10, 13


def _has_types(motif: MotifInfo) -> bool:
    return any(motif.vertex_types or ()) or any(link.type for link in motif.links or ())


def motif_picture(motif: MotifInfo, size: int, marked: Sequence[int] = ()) -> Html:
    """The vertices are coloured by coreness, and each marked one has a ring."""
    margin = 2
    if _has_types(motif):
        size, margin = size * 3 // 2, 11
    radius = min(3 + size / 32, size / 4 / motif.vertices**0.5)
    scale = size / 2 - radius - margin
    points = [point * scale for point in layout(motif.vertices, tuple(motif.edges))]
    lines = "".join(_line(points[a], points[b]) for a, b in motif.edges)
    parts = [f'<path d="{lines}" stroke="{EDGE_COLOUR}" stroke-width="1.4"/>']
    parts += _arrows_and_types(motif.links or (), points, radius)
    for vertex, point in enumerate(points):
        ring = ' stroke="currentColor" stroke-width="2.5"' if vertex in marked else ""
        circle = f'cx="{point.real:.1f}" cy="{point.imag:.1f}" r="{radius:.1f}"'
        parts.append(f'<circle {circle} fill="{_colour(motif.coreness[vertex])}"{ring}/>')
        vertex_type = motif.vertex_types[vertex] if motif.vertex_types else None
        if vertex_type:
            outwards = 1j if point.imag > 0 else -1j
            parts.append(_label(vertex_type, point + (radius + 6) * outwards))
    corner = complex(-size / 2, -size / 2)
    return _svg(parts, corner, size, size, motif.title or motif.motif)


def tree_picture(shape: str) -> Html:
    """A shape in brackets as a rooted tree. One with directions or types stays as its text."""
    if not re.fullmatch("[()]+", shape):
        return Html(f"<code>{cell(shape)}</code>")
    lines, circles = "", []
    # For each open bracket, the stack holds the points of the children that are already closed.
    stack: list[list[complex]] = [[]]
    leaves = height = 0
    for bracket in shape:
        if bracket == "(":
            stack.append([])
            continue
        children = stack.pop()
        depth = len(stack) - 1
        if children:
            x = (children[0].real + children[-1].real) / 2
        else:
            x = LEAF_GAP * leaves
            leaves += 1
        point = complex(x, LEVEL_GAP * depth)
        height = max(height, LEVEL_GAP * depth)
        stack[-1].append(point)
        lines += "".join(_line(point, child) for child in children)
        colour = "currentColor" if depth == 0 else SHELL_COLOUR
        circles.append(f'<circle cx="{point.real}" cy="{point.imag}" r="3.2" fill="{colour}"/>')
    parts = [f'<path d="{lines}" stroke="{EDGE_COLOUR}"/>', *circles]
    return _svg(parts, complex(-5, -5), LEAF_GAP * leaves, height + 10, shape)


def _colour(coreness: int) -> str:
    if coreness < 2:
        return SHELL_COLOUR
    return TWO_CORE_COLOUR if coreness == 2 else DEEPER_COLOUR


def _point(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"


def _line(start: complex, end: complex) -> str:
    return f"M{_point(start)}L{_point(end)}"


def _label(text: str, at: complex) -> str:
    place = f'x="{at.real:.1f}" y="{at.imag + 3:.1f}" text-anchor="middle" font-size="9"'
    style = 'fill="currentColor" font-family="sans-serif"'
    return f"<text {place} {style}><title>{escape(text)}</title>{escape(text[:3])}</text>"


def _arrowhead(tail: complex, head: complex, radius: float) -> str:
    direction = (head - tail) / abs(head - tail)
    tip = head - direction * radius
    corners = (tip, tip - direction * (8 + 3.5j), tip - direction * (8 - 3.5j))
    return f'<polygon points="{" ".join(map(_point, corners))}" fill="{EDGE_COLOUR}"/>'


def _arrows_and_types(
    links: Iterable[MotifEdge], points: Sequence[complex], radius: float
) -> list[str]:
    parts = []
    labels_on: Counter[frozenset[int]] = Counter()
    for link in links:
        tail, head = points[link.from_], points[link.to]
        if link.directed:
            parts.append(_arrowhead(tail, head, radius))
        if link.type is not None:
            # The labels of one pair stand one below another.
            pair = frozenset((link.from_, link.to))
            parts.append(_label(link.type, (tail + head) / 2 + 9j * labels_on[pair]))
            labels_on[pair] += 1
    return parts


def _svg(parts: Iterable[str], corner: complex, width: int, height: int, label: str) -> Html:
    box = f'width="{width}" height="{height}" viewBox="{_point(corner)} {width} {height}"'
    about = f'role="img" aria-label="{escape(label)}" style="vertical-align: middle"'
    about += ' class="tex2jax_ignore mathjax_ignore"'
    return Html(f'<svg xmlns="http://www.w3.org/2000/svg" {box} {about}>{"".join(parts)}</svg>')
