// Shows the recorded steps of a parse. A page has one stepper, whose markup is stepper.html.

import { byId, fill, make, prose, reveal, rove, setAttributes } from "./dom.js";
import { looksAtStep } from "./growth.js";
import { TreeView } from "./tree.js";

/**
 * @typedef {{mood: string, sentence: string, top: ?number, position: number,
 *   production: ?number, cell: ?[number, number]}} Step
 * @typedef {{title: string, showCalls: boolean, source: [string, string][],
 *   productions: {lhs: number, text: string, predict: string}[],
 *   table: ?{columns: string[], rows: string[][]}, entries: [string, string, ?number][],
 *   tree: ?import("./growth.js").ParseTree, steps: Step[]}} Recording
 */

const PLAY_INTERVAL_MS = 1100;
const MAX_STACK_SHOWN = 200;
/** A tree with more nodes begins with folding switched on. */
const MAX_UNFOLDED_NODES = 60;

export class Stepper {
  /** Is called when another step is shown. */
  onShow = () => {};
  /** No later step can be reached. A quiz holds the student back with it. */
  limit = 0;
  current = 0;
  /** @type {Recording} */
  #recording = { title: "", showCalls: true, source: [], productions: [], table: null, entries: [], tree: null, steps: [] };
  #slider = /** @type {HTMLInputElement} */ (byId("slider"));
  #tree = new TreeView(byId("tree-panel"));
  #tooLarge = make("p", { className: "scroller" }, "The tree has more than 5,000 nodes, which is too many to draw.");
  /** @type {import("./growth.js").Folding} */
  #folding = { isAutomatic: false, chosen: new Map() };
  /** @type {import("./tree.js").Look[]} */
  #looks = [];
  #showCalls = true;
  /** @type {number | undefined} */
  #timer;

  constructor() {
    const back = () => this.goTo(this.current - 1);
    const forward = () => this.goTo(this.current + 1);
    const over = () => this.#stepOver();
    const play = () => this.#playOrPause();
    for (const [id, action] of Object.entries({ back, forward, over, play })) byId(id).onclick = action;
    byId("switch").onclick = () => {
      this.#showCalls = !this.#showCalls;
      this.#show(this.current);
    };
    byId("fold").onclick = () => {
      this.#folding = { isAutomatic: !this.#folding.isAutomatic, chosen: new Map() };
      this.#show(this.current);
    };
    this.#slider.oninput = () => this.goTo(Number(this.#slider.value));

    /** Page Up and Page Down are what a presenter's clicker sends. @type {Record<string, () => void>} */
    const keys = {
      ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward, "Shift+ArrowRight": over,
      Home: () => this.goTo(0), End: () => this.goTo(this.limit), " ": play,
    };
    document.addEventListener("keydown", (event) => {
      const action = keys[event.shiftKey ? `Shift+${event.key}` : event.key];
      const ownsKey = event.key === " " ? "button, summary, textarea, select, [type]:not(#slider)" : "textarea, select, [type=text]";
      const isTaken = event.defaultPrevented || /** @type {Element} */ (event.target).closest(ownsKey);
      if (!action || isTaken || event.altKey || event.ctrlKey || event.metaKey || !byId("stepper").offsetParent) return;
      event.preventDefault();
      action();
    });
  }

  /** Builds the panels. A step is shown by the next `goTo`. @param {Recording} recording */
  load(recording) {
    const { source, productions, table, tree } = (this.#recording = recording);
    this.limit = recording.steps.length - 1;
    this.#slider.max = String(this.limit);
    this.#showCalls = recording.showCalls;
    this.#folding = { isAutomatic: (tree?.nodes.length ?? 0) > MAX_UNFOLDED_NODES, chosen: new Map() };

    const tokens = source.map(([, lexeme]) => make("span", {}, lexeme));
    fill(byId("source"), source.flatMap(([before], position) => [before, tokens[position]]));
    rove(byId("source"), tokens, (position, isByPointer) => {
      const first = recording.steps.findIndex((step) => step.position >= position);
      this.#afterPick(first < 0 ? this.limit : first, isByPointer);
    });
    fill(byId("grammar"), productions.map(({ text, predict }, index) =>
      make("tr", {}, make("td", {}, String(index + 1)), make("td", {}, text), make("td", { className: "answer" }, predict))));
    fill(byId("table"), !table ? make("caption", {}, "The table is too large to show.") : [table.columns, ...table.rows].map((cells, row) =>
      make("tr", {}, cells.map((cell, column) => make(row && column ? "td" : "th", {}, cell)))));
    this.#tree.load(tree?.nodes ?? [], (node, isByPointer) => {
      this.#folding.chosen.set(node, this.#looks[node]?.marks !== "folded");
      this.#afterPick(this.current, isByPointer, false);
    });
    if (tree) this.#tooLarge.remove();
    else byId("tree-panel").append(this.#tooLarge);
  }

