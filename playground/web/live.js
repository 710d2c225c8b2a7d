// A part of the page that shows the answer to the latest request, and never to an earlier one.

import { fill, make } from "../../views/web/dom.js";
import { request } from "./engine.js";
import { messageOf } from "./messages.js";

/** @template {keyof import("./api.d.ts").Answers} Ask */
export class Live {
  #latest = "";
  /** Stands in for the element while it waits, or if there is an error. */
  #status = make("div", { className: "status" });
  #element;
  #ask;
  #render;

  /** @param {HTMLElement} element @param {Ask} ask @param {(answer: import("./api.d.ts").Answers[Ask]) => void} render */
  constructor(element, ask, render) {
    this.#element = element;
    this.#ask = ask;
    this.#render = render;
    element.before(this.#status);
    element.hidden = true;
  }

  get isBusy() {
    return this.#element.inert;
  }

  /** Asks, unless this is what was last asked. @param {object} fields */
  show(fields) {
    const key = JSON.stringify(fields);
    if (key === this.#latest) return;
    this.#latest = key;
    this.#setBusy(true);
    request(this.#ask, fields, (reply) => this.#receive(reply), () => key === this.#latest);
  }

  /** Drops an answer that is on its way, and leaves the element to others. */
  forget() {
    this.#latest = "";
    fill(this.#status);
  }

  /** Shows nothing. */
  clear() {
    this.forget();
    this.#setBusy(false);
    this.#element.hidden = true;
  }

  /** @param {import("./api.d.ts").Reply<Ask>} reply */
  #receive(reply) {
    this.#setBusy(false);
    this.#element.hidden = "error" in reply;
    if ("answer" in reply) return this.#render(reply.answer);
    fill(this.#status, messageOf(reply.error));
    // The cause may pass, as when the server is started again.
    this.#latest = "";
  }

  /** The style sheet hides a busy element, after a moment too short to read it, so that typing does not flicker. @param {boolean} isBusy */
  #setBusy(isBusy) {
    this.#element.setAttribute("aria-busy", String(isBusy));
    this.#element.inert = isBusy;
    fill(this.#status, isBusy ? "Working…" : null).classList.toggle("working", isBusy);
  }
}
