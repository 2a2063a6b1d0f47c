/** The command line: picocli commands that call the other modules. */
@NullMarked
package trinity.cli;

import org.jspecify.annotations.NullMarked;
