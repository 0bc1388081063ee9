// The player as a page of its own, with the Predict questions if the file has any.

import { el } from "./dom.js";
import { Player } from "./player.js";
import { Quiz } from "./quiz.js";

const { story, step, questions } = JSON.parse(document.getElementById("data")?.textContent ?? "");
const asked = new URLSearchParams(location.search).get("step");
const asking = el("input", { type: "checkbox", checked: "" });
if (questions.length) document.querySelector("header")?.append(el("label", {}, asking, " Stop to ask questions"));

const player = new Player(document.querySelector("main") ?? document.body, story, asked === null ? step : Number(asked));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.retheme());

let quiz = questions.length ? new Quiz(player, questions) : null;
asking.addEventListener("change", () => {
  quiz?.destroy();
  quiz = asking.checked ? new Quiz(player, questions) : null;
  player.root.focus();
});
