/** @import { Span } from "../model.js" */
import { grouped, say } from "../say.js";
import { contains } from "../spans.js";

/**
 * A node of a tree to be drawn.
 * @typedef {object} Item
 * @property {number} id
 * @property {string} className
 * @property {string} label
 * @property {string} [detail] beside the label, as code
 * @property {string} [type] under the label
 * @property {string} [role] on the edge from its parent
 * @property {string} [hint] shown while it is pointed at
 * @property {Span} span covers its children's
 * @property {Span} [declaration]
 * @property {Item[]} children
 * @property {() => void} [reveal] if it stands in for siblings that are left out
 */

/** @typedef {{item: Item, x: number, y: number, width: number, height: number, parent?: Box}} Box */

// These are the fonts of tree.css.
const style = getComputedStyle(document.documentElement);
const FONTS = {
  label: `16px ${style.getPropertyValue("--sans")}`,
  detail: `bold 16px ${style.getPropertyValue("--mono")}`,
  small: `14px ${style.getPropertyValue("--sans")}`,
};
const PADDING = 6;
const GAP = 7;
/** A role stands above its box. */
const ROLE_HEIGHT = 20;
const MOST_SIBLINGS = 40;
const DEEPEST_FOLLOWED = 200;

const ruler = document.createElement("canvas").getContext("2d");
/** @type {WeakMap<Item, number>} */
const widths = new WeakMap();

/** Decides which items of a forest are in view, and where each one goes. */
export class TreeLayout {
  /** @type {Item[]} */
  roots = [];
  /** @type {Set<Item>} */
  #open = new Set();
  /** @type {Map<Item, number>} for an item with very many children, the first one in view */
  #firstShown = new Map();

  /** @param {number} levelHeight */
  constructor(levelHeight) {
    this.levelHeight = levelHeight;
  }

  /**
   * Folds everything but a path.
   * @param {Item[]} roots
   * @param {Item[]} path
   */
  reset(roots, path = []) {
    this.roots = roots;
    this.#open.clear();
    this.#firstShown.clear();
    for (const [parent, child] of d3.pairs(path)) {
      this.#unfoldTo(parent, parent.children.indexOf(child));
    }
  }

  /** @param {Item} item */
  isFolded(item) {
    return item.children.length > 0 && !this.#open.has(item);
  }

  /** @param {Item} item */
  toggle(item) {
    if (item.reveal) {
      item.reveal();
    } else if (!this.#open.delete(item)) {
      this.#open.add(item);
    }
  }

  /**
   * Brings one child of an item into view.
   * @param {Item} item
   * @param {number} index
   */
  #unfoldTo(item, index) {
    this.#open.add(item);
    const first = this.#firstShown.get(item) ?? 0;
    if (index < first || index >= first + MOST_SIBLINGS) {
      this.#firstShown.set(item, Math.max(0, index - MOST_SIBLINGS / 2));
    }
  }

  /**
   * The items around an offset, from a root to the innermost.
   * @param {number} offset
   */
  pathTo(offset) {
    const isAround = (/** @type {Item} */ item) => contains(item.span, offset);
    const path = [];
    let item = this.roots.find(isAround);
    while (item && path.length < DEEPEST_FOLLOWED) {
      path.push(item);
      item = item.children.find(isAround);
    }
    return path;
  }

  /**
   * Unfolds one subtree after another, level by level. The first item is unfolded in any case, and
   * no other that would spoil the fit.
   * @param {Item[]} starts
   * @param {number} most items to try
   * @param {(boxes: Box[]) => boolean} [fits]
   */
  unfold(starts, most, fits) {
    /** @type {Set<Item>} */
    const tried = new Set();
    for (const start of starts) {
      const waiting = [start];
      for (const item of waiting) {
        if (item.children.length && !tried.has(item) && tried.size < most) {
          const mayStayFolded = tried.size > 0 && this.isFolded(item);
          tried.add(item);
          this.#open.add(item);
          if (mayStayFolded && fits && !fits(this.boxes())) {
            this.#open.delete(item);
          }
          waiting.push(...this.#shownChildren(item));
        }
      }
    }
  }

  /** The items in view, parents first, as a tidy tree. */
  boxes() {
    const top = stub(0, "");
    const hierarchy = d3.hierarchy(top, (item) =>
      item === top ? this.roots : this.#shownChildren(item),
    );
    const tidy = /** @type {d3.TreeLayout<Item>} */ (d3.tree())
      .nodeSize([1, this.levelHeight])
      .separation((a, b) => (roomFor(a.data) + roomFor(b.data)) / 2 + GAP);
    /** @type {Map<Item | undefined, Box>} */
    const boxes = new Map();
    for (const { data: item, x, y, parent } of tidy(hierarchy).descendants().slice(1)) {
      const size = { width: widthOf(item), height: item.type ? 44 : 28 };
      boxes.set(item, { item, x, y, ...size, parent: boxes.get(parent?.data) });
    }
    return [...boxes.values()];
  }

  /** @param {Item} item */
  #shownChildren(item) {
    if (!this.#open.has(item)) {
      return [];
    }
    const first = this.#firstShown.get(item) ?? 0;
    const end = Math.min(first + MOST_SIBLINGS, item.children.length);
    /** @type {(hidden: number, id: number, nearest: number) => Item[]} */
    const more = (hidden, id, nearest) =>
      hidden
        ? [
            {
              ...stub(id, say("%s more", grouped(hidden))),
              span: item.children[nearest].span,
              reveal: () => this.#unfoldTo(item, nearest),
            },
          ]
        : [];
    return [
      ...more(first, -2 * item.id - 1, first - 1),
      ...item.children.slice(first, end),
      ...more(item.children.length - end, -2 * item.id - 2, end),
    ];
  }
}

/**
 * The rectangle around some boxes and their roles.
 * @param {Box[]} boxes
 */
export function boundsOf(boxes) {
  const left = d3.min(boxes, (box) => box.x - box.width / 2) ?? 0;
  const right = d3.max(boxes, (box) => box.x + box.width / 2) ?? 0;
  const top = d3.min(boxes, (box) => box.y - (box.item.role ? ROLE_HEIGHT : 0)) ?? 0;
  const bottom = d3.max(boxes, (box) => box.y + box.height) ?? 0;
  return { left, top, width: right - left, height: bottom - top };
}

/**
 * @param {number} id
 * @param {string} label
 * @returns {Item}
 */
function stub(id, label) {
  return { id, className: "more", label, span: { start: 0, end: 0 }, children: [] };
}

/** @param {Item} item */
function roomFor(item) {
  return Math.max(widthOf(item), measure(item.role, FONTS.small));
}

/** @param {Item} item */
function widthOf(item) {
  let width = widths.get(item);
  if (width === undefined) {
    const heading =
      measure(item.label && item.detail ? `${item.label} ` : item.label, FONTS.label) +
      measure(item.detail, FONTS.detail);
    width = Math.max(heading, measure(item.type, FONTS.small)) + 2 * PADDING;
    widths.set(item, width);
  }
  return width;
}

/**
 * @param {string | undefined} text
 * @param {string} font
 */
function measure(text, font) {
  if (!ruler || !text) {
    return 0;
  }
  ruler.font = font;
  return ruler.measureText(text).width;
}
