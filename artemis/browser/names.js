// Vertices as sentences mention them: by number, so that a name is sent once. teaching/prose.py has the notation.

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
