/** Asks the generators for their automata. The build runs this, and leaves it out of the jar. */
@NullMarked
package trinity.toolkit.automata.extract;

import org.jspecify.annotations.NullMarked;
