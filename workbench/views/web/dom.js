// Making and finding elements. Text only ever goes in as text nodes, so it stays text.

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** What the page was written with. */
export const pageData = () => JSON.parse(byId("data").textContent ?? "");

/** @typedef {Node | string | null | (Node | string | null)[]} Content */

/** Replaces what an element holds. @template {Element} E @param {E} parent @param {...Content} contents */
export function fill(parent, ...contents) {
  parent.replaceChildren();
  for (const child of contents.flat()) if (child !== null) parent.append(child);
  return parent;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]>} properties @param {...Content} contents
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...contents) {
  return fill(Object.assign(document.createElement(tag), properties), ...contents);
}

/** The first row of a table. @param {string[]} titles */
export const headings = (titles) => make("tr", {}, titles.map((title) => make("th", {}, title)));

/**
 * Like `fill`, but keeps each old node that equals the new one, so that the browser lays out only
 * what has changed. The nodes must have no handlers of their own.
 * @param {Node} parent @param {Node[]} children
 */
export function refill(parent, children) {
  while (parent.childNodes.length > children.length) parent.lastChild?.remove();
  children.forEach((child, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.appendChild(child);
    else if (old.isEqualNode(child)) return;
    else if (old.cloneNode().isEqualNode(child.cloneNode())) refill(old, [...child.childNodes]);
    else old.replaceWith(child);
  });
}

/** @param {Element} element @param {Record<string, string | number | boolean>} attributes */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** Sets what stands in backquotes as code. A backquote within a word is a prime. @param {string} text */
export function prose(text) {
  const parts = text.split(/(^|[\s(])`(.+?)`(?=$|[\s.,;:?)])/);
  return parts.map((part, index) => (index % 3 === 2 ? make("code", {}, part) : part));
}

/** Scrolls only the element's own panel, never the page. @param {Element} element */
export function reveal(element) {
  const panel = /** @type {Element} */ (element.closest(".scroller"));
  const [inner, outer] = [element.getBoundingClientRect(), panel.getBoundingClientRect()];
  if (inner.height < outer.height && (inner.top < outer.top || inner.bottom > outer.top + panel.clientHeight)) {
    panel.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.left + panel.clientWidth)) {
    panel.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  }
}

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Makes many clickable items one stop of the Tab key: the arrows move among them, and Enter clicks.
 * @template {HTMLElement | SVGElement} Item
 * @param {HTMLElement | SVGElement} container @param {Item[]} items
 * @param {(index: number, isByPointer: boolean) => void} pick
 */
export function rove(container, items, pick) {
  /** @param {Item} stop */
  const stopAt = (stop) => {
    for (const item of items) if (item === stop || item.getAttribute("tabindex") !== "-1") item.tabIndex = item === stop ? 0 : -1;
  };
  /** @param {Event} event */
  const indexOf = (event) => items.findIndex((item) => item === event.target);
  stopAt(items[0]);
  container.onclick = (event) => {
    const index = indexOf(event);
    if (index < 0) return;
    stopAt(items[index]);
    pick(index, true);
  };
  container.onkeydown = (event) => {
    const [index, direction] = [indexOf(event), ARROWS[event.key]];
    if (index < 0 || event.altKey || (!direction && event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    if (!direction) return pick(index, false);
    const next = neighbour(items[index], items, direction);
    stopAt(next);
    next.focus();
  };
}

/**
 * The nearest item in a direction. One that lies off to the side counts as further away.
 * @template {Element} Item @param {Item} from @param {Item[]} items @param {[number, number]} direction
 */
function neighbour(from, items, [right, down]) {
  const centre = (/** @type {DOMRect} */ box) => [box.x + box.width / 2, box.y + box.height / 2];
  const [x, y] = centre(from.getBoundingClientRect());
  let [best, least] = [from, Infinity];
  for (const item of items) {
    const box = item.getBoundingClientRect();
    const [dx, dy] = [centre(box)[0] - x, centre(box)[1] - y];
    const ahead = dx * right + dy * down;
    const distance = Math.abs(dx) + 100 * Math.abs(dy);
    if (box.width > 0 && ahead > 2 && distance < least) [best, least] = [item, distance];
  }
  return best;
}
