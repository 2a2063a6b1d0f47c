/** A suite: its cases, its settings, and what the reference says of each program. */
@NullMarked
package trinity.grader.suite;

import org.jspecify.annotations.NullMarked;
