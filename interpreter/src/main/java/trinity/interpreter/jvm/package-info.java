/** The engine that compiles the core form to JVM bytecode. */
@NullMarked
package trinity.interpreter.jvm;

import org.jspecify.annotations.NullMarked;
