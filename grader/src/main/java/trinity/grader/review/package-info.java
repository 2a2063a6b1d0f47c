/** {@code trinity review}: serves the class page, and writes what the staff decide on it. */
@NullMarked
package trinity.grader.review;

import org.jspecify.annotations.NullMarked;
