// Plane geometry for the drawing.

/** @type {(p: Point, q: Point) => number} */
export const distance = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);

/** @type {(p: Point, q: Point, t: number) => Point} */
export const between = (p, q, t) => [p[0] + (q[0] - p[0]) * t, p[1] + (q[1] - p[1]) * t];

/**
 * The center and size of the box around some points.
 * @param {Point[]} points
 * @returns {{center: Point, width: number, height: number}}
 */
export function bounds(points) {
  if (!points.length) return { center: [0, 0], width: 0, height: 0 };
  const [left, top] = [0, 1].map((axis) => Math.min(...points.map((p) => p[axis])));
  const [right, bottom] = [0, 1].map((axis) => Math.max(...points.map((p) => p[axis])));
  return { center: [(left + right) / 2, (top + bottom) / 2], width: right - left, height: bottom - top };
}

/**
 * The distance from a point to its nearest neighbor that three quarters of the points reach.
 * @param {Point[]} points
 */
export function spacing(points) {
  const nearest = points.map((p) => points.reduce((least, q) => Math.min(least, distance(p, q) || Infinity), Infinity));
  return nearest.sort((a, b) => a - b)[points.length >> 2] ?? Infinity;
}

/** @type {(point: Point, p: Point, q: Point) => number} */
export function distanceToSegment(point, p, q) {
  const [dx, dy] = [q[0] - p[0], q[1] - p[1]];
  const t = ((point[0] - p[0]) * dx + (point[1] - p[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, between(p, q, Math.max(0, Math.min(1, t))));
}

/**
 * The control point of a curve from p to q that clears the obstacles, or null if a straight line does.
 * An edge that ran through a vertex would look like two edges that the graph does not have.
 * @param {Point} p
 * @param {Point} q
 * @param {Point[]} obstacles
 * @param {number} clearance
 * @returns {Point | null}
 */
export function detour(p, q, obstacles, clearance) {
  let room = Math.min(...obstacles.map((point) => distanceToSegment(point, p, q)));
  /** @type {Point | null} */
  let best = null;
  const [middle, length] = [between(p, q, 0.5), distance(p, q) || 1];
  for (const swing of PROPORTIONS.swings) {
    if (room >= clearance) break;
    const offset = (swing * clearance) / length;
    /** @type {Point} */
    const control = [middle[0] - (q[1] - p[1]) * offset, middle[1] + (q[0] - p[0]) * offset];
    const curve = [0, 1, 2, 3, 4, 5, 6].map((i) => between(between(p, control, i / 6), between(control, q, i / 6), i / 6));
    const left = Math.min(...obstacles.flatMap((point) => curve.slice(1).map((end, i) => distanceToSegment(point, curve[i], end))));
    if (left > room) [best, room] = [control, left];
  }
  return best;
}

/**
 * How many pixels wide a name under `point` may be before it meets the name of another point at its height.
 * @type {(point: Point, points: Point[], scale: number) => number}
 */
export function roomAt([x, y], points, scale) {
  const LINE_HEIGHT = 16;
  const beside = points.filter(([u, v]) => (u !== x || v !== y) && Math.abs(v - y) * scale < LINE_HEIGHT);
  return Math.min(...beside.map(([u]) => Math.abs(u - x) * scale - 4));
}

/**
 * The indices of the points that have no other within `reach`.
 * @type {(points: Point[], reach: number) => number[]}
 */
export function outliers(points, reach) {
  return points.flatMap((p, i) => (points.every((q, j) => i === j || distance(p, q) > reach) ? [i] : []));
}
