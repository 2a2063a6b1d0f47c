// Joins the parts of the page.

/** @import { Contents, Findings, Program } from "./model.js" */
import { Analysis, isComplete } from "./analysis.js";
import { Appearance } from "./appearance.js";
import { byId } from "./dom.js";
import { exportPage, saveProgram } from "./downloads.js";
import { Editor } from "./editor/editor.js";
import { ExerciseControls } from "./exercise/controls.js";
import { createExercisePanes } from "./exercise/panes.js";
import { isExercise } from "./exercise/solution.js";
import { enableKeys } from "./keys.js";
import { Menu } from "./menu.js";
import { createPanes } from "./panes/all.js";
import { say } from "./say.js";
import { showFailure, showStatus } from "./status.js";
import { Tabs } from "./tabs.js";

/** @type {Contents} */
const contents = JSON.parse(byId("contents", HTMLScriptElement).text);
const input = byId("input", HTMLTextAreaElement);
const inputBox = byId("input-box", HTMLDetailsElement);
const revertButton = byId("revert", HTMLButtonElement);
const exportButton = byId("export", HTMLButtonElement);

const appearance = new Appearance(refit);
const menu = new Menu(contents, openProgram, edited);
const editor = new Editor(byId("editor", HTMLElement), contents.editable, edited, () =>
  tabs.followCursor(),
);
const controls = new ExerciseControls(contents.editable, edited, () => tabs.followCursor());
const analysis = new Analysis(contents.languages, show, showFailure);
const programPanes = createPanes(editor);
const panesOfExercise = createExercisePanes(editor, controls.editor);
const tabs = new Tabs(panesOf(menu.draft), editor, controls.editor);

/** @param {Program} program */
function languageOf(program) {
  return contents.languages.find(({ name }) => name === program.language);
}

/** @param {Program} program */
function panesOf(program) {
  const language = languageOf(program);
  if (!language) {
    return panesOfExercise(program);
  }
  return programPanes.filter(({ stage }) =>
    stage === "translate"
      ? language.combinators.length
      : language.runs || ["lex", "parser", "parse"].includes(stage),
  );
}

/** @returns {Program} */
function currentProgram() {
  const { name, language } = menu;
  const program = { name, language, text: editor.text, input: input.value };
  return isExercise(program) ? { ...program, ...controls.values } : program;
}

function openProgram() {
  const { name, language, text, input: typed } = menu.draft;
  document.title = `${name} · ${say("Trinity explorer")}`;
  menu.language = language;
  input.value = typed;
  inputBox.open = typed !== "";
  editor.open(menu.entry, text);
  controls.open(menu.entry, menu.draft);
  tabs.rewind();
  if (contents.editable) {
    edited();
  } else {
    offerControls(menu.draft);
    analysis.replay(menu.entry);
  }
}

function edited() {
  const program = currentProgram();
  offerControls(program);
  revertButton.disabled = !menu.remember(program);
  exportButton.disabled = true;
  document.body.dataset.state = "compiling";
  analysis.update(program);
}

/** @param {Program} program */
function offerControls(program) {
  const kind = isExercise(program) ? program.language : "program";
  const runs = `${languageOf(program)?.runs ?? false}`;
  if (kind !== document.body.dataset.kind || runs !== document.body.dataset.runs) {
    document.body.dataset.runs = runs;
    document.body.dataset.kind = kind;
    editor.refresh();
    controls.editor.refresh();
  }
}

function revert() {
  let other = currentProgram();
  // The editor's history has only the text, so all else is swapped when that is undone or redone.
  editor.replaceText(menu.entry.program.text, () => {
    const replaced = currentProgram();
    restoreAllButText(other);
    other = replaced;
  });
  restoreAllButText(menu.entry.program);
  editor.focus();
}

/** @param {Program} program */
function restoreAllButText(program) {
  menu.language = program.language;
  input.value = program.input;
  controls.restore(program);
  edited();
}

/** @param {Findings} findings */
function show(findings) {
  inputBox.open ||= findings.trace?.lacksInput ?? false;
  editor.decorate(findings);
  showStatus(findings, editor);
  if (findings.ofInput) {
    controls.editor.decorate(findings.ofInput);
  }
  tabs.show(findings.ofInput ?? findings, panesOf(findings.program));
  exportButton.disabled = !isComplete(findings) || Boolean(findings.runFailure);
  document.body.dataset.state = isComplete(findings) ? "ready" : "running";
}

function refit() {
  editor.refresh();
  controls.editor.refresh();
  tabs.redraw();
}

document.body.classList.toggle("recorded", !contents.editable);
input.readOnly = !contents.editable;
input.addEventListener("input", edited);
revertButton.addEventListener("click", revert);
byId("save", HTMLElement).addEventListener("click", () => saveProgram(currentProgram()));
exportButton.addEventListener("click", () => {
  if (analysis.findings) {
    exportPage(analysis.findings, tabs.bookmark);
  }
});
inputBox.addEventListener("toggle", refit);
addEventListener("resize", refit);
enableKeys(tabs, editor, appearance);
tabs.resume({ stage: contents.stage, view: contents.view ?? 0 });
openProgram();
