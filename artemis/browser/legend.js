// The legend, and the sets written out. Swatches are painted by the code that paints the graph.

import { el, setChildren, setText } from "./dom.js";
import { paintBody, paintLine, resolve } from "./paint.js";

const MOST_LISTED = 24;
const HINT = "Keys: ← → step, space plays. Drag vertices; scroll to zoom.";

/** @type {Look} */
export const PLAIN = { label: "", at: 0, hidden: false, faded: false, body: null, rings: [], tag: "", color: 0, paint: "" };

/** @type {(paint: (ctx: CanvasRenderingContext2D) => void) => HTMLCanvasElement} */
function swatch(paint) {
  const canvas = el("canvas", { class: "swatch", width: "44", height: "44", "aria-hidden": "true" });
  const ctx = canvas.getContext("2d");
  ctx?.setTransform(2, 0, 0, 2, 22, 22);
  if (ctx) paint(ctx);
  return canvas;
}

/** @type {(role: Role, theme: Theme) => HTMLCanvasElement} */
function roleSwatch(role, theme) {
  return swatch((ctx) => {
    paintBody(ctx, role.shape ? { ...PLAIN, body: role } : { ...PLAIN, faded: true, rings: [role] }, 7.5, theme);
    Object.assign(ctx, { font: `700 11px ${theme.font}`, textAlign: "center", textBaseline: "middle" });
    ctx.fillStyle = resolve("ink", theme);
    ctx.fillText(role.letter, 0, 0.5);
  });
}

export class Legend {
  constructor() {
    this.element = el("ul", { class: "legend", "aria-label": "Legend" });
    this.sets = el("dl", { class: "sets", "aria-label": "The sets", tabindex: "0" });
    /** Entries already built, by name. @type {Map<string, HTMLElement>} */
    this.built = new Map();
  }

  /** @type {(name: string, build: () => HTMLElement) => HTMLElement} */
  once(name, build) {
    const element = this.built.get(name) ?? build();
    this.built.set(name, element);
    return element;
  }

  /** @type {(view: View, theme: Theme, isRun: boolean) => void} */
  show({ looks, sets, lines }, theme, isRun) {
    /** @type {(name: string, meaning: string, picture: () => Node) => HTMLElement} */
    const entry = (name, meaning, picture) => (
      this.once(`legend ${name} ${meaning}`, () => el("li", {}, picture(), el("b", {}, name), meaning))
    );
    const entries = [
      ...sets.map(({ role }) => entry(role.name, role.meaning, () => roleSwatch(role, theme))),
      ...lines.map(({ look }) => entry("", look.name, () => swatch((ctx) => {
        paintLine(ctx, look, [-11, 0], [look.style === "arrow" ? 24 : 11, 0], null, 11, theme);
      }))),
    ];
    if (looks.some(({ faded }) => faded)) {
      const meaning = isRun ? "outside the scope" : "not in play";
      entries.push(entry("", meaning, () => swatch((ctx) => paintBody(ctx, { ...PLAIN, faded: true }, 7.5, theme))));
    }
    if (looks.some(({ color }) => color)) entries.push(entry("", "color number", () => el("span", { class: "number" }, "1")));
    if (isRun && !entries.length) entries.push(entry("", HINT, () => new Text()));
    setChildren(this.element, entries);

    const rows = sets.filter(({ role }) => role.listed).flatMap(({ role, vertices }) => {
      const names = vertices.slice(0, MOST_LISTED).map((v) => `\u2068${looks[v].label}\u2069`).join(", ");
      const count = vertices.length > 8 ? `${vertices.length} vertices: ` : "";
      const text = count + names + (vertices.length > MOST_LISTED ? ", …" : "");
      const members = this.once(`members ${role.name} ${role.meaning}`, () => el("dd"));
      setText(members, (members.title = text));
      return [this.once(`set ${role.name} ${role.meaning}`, () => el("dt", {}, roleSwatch(role, theme), role.name)), members];
    });
    setChildren(this.sets, rows);
  }
}
