// The sets and the table as a form to fill in. The library marks each entry.

import { byId, fill, headings, make, prose } from "../../workbench/views/web/dom.js";
import { Live } from "./live.js";
import { grammarOf, state, update } from "./state.js";

/** By the key of its question. @type {Map<string, HTMLInputElement | HTMLSelectElement>} */
const fields = new Map();
/** @type {?import("./api.d.ts").Answers["practice"]} */
let marking = null;
/** The key of the field that is being typed in. Half an answer is not yet a wrong one. */
let unfinished = "";
/** The key of the field that was last in focus. */
let visited = "";

/** @param {string} key @param {string} label @param {HTMLInputElement | HTMLSelectElement} control */
function field(key, label, control = make("input", { type: "text", spellcheck: false, autocapitalize: "off" })) {
  control.setAttribute("aria-label", label);
  control.value = state.answers[key] ?? "";
  control.oninput = () => {
    [unfinished, marking, control.className] = [control.tagName === "INPUT" ? key : "", null, ""];
    update({ answers: { ...state.answers, [key]: control.value } });
  };
  control.onfocus = () => (visited = key);
  control.onchange = control.onblur = () => {
    if (unfinished !== key) return;
    unfinished = "";
    showMarks();
  };
  fields.set(key, control);
  return control;
}

const yesOrNo = () => make("select", {}, ["", "yes", "no"].map((word) => make("option", {}, word)));

const form = new Live(byId("form"), "practice", ({ productions, columns, rows }) => {
  fields.clear();
  fill(byId("form-productions"), productions.map((text, index) => make("tr", {}, make("td", {}, String(index + 1)), make("td", {}, text))));
  fill(byId("form-sets"), headings(["", "Nullable", "First", "Follow"]), rows.map(({ name, sets: [nullable, first, follow] }) => {
    const controls = [field(nullable, `Is ${name} nullable?`, yesOrNo()), field(first, `First(${name})`), field(follow, `Follow(${name})`)];
    return make("tr", {}, make("th", {}, name), controls.map((control) => make("td", {}, control)));
  }));
  fill(byId("form-cells"), headings(["", ...columns]), rows.map(({ name, cells }) =>
    make("tr", {}, make("th", {}, name), cells.map((key, column) => make("td", {}, field(key, `Row ${name}, column ${columns[column]}`))))));
  fill(byId("form-verdict"), "Is the grammar LL(1)? ", field("ll1", "Is the grammar LL(1)?", yesOrNo()));
  byId("form-end").textContent = columns[columns.length - 1];
});

const marks = new Live(byId("marks"), "practice", (answer) => {
  marking = answer;
  showMarks();
});

/** @param {string} key @param {string} text */
const aboutField = (key, text) => make("p", {}, make("b", {}, fields.get(key)?.getAttribute("aria-label") ?? ""), prose(text));

function showMarks() {
  if (!marking) return;
  const mistakes = [];
  for (const [key, control] of fields) {
    const mark = key === unfinished ? undefined : marking.marks[key];
    control.className = mark === undefined ? "" : mark === null ? "right" : "wrong";
    control.setAttribute("aria-invalid", String(Boolean(mark)));
    if (mark) mistakes.push(aboutField(key, mark));
  }
  const left = marking.hints.length;
  const progress = left === 0 ? "All is right. Well done!" : `${left} ${left === 1 ? "entry is" : "entries are"} missing or wrong.`;
  fill(byId("marks"), make("p", { className: left === 0 ? "right" : "" }, progress), mistakes);
}

byId("hint").onclick = () => {
  if (!marking?.hints.length) return;
  const [key, reason] = marking.hints.find(([open]) => open === visited) ?? marking.hints[0];
  showMarks();
  if (!marking.marks[key]) byId("marks").firstElementChild?.after(aboutField(key, reason));
  fields.get(key)?.focus();
};

export function showPractice() {
  for (const [key, control] of fields) if (control.value !== (state.answers[key] ?? "")) control.value = state.answers[key] ?? "";
  form.show({ grammar: grammarOf(), answers: {} });
  marks.show({ grammar: grammarOf(), answers: state.answers });
}
