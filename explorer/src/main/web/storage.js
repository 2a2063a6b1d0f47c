// Browsers may refuse storage, as in a sandboxed frame. The page then only forgets on a reload.

/** @typedef {"localStorage" | "sessionStorage"} Shelf */

/**
 * Exported pages may share an origin, and each has its own programs and panes.
 * @param {Shelf} shelf
 * @param {string} key
 */
function nameOf(shelf, key) {
  return shelf === "sessionStorage" ? `trinity.${location.pathname}.${key}` : `trinity.${key}`;
}

/**
 * @param {Shelf} shelf
 * @param {string} key
 * @returns {unknown} null if nothing is kept
 */
export function recall(shelf, key) {
  try {
    return JSON.parse(window[shelf].getItem(nameOf(shelf, key)) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {Shelf} shelf
 * @param {string} key
 * @param {unknown} value
 */
export function keep(shelf, key, value) {
  try {
    window[shelf].setItem(nameOf(shelf, key), JSON.stringify(value));
  } catch {
    // The value lasts only as long as the page.
  }
}
