/** Finds submissions, and unpacks them safely. */
@NullMarked
package trinity.grader.unpack;

import org.jspecify.annotations.NullMarked;
