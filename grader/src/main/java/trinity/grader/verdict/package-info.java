/** What a command answered, and the terms in which any part of the grader rules on it. */
@NullMarked
package trinity.grader.verdict;

import org.jspecify.annotations.NullMarked;
