// @ts-check
"use strict";

const details = /** @type {HTMLElement} */ (document.getElementById("details"));
const body = /** @type {HTMLTableSectionElement} */ (document.querySelector("tbody"));

/** @type {Record<string, [number, number] | undefined>} Rows down and columns right. */
const moves = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {string} id
 * @returns {Node} a copy of a template's content
 */
function copyOf(id) {
  return /** @type {HTMLTemplateElement} */ (document.getElementById(id)).content.cloneNode(true);
}

/** @param {HTMLButtonElement} square */
function show(square) {
  const { team, case: column } = square.dataset;
  body.querySelector("[aria-current]")?.removeAttribute("aria-current");
  square.setAttribute("aria-current", "true");
  square.focus();
  const parts = [
    `title-${column}`,
    `outcome-${team}-${column}`,
    `problem-${team}`,
    `question-${column}`,
  ];
  details.replaceChildren(...parts.map(copyOf));
  details.scrollTop = 0;
  // In a long line the difference may lie beyond the edge.
  for (const mark of details.querySelectorAll("mark")) {
    const text = /** @type {HTMLElement} */ (mark.parentElement);
    const beyond = mark.getBoundingClientRect().left - text.getBoundingClientRect().left;
    text.scrollLeft = beyond > text.clientWidth * 0.8 ? beyond - text.clientWidth / 2 : 0;
  }
}

const overview = [...details.childNodes];

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) {
    return;
  }
  const { team, case: column } = target.dataset;
  const square = body.querySelector(`[data-team="${team}"][data-case="${column}"]`);
  if (square instanceof HTMLButtonElement) {
    show(square);
  } else {
    body.querySelector("[aria-current]")?.removeAttribute("aria-current");
    details.replaceChildren(...(team === undefined ? overview : [copyOf(`team-${team}`)]));
    details.scrollTop = 0;
  }
});

body.addEventListener("keydown", (event) => {
  const move = moves[event.key];
  if (move && event.target instanceof HTMLButtonElement) {
    const cell = /** @type {HTMLTableCellElement} */ (event.target.parentElement);
    const row = /** @type {HTMLTableRowElement} */ (cell.parentElement);
    const next = body.rows[row.sectionRowIndex + move[0]]?.cells[cell.cellIndex + move[1]];
    const square = next?.querySelector(".square");
    if (square instanceof HTMLButtonElement) {
      event.preventDefault();
      show(square);
    }
  }
});
