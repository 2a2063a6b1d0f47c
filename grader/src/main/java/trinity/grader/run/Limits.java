package trinity.grader.run;

/**
 * What a command and all its descendants may use together. Sizes are in bytes.
 *
 * @param memory memory in use, not address space: the JVM and GHC reserve far more than they use
 * @param output for each of standard output and standard error
 */
public record Limits(long memory, long output, long disk, long processes) {}
