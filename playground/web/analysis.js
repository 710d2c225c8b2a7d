// The tab of the analysis: the verdict, the sets and the table, and why each entry is as it is.

import { byId, fill, headings, make, refill, rove } from "../../workbench/views/web/dom.js";
import { TreeView } from "../../workbench/views/web/tree.js";
import { Live } from "./live.js";
import { paragraphs } from "./messages.js";
import { grammarOf, update } from "./state.js";

/** @typedef {(text: string, about: object) => HTMLElement} Entry Makes a button that asks why. */

const twoTrees = Array.from(byId("two-trees").children, (panel) => new TreeView(panel));
const why = new Live(byId("why"), "why", (lines) => fill(byId("why"), paragraphs(lines)));
/** The grammar, as JSON, that `why` speaks of. */
let explained = "";

const verdict = new Live(byId("verdict"), "verdict", ({ lines, trees, rewrite, strategies }) => {
  const ways = strategies.map((strategy) =>
    make("button", { onclick: () => update({ tab: "steps", strategy }) }, "Parse with ", make("code", {}, strategy)));
  if (rewrite) ways.unshift(make("button", { onclick: () => update({ tab: "transform" }) }, "Transform it"));
  fill(byId("verdict-lines"), paragraphs(lines), ways.length > 0 ? make("nav", {}, ways) : null);
  byId("two-trees").hidden = trees === null;
  trees?.forEach((nodes, index) => twoTrees[index].load(nodes).draw());
});

/** Fills a table whose entries say why. @param {string} id @param {(entry: Entry) => HTMLElement[]} rows */
function fillExplained(id, rows) {
  /** In the order of the page. @type {object[]} */
  const subjects = [];
  refill(byId(id), rows((text, about) => {
    subjects.push(about);
    return make("button", { className: "entry", tabIndex: -1, ariaLabel: text === "" ? "empty" : null }, text);
  }));
  const buttons = Array.from(byId(id).querySelectorAll("button"));
  rove(byId(id), buttons, (index) => {
    byId("tables").querySelector(".entry.now")?.classList.remove("now");
    buttons[index].classList.add("now");
    why.show({ grammar: grammarOf(), about: subjects[index] });
  });
}

const tables = new Live(byId("tables"), "analysis", ({ notation, start, empty, columns, productions, rows, conflicts }) => {
  /** @param {Entry} entry @param {string} set @param {number} owner @param {number[]} members */
  const setCell = (entry, set, owner, members, hasEmpty = false) => {
    const buttons = members.map((column) => entry(columns[column], { [set]: [owner, column] }));
    if (hasEmpty) buttons.push(entry(empty, { nullable: owner }));
    return make("td", { className: "set" }, buttons.length > 0 ? buttons : "∅");
  };
  byId("read-as").textContent = `${notation} notation, start symbol ${start}`;
  fillExplained("productions", (entry) => [headings(["#", "Production", "Predict"]), ...productions.map(({ lhs, rhs, predict }, index) => {
    const symbols = rhs.flatMap(({ name, isTerminal }) => [" ", make("span", { className: isTerminal ? "terminal" : "" }, name)]);
    const production = make("td", { className: "production" }, `${lhs} →`, rhs.length > 0 ? symbols : ` ${empty}`);
    return make("tr", {}, make("td", {}, String(index + 1)), production, setCell(entry, "predict", index, predict));
  })]);
  fillExplained("sets", (entry) => [headings(["", "Nullable", "First", "Follow"]), ...rows.map(({ name, nullable, first, follow }, row) =>
    make("tr", {}, make("th", {}, name), make("td", {}, entry(nullable ? "yes" : "no", { nullable: row })),
      setCell(entry, "first", row, first, nullable), setCell(entry, "follow", row, follow)))]);
  fillExplained("cells", (entry) => [headings(["", ...columns]), ...rows.map(({ name, cells }, row) =>
    make("tr", {}, make("th", {}, name), cells.map((cell, column) =>
      make("td", { className: cell.length > 1 ? "wrong" : "" }, entry(cell.join(","), { cell: [row, column] })))))]);
  byId("conflicts-panel").hidden = conflicts.length === 0;
  refill(byId("conflicts"), conflicts.map((lines) => make("div", { className: "conflict" }, lines.map((line) => make("p", {}, line.trim())))));
});

export function showAnalysis() {
  const grammar = grammarOf();
  if (explained !== JSON.stringify(grammar)) why.clear();
  explained = JSON.stringify(grammar);
  tables.show({ grammar });
  verdict.show({ grammar });
}
