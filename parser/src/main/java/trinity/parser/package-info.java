/** Stage 2, tokens to trees: runs the tables that CUP makes, and explains syntax errors. */
@NullMarked
package trinity.parser;

import org.jspecify.annotations.NullMarked;
