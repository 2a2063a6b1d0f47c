/** Finds submissions, and unpacks them safely. */
@NullMarked
package trinity.grader.submission;

import org.jspecify.annotations.NullMarked;
