// A link in a box, with a button that copies it. Streamlit's own button shows only under a mouse.

import { el, themeOf } from "./dom.js";

/** @type {(field: HTMLInputElement) => Promise<boolean>} */
async function copy(field) {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    return document.execCommand("copy"); // A page served over plain HTTP has no clipboard object.
  }
}

/** @param {Mount<{link: string, label: string}>} mount */
export default function render({ data, parentElement }) {
  const old = parentElement.querySelector(".link");
  if (old instanceof HTMLElement && old.querySelector("input")?.value === data.link) {
    themeOf(old);
    return;
  }
  const field = el("input", { readonly: "", value: data.link, "aria-label": data.label });
  const button = el("button", { type: "button", class: "primary", "aria-live": "polite" }, "Copy the link");
  field.addEventListener("focus", () => field.select());
  button.addEventListener("click", async () => {
    button.textContent = (await copy(field)) ? "Copied" : "Press Ctrl+C";
    setTimeout(() => (button.textContent = "Copy the link"), 2500);
  });
  const root = el("div", { class: "artemis link" }, field, button);
  old?.remove();
  parentElement.append(root);
  themeOf(root);
}
