@NullMarked
package trinity.grader.launch;

import org.jspecify.annotations.NullMarked;
