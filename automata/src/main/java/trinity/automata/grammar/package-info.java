/** A context-free grammar, and what can be worked out from its rules alone. */
@NullMarked
package trinity.automata.grammar;

import org.jspecify.annotations.NullMarked;
