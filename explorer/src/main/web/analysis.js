/** @import { Entry, Findings, Language, Phases, Program, Trace } from "./model.js" */
/** @import { Solution } from "./exercise/solution.js" */
import { findingsOfExercise, isExercise } from "./exercise/solution.js";
import { Names } from "./names.js";
import { Question } from "./server.js";

const TYPING_PAUSE_MS = 90;

/** Keeps the findings in step with the program, and drops answers about older versions of it. */
export class Analysis {
  /** @type {Findings | undefined} undefined while the program is newer */
  findings;
  /** @type {Program | undefined} */
  #program;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #languages;
  #onFindings;
  #phases;
  #run;
  #solution;

  /**
   * @param {Language[]} languages
   * @param {(findings: Findings) => void} onFindings is called again when the run is known
   * @param {(reason: string) => void} onFailure
   */
  constructor(languages, onFindings, onFailure) {
    this.#languages = languages;
    this.#onFindings = onFindings;
    this.#phases = new Question(
      "phases",
      (program, /** @type {Phases} */ phases) => this.#compiled(program, phases),
      (program, reason) => program === this.#program && onFailure(reason),
    );
    this.#run = new Question(
      "run",
      (program, /** @type {Trace} */ trace) => this.#ran(program, { trace }),
      (program, runFailure) => this.#ran(program, { runFailure }),
    );
    this.#solution = new Question(
      "solution",
      (program, /** @type {Solution} */ solution) =>
        program === this.#program && this.#publish(findingsOfExercise(program, solution)),
      (program, reason) => program === this.#program && onFailure(reason),
    );
  }

  /** @param {Program} program */
  update(program) {
    this.#program = program;
    this.findings = undefined;
    clearTimeout(this.#timer);
    const question = isExercise(program) ? this.#solution : this.#phases;
    this.#timer = setTimeout(() => question.ask(program), TYPING_PAUSE_MS);
  }

  /** @param {Entry} entry of an exported page */
  replay({ program, phases, trace, solution }) {
    if (solution) {
      this.#publish(findingsOfExercise(program, solution));
    } else if (phases) {
      this.#publish({ ...this.#findingsOf(program, phases), trace });
    }
  }

  /**
   * @param {Program} program
   * @param {Phases} phases
   */
  #compiled(program, phases) {
    if (program === this.#program) {
      const findings = this.#findingsOf(program, phases);
      if (!isComplete(findings)) {
        this.#run.ask(program);
      }
      this.#publish(findings);
    }
  }

  /**
   * @param {Program} program
   * @param {Pick<Findings, "trace" | "runFailure">} outcome
   */
  #ran(program, outcome) {
    if (program === this.findings?.program) {
      this.#publish({ ...this.findings, ...outcome });
    }
  }

  /**
   * @param {Program} program
   * @param {Phases} phases
   */
  #findingsOf(program, phases) {
    const [language] = this.#languages.filter(({ name }) => name === program.language);
    return { program, language, phases, names: new Names(phases) };
  }

  /** @param {Findings} findings */
  #publish(findings) {
    this.findings = findings;
    this.#onFindings(findings);
  }
}

/**
 * Whether there is nothing more to wait for.
 * @param {Findings} findings
 */
export function isComplete({ language, phases, trace, runFailure, solution }) {
  return !language.runs || Boolean(solution ?? phases.failedStage ?? trace ?? runFailure);
}

/** @param {Findings} findings */
export function problemsOf({ phases, trace }) {
  return [...phases.problems, ...(trace?.problems ?? [])];
}
