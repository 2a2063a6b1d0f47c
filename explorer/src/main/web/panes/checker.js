/** @import { CheckStep, Findings, Span, View } from "../model.js" */
/** @import { Editor } from "../editor/editor.js" */
/** @import { Item } from "../widgets/tree-layout.js" */
import { element, quoted, scroller } from "../dom.js";
import { say, sayCount, sayIn } from "../say.js";
import { isSame } from "../spans.js";
import { Positions } from "../text.js";
import { ActionLine } from "../widgets/action-line.js";
import { Stepper } from "../widgets/stepper.js";
import { TreeView } from "../widgets/tree-view.js";
import { itemOf, nodeAround } from "./syntax-items.js";

const MOST_SCOPES = 12;
const MOST_SYMBOLS = 40;
const LOOK_UPS = ["variable", "function"];
const WITHOUT_NODE = ["open", "close", "declare", "end"];

/** @type {Record<string, string>} */
const VERBS = {
  open: sayIn("badge of a step", "open"),
  close: sayIn("badge of a step", "close"),
  declare: sayIn("badge of a step", "declare"),
  variable: sayIn("badge of a step", "look up"),
  function: sayIn("badge of a step", "look up"),
  type: sayIn("badge of a step", "type"),
  warning: say("warning"),
  error: say("error"),
  end: sayIn("badge of a step", "end"),
};

/**
 * The checker at work: the scopes that are open, and the types rising in the statement at hand.
 * @implements {View}
 */
