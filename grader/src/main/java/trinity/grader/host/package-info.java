/** All that is known of the languages in which teams write: one class for each. */
@NullMarked
package trinity.grader.host;

import org.jspecify.annotations.NullMarked;
