/** @import { Grid, Trace } from "../model.js" */
import { element } from "../dom.js";
import { grouped, say } from "../say.js";

/** Longer decimals are rounded in a grid, so that its columns fit; pointing shows all digits. */
const CELL_DIGITS = 5;

/**
 * Draws a value, with what has changed marked.
 * @param {Trace} trace
 * @param {number} index
 * @param {number} [before] the value that it replaces
 */
export function drawValue(trace, index, before) {
  const value = trace.values[index];
  const old = before === undefined ? undefined : trace.values[before];
  if (!("text" in value)) {
    return drawGrid(trace, value, old && !("text" in old) ? old : undefined);
  }
  const scalar = element("span", "value", element("span", "now", value.text));
  if (old && "text" in old && old.text !== value.text) {
    scalar.append(" ", element("del", "", old.text));
  }
  return scalar;
}

/**
 * @param {Trace} trace
 * @param {Grid} grid
 * @param {Grid} [old]
 */
function drawGrid(trace, grid, old) {
  const isComparable = old?.rows === grid.rows && old.columns === grid.columns;
  const rows = grid.corner.map((row, r) => {
    const cells = trace.rows[row].map((text, c) => {
      const was = isComparable ? trace.rows[old.corner[r]][c] : text;
      const cell = element("td", was === text ? "" : "changed", rounded(text));
      cell.title = was === text ? text : say("%s, was %s", text, was);
      return cell;
    });
    return element("tr", "", ...cells);
  });
  const width = rows[0]?.childElementCount ?? 0;
  const size = `${grouped(grid.rows)}×${grouped(grid.columns)}`;
  const table = element("table", grid.picture ? "grid picture" : "grid", ...rows);
  table.style.cssText = `--rows: ${rows.length}; --columns: ${width}`;
  const drawn = element("div", "value", table);
  if (grid.rows * grid.columns === 0) {
    drawn.append(element("small", "", say("empty, %s", size)));
  } else if (rows.length < grid.rows || width < grid.columns) {
    drawn.prepend(element("small", "", say("the first %s×%s of %s", rows.length, width, size)));
  }
  return drawn;
}

/** @param {string} text */
function rounded(text) {
  const short = /^-?\d+\.\d+(e[+-]\d+)?$/.test(text) && Number(text).toPrecision(CELL_DIGITS);
  return short && short.length + 1 < text.length ? `≈${Number(short)}` : text;
}
