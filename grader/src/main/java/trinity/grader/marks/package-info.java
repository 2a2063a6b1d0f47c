/** Turns verdicts into scores, with the staff's own decisions. */
@NullMarked
package trinity.grader.marks;

import org.jspecify.annotations.NullMarked;
