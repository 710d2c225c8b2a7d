// What the parse tree looks like after a step: which nodes are there, pending, abandoned or folded.

/**
 * @typedef {{entry: number, token: ?number, born: number, abandoned: ?number}} Life
 * @typedef {{nodes: import("./tree.js").TreeNode[], lives: Life[]}} ParseTree
 * @typedef {{isAutomatic: boolean, chosen: Map<number, boolean>}} Folding `chosen` holds the clicks.
 */

/** A subtree with a longer text does not fold by itself, so that a list shows its items. */
const MAX_FOLDED_TEXT = 28;

/**
 * @param {ParseTree} tree @param {string[]} lexemes @param {number} step
 * @param {Set<number>} stack @param {Folding} folding
 * @returns {import("./tree.js").Look[]}
 */
export function looksAtStep({ nodes, lives }, lexemes, step, stack, folding) {
  const isAbandoned = (/** @type {number} */ index) => (lives[index].abandoned ?? Infinity) <= step;
  // From the leaves up: what each subtree has matched, its height, and whether any of it is
  // pending or was made by this very step.
  const subtrees = lives.map(({ entry, token, born }) => {
    const isOpen = stack.has(entry);
    return { isOpen, isFresh: born === step, height: 0, text: token === null || isOpen ? "" : lexemes[token] };
  });
  for (let index = nodes.length - 1; index > 0; index--) {
    if (lives[index].born > step || isAbandoned(index)) continue;
    const [child, parent] = [subtrees[index], subtrees[nodes[index].parent ?? 0]];
    parent.isOpen ||= child.isOpen;
    parent.isFresh ||= child.isFresh;
    parent.height = Math.max(parent.height, child.height + 1);
    parent.text = `${child.text} ${parent.text}`.trim().slice(0, MAX_FOLDED_TEXT + 1);
  }

  /** @type {boolean[]} */
  const hidesChildren = [];
  return nodes.map(({ label, parent }, index) => {
    const { isOpen, isFresh, height, text } = subtrees[index];
    const isShort = text.length <= MAX_FOLDED_TEXT;
    const wish = folding.chosen.get(index) ?? (folding.isAutomatic && parent !== null && height > 1 && isShort && !isFresh);
    const isFolded = wish && !isOpen && height > 0;
    const isHidden = parent !== null && hidesChildren[parent];
    hidesChildren[index] = isHidden || isFolded;
    if (isHidden) return null;
    // Unless the tree folds, room is kept for later nodes, so that nothing moves as it grows.
    if (lives[index].born > step) return folding.isAutomatic ? null : { label, marks: "unseen" };
    if (isFolded) return { label: `${label} ⇒* ${text || "λ"}${isShort ? "" : "…"}`, marks: "folded" };
    return { label, marks: isAbandoned(index) ? "abandoned" : stack.has(lives[index].entry) ? "pending" : "" };
  });
}
