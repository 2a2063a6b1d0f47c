/** Writes a student's first project for one stage, from the templates in the handouts. */
@NullMarked
package trinity.generator.starter;

import org.jspecify.annotations.NullMarked;
