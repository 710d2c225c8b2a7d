// The page of `--format html`: the stepper alone, on one recording.

import { byId, make, pageData } from "./dom.js";
import { Stepper } from "./stepper.js";
import { themeButton } from "./theme.js";

/** @type {import("./stepper.js").Recording} */
const recording = pageData();
document.title = `${recording.title} · csx trace`;
byId("back").before(make("h1", { id: "title" }, recording.title));
byId("counter").after(themeButton());

const stepper = new Stepper();
stepper.load(recording);
stepper.goTo(0);
