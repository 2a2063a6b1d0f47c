/** GCL's types and static rules. */
@NullMarked
package trinity.checker.gcl;

import org.jspecify.annotations.NullMarked;
