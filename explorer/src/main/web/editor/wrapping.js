const DEEPEST_WRAP = 16;

/**
 * Large type makes lines wrap often, and they must not hide the program's shape when they do.
 * @param {string} line
 * @param {HTMLElement} drawn
 */
export function indentWrappedPart(line, drawn) {
  // A negative indent would move the tab stops.
  if (!line.includes("\t")) {
    const columns = Math.min(line.length - line.trimStart().length + 2, DEEPEST_WRAP);
    drawn.style.textIndent = `-${columns}ch`;
    drawn.style.paddingLeft = `calc(${columns}ch + 4px)`;
  }
}
