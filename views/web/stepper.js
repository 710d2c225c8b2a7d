// Shows the recorded steps of a parse. All text goes in through `textContent`, so it stays text.

/**
 * @typedef {{mood: string, sentence: string, top: ?number, position: number,
 *   production: ?number, cell: ?[number, number]}} Step
 * @typedef {{entry: number, label: string, kind: string, parent: ?number, x: number, y: number,
 *   width: number, born: number, abandoned: ?number}} Shape
 * @typedef {{width: number, height: number, boxHeight: number, shapes: Shape[]}} Tree
 * @typedef {{title: string, showCalls: boolean, source: [string, string][],
 *   productions: {text: string, predict: string}[], table: ?{columns: string[], rows: string[][]},
 *   entries: [string, string, ?number][], tree: ?Tree, steps: Step[]}} Recording
 */

const PLAY_INTERVAL_MS = 1100;
const MAX_STACK_SHOWN = 200;
/** How far the tree may shrink or grow to fit its panel, against the size of the text. */
const TREE_SCALE = { least: 0.75, most: 1.4 };

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Recording} */
const recording = JSON.parse(byId("recording").textContent ?? "");
const lastStep = recording.steps.length - 1;
const slider = /** @type {HTMLInputElement} */ (byId("slider"));
let current = 0;
let showCalls = recording.showCalls;
/** @type {number | undefined} */
let timer;

