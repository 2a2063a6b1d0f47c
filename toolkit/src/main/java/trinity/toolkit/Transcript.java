package trinity.toolkit;

/** How a {@link Job} ended, with all that it wrote to standard output and standard error. */
public record Transcript(Outcome outcome, String output, String errors) {}
