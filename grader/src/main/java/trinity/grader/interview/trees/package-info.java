/** Learns a team's trees. */
@NullMarked
package trinity.grader.interview.trees;

import org.jspecify.annotations.NullMarked;
