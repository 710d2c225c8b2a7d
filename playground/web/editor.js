// A text area over a copy of its text. The copy has the line numbers and the marks.

import { make, refill, reveal } from "../../workbench/views/web/dom.js";

/** @typedef {import("./api.d.ts").Range} Range */

export class Editor {
  area = make("textarea", { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
  #copy = make("div", { className: "copy", ariaHidden: "true" });
  /** Of two that overlap, the first is shown. @type {{range: Range, kind: string}[]} */
  #marks = [];
  /** @type {?Range} */
  #pointed = null;
  /** The text that the page last put in. The browser's undo steps from before it would garble it. */
  #given = "";
  #mayRedo = false;

  /**
   * @param {HTMLElement} host @param {string} label
   * @param {(text: string, isNew: boolean) => void} onInput `isNew` if none of the old text is left.
   */
  constructor(host, label, onInput) {
    const { area } = this;
    area.setAttribute("aria-label", label);
    host.append(make("div", { className: "sheet" }, this.#copy, area));
    let isNew = false;
    area.addEventListener("beforeinput", (event) => {
      isNew = area.selectionEnd - area.selectionStart === area.value.length;
      const isTooOld = event.inputType === "historyUndo" ? area.value === this.#given : event.inputType === "historyRedo" && !this.#mayRedo;
      if (isTooOld) event.preventDefault();
      else this.#mayRedo = true;
    });
    area.oninput = () => {
      this.#forgetMarks();
      onInput(area.value, isNew || area.value === "");
    };
    this.#draw();
  }

  /** @param {string} text */
  show(text) {
    if (text === this.area.value) return;
    [this.area.value, this.#given, this.#mayRedo] = [text, text, false];
    this.#forgetMarks();
  }

  /** @param {import("./api.d.ts").Diagnostic[]} diagnostics */
  mark(diagnostics) {
    this.#marks = diagnostics.flatMap(({ severity, labels }) => labels.map(({ range }) => ({ range, kind: severity })));
    this.#draw();
  }

  /** Lights up a part, and leaves the focus where it is. @param {?Range} range */
  point(range, scrolls = true) {
    this.#pointed = range;
    this.#draw();
    const lit = this.#copy.querySelector(".pointed");
    if (lit && scrolls) reveal(lit);
  }

  /** @param {Range} range */
  select(range) {
    this.area.focus({ preventScroll: true });
    this.area.setSelectionRange(...range);
    this.point(range);
    this.#copy.querySelector(".pointed")?.scrollIntoView({ block: "nearest" });
  }

  /** Makes the edits as one that Undo takes back. @param {import("./api.d.ts").Part[]} edits in order */
  edit(edits) {
    const [start, old] = [edits[0].range[0], this.area.value];
    let [replacement, end] = ["", start];
    for (const { range, text } of edits) [replacement, end] = [replacement + old.slice(end, range[0]) + text, range[1]];
    this.select([start, end]);
    // Though deprecated, this is the only way onto the browser's own undo stack.
    document.execCommand(replacement === "" ? "delete" : "insertText", false, replacement);
  }

  #forgetMarks() {
    [this.#marks, this.#pointed] = [[], null];
    this.#draw();
    this.area.scrollTop = 0;
  }

  #draw() {
    const text = this.area.value;
    const marks = this.#pointed ? [{ range: this.#pointed, kind: "pointed" }, ...this.#marks] : this.#marks;
    const cuts = [...new Set([0, text.length, ...marks.flatMap(({ range }) => range)])].sort((a, b) => a - b);
    const lines = [make("div", {})];
    cuts.forEach((cut, index) => {
      const between = marks.find(({ range: [start, end] }) => start === cut && end === cut);
      if (between) lines[lines.length - 1].append(make("mark", { className: `${between.kind} between` }));
      const over = marks.find(({ range: [start, end] }) => start <= cut && cut < end);
      text.slice(cut, cuts[index + 1]).split("\n").forEach((piece, row) => {
        if (row > 0) lines.push(make("div", {}));
        lines[lines.length - 1].append(over ? make("mark", { className: over.kind }, piece) : piece);
      });
    });
    refill(this.#copy, lines);
  }
}
