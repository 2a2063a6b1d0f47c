package trinity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import trinity.core.text.MessageLocale;
import trinity.toolkit.Engine;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/**
 * The flags and help of the main command. They are built by hand, because picocli's annotations are
 * read by reflection, which would slow every start.
 */
final class StageOptions {
  /** When to use colour. */
  enum Colour {
    AUTO,
    ALWAYS,
    NEVER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The explorer's page. It shows all stages at once, so it is no {@link Format} of one. */
  private static final String HTML = "html";

  private StageOptions() {}

  static Object[] formats() {
    List<Object> formats = new ArrayList<>(List.of(Format.values()));
    formats.add(HTML);
    return formats.toArray();
  }

  static CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name("trinity");
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description("The programs; - is standard input.")
            .build());
    spec.addOption(value("-e", "PROGRAM", "Take the program from this text.").build());
    spec.addOption(
        choice(
            "--stage",
            "STAGE",
            Stage.values(),
            "What to show: ${COMPLETION-CANDIDATES}. The default is run."));
    spec.addOption(
        choice(
            "--format",
            "FORMAT",
            formats(),
            "How to show it: ${COMPLETION-CANDIDATES}. The default is text."));
    spec.addOption(
        OptionSpec.builder("--trace")
            .arity("0")
            .description("Print each step of the stage: lex, parse, check, run or translate.")
            .build());
    spec.addOption(
        OptionSpec.builder("--detail")
            .arity("0")
            .description(
                "With --trace: live rules, LR items, steps inside expressions, every redex.")
            .build());
    spec.addOption(
        choice(
            "--lang",
            "LANGUAGE",
            Language.values(),
            "One of ${COMPLETION-CANDIDATES}, or a language's .toml file. By default the extension decides."));
    spec.addOption(
        choice(
            "--color",
            "WHEN",
            Colour.values(),
            "One of ${COMPLETION-CANDIDATES}. By default, on a terminal unless NO_COLOR is set."));
    spec.addOption(
        choice(
            "--engine",
            "ENGINE",
            Engine.values(),
            "What runs the program: ${COMPLETION-CANDIDATES}. The default, auto, compiles what runs often."));
    spec.addOption(value("--max-depth", "N", "Most calls in progress at once (100000).").build());
    spec.addOption(value("--max-cells", "N", "Most cells in one value (100000000).").build());
    spec.addOption(value("--max-steps", "N", "Most loop iterations and calls (no limit).").build());
    spec.addOption(locale());
    spec.addOption(help());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    describe(spec);
    return spec;
  }

  /** Only for help and completion: {@link LocaleOption} has read the flag already. */
  static OptionSpec locale() {
    return choice(
        LocaleOption.FLAG,
        "LOCALE",
        MessageLocale.tags().toArray(),
        "The language of messages: ${COMPLETION-CANDIDATES}. By default TRINITY_LOCALE, or on a terminal the system's.");
  }

  static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static void describe(CommandSpec spec) {
    spec.usageMessage()
        .sortOptions(false)
        .customSynopsis(
            "trinity [OPTION...] (FILE... | - | -e PROGRAM)", "       trinity COMMAND [--help] ...")
        .description("Runs a program, or shows one stage of its compilation.", "")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Examples:",
            "  trinity examples/hello.ty                  run a program",
            "  trinity --stage=lex examples/hello.ty      list its tokens",
            "  trinity --stage=check --format=dot a.ty    draw its typed tree, for Graphviz",
            "  trinity -e 'program print 6 * 7; end;'     run one line",
            "  trinity explore examples/fibonacci.ty      see every phase in a browser",
            "  trinity explain E0312                      read about an error",
            "",
            "Exit codes:",
            "  0 success            3 lexical error   6 the program aborted",
            "  1 a difference       4 syntax error    7 a limit was passed",
            "  2 bad usage or file  5 static error   70 a bug in Trinity");
  }

  private static OptionSpec.Builder value(String name, String label, String description) {
    return OptionSpec.builder(name).paramLabel(label).type(String.class).description(description);
  }

  private static OptionSpec choice(
      String name, String label, Object[] choices, String description) {
    OptionSpec.Builder option =
        value(name, label, description).completionCandidates(names(choices));
    if (name.equals("--color")) {
      // As with ls and grep, a bare --color means always, and leaves the next word alone.
      option
          .arity("0..1")
          .preprocessor(
              (rest, command, flag, info) -> {
                if (!"=".equals(info.get("separator"))
                    && (rest.isEmpty() || !names(choices).contains(rest.peek()))) {
                  rest.push("always");
                }
                return false;
              });
    }
    return option.build();
  }

  static List<String> names(Object[] choices) {
    List<String> names = new ArrayList<>();
    for (Object choice : choices) {
      names.add(choice.toString());
    }
    return names;
  }
}
