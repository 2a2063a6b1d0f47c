/** The files that a program writes: how they are kept, compared and shown. */
@NullMarked
package trinity.grader.files;

import org.jspecify.annotations.NullMarked;
