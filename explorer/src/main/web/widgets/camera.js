/** @import { Box } from "./tree-layout.js" */
import { typeSize } from "../dom.js";
import { boundsOf } from "./tree-layout.js";

const MARGIN_PX = 16;

/** Kept free at the bottom, where the buttons are. */
const TOOLS_PX = 26;

/** Trees are laid out in 16-pixel type; these scales are for that much type on the page. */
const SCALES = { legible: 0.74 / 16, natural: 1 / 16 };

/** Pans and zooms a drawing, by hand or to show some of its boxes. */
export class Camera {
  #svg;
  #zoom = /** @type {d3.ZoomBehavior<SVGSVGElement, undefined>} */ (d3.zoom());

  /**
   * @param {d3.Selection<SVGSVGElement, undefined, null, undefined>} svg
   * @param {import("./tree-drawing.js").Layer} scene
   */
  constructor(svg, scene) {
    this.#svg = svg;
    this.#zoom.scaleExtent([0.02, 4]).on("zoom", ({ transform: { x, y, k }, sourceEvent }) => {
      scene.classed("gliding", !sourceEvent);
      scene.style("transform", `translate(${x}px, ${y}px) scale(${k})`);
    });
    svg.call(this.#zoom).on("dblclick.zoom", null);
  }

  /** How much of a drawing can be read at once, in its own units. */
  get legibleArea() {
    const { width, height } = this.#area;
    const scale = SCALES.legible * typeSize();
    return { width: width / scale, height: height / scale };
  }

  /** @param {number} factor */
  zoomBy(factor) {
    this.#svg.call(this.#zoom.scaleBy, factor);
  }

  /**
   * Shows all the boxes, or as many as stay legible.
   * @param {Box[]} boxes
   * @param {boolean} mustBeLegible
   */
  frame(boxes, mustBeLegible) {
    const bounds = boundsOf(boxes);
    const area = this.#area;
    const fitting = Math.min(area.width / bounds.width, area.height / bounds.height);
    const least = mustBeLegible ? SCALES.legible * typeSize() : 0.02;
    const k = Math.max(least, Math.min(fitting, SCALES.natural * typeSize()));
    const x = MARGIN_PX + (area.width - k * bounds.width) / 2 - k * bounds.left;
    this.#moveTo(x, MARGIN_PX - k * bounds.top, k);
  }

  /**
   * Pans no further than it takes to show some boxes; if they are too wide, their right end.
   * @param {Box[]} boxes
   */
  bringIntoView(boxes) {
    const { x, y, k } = this.#transform;
    const { left, top, width, height } = boundsOf(boxes);
    const area = this.#area;
    this.#moveTo(
      Math.min(Math.max(x, MARGIN_PX - k * left), MARGIN_PX + area.width - k * (left + width)),
      Math.max(Math.min(y, MARGIN_PX + area.height - k * (top + height)), MARGIN_PX - k * top),
      k,
    );
  }

  /**
   * Follows a box that a new layout has moved, so that it stays under the pointer.
   * @param {Box} before
   * @param {Box} after
   */
  track(before, after) {
    const { x, y, k } = this.#transform;
    this.#moveTo(x + k * (before.x - after.x), y, k);
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} k
   */
  #moveTo(x, y, k) {
    this.#svg.call(this.#zoom.transform, d3.zoomIdentity.translate(x, y).scale(k));
  }

  get #transform() {
    return d3.zoomTransform(/** @type {SVGSVGElement} */ (this.#svg.node()));
  }

  get #area() {
    const { width = 0, height = 0 } = this.#svg.node()?.getBoundingClientRect() ?? {};
    return {
      width: Math.max(1, width - 2 * MARGIN_PX),
      height: Math.max(1, height - 2 * MARGIN_PX - TOOLS_PX),
    };
  }
}
