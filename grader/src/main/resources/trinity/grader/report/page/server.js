// Talks to `trinity review`, and remembers what can be undone.

import { announce } from "./dom.js";
import { decisionOn, page } from "./model.js";

/** @import { Change, Decision, Standing } from "./types.js" */
/** @typedef {{ changes: Change[], place: string }} Step */

/** The window's event for a standing that has changed. */
export const CHANGED = "standing";

const NO_SERVER = "`trinity review` does not answer. Start it again, and open its new address";
const POLL_MILLISECONDS = 2000;

/** How many requests that may write have begun or ended. It is odd while one is under way. */
let writes = 0;

/** @param {string} route @param {unknown} [body] @returns {Promise<any>} */
export async function request(route, body) {
  const options = body === undefined ? {} : { method: "POST", body: JSON.stringify(body) };
  const response = await fetch(route, options).catch(() => Promise.reject(new Error(NO_SERVER)));
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** A new edition has other answers, which only the page itself holds. @param {Standing} latest */
export function adopt(latest) {
  if (latest.edition !== page.standing.edition) {
    location.reload();
  } else if (JSON.stringify(latest) !== JSON.stringify(page.standing)) {
    page.standing = latest;
    dispatchEvent(new Event(CHANGED));
  }
}

/** Follows what another window, an editor or a new run does to the files. */
export async function follow(wasInTrouble = false) {
  const before = writes;
  let isInTrouble = false;
  try {
    const latest = await request("standing");
    if (writes === before && before % 2 === 0) {
      adopt(latest);
    }
    if (wasInTrouble) {
      announce("");
    }
  } catch (error) {
    isInTrouble = true;
    announce(messageOf(error), true);
  }
  setTimeout(() => follow(isInTrouble), POLL_MILLISECONDS);
}

/** @returns {Step[]} */
function steps() {
  return JSON.parse(sessionStorage.getItem("steps") ?? "[]");
}

export function canUndo() {
  return page.canWrite && steps().length > 0;
}

/**
 * A key that is pressed while a decision is under way would fall on a question not yet seen.
 * @param {Change[]} changes @param {() => void} done
 */
async function send(changes, done) {
  if (writes % 2 === 1) {
    return;
  }
  writes++;
  document.body.setAttribute("aria-busy", "true");
  try {
    const latest = await request("decide", changes);
    if (latest.edition !== page.standing.edition) {
      location.reload();
    }
    page.standing = latest;
    done();
    dispatchEvent(new Event(CHANGED));
  } catch (error) {
    announce(`Nothing was changed: ${messageOf(error)}`, true);
  } finally {
    writes++;
    document.body.removeAttribute("aria-busy");
  }
}

/** Makes them all, or none. @param {Decision[]} decisions @param {string} report */
export function decide(decisions, report) {
  const earlier = decisions.map(decisionOn);
  const changes = decisions.map((to, at) => ({ from: earlier[at], to }));
  const place = location.hash;
  return send(changes, () => {
    const back = earlier.map((to) => ({ from: decisionOn(to), to }));
    sessionStorage.setItem("steps", JSON.stringify([...steps(), { changes: back, place }]));
    announce(report);
  });
}

/** A step that someone else has changed since is refused, and then forgotten. */
export function undo() {
  const rest = steps();
  const last = writes % 2 === 0 && rest.pop();
  if (last) {
    sessionStorage.setItem("steps", JSON.stringify(rest));
    send(last.changes, () => {
      history.pushState(null, "", last.place || "#/");
      announce("Undone.");
    });
  }
}
