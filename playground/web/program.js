// The program's editor with its errors, and the tabs of its tokens and its AST.

import { byId, fill, headings, make, prose, rove } from "../../workbench/views/web/dom.js";
import { TreeView } from "../../workbench/views/web/tree.js";
import { Editor } from "./editor.js";
import { Live } from "./live.js";
import { messageOf } from "./messages.js";
import { state, update } from "./state.js";

const programEditor = new Editor(byId("program-editor"), "Program", (program) => update({ program }));
const astTree = new TreeView(byId("ast-panel"));
/** The text of each node of the AST, in preorder. @type {import("./api.d.ts").Range[]} */
let astRanges = [];
/** The remark on each node. The core dialect has none. @type {import("./api.d.ts").Remark[]} */
let astRemarks = [];

export const programOf = () => ({ text: state.program, dialect: state.dialect });

const checked = new Live(byId("program-messages"), "check", (diagnostics) => {
  // As in the terminal, only the first label has the colour of the error. The others may show right code.
  const main = diagnostics.map((each) => ({ ...each, labels: each.labels.slice(0, 1) }));
  const others = diagnostics.map((each) => ({ ...each, severity: /** @type {const} */ ("note"), labels: each.labels.slice(1) }));
  programEditor.mark([...main, ...others]);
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
  astRemarks = tree?.remarks ?? [];
  byId("ast-remark").hidden = astRemarks.length === 0;
  astTree.load(tree?.nodes ?? [], (node) => {
    showNode(node);
    programEditor.point(astRanges[node]);
  });
  showNode(document.activeElement === programEditor.area ? nodeAtCaret() : 0);
});

/** Marks a node, and tells its type and its declaration. @param {number} node */
function showNode(node) {
  astTree.draw(undefined, node);
  const text = astRemarks[node]?.text || "Click an expression to see its type, or a name to see its declaration.";
  const declaration = astRemarks[node]?.declaration;
  const place = declaration && make("button", { className: "place", onclick: () => programEditor.select(declaration.range) }, `line ${declaration.line}`);
  fill(byId("ast-remark"), prose(text), " ", place ?? null);
}

/** In preorder, the last node around the caret is the innermost. */
function nodeAtCaret() {
  const { selectionStart, selectionEnd } = programEditor.area;
  return astRanges.findLastIndex(([start, end]) => start <= selectionStart && selectionEnd <= end);
}

programEditor.area.onkeyup = programEditor.area.onclick = () => {
  if (ast.isBusy || !byId("ast").offsetParent) return;
  showNode(nodeAtCaret());
  programEditor.point(null);
};

export function showProgram() {
  programEditor.show(state.program);
  checked.show({ program: programOf() });
}

export const showTokens = () => tokenList.show({ program: programOf() });
export const showAst = () => ast.show({ program: programOf() });
