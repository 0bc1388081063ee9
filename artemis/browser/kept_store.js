// Puts the lesson on the shelf whenever it changes.

import { el } from "./dom.js";
import { keep } from "./shelf.js";

const NOT_KEPT = "This browser would not store the graph, and it is too large for the address. A reload will lose it.";

/** The last graph stored, and whether the shelf got it from that entry of the history. */
let last = { visit: 0, entries: 0, id: "", lesson: "", isDraft: false };
let queue = Promise.resolve();

/** @param {Mount<{record: import("./shelf.js").Kept, entry: [number, number]}>} mount */
export default function render({ data, parentElement }) {
  const { record, entry: [visit, entries] } = data;
  const lesson = record.link ?? record.file ?? "";
  const store = async () => {
    // A graph that was forgotten while open stays forgotten, from page to page.
    if (lesson === last.lesson && entries === last.entries) return;
    // Each edit of a drawing takes the place of the one before.
    const isNew = await keep(record, last.isDraft && visit === last.visit && entries === last.entries ? last.id : null);
    last = { visit, entries, id: record.id, lesson, isDraft: isNew };
  };
  parentElement.querySelector(".not-kept")?.remove();
  queue = queue.then(store).catch(() => {
    if (record.file) parentElement.append(el("p", { class: "artemis not-kept", role: "status" }, NOT_KEPT));
  });
}
