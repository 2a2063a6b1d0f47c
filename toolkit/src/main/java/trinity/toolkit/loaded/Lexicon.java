package trinity.toolkit.loaded;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.automata.Refusal;
import trinity.automata.regex.Construction;
import trinity.automata.regex.Dfa;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.TokenKind.Role;

/** A language's tokens, comments and blanks, and the one automaton that finds them all. */
final class Lexicon {
  private static final Map<String, Role> ROLES =
      Map.of("name", Role.NAME, "number", Role.NUMBER, "string", Role.STRING);

  /** One character at a time, so that a language can make a token of a line end. */
  private static final String BLANK = "[ \\t\\n]";

  /** The last rule, which takes any one character that starts no other. */
  static final LexRule STRAY = LexRule.skipping(new TomlKeys.Quoted("[\\s\\S]", Span.at(0)));

  private final Source source;

  /** Where two match equally far, the earlier wins. */
  private final List<LexRule> rules = new ArrayList<>();

  private final Map<String, LoadedToken> tokens = new LinkedHashMap<>();
  private final List<Integer> comments = new ArrayList<>();
  private final Dfa dfa;
  private final Spellings spellings;

  Lexicon(Source source, TomlKeys file) {
    this.source = source;
    TomlKeys table = file.table("tokens");
    List<LexRule> listed = table.keys().stream().map(key -> ruleOf(table, key)).toList();
    if (listed.isEmpty()) {
      throw new Refusal(
          TomlKeys.diagnostic(file.placeOf("tokens"), Text.of("the language has no tokens"))
              .help(Text.of("list them under `[tokens]`, as in `TkPlus = \"+\"`")));
    }
    listed.stream().filter(LexRule::isFixed).forEach(rules::add);
    listed.stream().filter(rule -> !rule.isFixed()).forEach(rules::add);
    for (TomlKeys.Quoted pattern : file.texts("comments")) {
      comments.add(rules.size());
      rules.add(LexRule.skipping(pattern));
    }
    int written = rules.size();
    rules.add(
        LexRule.skipping(
            requireNonNullElse(file.text("blanks"), new TomlKeys.Quoted(BLANK, Span.at(0)))));
    rules.add(STRAY);
    dfa = construct();
    spellings = new Spellings(dfa);
    for (int rule = 0; rule < rules.size(); rule++) {
      refuseEmpty(rule);
      if (rule < written) {
        refuseHidden(rule);
      }
    }
    if (spellings.startsNothing("\n")) {
      throw new Refusal(
          TomlKeys.diagnostic(
                  file.placeOf("blanks"), Text.of("a line end is neither a blank nor a token"))
              .help(Text.of("add `\\n` to the pattern, since every file ends with one")));
    }
    listed.stream()
        .filter(LexRule::makesToken)
        .forEach(rule -> tokens.put(rule.key(), tokenOf(rule, listed)));
  }

  private static LexRule ruleOf(TomlKeys table, String key) {
    if (List.of("name", "extensions", "comments", "grammar").contains(key)
        && !table.isTable(key)
        && !isOneWord(table, key)) {
      throw new Refusal(
          TomlKeys.diagnostic(table.placeOf(key), Text.of("`%s` is under `[tokens]`", key))
              .help(Text.of("move it above the first heading")));
    } else if (!key.matches("[A-Za-z_]\\w*") || key.equals("EOF")) {
      throw new Refusal(
          TomlKeys.diagnostic(
                  table.placeOf(key), Text.of("%s cannot name a token", Wording.quote(key)))
              .help(
                  Text.of(
                      "use letters, digits and `_`, as in `TkPlus = \"+\"`; `EOF` is the end of the file")));
    } else if (!table.isTable(key)) {
      return new LexRule(requireNonNull(table.text(key)), true, key, null, "", null);
    }
    TomlKeys entry = table.table(key);
    entry.allowOnly(List.of("pattern", "role", "max", "error"));
    TomlKeys.Quoted role = entry.text("role");
    TomlKeys.Quoted error = entry.text("error");
    if (role != null && !ROLES.containsKey(role.value())) {
      throw TomlKeys.mistake(
          role,
          Text.of("`role` is `name`, `number` or `string`, not %s", Wording.quote(role.value())));
    } else if (error != null && (role != null || error.value().isBlank())) {
      throw TomlKeys.mistake(error, Text.of("an `error` is a message, and goes without a `role`"));
    } else if (entry.has("max") && (role == null || !role.value().equals("number"))) {
      throw TomlKeys.mistake(entry.placeOf("max"), Text.of("`max` goes with `role = \"number\"`"));
    }
    return new LexRule(
        entry.required("pattern", Text.verbatim("`pattern = '[0-9]+'`")),
        false,
        key,
        role == null ? null : ROLES.get(role.value()),
        error == null ? "" : error.value(),
        entry.number("max"));
  }

