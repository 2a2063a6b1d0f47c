// The bar under a team, a finding or an answer, with the keys that decide on it.

import { block } from "./answers.js";
import { announce, button, element, prose, sentence } from "./dom.js";
import { count, decisionOn, page, rounded } from "./model.js";
import { decide } from "./server.js";
import { asToml, decisionGroups, decisionsAt, effectOf, marksLike, stakeOf } from "./subjects.js";

/** @import { Child, Decision, Subject, Target } from "./types.js" */

/** As many as there are keys for. */
const REUSABLE = 9;

/** The student reads these where the staff write no comment. */
const USUAL_COMMENTS = {
  right: "The staff looked at this, and it is right",
  wrong: "The staff looked at this, and it is wrong",
  kept: "The staff looked at this, and the marks stand",
  priced: "The staff looked at this, and set its marks",
};

class DecisionBar {
  /** @param {Subject} subject */
  constructor(subject) {
    this.subject = subject;
    this.scope = element(
      "select",
      { "aria-label": "What the decision covers" },
      subject.scopes.map(({ label }) => element("option", {}, label)),
    );
    this.marks = element("input", { type: "number", min: "0", step: "any", name: "marks" });
    this.comment = element("input", { type: "text", name: "comment", autocomplete: "off" });
    this.lines = element("div", {});
  }

  get targets() {
    return this.subject.scopes[this.scope.selectedIndex].targets;
  }

  /** The page that is a file cannot write, so it gives the lines. @param {Decision[]} decisions */
  make(decisions) {
    if (page.canWrite) {
      const [first] = decisions;
      decide(decisions, `Decided: ${effectOf(first)}. ${first.comment}.`);
    } else {
      const lines = block(`${decisions.map(asToml).join("\n\n")}\n`);
      const advice = "Copy this to `overrides.toml`, or decide on the page with `trinity review`:";
      this.lines.replaceChildren(element("div", {}, sentence("quiet", advice), lines));
      getSelection()?.selectAllChildren(lines);
    }
  }

  /** @param {number} marks @param {string} usual */
  makeAt(marks, usual) {
    this.make(decisionsAt(this.targets, marks, this.comment.value.trim() || usual));
  }

  /** @returns {Child[]} */
  choices() {
    const { kind, kept, topics } = this.subject;
    const right = button("r", kind === "cases" ? "Right" : "No fault", () =>
      this.makeAt(0, USUAL_COMMENTS.right),
    );
    if (topics) {
      const keep = () => {
        const comment = this.comment.value.trim() || USUAL_COMMENTS.kept;
        this.make(topics.map((each) => ({ ...each, comment })));
      };
      return [kind === "findings" && right, button("w", "Wrong: the marks stand", keep)];
    } else if (kind === "cases") {
      const wrong = () => this.makeAt(stakeOf(this.targets), USUAL_COMMENTS.wrong);
      return [right, button("w", "Wrong", wrong)];
    }
    const label =
      kind === "team" ? `Keep the mark of ${rounded(kept)}` : `Wrong: ${count(kept, "mark")} off`;
    return [
      kind !== "team" && right,
      button("w", label, () => this.makeAt(kept, USUAL_COMMENTS.kept)),
    ];
  }

  /** Enter in a field sets the marks. With no marks, it gives the keys back to the page. */
  submit() {
    const most = rounded(stakeOf(this.targets));
    if (this.marks.value === "") {
      document.querySelector("main")?.focus({ preventScroll: true });
    } else if (this.marks.valueAsNumber > most) {
      announce(`That is more than the ${count(most, "mark")} at stake.`, true);
    } else {
      this.makeAt(this.marks.valueAsNumber, USUAL_COMMENTS.priced);
    }
  }

  /** Earlier decisions of this kind that have the staff's own words. */
  reusable() {
    return decisionGroups()
      .map(([first]) => first)
      .filter(({ kind }) => kind === this.subject.kind)
      .filter(({ comment }) => !Object.values(USUAL_COMMENTS).includes(comment ?? ""))
      .slice(0, REUSABLE)
      .map((earlier, at) =>
        button(String(at + 1), prose(`${earlier.comment} (${effectOf(earlier)})`), () =>
          this.make(
            decisionsAt(this.targets, marksLike(earlier, this.targets), earlier.comment ?? ""),
          ),
        ),
      );
  }

  /** What has been decided on the subject, if anything. */
  present() {
    const made = this.subject.scopes
      .flatMap(({ targets }) => targets.map(decisionOn))
      .find(({ comment }) => comment !== undefined);
    return (
      made &&
      element(
        "p",
        { class: "note" },
        prose(`Decided: ${effectOf(made)}. ${made.comment}. `),
        page.canWrite && button("d", "Withdraw", () => withdraw([made])),
      )
    );
  }

  scopeSwitch() {
    const { length } = this.subject.scopes;
    const next = () => (this.scope.selectedIndex = (this.scope.selectedIndex + 1) % length);
    return length > 1 && element("span", { class: "field" }, button("a", "For", next), this.scope);
  }

  /** @param {Child} extra */
  draw(extra) {
    const isTeam = this.subject.kind === "team";
    const controls = element(
      "div",
      { class: "controls" },
      this.choices(),
      this.scopeSwitch(),
      field("p", isTeam ? "Mark" : "Price", this.marks),
      field("c", "Comment", this.comment),
      element("button", { type: "submit" }, isTeam ? "Set the mark" : "Set the price"),
      extra,
    );
    const form = element(
      "form",
      { class: "deciding", "aria-label": "Decide" },
      this.present(),
      controls,
      element("div", { class: "controls" }, this.reusable()),
      this.lines,
    );
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.submit();
    });
    return form;
  }
}

/** Its key puts the cursor in it. @param {string} key @param {string} name @param {HTMLInputElement} input */
function field(key, name, input) {
  input.setAttribute("aria-keyshortcuts", key);
  const shown = element("kbd", { "aria-hidden": "true" }, key);
  return element("label", { class: `field ${input.name}` }, shown, name, input);
}

/** @param {Target[]} targets */
export function withdraw(targets) {
  decide(
    targets.map(({ team, kind, name }) => ({ team, kind, name })),
    "Withdrawn.",
  );
}

/** @param {Subject} subject @param {Child} [extra] one more control */
export function decisionBar(subject, extra) {
  return new DecisionBar(subject).draw(extra);
}
