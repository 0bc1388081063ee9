// The listing beside the graph, with one line lit: pseudocode or a statement, and in a run also the Python.

import { button, el, setText } from "./dom.js";

export class CodeBox {
  /** @param {import("./terms.js").Terms} terms */
  constructor(terms) {
    this.terms = terms;
    this.wantsPython = false;
    /** @type {Listing | null} */
    this.listing = null;
    /** Shows the same step again. */
    this.refresh = () => {};
    this.title = el("b");
    this.lines = el("ol", { tabindex: "0", "aria-label": "Listing" });
    this.tabs = ["Pseudocode", "Python"].map((name, i) => button(name, name, () => {
      this.wantsPython = i === 1;
      this.refresh();
    }));
    this.switcher = el("div", { class: "tabs" }, ...this.tabs);
    this.element = el("div", { class: "code" }, el("header", {}, this.title, this.switcher), this.lines);
  }

  /** @type {(story: Story, step: Step) => void} */
  show(story, step) {
    this.refresh = () => this.show(story, step);
    const isPython = this.wantsPython && Boolean(step.source);
    const place = isPython ? step.source : step.code;
    this.element.hidden = !place;
    if (!place) return;
    this.switcher.hidden = !step.source;
    const listing = story.listings[place[0]];
    if (listing !== this.listing) {
      this.listing = listing;
      this.element.classList.toggle("python", isPython);
      this.tabs.forEach((tab, i) => tab.setAttribute("aria-pressed", String(isPython === (i === 1))));
      setText(this.title, listing.title);
      this.lines.replaceChildren(...listing.lines.map((line) => (
        isPython
          ? el("li", { style: `--indent:${line.search(/\S|$/)}ch` }, line.trim())
          : el("li", {}, ...(story.isRun ? [line] : this.terms.render(line)))
      )));
    }
    const lit = this.lines.querySelectorAll("li")[place[1]];
    this.lines.querySelector("[aria-current]")?.removeAttribute("aria-current");
    lit?.setAttribute("aria-current", "step");
    if (isPython) this.lines.scrollTop = lit.offsetTop + lit.offsetHeight - 0.8 * this.lines.clientHeight;
  }
}
