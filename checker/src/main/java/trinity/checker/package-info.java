/** Stage 3, scopes and types: the symbol table, and the rules that languages share. */
@NullMarked
package trinity.checker;

import org.jspecify.annotations.NullMarked;
