/** From regular expressions to a minimal DFA, one textbook construction at a time. */
@NullMarked
package trinity.automata.regex;

import org.jspecify.annotations.NullMarked;
