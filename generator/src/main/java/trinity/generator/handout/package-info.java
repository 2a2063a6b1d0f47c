/** Drafts of the assignments of a language from a file, and the examples that they show. */
@NullMarked
package trinity.generator.handout;

import org.jspecify.annotations.NullMarked;
