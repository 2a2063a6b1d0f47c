// The parts of an LR state, for the parser's reasons and for browsing.

/** @import { Conflict, LrAutomaton, LrItem, LrState, Rule, TableEntry } from "../automata.js" */
import { button, element, quoted } from "../dom.js";
import { say, sayIn, sayWith } from "../say.js";

/** A longer set of lookaheads gets a name, and is written out once. */
const LONGEST_INLINE = 2;

const VERDICTS = {
  shift: say("Shift wins."),
  reduce: say("Reduce wins."),
  error: say("Neither wins."),
};

/**
 * A rule, or with a dot an item.
 * @param {Rule} rule
 * @param {number} [dot]
 */
export function writeRule({ head, body }, dot) {
  const symbols = dot === undefined ? body : body.toSpliced(dot, 0, "•");
  return `${head} → ${symbols.join(" ") || "ε"}`;
}

/**
 * Symbols side by side.
 * @param {string[]} symbols
 * @param {string} [marked]
 */
export function drawSet(symbols, marked) {
  const members = symbols.flatMap((name) => [
    name === marked ? element("mark", "", name) : name,
    " ",
  ]);
  return element("code", "set", ...members.slice(0, -1));
}

/**
 * The items of a state and its row of the table. What acts on `terminal` is marked, and first.
 * @param {LrAutomaton} automaton
 * @param {number} number
 * @param {(state: number) => void} onState
 * @param {string} [terminal]
 */
export function drawState(automaton, number, onState, terminal) {
  const state = automaton.states[number];
  const hasLookaheads = automaton.lookaheads.some((set) => set.length);
  const chosen = state.row.find(({ on }) => terminal && on.includes(terminal));
  const entries = d3
    .sort(state.row, (entry) => entry !== chosen)
    .map((entry) => {
      const cells = [drawSet(entry.on, terminal), " ", drawMove(automaton, entry, onState)];
      return element("li", entry === chosen ? "acts" : "", ...cells);
    });
  if (terminal && !chosen) {
    entries.unshift(element("li", "acts", drawSet([terminal], terminal), " ", say("error")));
  }
  return element(
    "div",
    "lr-state",
    element(
      "section",
      "items",
      element(
        "h2",
        "",
        hasLookaheads
          ? say("The items of state %s, with their lookaheads", number)
          : say("The items of state %s", number),
      ),
      ...drawItems(automaton, state, chosen, terminal),
    ),
    element("section", "row", element("h2", "", say("Its row")), element("ul", "", ...entries)),
  );
}

/**
 * @param {LrAutomaton} automaton
 * @param {LrState} state
 * @param {TableEntry | undefined} chosen
 * @param {string | undefined} terminal
 */
function drawItems({ rules, lookaheads }, { items }, chosen, terminal) {
  const acts = (/** @type {LrItem} */ { rule, dot }) =>
    chosen?.move === "reduce"
      ? rule === chosen.target && dot === rules[rule].body.length
      : Boolean(chosen) && rules[rule].body[dot] === terminal;
  const sorted = d3.sort(items, (item) => !acts(item));
  const named = [...new Set(sorted.map((item) => item.lookahead))].filter(
    (set) => lookaheads[set].length > LONGEST_INLINE,
  );
  const nameOf = (/** @type {number} */ set) => element("i", "", `L${named.indexOf(set) + 1}`);
  const rows = sorted.map((item) =>
    element(
      "li",
      acts(item) ? "acts" : "",
      element("code", "item", writeRule(rules[item.rule], item.dot)),
      named.includes(item.lookahead) ? nameOf(item.lookahead) : drawSet(lookaheads[item.lookahead]),
    ),
  );
  const marked = chosen?.move === "reduce" ? terminal : undefined;
  const legend = named.map((set) =>
    element("p", "legend", nameOf(set), " = ", drawSet(lookaheads[set], marked)),
  );
  return [element("ul", "", ...rows), ...legend];
}

/**
 * @param {LrAutomaton} automaton
 * @param {TableEntry} entry
 * @param {(state: number) => void} onState
 */
function drawMove({ rules }, { move, target }, onState) {
  if (move === "shift" || move === "goto") {
    const text =
      move === "shift" ? sayIn("button", "shift %s", target) : sayIn("button", "go to %s", target);
    return button(text, say("Open state %s", target), () => onState(target));
  }
  if (move === "reduce") {
    const rule = element("code", "", writeRule(rules[target]));
    return element("span", "move", ...sayWith("reduce %s", rule));
  }
  return element(
    "span",
    "move",
    move === "accept" ? sayIn("badge of a step", "accept") : say("error"),
  );
}

/**
 * How a conflict was settled, and by which lines of the grammar.
 * @param {LrAutomaton} automaton
 * @param {Conflict} conflict
 * @param {string[]} terminals those of it to speak of
 */
export function drawConflict({ rules, precedences }, conflict, terminals) {
  return element(
    "section",
    "conflict",
    element(
      "p",
      "",
      ...quoted(
        say("Shift `%s`, or reduce `%s`?", terminals.join(" "), writeRule(rules[conflict.rule])),
      ),
      " ",
      element("b", "", VERDICTS[conflict.winner]),
      ...quoted(` ${conflict.reason}`),
    ),
    drawPrecedences(conflict.precedences.map((index) => precedences[index])),
  );
}

/** @param {LrAutomaton["precedences"]} declarations */
export function drawPrecedences(declarations) {
  const lines = declarations.map(({ line, text }) =>
    element("li", "", element("span", "place", say("line %s", line)), element("code", "", text)),
  );
  return element("ul", "precedences", ...lines);
}
