/**
 * Reads a lexer's list of tokens.
 *
 * <p>The method: every entry has a place, so the list is cut at the places, and the entries are
 * laid beside the right tokens one by one. For a file with {@code zqa} at 1:7 and {@code +} at
 * 1:12:
 *
 * <pre>
 * (1, 7) Id zqa
 * (1, 12) Plus
 * </pre>
 *
 * <p>The numbers beside the names show where a line and a column stand ({@link PlaceSlots}), and
 * the text between two names shows where an entry ends ({@link TokenLayout}). Whatever else an
 * entry has, here {@code Plus}, is the team's wording of its token ({@link Wordings}). A line with
 * no place is no entry, and is passed over.
 */
@NullMarked
package trinity.grader.interview.tokens;

import org.jspecify.annotations.NullMarked;
