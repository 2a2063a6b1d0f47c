/** Writes what the platforms that courses run on take: an autograder, or a sheet of marks. */
@NullMarked
package trinity.grader.export;

import org.jspecify.annotations.NullMarked;
