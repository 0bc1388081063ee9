"""The measures of a drawing, for screen and paper alike. Lengths are in radii of a vertex.

The browser gets them as its constant `PROPORTIONS`. It has to bend edges by itself, since vertices can be
dragged and drawn there with no Python at hand; a test holds its curves to those of `geometry.py`.
"""

import math
from typing import Any

PROPORTIONS: dict[str, Any] = {
    # Corners, the angle of the first, and how far out they lie.
    "polygons": {
        "square": (4, math.pi / 4, 1.28),
        "diamond": (4, 0, 1.25),
        "hexagon": (6, 0, 1.12),
        "octagon": (8, math.pi / 8, 1.07),
    },
    "ringOfCircle": 1.24,
    "ringOfPolygon": 1.38,
    "ringWidth": 1 / 6.5,
    "badgeAngles": (-0.8, 0.85),  # That of the first, and from each to the next.
    "arrowhead": ((1.25, 0), (1.95, 0.33), (1.95, -0.33)),
    "lineWidth": 0.13,
    "radiusPerSpacing": 0.36,
    "widestSpacing": 12,
    "clearance": 1.4,  # How far an edge keeps from the center of a vertex that it passes.
    "swings": (2, -2, 3, -3, 4.5, -4.5),  # The bends to try, in clearances.
    # In a denser drawing no curve finds a clear way, and all of them add clutter.
    "mostVerticesForDetours": 60,
    "mostEdgesForDetours": 240,
    # Up to here a drawing is taken in at a glance: nothing in it is stretched, and nothing recedes.
    "mostAtAGlance": 20,
    "widestLabel": 4,  # Of a short label, in columns: a Latin letter takes one, a Chinese character two.
    "mostLabeled": 80,  # Up to here every vertex has a label; beyond, those that the step is about.
    # Where the close-up puts each role. What has no place here goes between the middle row and the path.
    "closeUp": {
        "top": ("T", "T?", "J", "J?"),
        "middle": ("C", "border"),
        "left": ("A", "K"),
        "right": ("B", "L"),
    },
}
