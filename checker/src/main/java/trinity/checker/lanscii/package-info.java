/** Lanscii's types and static rules. */
@NullMarked
package trinity.checker.lanscii;

import org.jspecify.annotations.NullMarked;
