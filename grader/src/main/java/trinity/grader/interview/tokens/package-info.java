/** Learns a team's tokens. */
@NullMarked
package trinity.grader.interview.tokens;

import org.jspecify.annotations.NullMarked;