/** @param {Element} parent @param {string} tag @param {string} [text] */
function add(parent, tag, text = "") {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

/** @param {Element} parent @param {string} tag @param {Record<string, string | number>} attributes */
function draw(parent, tag, attributes) {
  const element = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

function buildSource() {
  return recording.source.map(([before, token]) => {
    byId("source").append(before);
    return add(byId("source"), "span", token);
  });
}

function buildGrammar() {
  return recording.productions.map(({ text, predict }, index) => {
    const row = add(byId("grammar"), "tr");
    for (const cell of [String(index + 1), text, predict]) add(row, "td", cell);
    return row;
  });
}

function buildTable() {
  if (!recording.table) {
    add(byId("table"), "caption", "The table is too large to show.");
    return [];
  }
  return [recording.table.columns, ...recording.table.rows].map((cells, rowIndex) => {
    const row = add(byId("table"), "tr");
    return cells.map((cell, column) => add(row, rowIndex && column ? "td" : "th", cell));
  });
}

function buildTree() {
  const { tree } = recording;
  if (!tree) {
    byId("tree").replaceWith("The tree has more than 5,000 nodes, which is too many to draw.");
    return [];
  }
  byId("tree").setAttribute("viewBox", `0 0 ${tree.width} ${tree.height}`);
  const half = tree.boxHeight / 2;
  return tree.shapes.map((shape) => {
    const { x, y, width } = shape;
    const group = draw(byId("tree"), "g", { class: shape.kind });
    const parent = tree.shapes[shape.parent ?? -1];
    if (parent) draw(group, "line", { x1: parent.x, y1: parent.y + half, x2: x, y2: y - half });
    draw(group, "rect", { x: x - width / 2, y: y - half, width, height: 2 * half, rx: 6 });
    draw(group, "text", { x, y: y + 5 }).textContent = shape.label;
    return { shape, group };
  });
}

function fitTree() {
  const { tree } = recording;
  if (!tree) return;
  const panel = /** @type {HTMLElement} */ (byId("tree").parentElement);
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const fit = Math.min((panel.clientWidth - 2 * rem) / tree.width, (innerHeight - 11 * rem) / tree.height);
  const scale = Math.max(Math.min(fit, (TREE_SCALE.most * rem) / 14), (TREE_SCALE.least * rem) / 14);
  byId("tree").style.width = `${tree.width * scale}px`;
}

const tokens = buildSource();
const productions = buildGrammar();
const cells = buildTable();
const nodes = buildTree();

/** Scrolls only the element's own panel, never the page. @param {Element} element */
function reveal(element) {
  const panel = /** @type {Element} */ (element.closest(".scroller"));
  const [inner, outer] = [element.getBoundingClientRect(), panel.getBoundingClientRect()];
  if (inner.top < outer.top || inner.bottom > outer.top + panel.clientHeight) {
    panel.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
    panel.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  }
}

/** Marks the element as the one that this step is about. @param {Element | undefined} element */
function highlight(element) {
  if (!element) return;
  element.classList.add("now");
  reveal(element.querySelector("rect") ?? element);
}

/** The entries on the stack, top first. @param {Step} step */
function stackOf(step) {
  const stack = [];
  for (let entry = step.top; entry !== null; entry = recording.entries[entry][2]) stack.push(entry);
  return stack;
}

/** @param {number[]} stack */
function showStack(stack) {
  byId("stack-title").textContent = showCalls ? "Calls pending" : "Stack, top first";
  byId("switch").textContent = showCalls ? "stack" : "calls";
  byId("stack").replaceChildren();
  for (const entry of stack.slice(0, MAX_STACK_SHOWN)) {
    add(byId("stack"), "li", recording.entries[entry][showCalls ? 1 : 0]);
  }
  if (stack.length > MAX_STACK_SHOWN) add(byId("stack"), "li", "…");
}

/** @param {number[]} stack */
function showTree(stack) {
  const pending = new Set(stack);
  for (const { shape, group } of nodes) {
    group.classList.toggle("unborn", shape.born > current);
    group.classList.toggle("abandoned", shape.abandoned !== null && shape.abandoned <= current);
    group.classList.toggle("pending", pending.has(shape.entry));
  }
  highlight(nodes.find(({ shape }) => shape.entry === stack[0])?.group);
}

/** @param {number} index */
function show(index) {
  current = Math.max(0, Math.min(lastStep, index));
  const step = recording.steps[current];
  document.body.dataset.mood = step.mood;
  slider.value = String(current);
  byId("counter").textContent = `step ${current} of ${lastStep}`;
  byId("back").ariaDisabled = String(current === 0);
  byId("forward").ariaDisabled = String(current === lastStep);
  byId("sentence").replaceChildren();
  step.sentence.split("`").forEach((part, odd) => add(byId("sentence"), odd % 2 ? "code" : "span", part));

  for (const marked of document.querySelectorAll(".now")) marked.classList.remove("now");
  tokens.forEach((token, position) => token.classList.toggle("matched", position < step.position));
  highlight(tokens[step.position]);
  highlight(productions[step.production ?? -1]);
  if (step.cell) highlight(cells[step.cell[0]]?.[step.cell[1]]);
  const stack = stackOf(step);
  showStack(stack);
  showTree(stack);
}

function pause() {
  clearInterval(timer);
  timer = undefined;
  byId("play").textContent = "Play";
}

function playOrPause() {
  if (timer !== undefined) return pause();
  show(current === lastStep ? 0 : current + 1);
  byId("play").textContent = "Pause";
  timer = setInterval(() => {
    show(current + 1);
    if (current === lastStep) pause();
  }, PLAY_INTERVAL_MS);
}

/** @param {number} index */
function goTo(index) {
  pause();
  show(index);
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
}

const back = () => goTo(current - 1);
const forward = () => goTo(current + 1);
/** Page Up and Page Down are what a presenter's clicker sends. @type {Record<string, () => void>} */
const keys = {
  ArrowLeft: back,
  PageUp: back,
  ArrowRight: forward,
  PageDown: forward,
  Home: () => goTo(0),
  End: () => goTo(lastStep),
  " ": playOrPause,
};

document.addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (!Object.hasOwn(keys, event.key) || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  keys[event.key]();
});
byId("back").addEventListener("click", back);
byId("forward").addEventListener("click", forward);
byId("play").addEventListener("click", playOrPause);
byId("theme").addEventListener("click", switchTheme);
byId("switch").addEventListener("click", () => {
  showCalls = !showCalls;
  show(current);
});
slider.addEventListener("input", () => goTo(Number(slider.value)));
addEventListener("resize", fitTree);

document.title = `${recording.title} · csx trace`;
byId("title").textContent = recording.title;
slider.max = String(lastStep);
fitTree();
show(0);
