/**
 * Learns a team's wording where the grader knows no language, and so can ask no probes. The
 * <em>lessons</em> are the team's answers to the suite's visible cases.
 */
@NullMarked
package trinity.grader.interview.lessons;

import org.jspecify.annotations.NullMarked;
