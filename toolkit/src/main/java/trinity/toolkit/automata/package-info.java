/** The automata that JFlex and CUP make, with the reasons that their tables leave out. */
@NullMarked
package trinity.toolkit.automata;

import org.jspecify.annotations.NullMarked;
