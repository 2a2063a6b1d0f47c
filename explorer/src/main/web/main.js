// Joins the parts of the page.

/** @import { Contents, Findings } from "./model.js" */
import { Analysis, isComplete } from "./analysis.js";
import { Appearance } from "./appearance.js";
import { byId } from "./dom.js";
import { exportPage, saveProgram } from "./downloads.js";
import { Editor } from "./editor/editor.js";
import { enableKeys } from "./keys.js";
import { Menu } from "./menu.js";
import { CodePane } from "./panes/code.js";
import { ParserPane } from "./panes/parser.js";
import { RunPane } from "./panes/run.js";
import { ScopesPane } from "./panes/scopes.js";
import { TokensPane } from "./panes/tokens.js";
import { TreePane } from "./panes/tree.js";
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
const analysis = new Analysis(show, showFailure);
const lambdaPane = new CodePane(editor, "translate", "Lambda", "lambda");
const panes = [
  new TokensPane(editor),
  new ParserPane(editor),
  new TreePane(editor),
  new ScopesPane(editor),
  new CodePane(editor, "core", "Core", "core"),
  new CodePane(editor, "bytecode", "Bytecode", "bytecode"),
  new RunPane(editor),
  lambdaPane,
];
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
  const language = contents.languages.find(({ name }) => name === findings.program.language);
  editor.decorate(findings);
  showStatus(findings, editor);
  tabs.show(findings);
  tabs.offer(lambdaPane, Boolean(language?.translates));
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
    exportPage(contents, analysis.findings, tabs.current.stage);
  }
});
addEventListener("resize", refit);
enableKeys(tabs, editor, appearance);
tabs.open(panes.find((pane) => pane.stage === contents.stage) ?? panes[0]);
openProgram();
