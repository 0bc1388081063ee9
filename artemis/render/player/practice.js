// The player inside the Practice page, with a quiz or a desk beside it. Each mode mounts one of its own.

import { DeskCard } from "./desk.js";
import { Player } from "./player.js";
import { Quiz } from "./quiz.js";

/**
 * @typedef {object} Data
 * @property {string} story
 * @property {Point[] | null} positions
 * @property {string | null} questions as JSON
 * @property {Desk | null} desk
 */

/** @typedef {{player: Player, mount: Mount<Data>, shown: Data | null, quiz?: Quiz, desk?: DeskCard}} Seat */

/** Streamlit calls the component again on every change of data or theme. @type {WeakMap<Element, Seat>} */
const seats = new WeakMap();

/**
 * The Learn page on this lesson, at the step on screen.
 * @type {(lemma: string, step: number) => string}
 */
function lemmaHref(lemma, step) {
  const lesson = [...new URLSearchParams(location.search)].filter(([name]) => ["g", "example", "large"].includes(name));
  return `lemmas?${new URLSearchParams([["lemma", lemma], ...lesson, ["step", String(step)]])}`;
}

/** A desk works at the last step; a quiz finds its own. @type {(data: Data) => number} */
const openingStep = ({ desk }) => (desk ? Infinity : 0);

/** @type {(seat: Seat, data: Data) => void} */
function open(seat, data) {
  const { player, shown } = seat;
  const load = () => {
    const { stage } = player;
    if (shown && shown.story !== data.story) player.load(JSON.parse(data.story), openingStep(data));
    if (data.positions && (player.stage !== stage || String(data.positions) !== String(shown?.positions))) {
      player.stage.place(data.positions);
      player.stage.resize();
    }
    player.narrate();
  };
  seat.shown = data;
  if (data.desk) {
    seat.desk ??= new DeskCard(player, (message) => seat.mount.setTriggerValue("move", message));
    seat.desk.show(data.desk, load);
  } else {
    seat.quiz?.destroy();
    load();
    seat.quiz = new Quiz(player, JSON.parse(data.questions ?? "[]"));
  }
}

/** @param {Mount<Data>} mount */
export default function render(mount) {
  const { data, parentElement } = mount;
  const seat = seats.get(parentElement) ?? { player: new Player(parentElement, JSON.parse(data.story), openingStep(data)), mount, shown: null };
  const { player } = seat;
  seats.set(parentElement, Object.assign(seat, { mount }));
  player.lemmaHref = (lemma) => lemmaHref(lemma, player.step);
  if (JSON.stringify(data) !== JSON.stringify(seat.shown)) open(seat, data);
  player.retheme();
  return () => setTimeout(() => parentElement.isConnected || player.destroy());
}
