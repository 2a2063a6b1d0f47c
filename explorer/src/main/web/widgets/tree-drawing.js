/** @import { Box, Item } from "./tree-layout.js" */
import { TreeLayout, boundsOf } from "./tree-layout.js";

/** @typedef {d3.Selection<SVGGElement, undefined, null, undefined>} Layer */

/**
 * Draws the lines from parents to children.
 * @param {Layer} layer
 * @param {Box[]} boxes
 */
export function drawEdges(layer, boxes) {
  const curve = d3.linkVertical();
  layer
    .selectAll("path")
    .data(
      boxes.filter((box) => box.parent),
      (box) => /** @type {Box} */ (box).item.id,
    )
    .join("path")
    .attr("d", ({ x, y, parent }) =>
      parent ? curve({ source: [parent.x, parent.y + parent.height], target: [x, y] }) : null,
    );
}

/**
 * Draws the nodes. One that is there already only moves, so the eye can follow it.
 * @param {Layer} layer
 * @param {Box[]} boxes
 * @param {(item: Item) => boolean} isFolded
 */
export function drawNodes(layer, boxes, isFolded) {
  const nodes = layer
    .selectAll("g")
    .data(boxes, (box) => /** @type {Box} */ (box).item.id)
    .join(createNodes)
    .attr("id", ({ item }) => `node-${item.id}`)
    .attr("class", ({ item }) => `node ${item.className}`)
    .attr("aria-expanded", ({ item }) => (item.children.length ? !isFolded(item) : null))
    .style("transform", ({ x, y }) => `translate(${x}px, ${y}px)`);
  nodes
    .select("rect")
    .attr("x", ({ width }) => -width / 2)
    .attr("width", ({ width }) => width)
    .attr("height", ({ height }) => height);
  nodes
    .select(".label")
    .text(({ item }) => (item.label && item.detail ? `${item.label} ` : item.label));
  nodes.select(".detail").text(({ item }) => item.detail ?? "");
  nodes.select(".type").text(({ item }) => item.type ?? "");
  nodes.select(".role").text(({ item }) => item.role ?? "");
  nodes.select("title").text(({ item }) => item.hint ?? "");
  nodes.select(".fold").attr("transform", ({ height }) => `translate(0, ${height + 3})`);
  return nodes;
}

/** @param {d3.Selection<d3.EnterElement, Box, SVGGElement, undefined>} entering */
function createNodes(entering) {
  const nodes = entering.append("g").attr("role", "treeitem");
  nodes.append("title");
  nodes.append("text").attr("class", "role").attr("y", -5);
  nodes.append("rect").attr("rx", 6);
  const heading = nodes.append("text").attr("y", 19.5);
  heading.append("tspan").attr("class", "label");
  heading.append("tspan").attr("class", "detail");
  nodes.append("text").attr("class", "type").attr("y", 37);
  nodes.append("path").attr("class", "fold").attr("d", "M0,-2 l10,13 h-20 z");
  return nodes;
}

/** A tree's unit is a 16th of the type; a still tree is a little smaller than the page's type. */
const REM_PER_UNIT = 0.78 / 16;

/**
 * A tree that stands in the flow of a text, and neither folds nor zooms.
 * @param {Item} root
 * @param {string} name
 * @param {number} mostUnfolded
 */
export function drawStillTree(root, name, mostUnfolded) {
  const layout = new TreeLayout(42);
  layout.reset([root]);
  layout.unfold([root], mostUnfolded);
  const boxes = layout.boxes();
  const { left, top, width, height } = boundsOf(boxes);
  const svg = d3
    .create("svg")
    .attr("role", "tree")
    .attr("aria-label", name)
    .attr("viewBox", [left - 2, top - 2, width + 4, height + 4].join(" "))
    .style("width", `${width * REM_PER_UNIT}rem`);
  drawEdges(svg.append("g").attr("class", "edges"), boxes);
  const nodes = drawNodes(svg.append("g"), boxes, (item) => layout.isFolded(item));
  return { svg: /** @type {SVGElement} */ (svg.node()), nodes };
}
