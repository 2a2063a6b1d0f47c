// Builds elements. Text only ever becomes a text node, so a team's output cannot become markup.

/** @import { Child, Team } from "./types.js" */

/** What stands between backquotes, or between a backquote and an apostrophe. */
const QUOTED = /`(`|[^`]*)`|`([^`']*)'/g;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | false | undefined>} attributes
 * @param {...(Child | Child[])} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "string") {
      made.setAttribute(name, value);
    }
  }
  for (const child of children.flat()) {
    made.append(child || "");
  }
  return made;
}

/** A sentence, with its quotations set as code. @param {string} text @returns {Child[]} */
export function prose(text) {
  const whole = /^[a-z]+ /.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
  const parts = [];
  let end = 0;
  for (const quoted of whole.matchAll(QUOTED)) {
    parts.push(whole.slice(end, quoted.index), element("code", {}, quoted[1] ?? quoted[2]));
    end = quoted.index + quoted[0].length;
  }
  return [...parts, whole.slice(end)];
}

/** @param {string} style @param {string | undefined} text */
export function sentence(style, text) {
  return text !== undefined && element("p", { class: style }, prose(text));
}

/** @param {...string} parts */
export function address(...parts) {
  return `#/${parts.map(encodeURIComponent).join("/")}`;
}

/** @param {string[]} parts @param {...(Child | Child[])} children */
export function link(parts, ...children) {
  return element("a", { href: address(...parts) }, ...children);
}

/** @param {Team} team */
export function teamLink(team) {
  return link(["team", team.name], team.label);
}

/**
 * A button that one key presses too; `main.js` looks for the attribute.
 * @param {string} key @param {Child | Child[]} label @param {() => unknown} act
 */
export function button(key, label, act) {
  const made = element(
    "button",
    { type: "button", "aria-keyshortcuts": key || undefined },
    key && element("kbd", { "aria-hidden": "true" }, key),
    label,
  );
  made.addEventListener("click", act);
  return made;
}

/** @param {string} verdict */
export function badge(verdict) {
  return element("span", { class: `badge ${verdict}` }, verdict);
}

/** @param {string} heading @param {(Child | Child[])[]} items */
export function section(heading, items) {
  const list = items.map((item) => element("li", {}, item));
  return (
    list.length > 0 && element("section", {}, element("h3", {}, heading), element("ul", {}, list))
  );
}

/** A wide table scrolls by itself. @param {string} label @param {Child[]} head @param {Child[]} rows */
export function table(label, head, rows) {
  return element(
    "div",
    { class: "scroller", role: "region", "aria-label": label, tabindex: "0" },
    element("table", {}, element("thead", {}, head), element("tbody", {}, rows)),
  );
}

/** @param {string[]} headings */
export function headingRow(headings) {
  const cells = headings.map((each) => element("th", { scope: "col" }, each));
  return element("tr", {}, cells);
}

/** @param {...(Child | Child[])} cells */
export function row(...cells) {
  const made = cells.map((cell) => element("td", {}, cell));
  return element("tr", {}, made);
}

/** Tells what has just happened. @param {string} text @param {boolean} [isTrouble] */
export function announce(text, isTrouble = false) {
  const status = document.getElementById("status");
  status?.replaceChildren(element("span", { class: isTrouble && "trouble" }, prose(text)));
}
