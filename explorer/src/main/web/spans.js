/** @import { Span, Token } from "./model.js" */

/**
 * @param {Span} span
 * @param {number} offset
 */
export function contains(span, offset) {
  return span.start <= offset && offset < span.end;
}

/**
 * @param {Span | undefined} a
 * @param {Span | undefined} b
 */
export function isSame(a, b) {
  return a?.start === b?.start && a?.end === b?.end;
}

/**
 * The index of the shortest span around an offset, the first among equals; -1 if there is none.
 * @param {(Span | undefined)[]} spans
 * @param {number} offset
 */
export function innermost(spans, offset) {
  return d3.minIndex(spans, (span) =>
    span && contains(span, offset) ? span.end - span.start : undefined,
  );
}

/**
 * The index of the first token that ends after an offset.
 * @param {Token[]} tokens
 * @param {number} offset
 */
export function tokenFrom(tokens, offset) {
  return d3.bisector((/** @type {Token} */ token) => token.span.end).right(tokens, offset);
}

/**
 * A cursor stands between characters. It means the token after it, or the one that it has just
 * left if no token follows, or if that one is a name and only a sign follows.
 * @param {Token[]} tokens
 * @param {number} cursor
 */
export function offsetMeant(tokens, cursor) {
  const index = tokenFrom(tokens, cursor);
  const before = tokens[index - 1];
  const after = tokens[index];
  if (before?.span.end !== cursor) {
    return cursor;
  }
  const touchesNext = after?.span.start === cursor;
  return !touchesNext || (before.role === "name" && after.role === "punctuation")
    ? cursor - 1
    : cursor;
}
