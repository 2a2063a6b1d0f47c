/** @import { Dfa } from "../automata.js" */
/** @import { Findings, LexMatch, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
import { element, quoted, scroller } from "../dom.js";
import { say, sayCount, sayIn, sayWith } from "../say.js";
import { shorten } from "../text.js";
import { ActionLine } from "../widgets/action-line.js";
import { Stepper } from "../widgets/stepper.js";
import { drawDfa, visible } from "./dfa-drawing.js";

/** The characters of the tape on each side of the one that is next. */
const TAPE = { behind: 14, ahead: 40 };

/** The outcomes of a match that are no kind of token. They are the same in every locale. */
const NO_TOKEN = { skipped: "nothing", error: "an error" };

/**
 * A step of the lexer.
 * @typedef {object} LexStep
 * @property {"read" | "back" | "accept"} kind
 * @property {LexMatch} match
 * @property {number} read how many characters of the match lie behind it
 * @property {number} offset of the next character
 */

/**
 * The lexer at work, a character at a time: its input, its automaton, and the rules still alive.
 * @implements {View}
 */
export class LexerView {
  title = sayIn("view", "Steps");
  stepper = new Stepper((index) => this.#draw(index));
  #notice = element("p", "notice");
  #tape = element("div", "tape");
  #action = new ActionLine();
  #drawing = element("div", "dfa");
  #rules = scroller("rules", sayIn("lexer", "Rules"));
  #editor;
  /** @type {Findings | undefined} */
  #findings;
  /** @type {LexStep[]} */
  #steps = [];

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.stepper.addSearch(say("Token"), say("Go on to the next token"), () =>
      this.stepper.find(
        this.#steps,
        (step) => step.kind === "accept" && step.match.outcome !== NO_TOKEN.skipped,
      ),
    );
    this.stepper.addJump(say("To cursor"), "c", say("Go to the match at the cursor"), () =>
      this.#steps.findIndex(({ match }) => match.end > (editor.cursor ?? 0)),
    );
    const parts = [this.#notice, this.#tape, this.#action.element, this.#drawing, this.#rules];
    this.element = element("div", "pane lexer", this.stepper.element, ...parts);
  }

  /** @param {Findings} findings */
  canShow({ solution }) {
    return !solution?.trial.obstacle;
  }

  /** @param {Findings} findings */
  show(findings) {
    const { text } = findings.program;
    const matches = findings.phases.lexer;
    this.#findings = findings;
    this.#steps = matches.flatMap((match) => stepsOf(match, text));
    const isCut = !findings.solution && (matches.at(-1)?.end ?? 0) < text.length;
    const cut = isCut
      ? sayCount(
          this.#steps.length,
          "The steps are cut after %s step.",
          "The steps are cut after %s steps.",
        )
      : "";
    this.#notice.textContent = text ? cut : say("There is no text to read.");
    this.element.classList.toggle("failed", !text);
    this.stepper.load(this.#steps.length);
  }

  /** @param {number} index */
  #draw(index) {
    if (!this.#findings) {
      return;
    }
    const { text } = this.#findings.program;
    const { automata, courseNames } = this.#findings.language;
    const dfa = automata.lexer;
    const step = this.#steps[index];
    const { kind, match, read, offset } = step;
    const [next] = text.slice(offset, offset + 2);
    const accepting = match.path
      .slice(0, read + 1)
      .findLastIndex((id) => dfa.subsets[id].matched.length);
    if (kind === "read") {
      const target = dfa.subsets[match.path[read + 1]].state;
      const start = read
        ? undefined
        : dfa.starts.slice(1).find((one) => one.subset === match.path[0]);
      const aside = start
        ? say("to state %s, in the lexical state %s", target, start.name)
        : say("to state %s", target);
      this.#action.show(
        "shift",
        sayIn("badge of a step", "read"),
        element("code", "", visible(next)),
        " ",
        element("span", "aside", aside),
      );
    } else if (kind === "back") {
      this.#action.show("back", sayIn("badge of a step", "back up"), match.backUp);
    } else {
      const course = courseNames[match.outcome];
      const name = course && course !== match.outcome ? ` (${course})` : "";
      const kept = element("code", "", shorten(visible(text.slice(match.start, match.end)), 24));
      const isError = match.outcome === NO_TOKEN.error;
      const reason = quoted(match.reason);
      // A language has a rule for errors; a user's expressions just stop.
      if (isError && this.#findings.solution) {
        this.#action.show("error", sayIn("badge of a step", "reject"), ...reason);
      } else {
        const taken = sayWith("%s as %s.", kept, match.takenAs + name);
        this.#action.show(
          isError ? "error" : "accept",
          sayIn("badge of a step", "accept"),
          ...taken,
          " ",
          ...reason,
        );
      }
    }
    this.#drawTape(text, step, accepting);
    this.#drawRules(dfa, step);
    drawDfa(this.#drawing, dfa, step, accepting, next);
    const following = kind === "read" ? [{ start: offset, end: offset + next.length }] : [];
    this.#editor.showStep(
      { start: match.start, end: kind === "accept" ? match.end : offset },
      following,
    );
  }

  /**
   * @param {string} text
   * @param {LexStep} step
   * @param {number} accepting how many characters had been read at the last accepting state
   */
  #drawTape(text, { kind, match, read, offset }, accepting) {
    const behind = [...text.slice(Math.max(0, offset - 2 * TAPE.behind), offset)].slice(
      -TAPE.behind,
    );
    const ahead = [...text.slice(offset, offset + 2 * TAPE.ahead)].slice(0, TAPE.ahead);
    const taken = kind === "accept" ? [...text.slice(match.start, offset)].length : read;
    const cells = behind.map((character, i) => {
      const place = taken - behind.length + i + 1;
      const cell = element("span", place > 0 ? "taken" : "done", visible(character));
      cell.classList.toggle("last-accepted", place === accepting && place > 0);
      return cell;
    });
    const rest = ahead.map((character, i) => element("span", i ? "" : "next", visible(character)));
    this.#tape.replaceChildren(...cells, ...rest);
  }

  /**
   * Rules that the next character ends come last.
   * @param {Dfa} dfa
   * @param {LexStep} step
   */
  #drawRules({ rules, macros, subsets }, { kind, match, read }) {
    const { alive, matched } = subsets[match.path[read]];
    const staying = kind === "read" ? subsets[match.path[read + 1]].alive : matched;
    const rows = d3
      .sort(alive, (rule) => !staying.includes(rule))
      .map((rule) => {
        const { line, pattern, action } = rules[rule];
        const wins = kind === "accept" && rule === matched[0];
        const status = wins
          ? sayIn("a rule", "wins")
          : matched.includes(rule)
            ? sayIn("a rule", "matches")
            : staying.includes(rule)
              ? ""
              : sayIn("a rule", "ends");
        return element(
          "li",
          wins ? "acts" : staying.includes(rule) ? "" : "ending",
          element("span", "place", line ? say("line %s", line) : sayIn("a rule", "implied")),
          element("code", "pattern", pattern),
          element("b", "status", status),
          element("code", "aside", action),
        );
      });
    // A macro may use earlier ones.
    let patterns = staying.map((rule) => rules[rule].pattern).join(" ");
    const used = macros.toReversed().filter(({ name, pattern }) => {
      const isUsed = patterns.includes(`{${name}}`);
      patterns += isUsed ? pattern : "";
      return isUsed;
    });
    const heading =
      kind === "read"
        ? sayCount(
            alive.length,
            "%s rule alive, and %s after this character",
            "%s rules alive, and %s after this character",
            staying.length,
          )
        : sayCount(alive.length, "%s rule alive", "%s rules alive");
    this.#rules.replaceChildren(
      element("h2", "", heading),
      ...used.map(({ name, pattern }) =>
        element("p", "legend", element("code", "", `${name} = ${pattern}`)),
      ),
      element("ul", "", ...rows),
    );
    this.#rules.scrollTop = 0;
  }
}

/**
 * @param {LexMatch} match
 * @param {string} text
 */
function stepsOf(match, text) {
  /** @type {LexStep[]} */
  const steps = [];
  const last = match.path.length - 1;
  let offset = match.start;
  for (let read = 0; read < last; read++) {
    steps.push({ kind: "read", match, read, offset });
    offset += String.fromCodePoint(text.codePointAt(offset) ?? 0).length;
  }
  if (match.backUp) {
    steps.push({ kind: "back", match, read: last, offset });
  }
  steps.push({ kind: "accept", match, read: match.accepted, offset: match.end });
  return steps;
}
