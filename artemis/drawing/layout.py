"""Where vertices are drawn: the same place every time, with components side by side.

Each component is placed by stress majorization, so that distances on screen follow distances in the
graph. networkx's equivalent needs SciPy, and its spring layout leaves long holes twisted.
"""

from __future__ import annotations

import math

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from artemis.lessons.lesson import Lesson, Point

Array = NDArray[np.float64]

_ASPECT = 1.6  # Width to height of the player's drawing area.
_ROUNDS = 80


def positions_of(lesson: Lesson) -> tuple[Point, ...]:
    """The lesson's own positions, unless two coincide or it has none."""
    return lesson.usable_positions or layout(lesson.graph())


def layout(G: nx.Graph) -> tuple[Point, ...]:
    """A position for each vertex, in G's order. Vertices are about one unit apart."""
    order = {v: i for i, v in enumerate(G)}
    components = sorted(
        (sorted(c, key=order.__getitem__) for c in nx.connected_components(G)), key=len, reverse=True
    )
    drawings = _side_by_side([_draw_component(G, component) for component in components])
    place = {
        v: xy
        for c, drawing in zip(components, drawings, strict=True)
        for v, xy in zip(c, drawing, strict=True)
    }
    return tuple((round(float(place[v][0]), 2), round(float(place[v][1]), 2)) for v in G)


def _draw_component(G: nx.Graph, vertices: list[int]) -> Array:
    n = len(vertices)
    if n <= 2:
        return np.array([[0.0, 0.0], [1.0, 0.0]])[:n]
    D = _distances(nx.to_numpy_array(G, vertices, weight=None, dtype=np.float32))
    noise = np.random.RandomState(0)
    starts = [_classical_scaling(D) + noise.normal(0, 0.05, (n, 2))]
    starts += [noise.normal(0, 1, (n, 2)) for _ in range(4 if n <= 40 else 0)]
    X = min((_majorize(X, D) for X in starts), key=lambda X: _stress(X, D))
    X = _spread(_fill_width(X))
    if n <= 40:
        X = _clear_edges(X, np.argwhere(np.triu(D == 1)))
    return X - X.min(axis=0)


def _distances(adjacency: NDArray[np.float32]) -> Array:
    """All distances in a connected graph, by Floyd and Warshall's method."""
    D = np.where(adjacency > 0, 1, len(adjacency)).astype(np.int16)
    np.fill_diagonal(D, 0)
    for k in range(len(D)):
        np.minimum(D, D[:, k, None] + D[k], out=D)
    return D.astype(float)


def _classical_scaling(D: Array) -> Array:
    squared = D**2
    values, vectors = np.linalg.eigh(
        squared.mean(axis=0) + squared.mean(axis=1)[:, None] - squared - squared.mean()
    )
    axes = vectors[:, [-1, -2]]
    return axes * np.where(axes[0] > 0, -1, 1) * np.sqrt(np.maximum(values[[-1, -2]], 0) / 2)


def _gaps(X: Array) -> Array:
    """The distances between points, with 1 on the diagonal so that they can be divided by."""
    squares = (X**2).sum(axis=1)
    gaps = np.sqrt(np.maximum(squares + squares[:, None] - 2 * X @ X.T, 1e-9))
    np.fill_diagonal(gaps, 1)
    return gaps


def _stress(X: Array, D: Array) -> float:
    return round(float(((_gaps(X) / (D + np.eye(len(D))) - 1) ** 2).sum()), 3)


def _majorize(X: Array, D: Array) -> Array:
    inverse = np.divide(1, D, out=np.zeros_like(D), where=D > 0)
    weights = inverse**2
    solve = np.linalg.inv(np.diag(weights.sum(axis=1)) - weights + 1 / len(D))
    for _ in range(_ROUNDS):
        pull = inverse / _gaps(X)
        X = solve @ (pull.sum(axis=1)[:, None] * X - pull @ X)
    return X


def _fill_width(X: Array) -> Array:
    """Lay the long axis flat, and scale so that a typical vertex is one unit from its nearest."""
    X = X - X.mean(axis=0)
    axes = np.linalg.eigh(X.T @ X)[1][:, ::-1]
    X = X @ axes
    X *= np.where(X[0] * [1, -1] > 0, -1, 1)  # The first vertex goes to the upper left.
    nearest = (_gaps(X) + np.diag(np.full(len(X), np.inf))).min(axis=1)
    # Dense graphs huddle, and scaling to their tightest spots would leave the rest mostly empty.
    return X / max(float(np.median(nearest)), float(np.sqrt(np.ptp(X, axis=0).prod() / len(X))) * 0.75)


def _spread(X: Array, gap: float = 0.85) -> Array:
    """Push apart the points that are closer than `gap`."""
    for _ in range(_ROUNDS):
        push = np.maximum(gap / _gaps(X) - 1, 0) * 0.4
        if push.max() < 0.02:
            break
        X = X + push.sum(axis=1)[:, None] * X - push @ X
    return X


def _clear_edges(X: Array, edges: NDArray[np.intp], gap: float = 0.36) -> Array:
    """Nudge vertices off the edges that they are no end of, as far as a dense graph allows."""
    u, v = edges.T
    is_end = (np.arange(len(X)) == u[:, None]) | (np.arange(len(X)) == v[:, None])
    for _ in range(_ROUNDS):
        along, to_vertex = (X[v] - X[u])[:, None], X - X[u][:, None]
        share = np.clip((to_vertex * along).sum(axis=2) / (along**2).sum(axis=2), 0, 1)
        away = to_vertex - share[..., None] * along + 1e-6
        depth = np.where(is_end, 0, np.maximum(gap / np.linalg.norm(away, axis=2) - 1, 0))
        if depth.max() < 0.05:
            break
        push = away * depth[..., None] * 0.3
        move = push.sum(axis=0)
        np.subtract.at(move, u, (push * (1 - share[..., None])).sum(axis=1))
        np.subtract.at(move, v, (push * share[..., None]).sum(axis=1))
        X = _spread(X + np.clip(move, -0.05, 0.05))
    return X


def _side_by_side(drawings: list[Array]) -> list[Array]:
    """Pack the drawings, largest first, into the columns that best fill the drawing area."""
    if len(drawings) < 2:
        return drawings
    sizes = [np.ptp(X, axis=0) + (1.0 if len(X) == 1 else 1.4) for X in drawings]
    tallest, area = max(size[1] for size in sizes), sum(size.prod() for size in sizes)
    height = max(tallest, math.sqrt(area / _ASPECT))
    placed = []
    left = right = top = 0.0
    for X, (width, tall) in zip(drawings, sizes, strict=True):
        if top + tall > height + 1e-6 and top > 0:
            left, top = right, 0.0
        placed.append(X - X.max(axis=0) / 2 + [left + width / 2, -top - tall / 2])
        top += tall
        right = max(right, left + width)
    return placed
