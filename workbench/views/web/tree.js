// Draws any tree into a panel, with buttons to zoom and to fit it.

import { make, reveal, rove, setAttributes } from "./dom.js";
import { placeNodes } from "./layout.js";

/**
 * @typedef {{label: string, kind: string, parent: ?number}} TreeNode
 * @typedef {?{label: string, marks: string}} Look How a node is drawn now. With null it takes no room.
 */

// In pixels, for a font of 14.
const BOX = { height: 26, padding: 8, gap: 10, level: 48 };
/** How far a tree shrinks or grows by itself to fit its panel, against the size of the text. */
const AUTOMATIC_SCALE = { least: 0.75, most: 1.3 };
const ZOOM = { step: 1.3, least: 0.01, most: 4 };

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @param {Element} parent @param {string} tag */
const addShape = (parent, tag) =>
  /** @type {SVGElement} */ (parent.appendChild(document.createElementNS(parent.namespaceURI, tag)));

export class TreeView {
  /** @type {"automatic" | "fit" | number} */
  #zoom = "automatic";
  #scale = 1;
  #size = { width: 1, height: 1 };
  #scroller = make("div", { className: "tree scroller" });
  /** @type {SVGElement} */
  #svg;
  /** @type {TreeNode[]} */
  #nodes = [];
  /** @type {Record<"group" | "line" | "box" | "text", SVGElement>[]} */
  #shapes = [];
  /** The labels for which the nodes were last placed. */
  #placed = "";

  /** @param {Element} panel A `.panel` with a heading. */
  constructor(panel) {
    // The parser of HTML knows the namespace of SVG, whose name would look like a request.
    this.#scroller.innerHTML = "<svg></svg>";
    this.#svg = /** @type {SVGElement} */ (this.#scroller.firstElementChild);
    panel.append(this.#scroller);
    panel.querySelector("h2")?.append(
      make("button", { title: "Zoom out", onclick: () => this.#zoomBy(1 / ZOOM.step) }, "−"),
      make("button", { title: "Zoom in", onclick: () => this.#zoomBy(ZOOM.step) }, "+"),
      make("button", { title: "Show the whole tree", onclick: () => this.#resize("fit") }, "Fit"),
    );
    // Two fingers on a touchpad send this too.
    this.#scroller.onwheel = (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.#zoomBy(ZOOM.step ** (-event.deltaY / 100));
    };
    new ResizeObserver(() => this.#resize(this.#zoom)).observe(panel);
  }

  /** @param {TreeNode[]} nodes in preorder @param {(index: number, isByPointer: boolean) => void} [pick] */
  load(nodes, pick) {
    this.#svg.replaceChildren();
    this.#nodes = nodes;
    this.#placed = "";
    this.#shapes = nodes.map(({ label }) => {
      const group = addShape(this.#svg, "g");
      const [line, box, text] = ["line", "rect", "text"].map((tag) => addShape(group, tag));
      if (pick) setAttributes(box, { role: "button", "aria-label": label });
      return { group, line, box, text };
    });
    if (pick) rove(this.#svg, this.#shapes.map(({ box }) => box), pick);
    else this.#scroller.tabIndex = 0;
    return this;
  }

  /** @param {Look[]} looks @param {number} [current] The node to mark, and to scroll to. */
  draw(looks = this.#nodes.map(({ label }) => ({ label, marks: "" })), current = -1) {
    this.#shapes.forEach(({ group }, index) => {
      const marks = `${this.#nodes[index].kind} ${looks[index]?.marks ?? "unseen"}`;
      group.setAttribute("class", index === current ? `${marks} now` : marks);
    });
    const labels = JSON.stringify(looks.map((look) => look?.label));
    if (looks.length > 0 && labels !== this.#placed) this.#place(looks);
    this.#placed = labels;
    if (looks[current]) reveal(this.#shapes[current].box);
  }

  /** @param {Look[]} looks */
  #place(looks) {
    ruler.font = `14px ${getComputedStyle(document.documentElement).getPropertyValue("--mono")}`;
    const widths = looks.map((look) => (look ? ruler.measureText(look.label).width + 2 * BOX.padding : 0));
    const { xs, width } = placeNodes(this.#nodes, widths.map((each) => each && each + BOX.gap));
    /** The top of each box. @type {number[]} */
    const ys = [];
    this.#size = { width, height: 0 };
    this.#nodes.forEach(({ parent }, index) => {
      const [look, { line, box, text }] = [looks[index], this.#shapes[index]];
      if (!look) return;
      const [x, y] = [xs[index], (ys[index] = parent === null ? BOX.gap : ys[parent] + BOX.level)];
      if (parent !== null) setAttributes(line, { x1: xs[parent], y1: ys[parent] + BOX.height, x2: x, y2: y });
      setAttributes(box, { x: x - widths[index] / 2, y, width: widths[index], height: BOX.height, rx: 6 });
      setAttributes(text, { x, y: y + 18 });
      text.textContent = look.label;
      this.#size.height = Math.max(this.#size.height, y + BOX.height + BOX.gap);
    });
    this.#svg.setAttribute("viewBox", `0 0 ${width} ${this.#size.height}`);
    this.#resize(this.#zoom);
  }

  /** @param {"automatic" | "fit" | number} zoom */
  #resize(zoom) {
    const { width, height } = this.#size;
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    const room = this.#scroller.getBoundingClientRect();
    const fit = Math.min((room.width - 1.4 * rem) / width, (room.height - rem) / height, (AUTOMATIC_SCALE.most * rem) / 14);
    const least = zoom === "fit" ? 0 : (AUTOMATIC_SCALE.least * rem) / 14;
    this.#zoom = zoom;
    this.#scale = typeof zoom === "number" ? zoom : Math.max(fit, least);
    Object.assign(this.#svg.style, { width: `${width * this.#scale}px`, height: `${height * this.#scale}px` });
  }

  /** Keeps the middle of the panel where it is. @param {number} factor */
  #zoomBy(factor) {
    const { scrollLeft, scrollTop, clientWidth, clientHeight, scrollWidth, scrollHeight } = this.#scroller;
    const middle = [(scrollLeft + clientWidth / 2) / scrollWidth, (scrollTop + clientHeight / 2) / scrollHeight];
    this.#resize(Math.min(ZOOM.most, Math.max(ZOOM.least, this.#scale * factor)));
    this.#scroller.scrollLeft = middle[0] * this.#scroller.scrollWidth - clientWidth / 2;
    this.#scroller.scrollTop = middle[1] * this.#scroller.scrollHeight - clientHeight / 2;
  }
}