export class CheckerView {
  title = sayIn("view", "Steps");
  stepper = new Stepper((index) => this.#draw(index));
  #notice = element("p", "notice");
  #action = new ActionLine();
  #scopes = scroller("open-scopes", say("Open scopes"));
  #editor;
  #tree;
  /** @type {Findings | undefined} */
  #findings;
  #positions = new Positions("");
  /** @type {number[][]} by node */
  #children = [];
  /** @type {Map<string, number>} by kind and span, the first such step */
  #times = new Map();
  /** @type {Map<number, number>} by node, the first step that blames it */
  #blamed = new Map();

  /** @param {Editor} editor */
  constructor(editor) {
    this.#editor = editor;
    this.#tree = new TreeView(editor, { name: say("Statement"), levelHeight: 72, overflow: 0 });
    this.#tree.leaveKeysToStepper();
    const steps = () => this.#findings?.phases.checker ?? [];
    this.stepper.addSearch(say("Error"), say("Go on to the next error"), () =>
      this.stepper.find(steps(), ({ kind }) => kind === "error"),
    );
    this.stepper.addJump(
      say("To cursor"),
      "c",
      say("Go to the first step from the cursor on"),
      () =>
        steps().findIndex(
          ({ kind, span }) =>
            kind !== "open" && kind !== "close" && span.end > (editor.cursor ?? 0),
        ),
    );
    const body = element("div", "halves", this.#scopes, this.#tree.element);
    this.element = element(
      "div",
      "pane checker",
      this.stepper.element,
      this.#notice,
      this.#action.element,
      body,
    );
  }

  /** @param {Findings} findings */
  canShow({ phases }) {
    return phases.checker.length > 0;
  }

  /** @param {Findings} findings */
  show(findings) {
    const { tree, checker } = findings.phases;
    this.#findings = findings;
    this.#positions = new Positions(findings.program.text);
    this.#children = tree.map(() => []);
    tree.forEach(({ parent }, node) => this.#children[parent]?.push(node));
    this.#times.clear();
    this.#blamed.clear();
    for (const [index, { kind, span }] of [...checker.entries()].toReversed()) {
      this.#times.set(keyOf(kind, span), index);
      if (kind === "error") {
        this.#blamed.set(nodeAround(tree, span), index);
      }
    }
    const isCut = checker[checker.length - 1].kind !== "end";
    this.#notice.textContent = isCut
      ? sayCount(
          checker.length,
          "The steps are cut after %s step.",
          "The steps are cut after %s steps.",
        )
      : "";
    this.stepper.load(checker.length);
  }

  /** @param {number} index */
  #draw(index) {
    if (this.#findings) {
      const step = this.#findings.phases.checker[index];
      const { kind, span, text, declaration } = step;
      this.#action.show(`check-${kind}`, VERBS[kind], ...quoted(text));
      this.#drawScopes(this.#findings, step, index);
      this.#drawTree(this.#findings, step, index);
      this.#editor.showStep(kind === "end" ? undefined : span, declaration ? [declaration] : []);
    }
  }

  /**
   * Innermost on top, which is the order in which a name is sought.
   * @param {Findings} findings
   * @param {CheckStep} step
   * @param {number} index
   */
  #drawScopes({ phases: { scopes } }, { kind, scope, owner, declaration }, index) {
    /** @type {number[]} */
    const open = [];
    for (let id = scope; id >= 0; id = scopes[id].parent) {
      open.push(id);
    }
    const reach = owner === undefined ? open.length : open.indexOf(owner);
    const shown = open.filter((id, depth) => depth < MOST_SCOPES || id === owner);
    const boxes = shown.map((id) => {
      const { title, span, symbols } = scopes[id];
      const known = symbols.filter(
        (one) => (this.#times.get(keyOf("declare", one.span)) ?? Infinity) <= index,
      );
      const rows = known
        .filter((one, i) => i >= known.length - MOST_SYMBOLS || isSame(one.span, declaration))
        .map(({ name, type, span }) => {
          const row = element(
            "li",
            isSame(span, declaration) ? "acts" : "",
            element("b", "name", name),
            " ",
            element("span", "type", type),
          );
          return this.#editor.link(row, span);
        });
      const isMissed = kind === "variable" && open.indexOf(id) < reach;
      const verdict = isMissed
        ? sayIn("a name in a scope", "not here")
        : LOOK_UPS.includes(kind) && id === owner
          ? sayIn("a name in a scope", "found")
          : "";
      const place = element("small", "", ` ${this.#positions.describe(span.start)}`);
      const heading = element("h2", "", title, place, element("b", "verdict", verdict));
      const earlier = rows.length < known.length ? say("%s more", known.length - rows.length) : "";
      const isNew = kind === "open" && id === scope;
      return element(
        "section",
        `scope ${isMissed ? "missed" : ""} ${isNew ? "new" : ""}`,
        this.#editor.link(heading, span),
        element("p", "more", earlier),
        element("ul", "", ...rows),
      );
    });
    const outer = open.length - shown.length;
    const rest = outer ? sayCount(outer, "%s more scope", "%s more scopes") : "";
    this.#scopes.replaceChildren(...boxes, element("p", "more", rest));
    this.#scopes.querySelector(".acts")?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {Findings} findings
   * @param {CheckStep} step
   * @param {number} index
   */
  #drawTree({ phases: { tree } }, { kind, span }, index) {
    this.#tree.element.classList.toggle("idle", WITHOUT_NODE.includes(kind));
    if (WITHOUT_NODE.includes(kind)) {
      return;
    }
    const node = nodeAround(tree, span);
    let root = node;
    for (let above = node; above >= 0; above = tree[above].parent) {
      root = tree[above].type ? above : root;
    }
    // A statement of nothing but expressions is shown whole, so that its rule can be seen.
    const { parent } = tree[root];
    const isExpression = (/** @type {number} */ id) =>
      tree[id].type || tree[id].kind === "Variable";
    root = this.#children[parent]?.every(isExpression) ? parent : root;

    /** @type {Map<number, Item>} */
    const items = new Map();
    for (let id = root; id === root || items.has(tree[id]?.parent); id++) {
      // The target of an assignment has no step but its look-up.
      const typedAt =
        this.#times.get(keyOf("type", tree[id].span)) ??
        this.#times.get(keyOf("variable", tree[id].span));
      const item = itemOf(
        { ...tree[id], type: (typedAt ?? Infinity) <= index ? tree[id].type : undefined },
        id,
        "short",
      );
      item.className += (this.#blamed.get(id) ?? Infinity) <= index ? " faulty" : "";
      items.get(tree[id].parent)?.children.push(item);
      items.set(id, item);
    }
    const [top] = items.values();
    const item = items.get(node) ?? top;
    this.#tree.show([top], [item], item);
  }
}

/**
 * @param {string} kind
 * @param {Span} span
 */
function keyOf(kind, { start, end }) {
  return `${kind} ${start} ${end}`;
}
