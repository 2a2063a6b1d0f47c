/** Stage 1, text to tokens: what the languages' JFlex specifications share. */
@NullMarked
package trinity.lexer;

import org.jspecify.annotations.NullMarked;
