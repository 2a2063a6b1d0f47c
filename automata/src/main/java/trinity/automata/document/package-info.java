/** Tables and drawings, described once and written as text, Markdown, LaTeX or dot. */
@NullMarked
package trinity.automata.document;

import org.jspecify.annotations.NullMarked;
