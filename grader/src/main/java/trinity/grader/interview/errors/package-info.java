/**
 * Reads what a team says of a program that fails.
 *
 * <p>The method: a message is what a mistaken program gets and its valid twin does not.
 *
 * <pre>
 * print 7001;      Symbols: none
 * print 7001 ?;    stray character ? at 1:12
 * </pre>
 *
 * <p>So "stray", "character" and "at" are this team's words of complaint, and a line with them is a
 * message wherever it stands, even in the answer to a valid program ({@link Announcements}). Words
 * such as "error" and an unusual exit code need no learning. The 1 and the 12 agree with the
 * mistake's line and column, so two numbers around a colon are a place ({@link Places}).
 *
 * <p>A rejection earns its mark if it is at the right place, is not worded as one of an earlier
 * phase, and is not given to the twin too ({@link Rejections}).
 */
@NullMarked
package trinity.grader.interview.errors;

import org.jspecify.annotations.NullMarked;
