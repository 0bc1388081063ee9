// The player as a page of its own.

import { Player } from "./player.js";

const { story, step } = JSON.parse(document.getElementById("data")?.textContent ?? "");
const asked = new URLSearchParams(location.search).get("step");
const player = new Player(document.querySelector("main") ?? document.body, story, asked === null ? step : Number(asked));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => player.retheme());
