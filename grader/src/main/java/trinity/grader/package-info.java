/** Grades a class: runs each submission on a suite, and reports. */
@NullMarked
package trinity.grader;

import org.jspecify.annotations.NullMarked;
