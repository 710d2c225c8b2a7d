// Practice in the stepper: it stops before each prediction, until the student has chosen it.

import { byId, fill, make } from "../../workbench/views/web/dom.js";
import { Live } from "./live.js";
import { paragraphs } from "./messages.js";

export class Quiz {
  #question = make("nav", { id: "question" });
  #reason = make("div", { id: "wrong-choice", className: "message error", role: "status" });
  #whyNot;
  #stepper;
  /** @type {?{recording: import("../../workbench/views/web/stepper.js").Recording, grammar: object}} */
  #parse = null;

  /** @param {import("../../workbench/views/web/stepper.js").Stepper} stepper */
  constructor(stepper) {
    this.#stepper = stepper;
    byId("sentence").after(this.#question, this.#reason);
    this.#whyNot = new Live(this.#reason, "why", (lines) => fill(this.#reason, paragraphs(lines)));
  }

  /**
   * @param {?{recording: import("../../workbench/views/web/stepper.js").Recording, grammar: object}} parse With null there is no quiz.
   * @param {number} solved The step up to which the choices have been made.
   */
  begin(parse, solved) {
    this.#parse = parse;
    byId("stepper").classList.toggle("quiz", parse !== null);
    if (!parse) return;
    const { steps } = parse.recording;
    const prediction = steps.findIndex((step, index) => index > solved && step.production !== null);
    this.#stepper.limit = (prediction < 0 ? steps.length : prediction) - 1;
  }

  /** Asks, if the stepper stands before the next prediction. */
  show() {
    const hadFocus = this.#question.contains(document.activeElement);
    this.#whyNot.clear();
    fill(this.#question, this.#choices());
    if (hadFocus) (this.#question.querySelector("button") ?? byId("forward")).focus({ preventScroll: true });
  }

  #choices() {
    const { current, limit } = this.#stepper;
    const next = this.#parse?.recording.steps[current + 1];
    if (!this.#parse || current < limit || !next?.cell) return [];
    const { recording, grammar } = this.#parse;
    // The headings of the table are its row and column 0.
    const [row, column] = next.cell.map((index) => index - 1);
    const choose = (/** @type {number} */ production) => {
      if (production !== next.production) return this.#whyNot.show({ grammar, about: { choice: [production, column] } });
      this.begin(this.#parse, current + 1);
      this.#stepper.goTo(current + 1);
    };
    const buttons = recording.productions.map(({ lhs, text }, index) =>
      lhs === row ? make("button", { onclick: () => choose(index) }, text) : null);
    return [make("b", {}, "Which production is next?"), ...buttons];
  }
}
