/**
 * Trinity's Java API. A {@link trinity.toolkit.Job} takes one program through the stages and prints
 * what the {@code trinity} command would:
 *
 * <pre>{@code
 * Transcript result = Job.ofText("sum.ty", "program print 1 + 2; end;").stage(Stage.PARSE).capture("");
 * }</pre>
 *
 * <p>This package, and the types of {@code trinity.core} that it mentions, keep working in later
 * releases. Other packages are public only so that the modules can reach one another.
 */
@NullMarked
package trinity.toolkit;

import org.jspecify.annotations.NullMarked;
