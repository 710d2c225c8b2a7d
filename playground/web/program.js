// The program's editor with its errors, and the tabs of its tokens and its AST.

import { byId, fill, headings, make, rove } from "../../workbench/views/web/dom.js";
import { TreeView } from "../../workbench/views/web/tree.js";
import { Editor } from "./editor.js";
import { Live } from "./live.js";
import { messageOf } from "./messages.js";
import { state, update } from "./state.js";

const programEditor = new Editor(byId("program-editor"), "Program", (program) => update({ program }));
const astTree = new TreeView(byId("ast-panel"));
/** The text of each node of the AST, in preorder. @type {import("./api.d.ts").Range[]} */
let astRanges = [];

export const programOf = () => ({ text: state.program, dialect: state.dialect });

const checked = new Live(byId("program-messages"), "check", (diagnostics) => {
  programEditor.mark(diagnostics);
  const messages = diagnostics.map((each) => messageOf(each, programEditor));
  fill(byId("program-messages"), messages.length > 0 ? messages : make("b", { className: "right" }, "No errors"));
});

const tokenList = new Live(byId("tokens"), "tokens", (tokens) => {
  const buttons = tokens.map(({ token }) => make("button", { className: "entry" }, token));
  rove(byId("tokens"), buttons, (index) => programEditor.point(tokens[index].range));
  fill(byId("tokens"), headings(["Line", "Token", "Text"]), tokens.map(({ line, text }, index) =>
    make("tr", {}, [String(line), buttons[index], text].map((cell) => make("td", {}, cell)))));
});

const ast = new Live(byId("ast"), "ast", (tree) => {
  byId("no-ast").hidden = tree !== null;
  byId("ast-panel").hidden = tree === null;
  astRanges = tree?.ranges ?? [];
  astTree.load(tree?.nodes ?? [], (node) => {
    astTree.draw(undefined, node);
    programEditor.point(astRanges[node]);
  });
  astTree.draw(undefined, document.activeElement === programEditor.area ? nodeAtCaret() : 0);
});

/** In preorder, the last node around the caret is the innermost. */
function nodeAtCaret() {
  const { selectionStart, selectionEnd } = programEditor.area;
  return astRanges.findLastIndex(([start, end]) => start <= selectionStart && selectionEnd <= end);
}

programEditor.area.onkeyup = programEditor.area.onclick = () => {
  if (ast.isBusy || !byId("ast").offsetParent) return;
  astTree.draw(undefined, nodeAtCaret());
  programEditor.point(null);
};

export function showProgram() {
  programEditor.show(state.program);
  checked.show({ program: programOf() });
}

export const showTokens = () => tokenList.show({ program: programOf() });
export const showAst = () => ast.show({ program: programOf() });
