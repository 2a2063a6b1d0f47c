/** @import { Editor } from "../editor/editor.js" */
/** @import { Box, Item } from "./tree-layout.js" */
import { button, byId, dispatchKey, element } from "../dom.js";
import { say } from "../say.js";
import { Camera } from "./camera.js";
import { drawEdges, drawNodes } from "./tree-drawing.js";
import { TreeLayout, boundsOf } from "./tree-layout.js";

const ZOOM_STEP = 1.3;

// A browser draws this many nodes at once; anything beyond stays folded until it is asked for.
const MOST_UNFOLDED = 600;
const MOST_TRIED = 80;

/** A forest that folds, zooms, and lights the source of its nodes. */
export class TreeView {
  #svg = d3.create("svg").attr("role", "tree").attr("tabindex", 0);
  #scene = this.#svg.append("g").attr("class", "scene");
  #edges = this.#scene.append("g").attr("class", "edges");
  #nodes = this.#scene.append("g");
  #camera = new Camera(this.#svg, this.#scene);
  #wholeButton = button(say("Unfold all"), say("Show the whole tree"), () => this.#toggleWhole());
  #isWhole = false;
  /** @type {Box[]} */
  #boxes = [];
  /** @type {Item[]} */
  #marked = [];
  /** @type {Item | undefined} */
  #lit;
  #editor;
  #layout;
  #style;

  /**
   * @param {Editor} editor
   * @param {object} style
   * @param {string} style.name
   * @param {number} style.levelHeight
   * @param {number} style.overflow how many views wider than its roots it may grow
   */
  constructor(editor, style) {
    this.#editor = editor;
    this.#style = style;
    this.#layout = new TreeLayout(style.levelHeight);
    const zoomIn = () => this.#camera.zoomBy(ZOOM_STEP);
    const zoomOut = () => this.#camera.zoomBy(1 / ZOOM_STEP);
    const fit = () => this.#camera.frame(this.#boxes, false);
    this.#wholeButton.ariaPressed = "false";
    this.tools = element(
      "div",
      "tools",
      this.#wholeButton,
      button(say("Fit"), say("Fit (0)"), fit),
    );
    this.tools.append(
      button("−", say("Zoom out (-)"), zoomOut),
      button("+", say("Zoom in (+)"), zoomIn),
    );
    this.element = element("div", "tree", /** @type {SVGElement} */ (this.#svg.node()), this.tools);
    this.#svg.attr("aria-label", style.name).on("blur", () => editor.point(undefined));
    this.#svg.on("keydown", (event) =>
      dispatchKey(event, {
        ArrowUp: () => this.#walk((box) => box.parent),
        ArrowDown: () => this.#walk((box) => this.#firstChild(box)),
        ArrowLeft: () => this.#walk((box) => this.#beside(box, -1)),
        ArrowRight: () => this.#walk((box) => this.#beside(box, 1)),
        Enter: () => this.#lit && this.#toggle(this.#lit),
        "+": zoomIn,
        "=": zoomIn,
        "-": zoomOut,
        0: fit,
      }),
    );
  }

  /** Has the arrows go on stepping after the tree has been dragged or folded. */
  leaveKeysToStepper() {
    this.element.addEventListener("pointerup", () => byId("pane", HTMLElement).focus());
  }

  /**
   * Draws a forest, unfolded as far as it stays legible.
   * @param {Item[]} roots
   * @param {Item[]} marked items that stand out
   * @param {Item} [wanted] one that must be in view
   */
  show(roots, marked = [], wanted = undefined) {
    this.#marked = marked;
    this.#lit = undefined;
    this.#layout.reset(roots);
    const around = wanted ? this.#layout.pathTo(wanted.span.start) : [];
    const path = around.slice(0, around.findIndex((item) => item === wanted) + 1);
    this.#layout.reset(roots, path);
    this.#unfoldAndFrame([...roots, ...path].toReversed());
    this.#camera.bringIntoView(roots.length > 1 ? this.#boxes : this.#boxes.slice(0, 1));
    const box = this.#boxOf(wanted);
    if (box) {
      this.#bringFamilyIntoView(box);
    }
  }

  /**
   * Whether a tree would be legible with nothing folded.
   * @param {Item} root
   */
  fitsWhole(root) {
    const layout = new TreeLayout(this.#style.levelHeight);
    layout.reset([root]);
    layout.unfold([root], MOST_TRIED);
    const boxes = layout.boxes();
    const { width, height } = boundsOf(boxes);
    const area = this.#camera.legibleArea;
    const isWhole = !boxes.some(({ item }) => layout.isFolded(item));
    return isWhole && width <= area.width && height <= area.height;
  }

  /**
   * Lights the innermost node around an offset.
   * @param {number} offset
   * @param {boolean} goesThere whether to unfold and pan, or only to light what is in view
   */
  followCursor(offset, goesThere) {
    const path = this.#layout.pathTo(offset);
    const target = path.at(-1);
    if (goesThere && target && !this.#boxOf(target)) {
      // Folding the rest makes room around the new place.
      this.#layout.reset(this.#layout.roots, path);
      this.#unfoldAndFrame(path.toReversed());
    }
    this.#lit = path.findLast((item) => this.#boxOf(item));
    this.#draw();
    const box = this.#boxOf(this.#lit);
    if (box && goesThere) {
      this.#bringFamilyIntoView(box);
    }
  }

  /** @param {Item[]} starts the items to unfold from, most wanted first */
  #unfoldAndFrame(starts) {
    const { roots } = this.#layout;
    // A part of a tidy tree can be wider than the whole, so the whole is tried first.
    if (this.#isWhole || (roots.length === 1 && this.fitsWhole(roots[0]))) {
      this.#layout.unfold(starts, MOST_UNFOLDED);
    } else {
      const { overflow } = this.#style;
      const area = this.#camera.legibleArea;
      const least = boundsOf(this.#layout.boxes());
      const widest = Math.max(area.width, least.width + overflow * area.width);
      this.#layout.unfold(starts, MOST_TRIED, (boxes) => {
        const { width, height } = boundsOf(boxes);
        return width <= widest && height <= Math.max(area.height, least.height);
      });
    }
    this.#draw();
    this.#camera.frame(this.#boxes, !this.#isWhole);
  }

