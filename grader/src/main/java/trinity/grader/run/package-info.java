/** Runs untrusted commands under limits, in a sandbox where there is one. */
@NullMarked
package trinity.grader.run;

import org.jspecify.annotations.NullMarked;
