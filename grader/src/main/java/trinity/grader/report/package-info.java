/** The results, and the files that present them. */
@NullMarked
package trinity.grader.report;

import org.jspecify.annotations.NullMarked;
