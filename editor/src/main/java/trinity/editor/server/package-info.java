/** The language server: one class for each thing that an editor asks. */
@NullMarked
package trinity.editor.server;

import org.jspecify.annotations.NullMarked;
