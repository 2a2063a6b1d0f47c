/** Makes the TextMate grammars, and the parts of the VS Code extension that name languages. */
@NullMarked
package trinity.editor.textmate;

import org.jspecify.annotations.NullMarked;
