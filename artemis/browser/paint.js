// Painting one vertex or one line. Sizes are in screen pixels, with the vertex at the origin.

import { distance } from "./geometry.js";

const ON_FILL = "#14171f";
const LONGEST_LABEL = 26;
const NEVER_CUT = 8;
export const SMALLEST_NAMED_RADIUS = 13;

/** @type {(color: string, theme: Theme) => string} */
export const resolve = (color, theme) => (color === "ink" ? theme.ink : color);

/** @type {(ctx: CanvasRenderingContext2D, shape: string, radius: number) => void} */
function outline(ctx, shape, radius) {
  ctx.beginPath();
  if (shape in PROPORTIONS.polygons) {
    const [corners, start, reach] = PROPORTIONS.polygons[shape];
    for (let i = 0; i < corners; i++) {
      const angle = start + (2 * Math.PI * i) / corners;
      ctx.lineTo(radius * reach * Math.cos(angle), radius * reach * Math.sin(angle));
    }
  } else ctx.arc(0, 0, radius, 0, 2 * Math.PI);
  ctx.closePath();
}

/**
 * Text with a rim of the page's color, readable over edges.
 * @type {(ctx: CanvasRenderingContext2D, text: string, x: number, y: number, theme: Theme) => void}
 */
export function paintText(ctx, text, x, y, theme) {
  Object.assign(ctx, { strokeStyle: theme.paper, fillStyle: theme.ink, lineWidth: 4, lineJoin: "round" });
  Object.assign(ctx, { textAlign: "center", textBaseline: "middle" });
  ctx.strokeText(text, x, y);
  ctx.fillText(text, x, y);
}

/** @type {(look: Look, radius: number) => number} */
const ringRadius = (look, radius) => radius * (look.body && look.body.shape !== "circle" ? PROPORTIONS.ringOfPolygon : PROPORTIONS.ringOfCircle);

/**
 * The body and the rings of a vertex.
 * @type {(ctx: CanvasRenderingContext2D, look: Look, radius: number, theme: Theme) => void}
 */
export function paintBody(ctx, look, radius, theme) {
  outline(ctx, look.body?.shape ?? "circle", radius);
  ctx.fillStyle = look.paint || look.body?.color || theme.paper;
  ctx.fill();
  ctx.globalAlpha = look.faded ? 0.3 : 1;
  Object.assign(ctx, { strokeStyle: theme.ink, lineWidth: radius > 12 ? 1.5 : 1 });
  ctx.stroke();
  ctx.globalAlpha = 1;
  const width = Math.max(1.5, radius * PROPORTIONS.ringWidth);
  look.rings.forEach((role, i) => {
    outline(ctx, "circle", ringRadius(look, radius) + i * (width + 1));
    Object.assign(ctx, { strokeStyle: resolve(role.color, theme), lineWidth: role.letter ? width : width / 2 });
    ctx.setLineDash(role.dashed ? [2 * width, width] : []);
    ctx.stroke();
  });
  ctx.setLineDash([]);
}

