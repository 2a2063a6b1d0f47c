/** Files, text and failures, as every part of the grader handles them. */
@NullMarked
package trinity.grader.io;

import org.jspecify.annotations.NullMarked;
