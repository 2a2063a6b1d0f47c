/** @import { Findings, View } from "./model.js" */
/** @import { Pane } from "./pane.js" */
/** @import { Editor } from "./editor/editor.js" */
import { button, byId, dispatchKey, element, quoted } from "./dom.js";
import { say } from "./say.js";
import { offsetMeant } from "./spans.js";
import { keep, recall } from "./storage.js";

/** @typedef {{stage: string, view: number}} Bookmark */

/** @type {Record<string, string>} */
const OBSTACLE_OF_STAGE = {
  lex: say("The program does not get this far: it has a lexical error."),
  parse: say("The program does not get this far: it has a syntax error."),
  check: say("The program does not get this far: it has a static error."),
};

/** The row of phases. Only the open pane is drawn. */
export class Tabs {
  #panel = byId("pane", HTMLElement);
  #list = byId("tabs", HTMLElement);
  /** @type {Map<Pane, HTMLButtonElement>} of the panes on offer */
  #tabs = new Map();
  /** @type {Set<Pane>} all that have been on offer */
  #known = new Set();
  #source;
  #sample;
  /** @type {Findings | undefined} */
  #findings;
  /** @type {Map<Pane, number>} where each pane's steppers stood when its view last changed */
  #places = new Map();

  /**
   * @param {Pane[]} panes on offer at first
   * @param {Editor} source
   * @param {Editor} sample of an exercise's input
   */
  constructor(panes, source, sample) {
    this.#source = source;
    this.#sample = sample;
    this.current = panes[0];
    this.#offer(panes);
    this.#list.addEventListener("keydown", (event) =>
      dispatchKey(event, { ArrowLeft: () => this.#move(-1), ArrowRight: () => this.#move(1) }),
    );
  }

  get panes() {
    return [...this.#tabs.keys()];
  }

  get view() {
    return this.current.view;
  }

  /**
   * Opens the pane and the view that were open before a reload, or else the given ones.
   * @param {Bookmark} usual
   */
  resume(usual) {
    const { stage, view } =
      /** @type {Bookmark | null} */ (recall("sessionStorage", "pane")) ?? usual;
    const pane = this.panes.find((offered) => offered.stage === stage);
    pane?.select(pane.views[view] ?? pane.view);
    this.open(pane ?? this.current);
  }

  /** @returns {Bookmark} */
  get bookmark() {
    return { stage: this.current.stage, view: this.current.views.indexOf(this.view) };
  }

  /** @param {Pane[]} panes */
  #offer(panes) {
    this.#tabs.clear();
    for (const [index, pane] of panes.entries()) {
      // After a click the arrows should step; only someone who tabs to the row moves along it.
      const tab = button(pane.title, `${pane.title} (${index + 1})`, () => this.enter(pane));
      tab.role = "tab";
      tab.id = `tab-${pane.stage}`;
      pane.onChoice = (view) => this.choose(view);
      this.#tabs.set(pane, tab);
      this.#known.add(pane);
    }
    this.#list.replaceChildren(...this.#tabs.values());
    this.open(panes.find((pane) => pane.stage === this.current.stage) ?? panes[0]);
  }

  /**
   * Changes the view of the open pane. One stepper takes over where the other stood.
   * @param {View} view
   */
  choose(view) {
    if (view !== this.view) {
      const place = this.view.place ?? this.#places.get(this.current) ?? 0;
      this.#places.set(this.current, place);
      this.view.stepper?.pause();
      this.current.select(view);
      this.redraw();
      if (view.place !== undefined && view.element.isConnected) {
        view.place = place;
      }
    }
    this.focus();
  }

  /** @param {Pane} pane */
  open(pane) {
    this.view.stepper?.pause();
    this.current = pane;
    for (const [other, tab] of this.#tabs) {
      tab.ariaSelected = `${other === pane}`;
      tab.tabIndex = other === pane ? 0 : -1;
    }
    this.#tabs.get(pane)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    this.#panel.ariaLabel = pane.title;
    this.redraw();
  }

  /** @param {Pane} pane */
  enter(pane) {
    this.open(pane);
    this.focus();
  }

  /** Takes the steppers back to their first step, for another program. */
  rewind() {
    this.#places.clear();
    for (const view of [...this.#known].flatMap((pane) => pane.views)) {
      view.stepper?.rewind();
    }
  }

  /** Gives the keyboard to the open pane. */
  focus() {
    const inner = this.view.stepper ? null : this.#panel.querySelector("[tabindex='0']");
    (inner instanceof HTMLElement || inner instanceof SVGElement ? inner : this.#panel).focus();
  }

  /**
   * @param {Findings} findings
   * @param {Pane[]} panes that its language has
   */
  show(findings, panes) {
    const onlyRunIsNew = findings.phases === this.#findings?.phases;
    this.#findings = findings;
    if (panes.length !== this.#tabs.size || panes.some((pane) => !this.#tabs.has(pane))) {
      this.#offer(panes);
    }
    for (const [pane, tab] of this.#tabs) {
      tab.classList.toggle("unreached", !pane.views[0].canShow(findings));
    }
    if (!onlyRunIsNew || this.view.needsRun) {
      this.redraw();
    }
  }

  redraw() {
    const findings = this.#findings;
    for (const editor of [this.#source, this.#sample]) {
      editor.showStep(undefined);
      editor.point(undefined);
    }
    if (!findings) {
      return;
    }
    keep("sessionStorage", "pane", this.bookmark);
    if (!this.view.canShow(findings)) {
      this.view.stepper?.pause();
      this.#panel.replaceChildren(this.current.switcher, this.#obstacle(findings));
      return;
    }
    if (!this.view.element.isConnected) {
      this.#panel.replaceChildren(this.current.switcher, this.view.element);
    }
    this.view.show(findings);
    this.followCursor();
  }

  followCursor() {
    const { cursor } = this.#findings?.solution ? this.#sample : this.#source;
    if (this.#findings && cursor !== undefined && this.view.element.isConnected) {
      this.view.followCursor?.(offsetMeant(this.#findings.phases.tokens, cursor));
    }
  }

  /** @param {number} direction */
  #move(direction) {
    const { panes } = this;
    this.open(panes[(panes.indexOf(this.current) + direction + panes.length) % panes.length]);
    this.#tabs.get(this.current)?.focus();
  }

  /** @param {Findings} findings */
  #obstacle({ phases, solution }) {
    const problems = solution && !solution.summary ? solution.problems : phases.problems;
    const first = problems.find((problem) => problem.severity === "error");
    const reason =
      solution?.trial.obstacle ??
      OBSTACLE_OF_STAGE[phases.failedStage ?? ""] ??
      say("The program does not get this far: it has an error.");
    const notice = element(
      "div",
      "obstacle",
      element("p", "", ...quoted(reason)),
      element("p", "error", ...quoted(first?.message ?? "")),
    );
    const parser = this.panes.find((pane) => pane.stage === "parser");
    if (parser && phases.failedStage === "parse") {
      const showImpasse = () => {
        this.enter(parser);
        this.choose(parser.view.stepper ? parser.view : parser.views[0]);
        parser.view.stepper?.goTo(Infinity);
      };
      notice.append(button(say("See where the parser stops"), "", showImpasse));
    }
    return notice;
  }
}
