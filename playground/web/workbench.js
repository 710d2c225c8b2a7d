// The tabs that transform, compare and export a grammar.

import { byId, fill, make } from "../../workbench/views/web/dom.js";
import { Live } from "./live.js";
import { copy, messageOf, notify, paragraphs } from "./messages.js";
import { showOtherGrammar } from "./reading.js";
import { grammarOf, newGrammar, replaceWork, state } from "./state.js";

const transformed = new Live(byId("transformed"), "transform", ({ text, ll1, steps, diagnostics }) => {
  const take = () => {
    replaceWork({ ...newGrammar(text), sentence: state.sentence, tab: "analysis" });
    notify("The new grammar is in the editor. The browser's Back button brings back the old one.");
    byId("tabs").querySelector("button")?.focus();
  };
  const result = [
    make("nav", {}, make("b", { className: ll1 ? "right" : "wrong" }, ll1 ? "The result is LL(1)" : "The result is not LL(1)"),
      make("button", { id: "take", onclick: take }, "Take this grammar")),
    make("pre", { id: "result" }, text),
  ];
  fill(byId("transformed"),
    steps.length > 0 ? result : make("p", {}, ll1 ? "The grammar is LL(1), so there is nothing to rewrite." : "No rewrite helps."),
    diagnostics.map((each) => messageOf(each)),
    make("ol", {}, steps.map(({ action, rules }) => make("li", {}, action, make("pre", {}, rules.join("\n"))))));
});

const comparison = new Live(byId("comparison"), "compare", ({ same, lines: [verdict, ...reasons] }) => {
  fill(byId("comparison"), make("b", { className: same === null ? "" : same ? "right" : "wrong" }, verdict), paragraphs(reasons));
});

const exported = new Live(byId("exported"), "export", ({ text, diagnostics }) => {
  const button = make("button", { id: "copy-export", onclick: () => copy(text, "Copied.") }, "Copy");
  fill(byId("exported"), make("nav", {}, button), diagnostics.map((each) => messageOf(each)), make("pre", { tabIndex: 0 }, text));
});

export function showTransform() {
  transformed.show({ grammar: grammarOf() });
}

export function showCompare() {
  showOtherGrammar();
  if (state.other.trim() === "") comparison.clear();
  else comparison.show({ grammar: grammarOf(), other: grammarOf(state.other, state.otherName) });
}

export function showExport() {
  const { sentence, strategy, format } = state;
  exported.show({ grammar: grammarOf(), parse: { sentence, strategy }, format });
}
