/** A course's own language: its file, and the lexer, parser and listings that are made from it. */
@NullMarked
package trinity.toolkit.loaded;

import org.jspecify.annotations.NullMarked;
