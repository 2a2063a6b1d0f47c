/** Regular expressions, grammars and their machines. Nothing here knows a language. */
@NullMarked
package trinity.automata;

import org.jspecify.annotations.NullMarked;
