// The player: it draws the frames of a story and knows no graph theory.
//
// It fires "step" after each move, "moved" after a vertex is dragged, "pick" when the picked vertices
// change, and "lemma" (cancelable, with the lemma as `detail`) when a citation is clicked.

import { CodeBox } from "./code_box.js";
import { button, el, icon, setText, themeOf } from "./dom.js";
import { Legend } from "./legend.js";
import { Lens } from "./lens.js";
import { Original } from "./original_graph.js";
import { Picker } from "./picker.js";
import { Picture } from "./picture.js";
import { Stage } from "./stage.js";
import { Terms } from "./terms.js";
import { Transport } from "./transport.js";

const FIT = "M11 2h2v5h-2zM11 17h2v5h-2zM2 11h5v2H2zM17 11h5v2h-5zM12 9a3 3 0 110 6 3 3 0 010-6z";
const FULL_SCREEN = "M4 4h6v2H6v4H4zM14 4h6v6h-2V6h-4zM4 14h2v4h4v2H4zM18 14h2v6h-6v-2h4z";

export class Player extends EventTarget {
  /**
   * @param {HTMLElement} host
   * @param {Story} story
   * @param {number} step
   */
  constructor(host, story, step) {
    super();
    /** May hold the player short of a step that was asked for. @type {(from: number, to: number) => number} */
    this.gate = (_, to) => to;
    /** Where a citation leads, if anywhere. @type {((lemma: string) => string) | null} */
    this.lemmaHref = null;
    /** Sets drawn in place of the picture's own. @type {Delta} */
    this.extra = {};

    this.transport = new Transport((to) => this.go(this.gate(this.step, to)));
    this.legend = new Legend();
    this.original = new Original();
    this.picker = new Picker(() => {
      this.draw();
      this.dispatchEvent(new Event("pick"));
    });
    this.box = el("div", { class: "canvas", role: "img" });
    this.heading = el("span", { class: "heading" });
    this.depth = el("span", { class: "depth", title: "How many times the search has gone down into C(T)" });
    this.text = el("p", { class: "text", "aria-live": "polite", "aria-atomic": "true" });
    this.why = el("p", { class: "why" });
    /** Room under the narration, for whoever builds on the player. */
    this.slot = el("div", { class: "slot" });
    const tools = el(
      "div", { class: "tools" },
      button("Fit the graph to the box", icon(FIT), () => this.stage.fit()),
      button("Full screen", icon(FULL_SCREEN), () => this.toggleFullScreen()),
    );
    this.root = el(
      "section", { class: "artemis player", "aria-label": "Player", tabindex: "-1" },
      el("div", { class: "stage" }, this.box, tools, this.picker.element, this.legend.element),
      el(
        "div", { class: "side" },
        el("div", { class: "words" }, el("div", { class: "status" }, this.heading, this.depth), this.text, this.why),
        this.slot,
        el("div", { class: "state" }, this.legend.sets, this.original.element),
      ),
      this.transport.element,
    );
    // The element leads to its player, for pages that embed it and for tests.
    host.append(Object.assign(this.root, { player: this }));
    this.terms = new Terms(this.root);
    this.code = new CodeBox(this.terms);
    this.slot.after(this.code.element);
    this.theme = themeOf(this.root);
    this.story = story;
    this.picture = new Picture(story);
    this.stage = this.buildStage();
    this.lens = new Lens(this);
    this.load(story, step);

    this.listeners = new AbortController();
    const { signal } = this.listeners;
    document.addEventListener("keydown", (event) => this.root.offsetHeight && this.transport.press(event), { signal });
    window.addEventListener("resize", () => this.fillWindow(), { signal });
    this.resizes = new ResizeObserver(() => {
      this.original.size = [this.original.canvas.clientWidth, this.original.canvas.clientHeight];
      this.drawOriginal();
    });
    this.resizes.observe(this.original.canvas);
    // Whatever comes or goes above the player changes the size of something that holds them both.
    this.shifts = new ResizeObserver(() => requestAnimationFrame(() => this.fillWindow()));
    for (let holder = this.root.parentElement; holder; holder = holder.parentElement) this.shifts.observe(holder);
    document.addEventListener("keydown", (event) => this.intercept(event), { signal, capture: true });
    document.fonts.ready.then(() => signal.aborted || this.stage.repaint());
    this.fillWindow();
  }

  destroy() {
    this.transport.pause();
    this.listeners.abort();
    this.resizes.disconnect();
    this.shifts.disconnect();
    this.stage.destroy();
    this.root.remove();
  }

  get step() {
    return this.picture.step;
  }

