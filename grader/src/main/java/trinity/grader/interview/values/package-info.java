/** Learns a team's values. */
@NullMarked
package trinity.grader.interview.values;

import org.jspecify.annotations.NullMarked;
