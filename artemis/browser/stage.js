// The graph on screen: a vis-network that is built once and repainted for each view.
//
// Its edges are always the original ones. A merged vertex sits where its partner is, which gives the
// contracted graph, and sliding it there gives the animation. Positions and edge styles are written
// straight into vis-network's objects, because its DataSet updates take time in the number of edges.

import { between, bounds, detour, distance, outliers, roomAt, spacing } from "./geometry.js";
import { SMALLEST_NAMED_RADIUS, paintBody, paintLabels, paintLine, paintText, strokeLine } from "./paint.js";

const SLIDE_MS = 380;
const MOST_NAMED_IN_A_SET = 14;

export class Stage {
  /**
   * @param {HTMLElement} box
   * @param {Pick<Story, "nodes" | "edges" | "options" | "captions">} drawing
   * @param {Theme} theme
   * @param {{moved(): void, clicked(v: number | null, at: Point): void}} listener
   */
  constructor(box, drawing, theme, listener) {
    this.box = box;
    this.drawing = drawing;
    this.theme = theme;
    /** Where each vertex belongs. @type {Point[]} */
    this.home = drawing.nodes.map(({ x, y }) => [x, y]);
    this.spacing = spacing(this.home);
    this.outliers = outliers(this.home, 2.5 * this.spacing);
    /** @type {View} */
    this.view = { looks: [], sets: [], lines: [] };
    /** The vertex from which each sliding vertex set out. @type {Map<number, number>} */
    this.sliding = new Map();
    this.slideStart = 0;
    this.scale = 1;
    this.radius = 1;
    this.keepsFitted = true;
    /** The vertices whose names are written even when the graph is too crowded for all. @type {Set<number>} */
    this.named = new Set();

    const ctxRenderer = (/** @type {{ctx: CanvasRenderingContext2D, id: number}} */ { ctx, id }) => ({
      drawNode: () => this.paintVertex(ctx, id, paintBody),
      drawExternalLabel: () => this.sliding.has(id) || this.paintVertex(ctx, id, paintLabels),
    });
    const data = { nodes: drawing.nodes.map((node) => ({ ...node })), edges: drawing.edges.map((edge, id) => ({ ...edge, id })) };
    this.network = new vis.Network(box, data, { ...drawing.options, nodes: { ctxRenderer }, autoResize: false });
    box.querySelector(".vis-network")?.removeAttribute("tabindex");
    this.network.on("beforeDrawing", (/** @type {CanvasRenderingContext2D} */ ctx) => this.arrange(ctx));
    this.network.on("zoom", () => (this.keepsFitted = false));
    this.network.on("click", (/** @type {any} */ { pointer }) => (
      listener.clicked(this.vertexAt(pointer.DOM.x, pointer.DOM.y), [pointer.canvas.x, pointer.canvas.y])
    ));
    this.network.on("dragging", (/** @type {any} */ { nodes: [v], pointer: { canvas } }) => {
      this.keepsFitted = false;
      if (v !== undefined) this.home[this.view.looks[v].at] = [Math.round(canvas.x), Math.round(canvas.y)];
    });
    this.network.on("dragEnd", (/** @type {{nodes: number[]}} */ { nodes }) => {
      this.network.unselectAll();
      if (nodes.length) listener.moved();
    });
    this.resizes = new ResizeObserver(() => this.resize());
    this.resizes.observe(box);
  }

  destroy() {
    this.resizes.disconnect();
    this.network.destroy();
  }

  /** @param {Point[]} positions */
  place(positions) {
    this.home = positions.map(([x, y]) => [x, y]);
    this.spacing = spacing(this.home);
    this.outliers = outliers(this.home, 2.5 * this.spacing);
  }

  /**
   * @param {View} view
   * @param {boolean} animate whether vertices slide to where they merge, and back
   */
  show(view, animate = false) {
    const before = this.view.looks;
    this.view = view;
    this.sliding.clear();
    if (animate && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
      before.forEach(({ at }, v) => at !== view.looks[v].at && this.sliding.set(v, at));
      this.slideStart = performance.now();
    }
    this.repaint();
  }

