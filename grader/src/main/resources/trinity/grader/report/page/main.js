// Draws the view that the address names, and hands each key to the control that has it.

import { scrollToMarks } from "./answers.js";
import { decisionsView } from "./decisions.js";
import { button, element, link, sentence } from "./dom.js";
import { caseView, glanceView, sharedFindingView } from "./glance.js";
import { gridView } from "./grid.js";
import { caseNamed, count, page, suite, teamNamed } from "./model.js";
import { queueView } from "./queue.js";
import { CHANGED, canUndo, follow, undo } from "./server.js";
import { answerView, teamFindingView, teamView } from "./teams.js";

/** @import { Child } from "./types.js" */

const main = document.querySelector("main") ?? document.body;

/**
 * Where the reader was in each view that they have left.
 * @type {Map<string, { top: number, scrolls: number[][], link?: string | null }>}
 */
const places = new Map();
let shownAddress = "";

function addressParts() {
  try {
    return location.hash.split("/").slice(1).map(decodeURIComponent);
  } catch {
    return ["mistyped"];
  }
}

/** @param {string[]} parts @returns {Child[] | undefined} */
function viewAt([view, ...rest]) {
  const [name, kind, id] = rest;
  const team = view === "team" ? teamNamed(name) : undefined;
  const asked = caseNamed(team ? id : name);
  if (team && kind === "case") {
    return asked && answerView(team, asked);
  } else if (team) {
    return kind === "finding" ? teamFindingView(team, id) : teamView(team);
  }
  switch (view || "queue") {
    case "queue":
      return queueView(rest);
    case "class":
      return glanceView();
    case "grid":
      return gridView();
    case "decisions":
      return decisionsView();
    case "finding":
      return sharedFindingView(name);
    case "case":
      return asked && caseView(asked);
    default:
      return undefined;
  }
}

function drawNavigation() {
  const { questions } = page.standing;
  const views = [
    ["queue", `Queue (${questions.length})`],
    ["class", "Class"],
    ["grid", "All cases"],
    ["decisions", "Decisions"],
  ].map(([view, label]) => {
    const made = link([view], label);
    made.ariaCurrent = view === addressParts()[0] ? "page" : null;
    return made;
  });
  const files = ["gradebook.csv", "results.json", "junit.xml"].map((href) =>
    element("a", { href, class: "file" }, href),
  );
  document
    .querySelector("header nav")
    ?.replaceChildren(...views, canUndo() ? button("u", "Undo", undo) : "", ...files);
}

function scrollers() {
  return [...main.querySelectorAll(".scroller")];
}

function draw() {
  places.set(shownAddress, {
    top: scrollY,
    scrolls: scrollers().map((each) => [each.scrollLeft, each.scrollTop]),
    link: document.activeElement?.closest("main a")?.getAttribute("href"),
  });
  const view = viewAt(addressParts()) ?? [sentence("problem", "These results have no such thing.")];
  main.replaceChildren(element("div", { class: "view" }, view));
  drawNavigation();
  scrollToMarks();
  main.querySelector(".questions [aria-current]")?.scrollIntoView({ block: "nearest" });
  shownAddress = location.hash;
  const place = places.get(shownAddress);
  const left = place?.link && main.querySelector(`a[href="${CSS.escape(place.link)}"]`);
  (left instanceof HTMLElement ? left : main).focus({ preventScroll: true });
  place?.scrolls.forEach(([x, y], at) => scrollers()[at]?.scrollTo(x, y));
  scrollTo(0, place?.top ?? 0);
}

/** What someone else decides must not wipe a comment that is being typed. */
function redraw() {
  const typing = main.querySelector("input:focus");
  if (typing && !document.body.hasAttribute("aria-busy")) {
    drawNavigation();
  } else {
    draw();
  }
}

/** @param {KeyboardEvent} event */
function pressKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector("dialog")) {
    return;
  } else if (event.target instanceof HTMLInputElement) {
    if (event.key === "Escape") {
      main.focus({ preventScroll: true });
    }
    return;
  }
  const control = document.querySelector(`[aria-keyshortcuts="${CSS.escape(event.key)}"]`);
  // A key that is held down would decide on questions that nobody has seen.
  if (control instanceof HTMLElement && !event.repeat) {
    event.preventDefault();
    if (control instanceof HTMLInputElement) {
      control.focus();
    } else {
      control.click();
    }
  }
}

const { shard, sandboxed } = page.results;
const facts = [
  `stage ${suite.stage}`,
  count(page.standing.teams.length, "team"),
  count(suite.cases.length, "case"),
  shard && `shard ${shard.index}/${shard.count}`,
  !sandboxed && "graded without the sandbox",
  !page.canWrite && "read-only",
];
document
  .querySelector("h1")
  ?.append(element("span", { class: "quiet" }, facts.filter(Boolean).join(" · ")));
history.scrollRestoration = "manual";
addEventListener("hashchange", draw);
addEventListener(CHANGED, redraw);
addEventListener("keydown", pressKey);
draw();
if (page.canWrite) {
  follow();
}
