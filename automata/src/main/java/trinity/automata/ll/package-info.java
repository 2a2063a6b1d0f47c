/** Top-down parsing with one token of lookahead. */
@NullMarked
package trinity.automata.ll;

import org.jspecify.annotations.NullMarked;
