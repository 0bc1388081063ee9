// The original graph, small, with a tie between the vertices that have merged so far.

import { el, setText } from "./dom.js";
import { bounds, roomAt, spacing } from "./geometry.js";
import { paintBody, paintLabels, strokeLine } from "./paint.js";

const TIE = "rgba(124, 92, 255, 0.6)";

export class Original {
  constructor() {
    this.canvas = el("canvas", { "aria-hidden": "true" });
    this.caption = el("span");
    this.element = el("button", { type: "button", class: "original", "aria-expanded": "false" }, this.canvas, this.caption);
    this.element.title = "The original graph. Purple ties join the vertices merged so far. Click to enlarge or shrink.";
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
    this.element.addEventListener("click", () => this.enlarge(this.element.getAttribute("aria-expanded") !== "true"));
    /** The edges alone, which are costly and do not change from step to step. */
    this.backdrop = el("canvas");
    this.painted = "";
    /** The canvas's size as last observed; measuring it during a step would lay the page out twice. */
    this.size = [0, 0];
    this.backdropFor = "";
  }

  /** @param {boolean} isLarge */
  enlarge(isLarge) {
    this.element.setAttribute("aria-expanded", String(isLarge));
  }

  /**
   * @param {Story} story
   * @param {Point[]} home
   * @param {View} view
   * @param {Theme} theme
   */
  show(story, home, { looks }, theme) {
    const merged = looks.filter(({ at }, v) => at !== v).length;
    setText(this.caption, `Original graph: ${merged ? `${merged} merged (purple ties)` : "nothing merged"}`);
    const [width, height] = this.size;
    const frame = `${width} ${height} ${theme.ink} ${home}`;
    const state = `${frame} ${looks.map(({ at }) => [at, looks[at].color])}`;
    const ctx = this.canvas.getContext("2d");
    if (state === this.painted || !ctx || !width || !height) return;
    this.painted = state;

    const box = bounds(home);
    const margin = Math.min(30, height / 10);
    const scale = Math.min((width - 2 * margin) / (box.width || 1), (height - 2 * margin) / (box.height || 1));
    /** @type {Point[]} */
    const where = home.map(([x, y]) => [width / 2 + (x - box.center[0]) * scale, height / 2 + (y - box.center[1]) * scale]);
    if (frame !== this.backdropFor) {
      this.backdropFor = frame;
      this.radius = Math.max(1.2, Math.min(17, margin * 0.75, spacing(where) * 0.38));
      this.paintBackdrop(story, where, width, height, theme);
    }
    const radius = this.radius ?? 1;
    Object.assign(this.canvas, { width: this.backdrop.width, height: this.backdrop.height });
    ctx.drawImage(this.backdrop, 0, 0);
    ctx.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(ctx, { strokeStyle: TIE, lineWidth: radius * 0.45 });
    looks.forEach(({ at }, v) => {
      const [p, q] = [where[v], where[at]];
      if (at !== v) strokeLine(ctx, p, q, [(p[0] + q[0]) / 2 + (p[1] - q[1]) / 6, (p[1] + q[1]) / 2 + (q[0] - p[0]) / 6]);
    });
    const tied = new Set(looks.flatMap(({ at }, v) => (at === v ? [] : [at, v])));
    looks.forEach(({ at }, v) => {
      const paint = looks[at].paint || (tied.has(v) ? "#cbbfff" : "");
      const color = radius > 9 ? looks[at].color : 0;
      const look = { ...looks[v], label: story.nodes[v].label, faded: radius < 4, body: null, rings: [], tag: "", paint, color };
      ctx.save();
      ctx.translate(...where[v]);
      paintBody(ctx, look, radius, theme);
      if (radius >= 6) paintLabels(ctx, look, radius, theme, () => roomAt(where[v], where, 1));
      ctx.restore();
    });
  }

  /** @type {(story: Story, where: Point[], width: number, height: number, theme: Theme) => void} */
  paintBackdrop(story, where, width, height, theme) {
    Object.assign(this.backdrop, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    const ctx = this.backdrop.getContext("2d");
    if (!ctx) return;
    ctx.scale(devicePixelRatio, devicePixelRatio);
    const globalAlpha = Math.max(0.04, Math.min(1, height / 3 / story.edges.length));
    Object.assign(ctx, { strokeStyle: theme.edge, lineWidth: 0.9, globalAlpha });
    for (const { from, to } of story.edges) strokeLine(ctx, where[from], where[to], null);
  }
}
