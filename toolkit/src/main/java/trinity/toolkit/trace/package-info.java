/** The steps of the parser and of a running program, for the terminal and for the explorer. */
@NullMarked
package trinity.toolkit.trace;

import org.jspecify.annotations.NullMarked;
