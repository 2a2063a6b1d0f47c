package trinity.cli;

/** What a subcommand does, once picocli has filled in its annotated fields. */
interface Action {
  /**
   * Gives the exit code. It may throw picocli's {@code ParameterException} for bad usage; an {@link
   * UncheckedIOException} is taken to mean that standard output has failed.
   */
  int run();
}
