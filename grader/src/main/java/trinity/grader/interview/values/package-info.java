/**
 * Reads what an interpreter, or a translation, prints.
 *
 * <p>The method: a program that prints one known value shows what the team sets around it.
 *
 * <pre>
 * print 7001;            Result: 7001.0
 * print {7001, 7002};    Result: Matrix[[7001.0, 7002.0]]
 * </pre>
 *
 * <p>What every output starts or ends with, here {@code Result:}, is a banner ({@link Framing}).
 * The rest of what is no value, here {@code Matrix}, the brackets and the comma, is the team's
 * {@link Notation}. An output is right if it has the right text and values in order, and besides
 * them only blanks and that notation.
 */
@NullMarked
package trinity.grader.interview.values;

import org.jspecify.annotations.NullMarked;
