/** Learns a team's tables. */
@NullMarked
package trinity.grader.interview.tables;

import org.jspecify.annotations.NullMarked;
