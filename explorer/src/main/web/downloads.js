/** @import { Contents, Findings, Program } from "./model.js" */
/** @import { Bookmark } from "./tabs.js" */

/** The page before any module has touched it, which is what an export starts from. */
const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** @param {Program} program */
export function saveProgram(program) {
  download(fileName(program), "application/octet-stream", program.text);
}

/**
 * Downloads what `--format=html` would write for the program as it now stands.
 * @param {Findings} findings
 * @param {Bookmark} bookmark the pane and the view that are open
 */
export function exportPage({ program, language, phases, trace, solution }, bookmark) {
  const page = /** @type {HTMLElement} */ (pristine.cloneNode(true));
  /** @type {Contents} */
  const recorded = {
    editable: false,
    ...bookmark,
    languages: solution ? [] : [language],
    entries: solution ? [] : [{ program, example: false, phases, trace }],
    exercises: solution ? [{ program, example: false, solution }] : [],
  };
  // Without `<`, nothing in a program can end its element or open a comment.
  const data = JSON.stringify(recorded).replaceAll("<", "\\u003c");
  page.querySelector("#contents")?.replaceChildren(data);
  const name = fileName(program).replace(/(\.[^.]*)?$/, ".html");
  download(name, "text/html", `<!doctype html>\n${page.outerHTML}\n`);
}

/** @param {Program} program */
function fileName(program) {
  return program.name.replace(/^.*[/\\]/, "");
}

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
function download(name, type, text) {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
