/** Decides what a submission's output is worth. It runs nothing and reads no file. */
@NullMarked
package trinity.grader.judge;

import org.jspecify.annotations.NullMarked;
