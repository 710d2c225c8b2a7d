// Light or dark: as the system says, until the button is pressed.

import { make } from "./dom.js";

/** Sets the colours, and gives the button that switches them. */
export function themeButton() {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => (dataset.theme = system.matches ? "dark" : "light");
  system.addEventListener("change", follow);
  follow();
  const onclick = () => (dataset.theme = dataset.theme === "dark" ? "light" : "dark");
  return make("button", { id: "theme", onclick }, "Light / dark");
}
