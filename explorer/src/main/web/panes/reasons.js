/** @import { ForkTree } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
/** @import { Moment, Sequel } from "./parser.js" */
import { element, scroller } from "../dom.js";
import { say } from "../say.js";
import { excerpt } from "../text.js";
import { drawStillTree } from "../widgets/tree-drawing.js";
import { drawConflict, drawState } from "./lr-state.js";

const MOST_UNFOLDED = 12;
const CAPTIONS = {
  shift: { taken: say("Shifting gives"), other: say("Shifting would give") },
  reduce: { taken: say("Reducing gives"), other: say("Reducing would give") },
};

/**
 * Why the parser moves as it does: its state, and at a conflict the tree of each choice.
 * @implements {Sequel}
 */
export class Reasons {
  element = scroller("reasons", say("Reasons"));
  #editor;
  #onState;
  #nodeCount = 0;

  /**
   * @param {Editor} editor
   * @param {(state: number) => void} onState
   */
  constructor(editor, onState) {
    this.#editor = editor;
    this.#onState = onState;
  }

  /** @param {Moment} moment */
  draw({ findings: { language, phases, program, solution }, index, state, terminal, conflict }) {
    const automaton = language.automata.parser;
    this.element.replaceChildren(drawState(automaton, state, this.#onState, terminal));
    if (conflict) {
      const fork = phases.forks[index];
      const settled = drawConflict(automaton, conflict, [terminal]);
      settled.append(
        fork
          ? element(
              "div",
              "fork",
              this.#drawSide("shift", conflict.winner, fork.shifted, program.text),
              this.#drawSide("reduce", conflict.winner, fork.reduced, program.text),
            )
          : element(
              "p",
              "aside",
              solution ? "" : say("No trees: an error or a limit comes before they are whole."),
            ),
      );
      this.element.prepend(settled);
    }
    this.element.scrollTop = 0;
  }

  /**
   * @param {"shift" | "reduce"} move
   * @param {string} winner
   * @param {ForkTree | undefined} tree
   * @param {string} text
   */
  #drawSide(move, winner, tree, text) {
    const wins = move === winner;
    const caption = wins ? CAPTIONS[move].taken : CAPTIONS[move].other;
    return element(
      "figure",
      wins ? "wins" : "",
      element("figcaption", "", caption),
      tree ? this.#drawTree(this.#itemOf(tree, text), caption) : say("a syntax error"),
    );
  }

  /**
   * @param {Item} root
   * @param {string} name
   */
  #drawTree(root, name) {
    const { svg, nodes } = drawStillTree(root, name, MOST_UNFOLDED);
    nodes
      .on("mousemove", (_, { item }) => this.#editor.point(item.span))
      .on("mouseleave", (_, { item }) => this.#editor.unpoint(item.span));
    return svg;
  }

  /**
   * @param {ForkTree} tree
   * @param {string} text
   * @returns {Item}
   */
  #itemOf({ symbol, span, children }, text) {
    return {
      id: this.#nodeCount++,
      className: children.length ? "nonterminal" : "terminal",
      label: children.length ? symbol : "",
      detail: children.length ? "" : excerpt(text, span, 14),
      span,
      children: children.map((child) => this.#itemOf(child, text)),
    };
  }
}
