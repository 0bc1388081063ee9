// The controls under the player, and the keys that do the same.

import { button, el, icon, isTyping } from "./dom.js";

const ICONS = {
  first: "M5 5h2.5v14H5zM19 5v14L8.5 12z",
  back: "M15.5 4l2 2-6 6 6 6-2 2-8-8z",
  play: "M7 4v16l13-8z",
  pause: "M6 5h4v14H6zM14 5h4v14h-4z",
  forward: "M8.5 4l-2 2 6 6-6 6 2 2 8-8z",
  last: "M16.5 5H19v14h-2.5zM5 5v14l10.5-7z",
};
const STRIDES = ["Every step", "Each phase", "Each contraction"];
const SPEEDS = [0.5, 1, 2, 4, 16];
const MS_PER_STEP = 2400;
const MOST_MARKS = 400;

/** @type {(label: string, options: string[]) => HTMLSelectElement} */
function menu(label, options) {
  const select = el("select", { "aria-label": label, title: label }, ...options.map((text) => el("option", {}, text)));
  // After a choice by mouse, hand the arrow keys back to the player.
  let byPointer = false;
  select.addEventListener("pointerdown", () => (byPointer = true));
  select.addEventListener("blur", () => (byPointer = false));
  select.addEventListener("change", () => byPointer && select.blur());
  return select;
}

export class Transport {
  /** @param {(step: number) => void} request asks the player to go to a step */
  constructor(request) {
    this.request = request;
    /** @type {Step[]} */
    this.steps = [];
    this.step = 0;
    this.timer = 0;
    this.first = button("First step", icon(ICONS.first), () => this.jump(0));
    this.back = button("Back", icon(ICONS.back), () => this.jump(this.neighbor(-1)));
    this.play = button("Play", icon(ICONS.play), () => this.toggle());
    this.forward = button("Forward", icon(ICONS.forward), () => this.jump(this.neighbor(1)));
    this.last = button("Last step", icon(ICONS.last), () => this.jump(this.steps.length - 1));
    this.forward.className = "primary";
    this.timeline = el("input", { type: "range", min: "0", "aria-label": "Timeline" });
    this.timeline.addEventListener("input", () => this.jump(this.timeline.valueAsNumber));
    this.marks = el("div", { class: "marks", "aria-hidden": "true" });
    this.counter = el("span", { class: "counter" });
    this.stride = menu("Stride", STRIDES);
    this.speed = menu("Speed", SPEEDS.map((speed) => `${speed}×`));
    this.speed.selectedIndex = 1;
    this.element = el(
      "div", { class: "transport" },
      el("div", { class: "buttons" }, this.first, this.back, this.play, this.forward, this.last),
      el("div", { class: "timeline" }, this.marks, this.timeline),
      this.counter, this.stride, this.speed,
    );
  }

  /** @param {Story} story */
  load({ steps, isRun }) {
    this.pause();
    this.steps = steps;
    this.timeline.max = String(steps.length - 1);
    this.element.hidden = steps.length < 2;
    this.stride.hidden = !isRun;
    if (!isRun) this.stride.selectedIndex = 0;
    const percents = steps.flatMap(({ delta }, i) => (
      Object.keys(delta).some((key) => key.startsWith("into:")) ? [(100 * i) / (steps.length - 1 || 1)] : []
    ));
    const distinct = new Set(percents.map((percent) => (Math.round((percent * MOST_MARKS) / 100) * 100) / MOST_MARKS));
    this.marks.replaceChildren(...[...distinct].map((percent) => el("i", { style: `left:${percent}%` })));
    this.timeline.title = distinct.size ? "The ticks mark each contraction, and then its undoing" : "";
  }

  /** @param {number} step */
  show(step) {
    const end = this.steps.length - 1;
    this.step = step;
    this.timeline.value = String(step);
    this.counter.textContent = `Step ${step} of ${end}`;
    for (const control of [this.first, this.back]) control.setAttribute("aria-disabled", String(step === 0));
    for (const control of [this.forward, this.last]) control.setAttribute("aria-disabled", String(step === end));
  }

  /**
   * The next step in a direction at which the chosen stride stops.
   * @param {1 | -1} direction
   */
  neighbor(direction) {
    let step = this.step + direction;
    while (this.steps[step] && this.steps[step].stride < this.stride.selectedIndex) step += direction;
    return Math.max(0, Math.min(this.steps.length - 1, step));
  }

  /** @param {number} step */
  jump(step) {
    this.pause();
    this.request(step);
  }

  toggle() {
    if (this.timer) return this.pause();
    this.label("Pause", ICONS.pause);
    this.advance(this.step === this.steps.length - 1 ? 0 : this.neighbor(1));
  }

  /** @param {number} step */
  advance(step) {
    this.timer = setTimeout(() => this.advance(this.neighbor(1)), MS_PER_STEP / SPEEDS[this.speed.selectedIndex]);
    this.request(step);
    if (this.step !== step || step === this.steps.length - 1) this.pause();
  }

  pause() {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = 0;
    this.label("Play", ICONS.play);
  }

  /** @type {(text: string, path: string) => void} */
  label(text, path) {
    this.play.title = text;
    this.play.setAttribute("aria-label", text);
    this.play.replaceChildren(icon(path));
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented || isTyping(event)) return;
    if (event.key === " " && event.target instanceof Element && event.target.closest("button, summary")) return;
    /** @type {Record<string, HTMLElement | undefined>} */
    const controls = { ArrowRight: this.forward, ArrowLeft: this.back, Home: this.first, End: this.last, " ": this.play };
    const control = this.element.hidden ? undefined : controls[event.key];
    if (!control) return;
    event.preventDefault();
    control.click();
  }
}