  /** @param {Box} box */
  #bringFamilyIntoView(box) {
    this.#camera.bringIntoView([box, ...this.#boxes.filter((other) => other.parent === box)]);
    this.#camera.bringIntoView([box]);
  }

  #draw() {
    this.#boxes = this.#layout.boxes();
    drawEdges(this.#edges, this.#boxes);
    drawNodes(this.#nodes, this.#boxes, (item) => this.#layout.isFolded(item))
      .classed("lit", ({ item }) => item.id === this.#lit?.id)
      .classed("handle", ({ item }) => this.#marked.includes(item))
      .on("mousemove", (_, { item }) => this.#point(item))
      .on("mouseleave", (_, { item }) => this.#editor.unpoint(item.span))
      .on("click", (_, { item }) => this.#toggle(item));
    this.#svg.attr("aria-activedescendant", this.#lit ? `node-${this.#lit.id}` : null);
  }

  /** @param {Item} item */
  #point({ span, declaration }) {
    this.#editor.point(span, declaration ? [declaration] : []);
  }

  /** @param {Item} item */
  #toggle(item) {
    const before = this.#boxOf(item);
    this.#layout.toggle(item);
    this.#lit = item;
    this.#draw();
    const after = this.#boxOf(item);
    if (before && after) {
      this.#camera.track(before, after);
      this.#bringFamilyIntoView(after);
    }
  }

  #toggleWhole() {
    this.#isWhole = !this.#isWhole;
    this.#wholeButton.ariaPressed = `${this.#isWhole}`;
    this.show(this.#layout.roots, this.#marked);
  }

  /** @param {(from: Box) => Box | undefined} move */
  #walk(move) {
    const from = this.#boxOf(this.#lit);
    const to = from ? move(from) : this.#boxes[0];
    if (to) {
      this.#lit = to.item;
      this.#draw();
      this.#camera.bringIntoView([to]);
      this.#point(to.item);
    }
  }

  /** @param {Box} box */
  #firstChild({ item }) {
    if (this.#layout.isFolded(item)) {
      this.#toggle(item);
    }
    return this.#boxes.find((box) => box.parent?.item === item);
  }

  /**
   * @param {Box} box
   * @param {number} direction
   */
  #beside(box, direction) {
    const neighbour = this.#boxes[this.#boxes.indexOf(box) + direction];
    return neighbour?.y === box.y ? neighbour : undefined;
  }

  /** @param {Item | undefined} item */
  #boxOf(item) {
    return this.#boxes.find((box) => box.item.id === item?.id);
  }
}
