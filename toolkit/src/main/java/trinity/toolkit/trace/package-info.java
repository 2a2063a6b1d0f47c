/** The steps of each stage, for the terminal and for the explorer. */
@NullMarked
package trinity.toolkit.trace;

import org.jspecify.annotations.NullMarked;
