/** Trinity's types and static rules. */
@NullMarked
package trinity.checker.trinity;

import org.jspecify.annotations.NullMarked;
