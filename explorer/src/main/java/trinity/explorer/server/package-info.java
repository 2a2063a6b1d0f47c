/** The local server, and the processes that compile and run programs for it. */
@NullMarked
package trinity.explorer.server;

import org.jspecify.annotations.NullMarked;
