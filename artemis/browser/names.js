// Vertices as sentences mention them: by number, so that a name is sent once. teaching/prose.py has the notation.

import { el } from "./dom.js";

const MENTION = /\u2068([\d+…]+)\u2063[^\u2069]*\u2069/g;

/**
 * What the vertex that is mentioned as "3", or after a merge as "3+7", is called.
 * @type {(numbers: string, story: Pick<Story, "nodes">) => string}
 */
export const nameOf = (numbers, { nodes }) => numbers.replace(/\d+/g, (v) => nodes[Number(v)].label);

/**
 * A sentence with each mention spelled out, still between isolate marks.
 * @type {(sentence: string, story: Pick<Story, "nodes">) => string}
 */
export function spelled(sentence, story) {
  return sentence.replace(MENTION, (_, numbers) => `\u2068${nameOf(numbers, story).replace(/[\u2068\u2069]/g, "")}\u2069`);
}

/**
 * The short label of the vertex that is mentioned so.
 * @type {(numbers: string, story: Pick<Story, "nodes">) => string}
 */
export function shortOf(numbers, { nodes }) {
  const { label, short = label, merged = label } = /** @type {VertexNode} */ (nodes[parseInt(numbers)]);
  return numbers.includes("+") ? merged : short;
}

/**
 * A name that lights its vertex when hovered, and shows its short label too while the picture uses those.
 * @type {(v: number, look: Pick<Look, "label" | "short">) => HTMLElement}
 */
export function nameTag(v, { label, short = label }) {
  return el("bdi", { "data-vertex": String(v), ...(short !== label && { "data-short": short }) }, label);
}

/** @type {(numbers: string, story: Pick<Story, "nodes">) => HTMLElement} */
export const mention = (numbers, story) => nameTag(parseInt(numbers), { label: nameOf(numbers, story), short: shortOf(numbers, story) });
