/** @import { Editor } from "../editor/editor.js" */
/** @import { Program } from "../model.js" */
import { Pane } from "../pane.js";
import { parserPane } from "../panes/all.js";
import { GrammarView } from "../panes/grammar.js";
import { LexerView } from "../panes/lexer.js";
import { DescentView } from "./descent.js";
import { SheetView } from "./figures.js";
import { SlideshowView } from "./slideshow.js";

/**
 * Makes the panes of exercises, and gives a function that picks those of one.
 * @param {Editor} source
 * @param {Editor} input
 */
export function createExercisePanes(source, input) {
  const common = [
    new Pane("classes", "Classes", [new SheetView("Classes", "classes")]),
    new Pane("grammar", "Grammar", [
      new GrammarView(),
      new SheetView("Sentences", "sentences"),
      new SheetView("Rewritten", "rewritten"),
    ]),
    new Pane("table", "Table", [new SheetView("Table", "table")]),
  ];
  const derivation = () => new SheetView("Derivation", "derivation");
  const bottomUp = [
    ...common,
    parserPane("moves", input, derivation()),
    new Pane("drawing", "Automaton", [new SheetView("Automaton", "drawing")]),
  ];
  const descents = [new DescentView(input, "Tree"), new DescentView(input, "Table")];
  const topDown = [...common, new Pane("moves", "Parser", [...descents, derivation()])];
  const slides = (/** @type {string} */ name, /** @type {string} */ title) =>
    new Pane(name, title, [new SlideshowView(source, title, name)]);
  const regular = [
    slides("minimal", "DFA"),
    slides("nfa", "NFA"),
    slides("subsets", "Subsets"),
    slides("rounds", "Rounds"),
    new Pane("match", "Match", [new SheetView("Outcome", "outcome"), new LexerView(input)]),
    new Pane("comparison", "Compare", [new SheetView("Compare", "comparison")]),
  ];
  return (/** @type {Program} */ { language, method }) =>
    language === "regex" ? regular : method === "ll1" ? topDown : bottomUp;
}
