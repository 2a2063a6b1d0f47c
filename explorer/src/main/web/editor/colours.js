/** @import { Findings, Span } from "../model.js" */
/** @import { Marks } from "./marks.js" */
import { tokenFrom } from "../spans.js";

/** CodeMirror slows down with many marks on one line; a screen holds far fewer tokens. */
const MOST_COLOURED = 1500;

/**
 * Colours the tokens that the language's own lexer found. What it passed over is a comment.
 * @param {Marks} marks
 * @param {Findings} findings
 * @param {Span} visible
 */
export function colour(marks, { program, phases: { tokens } }, visible) {
  const first = tokenFrom(tokens, visible.start);
  const last = Math.min(tokenFrom(tokens, visible.end), first + MOST_COLOURED);
  for (let i = first; i <= last; i++) {
    const gap = {
      start: tokens[i - 1]?.span.end ?? 0,
      end: tokens[i]?.span.start ?? program.text.length,
    };
    if (program.text.slice(gap.start, gap.end).trim()) {
      marks.add(gap, "role-comment");
    }
    if (tokens[i]) {
      marks.add(tokens[i].span, `role-${tokens[i].role}`);
    }
  }
}