  /** A language may well have the keyword {@code name}. */
  private static boolean isOneWord(TomlKeys table, String key) {
    return table.texts(key).stream().map(TomlKeys.Quoted::value).toList().equals(List.of(key));
  }

  private Dfa construct() {
    StringBuilder all = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    for (LexRule rule : rules) {
      spans.add(new Span(all.length(), all.length() + rule.pattern().length()));
      all.append(rule.pattern()).append('\n');
    }
    try {
      Dfa built = new Construction(new Source(source.name(), all.toString()), spans).dfa();
      List<Dfa.Rule> described =
          rules.stream()
              .map(rule -> new Dfa.Rule(lineOf(rule), rule.pattern(), rule.key()))
              .toList();
      return new Dfa(
          described,
          built.macros(),
          built.states(),
          built.subsets(),
          built.starts(),
          built.ranges());
    } catch (Refusal refusal) {
      Diagnostic error = refusal.diagnostic();
      throw error.hasPlace() ? new Refusal(error.at(inFile(error.span(), spans))) : refusal;
    }
  }

  /** 0 for the usual blanks and the last rule, which the file does not write. */
  private int lineOf(LexRule rule) {
    return rule.written().span().end() == 0 ? 0 : source.line(rule.written());
  }

  private Span inFile(Span place, List<Span> patterns) {
    int rule = (int) patterns.stream().filter(span -> span.end() < place.start()).count();
    TomlKeys.Quoted written = rules.get(rule).written();
    int shift = written.span().start() - patterns.get(rule).start();
    return source.text(written).equals(rules.get(rule).pattern())
        ? new Span(place.start() + shift, place.end() + shift)
        : written.span();
  }

  private void refuseEmpty(int rule) {
    if (dfa.subsets().get(0).matched().contains(rule)) {
      throw new Refusal(
          TomlKeys.diagnostic(rules.get(rule).written(), Text.of("this matches the empty text"))
              .help(
                  Text.of(
                      "a lexer must take at least one character each time; `+` repeats at least once")));
    }
  }

  private void refuseHidden(int rule) {
    if (spellings.shortest(rule) != null) {
      return;
    }
    LexRule hidden = rules.get(rule);
    Diagnostic error =
        TomlKeys.diagnostic(
            hidden.written(),
            hidden.key().isEmpty()
                ? Text.of("this comment can never match")
                : Text.of("`%s` can never match", hidden.key()));
    for (Dfa.Subset subset : dfa.subsets()) {
      if (subset.matched().contains(rule)) {
        throw new Refusal(
            error
                .label(
                    rules.get(subset.matched().get(0)).written(),
                    Text.of("this matches the same text, and wins"))
                .note(
                    Text.of(
                        "the longest match wins, then a fixed spelling, then the first listed")));
      }
    }
    throw new Refusal(error);
  }

  private LoadedToken tokenOf(LexRule rule, List<LexRule> listed) {
    Role role = rule.role();
    if (role != null) {
      boolean sharesRole = listed.stream().filter(other -> other.role() == role).count() > 1;
      return LoadedToken.varying(rule.key(), tokens.size(), role, sharesRole);
    }
    String text = requireNonNull(spellings.shortest(rules.indexOf(rule)));
    if (!rule.isFixed() && !text.isBlank() && spellings.isEndless(rules.indexOf(rule))) {
      throw new Refusal(
          TomlKeys.diagnostic(
                  rule.written(),
                  Text.of("`%s` matches many texts, and needs a `role`", rule.key()))
              .help(
                  Text.of(
                      "add `role = \"name\"`, `\"number\"` or `\"string\"`, so that listings and trees show its text")));
    } else if (rule.isFixed() && text.matches("(?s).*\\[(\\^|.-.).*].*")) {
      throw new Refusal(
          TomlKeys.diagnostic(
                  rule.written(),
                  Text.of("this is taken as a fixed spelling, but looks like a pattern"))
              .help(Text.of("write `%s = { pattern = '…', role = \"…\" }`", rule.key())));
    }
    Role look =
        Character.isLetter(text.charAt(0))
            ? Role.KEYWORD
            : text.matches("[()\\[\\]{},;:.\\s]") ? Role.PUNCTUATION : Role.OPERATOR;
    return new LoadedToken(rule.key(), tokens.size(), text, look, false);
  }

  /** In the order of the file. */
  List<LoadedToken> tokens() {
    return List.copyOf(tokens.values());
  }

  @Nullable LoadedToken named(String key) {
    return tokens.get(key);
  }

  /** The keyword or symbol that a whole text is; null if it is none. */
  @Nullable LoadedToken spelt(String text) {
    int rule = spellings.ruleOf(text);
    LoadedToken token = rule == Dfa.NONE ? null : tokens.get(rules.get(rule).key());
    return token == null || token.role().variesInText() ? null : token;
  }

  List<LexRule> rules() {
    return rules;
  }

  List<Integer> comments() {
    return comments;
  }

  Dfa dfa() {
    return dfa;
  }

  Spellings spellings() {
    return spellings;
  }
}
