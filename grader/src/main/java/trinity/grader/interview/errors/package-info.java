/** Learns a team's errors. */
@NullMarked
package trinity.grader.interview.errors;

import org.jspecify.annotations.NullMarked;
