/**
 * What the stages can tell of a program that may be half typed. Nothing here knows the protocol.
 */
@NullMarked
package trinity.editor.program;

import org.jspecify.annotations.NullMarked;
