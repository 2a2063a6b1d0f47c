/** @import { Span } from "./model.js" */

/**
 * Text on one line, of at most `longest` characters.
 * @param {string} text
 * @param {number} longest
 */
export function shorten(text, longest) {
  const characters = [...text.slice(0, 20 * longest).replace(/\s*\n\s*/g, " ")];
  const fits = characters.length <= longest && text.length <= 20 * longest;
  return fits ? characters.join("") : characters.slice(0, longest - 1).join("") + "…";
}

/**
 * @param {string} text
 * @param {Span} span
 * @param {number} longest
 */
export function excerpt(text, span, longest) {
  const written = text.slice(span.start, span.end);
  // A course's own language may make a token of a line end.
  return shorten(written.trim() ? written : written.replaceAll("\n", "↵"), longest);
}

/** Lines and columns as the command line counts them: from 1, and in code points. */
export class Positions {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    this.starts = [0, ...Array.from(text.matchAll(/\n/g), (match) => match.index + 1)];
  }

  /** @param {number} offset */
  line(offset) {
    return d3.bisectRight(this.starts, offset);
  }

  /** @param {number} offset */
  describe(offset) {
    const line = this.line(offset);
    const before = this.text.slice(this.starts[line - 1], offset);
    const pairs = before.match(/[\u{10000}-\u{10FFFF}]/gu)?.length ?? 0;
    return `${line}:${before.length - pairs + 1}`;
  }
}
