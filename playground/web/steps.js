// The tab that steps through a sentence or a program.

import { byId, fill, make } from "../../workbench/views/web/dom.js";
import { Stepper } from "../../workbench/views/web/stepper.js";
import { setup } from "./engine.js";
import { Live } from "./live.js";
import { messageOf } from "./messages.js";
import { programOf } from "./program.js";
import { Quiz } from "./quiz.js";
import { grammarOf, remember, state, update } from "./state.js";

const stepper = new Stepper();
const quiz = new Quiz(stepper);
const sentenceField = /** @type {HTMLInputElement} */ (byId("sentence-field"));
sentenceField.oninput = () => update({ sentence: sentenceField.value });

stepper.onShow = () => {
  const step = stepper.current;
  quiz.show();
  if (step === state.step) return;
  // A step means something only with its sentence, so a suggested one is now the user's own.
  remember(state.side === "grammar" ? { step, sentence: sentenceField.value } : { step });
};

/** @param {import("../../workbench/views/web/stepper.js").Recording} recording @param {object} grammar */
function beginSteps(recording, grammar) {
  stepper.load(recording);
  quiz.begin(state.practice ? { recording, grammar } : null, state.step);
  stepper.goTo(state.step);
}

const sentenceSteps = new Live(byId("stepping"), "steps", ({ sentence, diagnostics, recording }) => {
  if (state.sentence === null) sentenceField.value = sentence;
  fill(byId("outcome"), diagnostics.map((each) => messageOf(each)));
  if (recording.steps.at(-1)?.mood === "done") byId("outcome").prepend(make("b", { className: "right" }, "Accepted"));
  beginSteps(recording, grammarOf());
});

const programSteps = new Live(byId("stepping"), "trace", (recording) => {
  fill(byId("outcome"));
  beginSteps(recording, { text: setup.dialects[state.dialect] });
});

const suggestions = new Live(byId("suggestions"), "sentences", (sentences) => {
  const options = sentences.map((sentence) => make("option", { value: sentence }, sentence || "(the empty sentence)"));
  fill(byId("suggestions"), make("option", { hidden: true }, "Examples…"), options);
});

const suggestionMenu = /** @type {HTMLSelectElement} */ (byId("suggestions"));
suggestionMenu.onchange = () => update({ sentence: suggestionMenu.value });

export const pauseSteps = () => stepper.pause();

export function showSteps() {
  const { side, practice, sentence } = state;
  const [shown, other] = side === "grammar" ? [sentenceSteps, programSteps] : [programSteps, sentenceSteps];
  other.forget();
  if (side === "program") return shown.show({ program: programOf(), practice });
  if (sentence !== null && sentence !== sentenceField.value) sentenceField.value = sentence;
  if (sentence !== suggestionMenu.value) suggestionMenu.selectedIndex = 0;
  // With any other strategy, a choice could be right and yet not be the parser's.
  const strategy = practice ? "" : state.strategy;
  shown.show({ grammar: grammarOf(), parse: { sentence, strategy }, practice });
  suggestions.show({ grammar: grammarOf() });
}
