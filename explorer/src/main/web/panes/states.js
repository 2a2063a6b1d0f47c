/** @import { LrAutomaton } from "../automata.js" */
/** @import { Findings, View } from "../model.js" */
import { button, element, scroller } from "../dom.js";
import { say, sayWith } from "../say.js";
import { drawConflict, drawState, writeRule } from "./lr-state.js";

/**
 * The states of the LR automaton, to click through.
 * @implements {View}
 */
export class StatesView {
  title = say("States");
  #menu = element("select");
  #back = button(say("Back"), say("Return to the state before"), () => this.#goBack());
  #body = scroller("reasons", say("State"));
  /** @type {LrAutomaton | undefined} */
  #automaton;
  #visited = [0];
  /** @type {(() => void) | undefined} returns to the view that led to the first visited state */
  #leave;

  constructor() {
    this.#menu.ariaLabel = say("State");
    this.#menu.addEventListener("change", () => this.#visit(this.#menu.selectedIndex));
    const controls = element("div", "stepper", this.#back, this.#menu);
    this.element = element("div", "pane states", controls, this.#body);
  }

  /** @param {Findings} findings */
  canShow({ language }) {
    return language.automata.parser.states.length > 0;
  }

  /** @param {Findings} findings */
  show({ language }) {
    const automaton = language.automata.parser;
    if (automaton !== this.#automaton) {
      this.#visited = [0];
      this.#leave = undefined;
      this.#automaton = automaton;
      const options = automaton.states.map(
        ({ items: [{ rule, dot }] }, number) =>
          new Option(`${number}: ${writeRule(automaton.rules[rule], dot)}`),
      );
      this.#menu.replaceChildren(...options);
    }
    this.#draw();
  }

  /**
   * Starts afresh at a state that another view links to.
   * @param {number} state
   * @param {() => void} leave goes back to that view
   */
  enterAt(state, leave) {
    this.#visited = [state];
    this.#leave = leave;
    this.#draw();
  }

  /** @param {number} state */
  #visit(state) {
    this.#visited.push(state);
    this.#draw();
  }

  #goBack() {
    if (this.#visited.length === 1) {
      this.#leave?.();
    } else {
      this.#visited.pop();
      this.#draw();
      // The button may now be disabled, and would swallow the keys.
      this.#body.focus();
    }
  }

  #draw() {
    const automaton = this.#automaton;
    if (!automaton) {
      return;
    }
    const number = this.#visited[this.#visited.length - 1];
    const go = (/** @type {number} */ state) => {
      this.#visit(state);
      this.#body.focus();
    };
    const sources = automaton.states.flatMap(({ row }, from) =>
      row.some(({ move, target }) => move !== "reduce" && target === number)
        ? [button(`${from}`, say("%s: open this state", from), () => go(from)), " "]
        : [],
    );
    this.#menu.selectedIndex = number;
    this.#back.disabled = this.#visited.length === 1 && !this.#leave;
    this.#body.replaceChildren(
      drawState(automaton, number, go),
      element(
        "p",
        "sources",
        ...(sources.length
          ? sayWith("Reached from %s", element("span", "", ...sources))
          : [say("The parser starts here.")]),
      ),
      ...automaton.states[number].conflicts.map((one) => drawConflict(automaton, one, one.on)),
    );
    this.#body.scrollTop = 0;
  }
}
