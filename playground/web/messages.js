// Diagnostics and remarks, as the page shows them.

import { byId, fill, make, prose } from "../../workbench/views/web/dom.js";

/**
 * @typedef {import("./api.d.ts").Diagnostic} Diagnostic
 * @typedef {import("./editor.js").Editor} Editor
 */

/** @param {Diagnostic} diagnostic @param {Editor} [editor] The one whose text it is about. */
export function messageOf({ severity, code, message, help, note, labels, fix }, editor) {
  const places = labels.map(({ range, line, text }) =>
    make("p", {}, editor ? make("button", { className: "place", onclick: () => editor.select(range) }, `line ${line}`) : null, prose(text)));
  const fixButton = editor && fix.length > 0 ? make("button", { className: "fix", onclick: () => editor.edit(fix) }, "Fix") : null;
  return make("div", { className: `message ${severity}` },
    make("p", {}, make("b", { title: code }, severity), prose(message)),
    places,
    help === null ? null : make("p", {}, fixButton ?? make("b", {}, "help"), prose(help)),
    note === null ? null : make("details", {}, make("summary", {}, "More"), make("pre", {}, prose(note))));
}

/** @param {string[]} lines */
export const paragraphs = (lines) => lines.map((line) => make("p", {}, prose(line)));

/** Says something at the top of the page, until it is closed or something else is said. @param {string | Node} content */
export function notify(content) {
  const close = make("button", { onclick: () => fill(byId("notice")) }, "Close");
  fill(byId("notice"), make("div", {}, typeof content === "string" ? prose(content) : content), close);
}

/** @param {string} text @param {string} done What to say afterwards. */
export async function copy(text, done) {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    // A page on plain http has no clipboard.
    const field = make("textarea", { readOnly: true, ariaLabel: "The text to copy" }, text);
    notify(make("label", {}, "The browser lets only you copy. The text is selected:", field));
    field.select();
  }
}
