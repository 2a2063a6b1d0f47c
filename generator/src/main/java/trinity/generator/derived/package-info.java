/** The sheets of a language from a file, derived from its tokens and its grammar. */
@NullMarked
package trinity.generator.derived;

import org.jspecify.annotations.NullMarked;