/** @type {(text: string, most: number) => string} */
function cut(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/**
 * The name of a vertex, inside it if it fits, and its letters, tag and color number around it.
 * A long name under the vertex is cut to the width that `room` gives.
 * @type {(ctx: CanvasRenderingContext2D, look: Look, radius: number, theme: Theme, room: () => number) => void}
 */
export function paintLabels(ctx, look, radius, theme, room) {
  const label = cut(look.label, LONGEST_LABEL);
  const full = Math.max(9, Math.round(radius * 0.88));
  Object.assign(ctx, { textAlign: "center", textBaseline: "middle", font: `600 ${full}px ${theme.font}` });
  const size = Math.min(full, Math.floor((full * radius * 1.85) / ctx.measureText(label).width));
  const reach = look.rings.length ? ringRadius(look, radius) : radius * 1.1;
  ctx.globalAlpha = look.faded ? 0.5 : 1;
  if (size >= Math.max(8, full * 0.62)) {
    if (size < full) ctx.font = `600 ${size}px ${theme.font}`;
    ctx.fillStyle = look.paint || look.body ? ON_FILL : theme.ink;
    ctx.fillText(label, 0, 1);
  } else if (radius >= SMALLEST_NAMED_RADIUS || look.named || look.tag || look.rings.some((role) => role.letter === "★")) {
    ctx.font = `600 ${Math.max(11, Math.round(radius * 0.68))}px ${theme.font}`;
    const fitting = label.length > NEVER_CUT ? Math.floor((label.length * room()) / ctx.measureText(label).width) : 0;
    paintText(ctx, cut(label, Math.max(NEVER_CUT, fitting)), 0, reach + radius * 0.3 + 6, theme);
  }
  ctx.globalAlpha = 1;

  const half = Math.max(5, radius * 0.44);
  const badges = look.rings.filter((role) => role.letter && radius >= 10)
    .map((role) => [role.letter, resolve(role.color, theme), role.color === "ink" ? theme.paper : "#fff", "circle"]);
  // On a smaller vertex, the number would cover the color.
  if (look.color && radius >= 6) badges.unshift([String(look.color), theme.paper, theme.ink, "square"]);
  badges.forEach(([text, fill, ink, shape], i) => {
    const angle = PROPORTIONS.badgeAngles[0] + i * PROPORTIONS.badgeAngles[1];
    ctx.save();
    ctx.translate((reach + half * 0.4) * Math.cos(angle), (reach + half * 0.4) * Math.sin(angle));
    outline(ctx, shape, half);
    Object.assign(ctx, { fillStyle: fill, strokeStyle: theme.ink, lineWidth: 0.75 });
    ctx.fill();
    if (shape === "square") ctx.stroke();
    Object.assign(ctx, { fillStyle: ink, font: `700 ${Math.round(half * 1.5)}px ${theme.font}` });
    ctx.fillText(text, 0, 0.5);
    ctx.restore();
  });
  if (look.tag) {
    ctx.font = `italic 700 ${Math.max(14, Math.round(radius * 0.95))}px Georgia, serif`;
    paintText(ctx, look.tag, -reach * 0.8 - 3 - ctx.measureText(look.tag).width / 2, -reach * 0.8 - 6, theme);
  }
}

/**
 * Stroke a line, curved if it has a control point.
 * @type {(ctx: CanvasRenderingContext2D, p: Point, q: Point, control: Point | null) => void}
 */
export function strokeLine(ctx, p, q, control) {
  ctx.beginPath();
  ctx.moveTo(...p);
  if (control) ctx.quadraticCurveTo(...control, ...q);
  else ctx.lineTo(...q);
  ctx.stroke();
}

/**
 * A highlighted line between two vertices of the given radius.
 * @type {(ctx: CanvasRenderingContext2D, look: LineLook, p: Point, q: Point, control: Point | null,
 *   radius: number, theme: Theme) => void}
 */
export function paintLine(ctx, look, p, q, control, radius, theme) {
  const color = resolve(look.color, theme);
  const width = radius * (look.style === "band" ? 0.56 : PROPORTIONS.lineWidth);
  ctx.save();
  Object.assign(ctx, { strokeStyle: color, fillStyle: color, lineWidth: width });
  if (look.style === "band") ctx.globalAlpha = theme.dark ? 0.75 : 0.55;
  if (look.style === "dashed") ctx.setLineDash([3 * width, 2.5 * width]);
  strokeLine(ctx, p, q, control);
  const from = control ?? p;
  if (look.style === "arrow" && distance(from, q) > 0) {
    ctx.translate(...q);
    ctx.rotate(Math.atan2(from[1] - q[1], from[0] - q[0]));
    ctx.beginPath();
    for (const [x, y] of PROPORTIONS.arrowhead) ctx.lineTo(x * radius, y * radius);
    ctx.fill();
  }
  ctx.restore();
}
