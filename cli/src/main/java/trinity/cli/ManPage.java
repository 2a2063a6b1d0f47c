package trinity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.Writer;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prints the manual page, from the same descriptions as {@code --help}, so the two cannot drift
 * apart.
 */
final class ManPage {
  private final StringBuilder page = new StringBuilder();

  private ManPage() {}

  public static void main(String[] arguments) {
    Terminal none =
        new Terminal(
            InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter(), false, false);
    System.out.writeBytes(new ManPage().write(Commands.all(none)).getBytes(UTF_8));
    System.out.flush();
  }

  private String write(CommandLine root) {
    CommandSpec spec = root.getCommandSpec();
    page.append(".TH TRINITY 1 \"\" \"Trinity ").append(Commands.version()).append("\"\n");
    page.append(
        ".SH NAME\ntrinity, gcl, lanscii, vecti \\- run, show and grade the stages of four teaching languages\n");
    page.append(".SH SYNOPSIS\n");
    verbatim(
        Stream.of(spec.usageMessage().customSynopsis()).map(String::strip).toArray(String[]::new));
    page.append(".SH DESCRIPTION\n");
    describe(spec);
    page.append(".SH COMMANDS\n");
    subcommands(root);
    page.append(
        """
        .SH ENVIRONMENT
        .TP
        .B JAVA_HOME
        The Java to run on, version 17 or later. By default, the one on the path.
        .TP
        .B TRINITY_JAVA_OPTS
        Options for Java, such as \\-Xmx8g.
        .TP
        .B NO_COLOR
        Turns colour off.
        .SH FILES
        The manual, handouts, examples and ready suites are in share/trinity, beside the bin folder.
        """);
    return page.toString();
  }

  private void subcommands(CommandLine parent) {
    for (CommandLine command : parent.getSubcommands().values()) {
      page.append(".SS ").append(command.getCommandSpec().qualifiedName()).append('\n');
      describe(command.getCommandSpec());
    }
  }

  private void describe(CommandSpec spec) {
    text(String.join(" ", spec.usageMessage().description()));
    for (ArgSpec argument : spec.args()) {
      String names =
          argument instanceof OptionSpec option ? String.join(", ", option.names()) + " " : "";
      page.append(".TP\n.B ");
      text(names + (argument.arity().max() == 0 ? "" : argument.paramLabel()));
      text(String.join(" ", argument.description()));
    }
    page.append(".PP\n");
    verbatim(spec.usageMessage().footer());
  }

  private void verbatim(String[] lines) {
    page.append(".nf\n");
    Stream.of(lines).forEach(this::text);
    page.append(".fi\n");
  }

  /** The leading {@code \&} keeps a line that starts with a dot or a quote from being a request. */
  private void text(String line) {
    page.append("\\&")
        .append(
            line.stripTrailing()
                .replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("%n", " "))
        .append('\n');
  }
}
