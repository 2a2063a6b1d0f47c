@NullMarked
package trinity.grader.interview;

import org.jspecify.annotations.NullMarked;
