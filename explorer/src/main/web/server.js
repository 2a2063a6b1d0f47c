/** @import { Program } from "./model.js" */
import { say } from "./say.js";

/**
 * One kind of question for the server. Only one is under way at a time, and of those that pile up
 * behind it only the last is asked, so typing never builds a backlog.
 * @template Answer
 */
export class Question {
  #route;
  #onAnswer;
  #onFailure;
  /** @type {Program | undefined} */
  #waiting;
  #isBusy = false;

  /**
   * @param {string} route
   * @param {(program: Program, answer: Answer) => void} onAnswer
   * @param {(program: Program, reason: string) => void} onFailure
   */
  constructor(route, onAnswer, onFailure) {
    this.#route = route;
    this.#onAnswer = onAnswer;
    this.#onFailure = onFailure;
  }

  /** @param {Program} program */
  async ask(program) {
    this.#waiting = program;
    while (this.#waiting && !this.#isBusy) {
      const asked = this.#waiting;
      this.#waiting = undefined;
      this.#isBusy = true;
      const reply = await this.#post(asked);
      this.#isBusy = false;
      if ("answer" in reply) {
        this.#onAnswer(asked, reply.answer);
      } else {
        this.#onFailure(asked, reply.reason);
      }
    }
  }

  /**
   * @param {Program} program
   * @returns {Promise<{answer: Answer} | {reason: string}>}
   */
  async #post(program) {
    try {
      const response = await fetch(this.#route, {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(program),
      });
      return response.ok
        ? { answer: await response.json() }
        : { reason: (await response.text()).trim() };
    } catch {
      return { reason: say("the explorer's server does not answer; Save keeps your program") };
    }
  }
}
