/**
 * Reads a checker's symbol tables.
 *
 * <p>The method: two programs that differ in the type of one name get answers that differ in the
 * words for those types.
 *
 * <pre>
 * use number zqa; ...      name zqa is Num
 * use row(230) zqa; ...    name zqa is Vector of 230
 * </pre>
 *
 * <p>So {@code Num} and {@code Vector of N} are the team's words ({@link TypeWord}), and a type
 * follows its name on the same line, after "is" ({@link TableListing.Form}). Every declared name
 * must then stand beside its type in such a form, in any order.
 */
@NullMarked
package trinity.grader.interview.tables;

import org.jspecify.annotations.NullMarked;
