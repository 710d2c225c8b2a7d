// All that the user has typed and chosen. The address holds it, so a reload loses nothing.

import { BLANK, fromLink, toLink } from "./link.js";

/** @typedef {import("./link.js").State} State */

/** Browsers refuse a page that changes its address at every keystroke. */
const ADDRESS_DELAY_MS = 400;
/** The longest address that Chromium opens. */
export const MAX_LINK_LENGTH = 2_000_000;
/** A change to one of these makes another parse, which begins at its first step. */
const PARSE_FIELDS = ["side", "practice", "grammar", "sentence", "strategy", "program", "dialect"];

export const state = { ...BLANK };
/** Tells of each `update` by an event `change`. */
export const changes = new EventTarget();
let addressTimer = 0;

/** Changes the state, for a part of the page that shows the change itself. @param {Partial<State>} patch */
export function remember(patch) {
  Object.assign(state, patch);
  keepDraft();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
}

/** @param {Partial<State>} patch */
export function update(patch) {
  remember(PARSE_FIELDS.some((field) => field in patch) ? { ...patch, step: 0 } : patch);
  changes.dispatchEvent(new Event("change"));
}

/** An update that replaces the user's text. The browser's Back brings that text back. @param {Partial<State>} patch */
export function replaceWork(patch) {
  writeAddress();
  history.pushState(null, "");
  update(patch);
  writeAddress();
}

/** What a new grammar does not keep from the old one. @param {string} grammar @returns {Partial<State>} */
export function newGrammar(grammar, name = "") {
  return { side: "grammar", grammar, name, notation: "", start: "", empty: "", symbols: "", sentence: null, strategy: "", answers: {} };
}

/** A grammar as a request holds it. As in the command, the options hold for both grammars. */
export function grammarOf(text = state.grammar, name = state.name) {
  const { notation, start, empty, symbols } = state;
  return { text, name, notation, start, empty, symbols };
}

export function writeAddress() {
  const link = toLink(state);
  if (link.length <= MAX_LINK_LENGTH) history.replaceState(null, "", link);
  keepDraft();
}

/** The address lags behind, so the tab's storage holds what has been done since it was written. */
function keepDraft() {
  try {
    sessionStorage.setItem("csx-draft", JSON.stringify({ link: location.hash, state }));
  } catch {
    // With storage full or switched off, the address alone must do.
  }
}

/** The state that the page was opened with: none, or words if the link is bad. @returns {State | string | null} */
export function storedState() {
  try {
    const draft = JSON.parse(sessionStorage.getItem("csx-draft") ?? "null");
    if (draft?.link === location.hash) return draft.state;
  } catch {
    // With storage switched off, the address alone must do.
  }
  return location.hash === "" ? null : fromLink(location.hash);
}
