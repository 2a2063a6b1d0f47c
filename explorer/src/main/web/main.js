// Joins the parts of the page.

/** @import { Contents, Findings } from "./model.js" */
import { Analysis, isComplete } from "./analysis.js";
import { Appearance } from "./appearance.js";
import { byId } from "./dom.js";
import { exportPage, saveProgram } from "./downloads.js";
import { Editor } from "./editor/editor.js";
import { enableKeys } from "./keys.js";
import { Menu } from "./menu.js";
import { createPanes } from "./panes/all.js";
import { showFailure, showStatus } from "./status.js";
import { Tabs } from "./tabs.js";

/** @type {Contents} */
const contents = JSON.parse(byId("contents", HTMLScriptElement).text);
const input = byId("input", HTMLTextAreaElement);
const revertButton = byId("revert", HTMLButtonElement);
const exportButton = byId("export", HTMLButtonElement);

const appearance = new Appearance(refit);
const menu = new Menu(contents, openProgram, edited);
const editor = new Editor(contents.editable, edited, () => tabs.followCursor());
const analysis = new Analysis(contents.languages, show, showFailure);
const panes = createPanes(editor);
const tabs = new Tabs(panes, editor);

function currentProgram() {
  const { name } = menu.entry.program;
  return { name, language: menu.language, text: editor.text, input: input.value };
}

function openProgram() {
  const { name, language, text, input: typed } = menu.draft;
  document.title = `${name} · Trinity explorer`;
  menu.language = language;
  input.value = typed;
  byId("input-box", HTMLDetailsElement).open = typed !== "";
  editor.open(menu.entry, text);
  tabs.rewind();
  if (contents.editable) {
    edited();
  } else {
    analysis.replay(menu.entry);
  }
}

function edited() {
  const program = currentProgram();
  revertButton.disabled = !menu.remember(program);
  exportButton.disabled = true;
  document.body.dataset.state = "compiling";
  analysis.update(program);
}

function revert() {
  const { program } = menu.entry;
  menu.language = program.language;
  input.value = program.input;
  editor.replaceText(program.text);
  edited();
}

/** @param {Findings} findings */
function show(findings) {
  editor.decorate(findings);
  showStatus(findings, editor);
  tabs.show(findings);
  tabs.offer("translate", findings.language.combinators.length > 0);
  exportButton.disabled = !isComplete(findings) || Boolean(findings.runFailure);
  document.body.dataset.state = isComplete(findings) ? "ready" : "running";
}

function refit() {
  editor.refresh();
  tabs.redraw();
}

document.body.classList.toggle("recorded", !contents.editable);
input.readOnly = !contents.editable;
input.addEventListener("input", edited);
revertButton.addEventListener("click", revert);
byId("save", HTMLElement).addEventListener("click", () => saveProgram(currentProgram()));
exportButton.addEventListener("click", () => {
  if (analysis.findings) {
    exportPage(analysis.findings, tabs.current);
  }
});
addEventListener("resize", refit);
enableKeys(tabs, editor, appearance);
const first = panes.find((pane) => pane.stage === contents.stage) ?? panes[0];
first.select(first.views.find((view) => view.title === contents.view) ?? first.view);
tabs.open(first);
openProgram();
