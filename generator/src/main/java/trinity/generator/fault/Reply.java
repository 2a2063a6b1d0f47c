package trinity.generator.fault;

/** What an implementation did with a program. */
public record Reply(int exitCode, String out, String err) {}
