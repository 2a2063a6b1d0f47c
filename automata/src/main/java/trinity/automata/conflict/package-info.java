/** Explains a table's conflicts: by example, by their cause, and with a cure. */
@NullMarked
package trinity.automata.conflict;

import org.jspecify.annotations.NullMarked;
