/** Says which typical faults a suite catches. */
@NullMarked
package trinity.grader.strength;

import org.jspecify.annotations.NullMarked;
