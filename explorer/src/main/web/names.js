/** @import { Declared, Phases, Span } from "./model.js" */
import { contains, tokenFrom } from "./spans.js";

/** Joins each declared name with its uses, as the checker resolved them. */
export class Names {
  /** @type {Map<number, {symbol: Declared, uses: Span[]}>} by the start of the declaration */
  #declared = new Map();
  /** @type {Map<number, Declared>} by the start of a use or a declaration */
  #mentions = new Map();
  #tokens;

  /** @param {Phases} phases */
  constructor({ tokens, scopes, tree }) {
    this.#tokens = tokens;
    for (const symbol of scopes.flatMap((scope) => scope.symbols)) {
      this.#declared.set(symbol.span.start, { symbol, uses: [] });
      this.#mentions.set(symbol.span.start, symbol);
    }
    for (const { span, declaration } of tree) {
      const entry = declaration && this.#declared.get(declaration.start);
      if (entry && !contains(span, declaration.start)) {
        // A call's span takes in its arguments; the use is its name alone.
        const name = this.#firstNameIn(span);
        entry.uses.push(name);
        this.#mentions.set(name.start, entry.symbol);
      }
    }
  }

  /** @param {Span} span */
  #firstNameIn(span) {
    for (let i = tokenFrom(this.#tokens, span.start); i < this.#tokens.length; i++) {
      if (this.#tokens[i].role === "name") {
        return this.#tokens[i].span;
      }
    }
    return span;
  }

  /**
   * The symbol that is used or declared at an offset, and the place of that mention.
   * @param {number} offset
   */
  at(offset) {
    const mention = this.#tokens[tokenFrom(this.#tokens, offset)]?.span;
    const symbol = mention && contains(mention, offset) && this.#mentions.get(mention.start);
    return symbol ? { symbol, mention } : undefined;
  }

  /**
   * Where the first name in a span is declared; for a call, that is its function.
   * @param {Span} span
   */
  declarationOf(span) {
    return this.#mentions.get(this.#firstNameIn(span).start)?.span;
  }

  /** @param {Declared} symbol */
  usesOf(symbol) {
    return this.#declared.get(symbol.span.start)?.uses ?? [];
  }
}
