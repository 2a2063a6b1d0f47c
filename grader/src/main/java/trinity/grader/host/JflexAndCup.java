package trinity.grader.host;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.grader.io.Names;

/** JFlex and CUP, from the jars in a submission or else from the system. */
final class JflexAndCup {
  private static final Pattern USES_CUP = Pattern.compile("java_cup|%cup");
  private static final Pattern LEXER_CLASS = Pattern.compile("(?m)^%class\\s++(\\w++)");
  private static final Pattern PARSER_CLASS = Pattern.compile("(?m)^class\\s++(\\w++)\\s*+;");
  private static final Pattern PARSER_USE =
      Pattern.compile("\\bnew\\s++(\\w*(?i:pars|sinta|synta)\\w*+)\\s*+\\(");
  private static final Pattern SYMBOL_USE =
      Pattern.compile("\\b(\\w*(?i:sym|simb|token)\\w*+)\\.[A-Z]\\w*+(?!\\s*+\\()");
  private static final Pattern PARSER_OPTION = Pattern.compile("-parser\\s++(\\w++)");
  private static final Pattern SYMBOLS_OPTION = Pattern.compile("-symbols\\s++(\\w++)");

  private static final String JFLEX = "jflex/Main.class";
  private static final String OLD_JFLEX = "JFlex/Main.class";
  private static final String CUP = "java_cup/Main.class";
  private static final String SYSTEM_JFLEX = "/usr/share/java/jflex.jar";
  private static final String SYSTEM_CUP = "/usr/share/java/cup.jar";

  private JflexAndCup() {}

  static boolean isTool(Sources sources, String jar) {
    return Stream.of(JFLEX, OLD_JFLEX, CUP).anyMatch(tool -> sources.holds(jar, tool));
  }

  /** The first is the one that a {@code main} in the file would belong to. */
  static List<String> classesOf(Sources sources, String specification) {
    if (!isGrammar(specification)) {
      return List.of(requireNonNullElse(sources.find(specification, LEXER_CLASS), "Yylex"));
    }
    String named = sources.find(specification, PARSER_CLASS);
    return named != null
        ? List.of(named, named + "Sym")
        : List.of(
            generatedName(sources, PARSER_OPTION, PARSER_USE, "parser"),
            generatedName(sources, SYMBOLS_OPTION, SYMBOL_USE, "sym"));
  }

  private static boolean isGrammar(String specification) {
    return Names.extension(specification).equals(".cup");
  }

  static boolean isInstalledFor(Sources sources, Tools tools, String specification)
      throws IOException, InterruptedException {
    return isGrammar(specification)
        ? sources.jarWith(CUP) != null || tools.has("cup")
        : sources.jarWith(JFLEX) != null
            || sources.jarWith(OLD_JFLEX) != null
            || tools.has("jflex");
  }

  /** The step that makes Java of a specification. */
  static String generate(Sources sources, Tools tools, String specification, List<String> libraries)
      throws IOException, InterruptedException {
    if (isGrammar(specification)) {
      return cup(sources, specification);
    }
    String arguments = " -q -d " + Shell.OUTPUT + " " + Shell.path(specification);
    for (String entry : List.of(JFLEX, OLD_JFLEX)) {
      String jar = sources.jarWith(entry);
      if (jar != null) {
        // Some releases leave CUP's run-time classes to another jar.
        return ("java " + Java.classPath(jar, libraries) + " ")
            + (Names.stem(entry).replace('/', '.') + arguments);
      }
    }
    // Debian's script would split a name at its spaces.
    return (exists(SYSTEM_JFLEX, tools) ? "java -jar " + SYSTEM_JFLEX : "jflex") + arguments;
  }

  private static String cup(Sources sources, String grammar) {
    String jar = sources.jarWith(CUP);
    List<String> classes = classesOf(sources, grammar);
    String names = " -parser " + classes.get(0) + " -symbols " + classes.get(1);
    // A team that has conflicts passes its own `-expect`, and CUP settles them the same way.
    return (jar == null ? "cup" : "java -cp " + Shell.path(jar) + " java_cup.Main")
        + (" -expect 10000 -nowarn -nosummary -destdir " + Shell.OUTPUT + names)
        + (" < " + Shell.path(grammar));
  }

  /**
   * What CUP must call a class: as in the team's script, or as its code uses and does not write.
   */
  private static String generatedName(Sources sources, Pattern option, Pattern use, String usual) {
    List<String> code =
        sources.ending(".flex", ".jflex", ".lex", ".java", ".cup").stream()
            .filter(file -> !sources.has(file, Java.GENERATED))
            .toList();
    Stream<String> told =
        sources.ending("", ".sh", ".bat", ".md", ".txt").stream()
            .flatMap(file -> sources.findAll(file, option).stream());
    Stream<String> used =
        code.stream()
            .flatMap(file -> sources.findAll(file, use).stream())
            .filter(name -> !name.matches(".*(?:Exception|Error|Factory)|Symbol"))
            .filter(
                name ->
                    code.stream()
                        .noneMatch(file -> sources.findAll(file, Java.CLASS).contains(name)));
    return Stream.concat(told, used).findFirst().orElse(usual);
  }

  /** A team's jars, and the system's CUP unless it is among them. */
  static List<String> withRuntime(Sources sources, Tools tools, List<String> own)
      throws IOException, InterruptedException {
    List<String> jars = new ArrayList<>(own);
    // JFlex carries an older part of CUP, which must not hide the team's.
    jars.sort(
        Comparator.comparing(jar -> sources.holds(jar, JFLEX) || sources.holds(jar, OLD_JFLEX)));
    boolean usesCup =
        !sources.ending(".cup").isEmpty()
            || sources.ending(".java", ".flex", ".jflex", ".lex").stream()
                .anyMatch(file -> sources.has(file, USES_CUP));
    if (usesCup && sources.jarWith(CUP) == null && exists(SYSTEM_CUP, tools)) {
      jars.add(0, SYSTEM_CUP);
    }
    return jars;
  }

  private static boolean exists(String jar, Tools tools) throws IOException, InterruptedException {
    return !tools.ask("ls " + jar).isEmpty();
  }
}
