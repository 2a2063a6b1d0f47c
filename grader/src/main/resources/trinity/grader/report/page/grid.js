// Every team's verdict on every case, with the most failed cases first.

import { address, badge, element, link, table } from "./dom.js";
import { teamCells, uprightHeadings } from "./glance.js";
import { page, submissionOf, suite } from "./model.js";

/** @import { Child, Team } from "./types.js" */

/** A verdict is told by its sign as well as by its colour. @type {Record<string, string>} */
const SIGNS = {
  pass: "✓",
  wrong: "✗",
  crash: "!",
  timeout: "T",
  flood: "F",
  "build-failed": "–",
  unread: "?",
};

/** @type {Record<string, [number, number]>} */
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** @param {Team} team @param {number[]} order of the cases */
function squares(team, order) {
  const { cases } = submissionOf(team);
  const decided = page.standing.decisions
    .filter((each) => each.team === team.key && each.kind === "cases")
    .map(({ name }) => name);
  return order.map((at) => {
    const { name, verdict, override } = cases[at];
    const isDecided = page.canWrite ? decided.includes(name) : override !== undefined;
    const attributes = {
      href: address("team", team.name, "case", name),
      class: `square ${verdict}${isDecided ? " overridden" : ""}`,
      title: `${name}: ${verdict}`,
      tabindex: "-1",
    };
    return element("td", {}, element("a", attributes, SIGNS[verdict]));
  });
}

/** Tab reaches the teams, and the arrows the squares. @param {KeyboardEvent} event */
function moveInGrid(event) {
  const cell = document.activeElement?.closest("td, th");
  const line = cell?.closest("tr");
  const step = STEPS[event.key];
  if (step && line && cell instanceof HTMLTableCellElement && !event.altKey) {
    const cells = line.closest("table")?.rows[line.rowIndex + step[0]]?.cells;
    /** @param {number} distance */
    const linkAt = (distance) => cells?.[cell.cellIndex + distance * step[1]]?.querySelector("a");
    (linkAt(1) ?? linkAt(2))?.focus();
    event.preventDefault();
  }
}

/** @returns {Child[]} */
export function gridView() {
  const { submissions } = page.results;
  const failures = suite.cases.map(
    (_, at) => submissions.filter(({ cases }) => cases[at].verdict !== "pass").length,
  );
  const order = suite.cases.map((_, at) => at).sort((a, b) => failures[b] - failures[a]);
  const headings = order.map((at) => {
    const { name, hidden } = suite.cases[at];
    const made = link(["case", name], hidden ? element("i", {}, name) : name);
    made.tabIndex = -1;
    return made;
  });
  const rows = page.standing.teams.map((team) =>
    element("tr", {}, teamCells(team), squares(team, order)),
  );
  const grid = table("Teams by cases", [uprightHeadings(headings)], rows);
  grid.classList.add("grid");
  grid.addEventListener("keydown", moveInGrid);
  const hint = "Hidden cases are in italics, and those that the staff marked are round.";
  return [
    element("h2", {}, "All cases"),
    element("p", { class: "controls quiet" }, Object.keys(SIGNS).map(badge), hint),
    grid,
  ];
}