  /** @param {number} step */
  goTo(step) {
    this.pause();
    this.#show(step);
  }

  pause() {
    clearInterval(this.#timer);
    this.#timer = undefined;
    byId("play").textContent = "Play";
  }

  #playOrPause() {
    if (this.#timer !== undefined) return this.pause();
    byId("play").textContent = "Pause";
    this.#timer = setInterval(() => this.#show(this.current + 1), PLAY_INTERVAL_MS);
    this.#show(this.current === this.#recording.steps.length - 1 ? 0 : this.current + 1);
  }

  /** Goes on until the symbol on top of the stack has gone, with all that it became. */
  #stepOver() {
    const { steps } = this.#recording;
    const beneath = new Set([...this.#stackOf(steps[this.current]).slice(1), null]);
    const end = steps.findIndex((step, index) => index > this.current && beneath.has(step.top));
    this.goTo(end < 0 ? this.limit : end);
  }

  /** @param {number} step @param {boolean} isByPointer */
  #afterPick(step, isByPointer, followsParser = true) {
    this.pause();
    this.#show(step, followsParser);
    // After a click the arrows should step again, and not move from item to item.
    if (isByPointer) byId("stepper").focus({ preventScroll: true });
  }

  /** The entries on the stack, top first. @param {Step} step */
  #stackOf(step) {
    const stack = [];
    for (let entry = step.top; entry !== null; entry = this.#recording.entries[entry][2]) stack.push(entry);
    return stack;
  }

  /** @param {number} wanted */
  #show(wanted, followsParser = true) {
    const { steps, entries, source, tree } = this.#recording;
    this.current = Math.max(0, Math.min(this.limit, wanted));
    if (this.current === this.limit) this.pause();
    const step = steps[this.current];
    byId("stepper").dataset.mood = step.mood;
    this.#slider.value = String(this.current);
    byId("counter").textContent = `step ${this.current} of ${steps.length - 1}`;
    setAttributes(byId("back"), { "aria-disabled": this.current === 0 });
    for (const id of ["forward", "over"]) setAttributes(byId(id), { "aria-disabled": this.current === this.limit });
    setAttributes(byId("fold"), { "aria-pressed": this.#folding.isAutomatic });
    fill(byId("sentence"), prose(step.sentence));

    const stack = this.#stackOf(step);
    const names = stack.slice(0, MAX_STACK_SHOWN).map((entry) => entries[entry][this.#showCalls ? 1 : 0]);
    if (stack.length > MAX_STACK_SHOWN) names.push("…");
    fill(byId("stack"), names.map((name) => make("li", {}, name)));
    byId("stack-title").textContent = this.#showCalls ? "Calls pending" : "Stack";
    byId("switch").textContent = this.#showCalls ? "stack" : "calls";
    this.onShow();

    this.#highlight(step);
    if (!tree) return;
    this.#looks = looksAtStep(tree, source.map(([, lexeme]) => lexeme), this.current, new Set(stack), this.#folding);
    this.#tree.draw(this.#looks, followsParser ? tree.lives.findIndex(({ entry }) => entry === step.top) : -1);
  }

  /** Marks the token, the production and the cell that a step is about. @param {Step} step */
  #highlight({ position, production, cell }) {
    for (const marked of byId("stepper").querySelectorAll(".now")) marked.classList.remove("now");
    const tokens = [...byId("source").children];
    tokens.forEach((token, index) => token.classList.toggle("matched", index < position));
    const inTable = cell ? byId("table").children[cell[0]]?.children[cell[1]] : undefined;
    for (const element of [tokens[position], byId("grammar").children[production ?? -1], inTable]) {
      element?.classList.add("now");
      if (element) reveal(element);
    }
  }
}