  repaint() {
    this.network.body.emitter.emit("_requestRedraw");
  }

  resize() {
    if (!this.box.clientWidth) return;
    this.network.setSize("100%", "100%");
    if (this.keepsFitted) this.fit();
    this.network.redraw();
  }

  fit() {
    const captions = this.drawing.captions.map(([, x, y]) => /** @type {Point} */ ([x, y]));
    const { center: [x, y], width, height } = bounds([...this.home, ...captions]);
    const margin = this.largestRadius() * 2.3 * (this.home.length > 80 ? 0.5 : 1);
    const wordy = this.drawing.nodes.some(({ label }) => label.length > 4) ? 1.6 : 1;
    const across = (this.box.clientWidth - 2 * margin * wordy) / (width || 1);
    const down = (this.box.clientHeight - 2 * margin) / (height || 1);
    const roomy = Number.isFinite(this.spacing) ? (this.largestRadius() * PROPORTIONS.widestSpacing) / this.spacing : 1;
    this.network.moveTo({ position: { x, y }, scale: Math.max(0.01, Math.min(across, down, roomy)) });
    this.keepsFitted = true;
  }

  largestRadius() {
    return Math.max(this.box.clientWidth < 450 ? 13 : 17, Math.min(this.box.clientHeight / 24, this.box.clientWidth / 30));
  }

  /** @param {number} v */
  isShown(v) {
    const look = this.view.looks[v];
    return look !== undefined && !look.hidden && look.at === v;
  }

  /**
   * The vertex under a point of the box, if any.
   * @param {number} left
   * @param {number} top
   */
  vertexAt(left, top) {
    const { x, y } = this.network.DOMtoCanvas({ x: left, y: top });
    let [nearest, reach] = [/** @type {number | null} */ (null), Math.max(this.radius * 1.3, 12) / this.scale];
    for (const [v, point] of this.home.entries()) {
      if (this.isShown(v) && distance(point, [x, y]) < reach) [nearest, reach] = [v, distance(point, [x, y])];
    }
    return nearest;
  }

  /**
   * Before each paint: put the vertices in place, style the edges, and paint what lies under them.
   * @param {CanvasRenderingContext2D} ctx
   */
  arrange(ctx) {
    const { looks, lines } = this.view;
    if (!looks.length) return;
    const progress = (performance.now() - this.slideStart) / SLIDE_MS;
    if (progress >= 1) this.sliding.clear();
    if (this.sliding.size) requestAnimationFrame(() => this.repaint());
    this.scale = this.network.getScale();
    this.radius = Math.max(4, Math.min(this.largestRadius(), this.spacing * this.scale * PROPORTIONS.radiusPerSpacing));
    const radius = this.radius / this.scale;
    this.named = new Set(this.radius < SMALLEST_NAMED_RADIUS ? this.worthNaming() : []);

    const where = looks.map(({ at }, v) => {
      const from = this.sliding.get(v);
      return from === undefined ? this.home[at] : between(this.home[from], this.home[at], progress * (2 - progress));
    });
    where.forEach(([x, y], v) => {
      const node = this.network.body.nodes[v];
      const size = this.isShown(v) ? 2.4 * radius : 0;
      Object.assign(node, { x, y });
      Object.assign(node.shape, { width: size, height: size, customSizeWidth: size, customSizeHeight: size });
    });

    const shown = looks.flatMap((_, v) => (this.isShown(v) && !this.sliding.has(v) ? [v] : []));
    /** @type {(u: number, v: number) => Point | null} */
    const route = (u, v) => {
      if (looks.length > PROPORTIONS.mostVerticesForDetours || this.drawing.edges.length > PROPORTIONS.mostEdgesForDetours) return null;
      const [p, q] = looks[u].at < looks[v].at ? [u, v] : [v, u];
      const others = shown.filter((w) => w !== looks[u].at && w !== looks[v].at).map((w) => where[w]);
      return detour(where[p], where[q], others, radius * PROPORTIONS.clearance);
    };
    for (const { look, pairs } of lines) {
      for (const [u, v] of pairs) {
        paintLine(ctx, look, where[u], where[v], route(u, v), Math.max(radius, 14 / this.scale), this.theme);
      }
    }
    this.styleEdges(ctx, where, route);
    for (const [text, x, y] of this.drawing.captions) {
      ctx.save();
      ctx.translate(x, y);
      ctx.scale(1 / this.scale, 1 / this.scale);
      ctx.font = `600 ${this.box.clientWidth < 500 ? 12 : 16}px ${this.theme.font}`;
      paintText(ctx, text, 0, 0, this.theme);
      ctx.restore();
    }
  }