  /** @param {KeyboardEvent} event */
  intercept(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape") this.original.enlarge(false);
    // A menu of the page keeps the focus after it closes, and would swallow the keys that step.
    const isClosedMenu = document.activeElement?.matches("[role=combobox][aria-expanded=false]:not([role=dialog] *)");
    if (!isClosedMenu || !["ArrowLeft", "ArrowRight"].includes(event.key) || this.transport.element.hidden) return;
    event.stopPropagation();
    (event.key === "ArrowLeft" ? this.transport.back : this.transport.forward).click();
  }

  buildStage() {
    return new Stage(this.box, this.story, this.theme, {
      clicked: (v) => v !== null && this.picker.toggle(v),
      moved: () => {
        this.drawOriginal();
        this.dispatchEvent(new Event("moved"));
      },
    });
  }

  /**
   * Show another story. If it has the same drawing, the zoom and the dragged positions stay.
   * @param {Story} story
   * @param {number} step
   */
  load(story, step) {
    const drawing = (/** @type {Story} */ { nodes, edges, captions }) => JSON.stringify([nodes, edges, captions]);
    const redrawn = story !== this.story && drawing(story) !== drawing(this.story);
    this.story = story;
    this.picture = new Picture(story);
    this.extra = {};
    this.picker.offer(null, []);
    if (redrawn) {
      this.stage.destroy();
      this.stage = this.buildStage();
      this.original.painted = this.original.backdropFor = "";
    }
    this.terms.learn(story);
    this.transport.load(story);
    this.original.element.hidden = !story.isRun;
    this.root.classList.toggle("run", story.isRun);
    this.box.classList.toggle("empty", !story.nodes.length);
    this.root.dataset.steps = String(story.steps.length);
    this.box.setAttribute("aria-label", `Drawing of ${story.title}`);
    this.go(step);
  }

  /** @param {number} step */
  go(step) {
    const from = this.step;
    this.picture.moveTo(Math.max(0, Math.min(this.story.steps.length - 1, Math.trunc(step) || 0)));
    this.transport.show(this.step);
    if (this.step === from) return;
    this.draw(from >= 0);
    this.narrate();
    this.root.dataset.step = String(this.step);
    this.dispatchEvent(new Event("step"));
  }

  /** @param {boolean} animate */
  draw(animate = false) {
    const view = this.picture.view({ ...(this.picker.picked.length && { "role:picked": this.picker.picked }), ...this.extra });
    this.stage.show(view, animate);
    this.drawOriginal();
    this.legend.show(view, this.theme, this.story.isRun);
    this.lens.update();
  }

  drawOriginal() {
    if (this.story.isRun) this.original.show(this.story, this.stage.home, this.stage.view, this.theme);
  }

  narrate() {
    const { strings, lemmas, steps } = this.story;
    const { heading, text, why, lemma, depth } = steps[this.step];
    this.terms.hide();
    setText(this.heading, strings[heading]);
    setText(this.depth, depth === undefined ? "" : `Depth ${depth}`);
    this.text.replaceChildren(...this.terms.render(strings[text]));
    this.why.replaceChildren(...this.terms.render(strings[why]));
    if (lemma) this.why.append(" ", this.citation(lemma, lemmas[lemma]));
    this.code.show(this.story, steps[this.step]);
  }

  /** @type {(lemma: string, title: string) => HTMLElement} */
  citation(lemma, title) {
    if (!this.lemmaHref) return el("cite", {}, `(${title})`);
    const link = el("a", { href: this.lemmaHref(lemma), class: "lemma" }, `${title} →`);
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      if (!this.dispatchEvent(new CustomEvent("lemma", { detail: lemma, cancelable: true }))) event.preventDefault();
    });
    return link;
  }

  /** @param {import("./picker.js").Picking | null} picking */
  offerPicks(picking) {
    this.picker.offer(picking, this.stage.view.looks);
    this.draw();
  }

  /** Take up the page's colors again, after its theme may have changed. */
  retheme() {
    const theme = themeOf(this.root);
    if (theme.ink === this.theme.ink && theme.paper === this.theme.paper) return;
    this.theme = this.stage.theme = theme;
    this.legend.built.clear();
    this.draw();
  }

  /** Be as tall as the window allows without scrolling. */
  fillWindow() {
    if (document.fullscreenElement) return;
    let top = this.root.getBoundingClientRect().top;
    for (let parent = this.root.parentElement; parent; parent = parent.parentElement) top += parent.scrollTop;
    this.root.style.setProperty("--above", `${Math.round(top)}px`);
  }

  toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else this.root.requestFullscreen?.();
  }
}
