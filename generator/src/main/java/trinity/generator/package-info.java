/** What making programs needs of a language: its profile, random programs, and their layout. */
@NullMarked
package trinity.generator;

import org.jspecify.annotations.NullMarked;
