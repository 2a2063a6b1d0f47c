/** Gives one answer its verdict, by a golden file or by the team's own wording. */
@NullMarked
package trinity.grader.judge;

import org.jspecify.annotations.NullMarked;
