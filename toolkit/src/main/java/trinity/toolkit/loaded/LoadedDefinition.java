package trinity.toolkit.loaded;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.automata.Refusal;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.lr.Describer;
import trinity.automata.lr.LrTable;
import trinity.automata.regex.Dfa;
import trinity.core.Outline;
import trinity.core.Source;
import trinity.core.text.Text;
import trinity.lexer.Lexer;
import trinity.toolkit.Stage;
import trinity.toolkit.automata.Automata;
import trinity.toolkit.pipeline.Definition;

/** The stages of a language that a file defines. Nothing in it changes once it is made. */
public final class LoadedDefinition implements Definition<TreeBuilder.Phrase, Void> {
  private final Source source;
  private final String name;
  private final List<String> extensions;
  private final Lexicon lexicon;
  private final LrTable table;
  private final Operations operations;
  private final LoadedCourse course;
  private final LoadedParser parser;
  private final Map<Stage, List<Pattern>> untested = new EnumMap<>(Stage.class);
  private final Set<String> freelyWorded = new HashSet<>();
  private @Nullable Automata automata;

  /**
   * An entry of {@code [tokens]}.
   *
   * @param written its pattern, or its fixed text
   * @param shortest the shortest text that it takes
   * @param error the message for text that the language forbids; empty for a token
   */
  public record TokenRule(
      String key,
      String written,
      boolean isFixed,
      String shortest,
      String error,
      @Nullable Long max) {}

  /**
   * Reads a file.
   *
   * @throws Refusal at its first mistake
   */
  public LoadedDefinition(Source source) {
    this.source = source;
    TomlKeys file = TomlKeys.of(source);
    file.allowOnly(
        List.of(
            "name", "extensions", "comments", "blanks", "grammar", "tokens", "course", "untested"));
    lexicon = new Lexicon(source, file);
    name = nameIn(file);
    extensions = extensionsIn(file, name);
    table = RuleReader.of(source, file, lexicon).table();
    TomlKeys open = file.table("untested");
    open.allowOnly(List.of("lex", "parse"));
    for (Stage stage : List.of(Stage.LEX, Stage.PARSE)) {
      untested.put(
          stage, open.texts(stage.toString()).stream().map(LoadedDefinition::patternOf).toList());
    }
    operations = new Operations(rules(), lexicon);
    Set<String> labels =
        rules().rules().stream()
            .map(Rule::label)
            .filter(label -> !label.isEmpty())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Set<String> leaves =
        lexicon.tokens().stream()
            .filter(token -> token.role().variesInText())
            .map(LoadedToken::name)
            .collect(Collectors.toSet());
    course = new LoadedCourse(file.table("course"), labels, leaves);
    freelyWorded.addAll(course.unlisted());
    freelyWorded.addAll(FreeWording.labelsIn(rules(), lexicon, operations));
    parser =
        new LoadedParser(
            table, lexicon, new TreeBuilder(rules(), lexicon, operations, freelyWorded));
  }

  /** The name goes into those of files and commands. */
  private static String nameIn(TomlKeys file) {
    TomlKeys.Quoted name =
        file.required("name", Text.of("`name = \"calc\"`, above the first heading"));
    if (!name.value().matches("[A-Za-z][\\w-]{0,39}")) {
      throw TomlKeys.mistake(
          name, Text.of("a language's name is one word of A to Z, digits, `_` and `-`"));
    }
    return name.value();
  }

  private static List<String> extensionsIn(TomlKeys file, String name) {
    List<String> extensions = new ArrayList<>();
    for (TomlKeys.Quoted written : file.texts("extensions")) {
      String extension = written.value().toLowerCase(Locale.ROOT).replaceFirst("^\\.?", ".");
      if (!extension.matches("\\.[\\w-]+")) {
        throw TomlKeys.mistake(
            written, Text.of("an extension is a dot and one word, such as `.calc`"));
      } else if (List.of(".toml", ".in", ".out").contains(extension)) {
        throw TomlKeys.mistake(written, Text.of("a suite keeps other files under `%s`", extension));
      }
      extensions.add(extension);
    }
    return extensions.isEmpty()
        ? List.of("." + name.toLowerCase(Locale.ROOT))
        : List.copyOf(extensions);
  }

  private static Pattern patternOf(TomlKeys.Quoted written) {
    try {
      Pattern pattern = Pattern.compile(written.value());
      if (pattern.matcher("").find()) {
        throw TomlKeys.mistake(
            written, Text.of("this matches the empty text, and so leaves nothing to test"));
      }
      return pattern;
    } catch (PatternSyntaxException e) {
      throw new Refusal(
          TomlKeys.diagnostic(written, Text.of("this is no regular expression"))
              .label(Text.verbatim(e.getDescription())));
    }
  }

  /** Whether a program holds something on which the course does not mark a stage. */
  public boolean leavesUntested(String program, Stage stage) {
    return untested.getOrDefault(stage, List.of()).stream()
        .anyMatch(pattern -> pattern.matcher(program).find());
  }

  public Source source() {
    return source;
  }

  public String name() {
    return name;
  }

  public List<String> extensions() {
    return extensions;
  }

  /** The grammar, in which each terminal is named by its token's key. */
  public Grammar rules() {
    return table.grammar();
  }

  /** Whether a team may print the nodes of a label in any way, or not at all. */
  public boolean isFreelyWorded(String label) {
    return freelyWorded.contains(label);
  }

  public Operations operations() {
    return operations;
  }

  /** The lexer's automaton. A rule's action is its key, which is empty for what is skipped. */
  public Dfa dfa() {
    return lexicon.dfa();
  }

  /** Those with a fixed text first, and otherwise in the order of the file. */
  public List<TokenRule> tokenRules() {
    List<TokenRule> entries = new ArrayList<>();
    for (LexRule rule : lexicon.rules()) {
      if (!rule.key().isEmpty()) {
        String shortest = requireNonNull(spellings().shortest(lexicon.rules().indexOf(rule)));
        entries.add(
            new TokenRule(
                rule.key(),
                rule.written().value(),
                rule.isFixed(),
                shortest,
                rule.error(),
                rule.max()));
      }
    }
    return entries;
  }

  public Spellings spellings() {
    return lexicon.spellings();
  }

  /** The numbers of the lexer's rules for comments. */
  public List<Integer> comments() {
    return lexicon.comments();
  }

  /** Made on demand, since only traces and pages need the parser's states in words. */
  public synchronized Automata automata() {
    if (automata == null) {
      automata = new Automata(lexicon.dfa(), Describer.describe(table));
    }
    return automata;
  }

  @Override
  public Lexer newLexer() {
    return new DfaLexer(lexicon);
  }

  @Override
  public trinity.parser.Grammar<TreeBuilder.Phrase> grammar() {
    return parser;
  }

  @Override
  public Outline outline(TreeBuilder.Phrase program, Outline.Decorations none) {
    return TreeBuilder.rootOf(program, rules().start());
  }

  @Override
  public LoadedCourse course() {
    return course;
  }
}