  /** The small sets, which the narration speaks of, and vertices that stand apart, as far as their names keep clear. */
  worthNaming() {
    const { looks, sets } = this.view;
    const small = sets.filter(({ vertices }) => vertices.length <= MOST_NAMED_IN_A_SET).flatMap(({ vertices }) => vertices);
    const halfWidth = (/** @type {number} */ v) => 3 * looks[v].label.length;
    /** @type {number[]} */
    const named = [];
    for (const v of [...small, ...this.outliers.filter((u) => this.isShown(u) && !looks[u].faded)]) {
      if (named.every((u) => roomAt(this.home[v], [this.home[u]], this.scale) > halfWidth(u) + halfWidth(v))) named.push(v);
    }
    return named;
  }

  /**
   * Tell vis-network how to draw each edge. One that must go round a vertex is painted here instead.
   * @param {CanvasRenderingContext2D} ctx
   * @param {Point[]} where
   * @param {(u: number, v: number) => Point | null} route
   */
  styleEdges(ctx, where, route) {
    const { looks } = this.view;
    const count = this.drawing.edges.length;
    // Highlighted lines lie under the edges, and must show through thousands of them.
    const opacity = Math.max(0.08, Math.min(1, (250 / count) ** 0.85));
    const [strong, faint] = [this.theme.edge, this.theme.faintEdge].map((color) => (
      { color: color.replace(/[\d.]+\)$/, (alpha) => `${parseFloat(alpha) * opacity})`), inherit: false, opacity: 1 }
    ));
    // Lines no wider than a pixel take the canvas's fast path.
    const width = (count > 250 ? 0.99 / devicePixelRatio : Math.max(1, this.radius / 11)) / this.scale;
    const end = (/** @type {number} */ v) => (this.sliding.has(v) ? v : looks[v].at);
    const drawn = new Set();
    this.drawing.edges.forEach(({ from, to }, id) => {
      const { options } = this.network.body.edges[id];
      const [u, v] = [looks[from].at, looks[to].at];
      const key = Math.min(end(from), end(to)) * looks.length + Math.max(end(from), end(to));
      options.hidden = u === v || looks[from].hidden || looks[to].hidden || drawn.has(key);
      if (options.hidden) return;
      drawn.add(key);
      options.color = looks[u].faded || looks[v].faded ? faint : strong;
      options.width = width;
      const control = route(from, to);
      if (control) {
        options.hidden = true;
        Object.assign(ctx, { strokeStyle: options.color.color, lineWidth: width });
        strokeLine(ctx, where[from], where[to], control);
      }
    });
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {number} v
   * @param {(ctx: CanvasRenderingContext2D, look: Look, radius: number, theme: Theme, room: () => number) => void} painter
   */
  paintVertex(ctx, v, painter) {
    if (!this.isShown(v) && !this.sliding.has(v)) return;
    const { x, y } = this.network.body.nodes[v];
    const look = this.view.looks[v];
    ctx.save();
    ctx.translate(x, y);
    ctx.scale(1 / this.scale, 1 / this.scale);
    const named = this.named.has(v);
    const room = () => (named ? Infinity : roomAt([x, y], this.home.filter((_, u) => this.isShown(u)), this.scale));
    painter(ctx, named ? { ...look, named } : this.view.looks[look.at], this.radius, this.theme, room);
    ctx.restore();
  }
}
