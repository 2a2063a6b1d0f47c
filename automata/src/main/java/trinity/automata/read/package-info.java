/** Reads the rules and precedences of a grammar's file, and never runs its code. */
@NullMarked
package trinity.automata.read;

import org.jspecify.annotations.NullMarked;
