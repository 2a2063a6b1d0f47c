/** What is shown of grammars and automata, as the blocks of a document. */
@NullMarked
package trinity.automata.listing;

import org.jspecify.annotations.NullMarked;
