/** Packages a suite for the platforms that courses run on. */
@NullMarked
package trinity.grader.export;

import org.jspecify.annotations.NullMarked;
