/** What is right: the toolkit's own answer to a program, and when two values are the same. */
@NullMarked
package trinity.grader.reference;

import org.jspecify.annotations.NullMarked;
