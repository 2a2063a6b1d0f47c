package trinity.toolkit.loaded;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.automata.AutomataCode;
import trinity.automata.Method;
import trinity.automata.Refusal;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Name;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.listing.Study;
import trinity.automata.lr.LrTable;
import trinity.automata.read.GrammarFiles;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.core.text.Text;

/** Reads the {@code grammar} of a language's file, and refuses one that no parser should have. */
final class RuleReader {
  private final Lexicon lexicon;

  /** The file with all but its rules blanked out, so that each keeps its place. */
  private final Source rules;

  /** Names such as {@code UMINUS}, which only lend a precedence. */
  private final Set<String> lenders;

  static RuleReader of(Source source, TomlKeys file, Lexicon lexicon) {
    Text example = Text.of("`grammar = 'program : TkNum+ => Program'`, above the first heading");
    return new RuleReader(source, file.required("grammar", example), lexicon);
  }

  private RuleReader(Source file, TomlKeys.Quoted grammar, Lexicon lexicon) {
    if (!file.text(grammar).equals(grammar.value())) {
      throw new Refusal(
          TomlKeys.diagnostic(grammar, Text.of("TOML would change the backslashes of these rules"))
              .help(Text.of("put them between three single quotes, `'''`")));
    }
    this.lexicon = lexicon;
    String before = file.text().substring(0, grammar.span().start());
    rules =
        new Source(
            file.name(),
            before.chars().mapToObj(c -> c == '\n' ? "\n" : " ").collect(Collectors.joining())
                + grammar.value());
    lenders =
        Pattern.compile("%prec\\s+(\\w+)")
            .matcher(grammar.value())
            .results()
            .map(found -> found.group(1))
            .collect(Collectors.toSet());
  }

  /** The LALR(1) table, in which each terminal is named by its token's key. */
  LrTable table() {
    Study study = new Study(checked(read(LoadedToken::name)), Method.LALR);
    if (!study.kindsLeft().isEmpty()) {
      Grammar spelt = requireNonNull(asSpelt().value());
      Diagnostic first = new Study(spelt, Method.LALR).explained().get(0).diagnostic();
      throw new Refusal(
          first.help(Text.of("`trinity grammar` on this file explains every conflict")));
    }
    return study.lrTable(Method.LALR);
  }

  /** The rules for a person to read, who finds {@code "+"} easier than {@code TkPlus}. */
  Result<Grammar> asSpelt() {
    return read(
        token ->
            token.role().variesInText()
                ? token.name()
                : '"' + token.spelling().replace("\n", "\\n") + '"');
  }

  private Result<Grammar> read(Function<LoadedToken, String> naming) {
    return GrammarFiles.readLanguage(
        rules,
        written -> {
          LoadedToken token = tokenOf(written);
          return token == null ? written : new Name(naming.apply(token), written.span());
        });
  }

  private Grammar checked(Result<Grammar> read) {
    if (!read.diagnostics().isEmpty()) {
      Diagnostic first = read.diagnostics().get(0);
      throw new Refusal(
          first.code().isError()
              ? first
              : TomlKeys.diagnostic(first.span(), first.headline())
                  .help(
                      Text.of(
                          "use it in another rule, give it an alternative that ends, or remove it")));
    }
    Grammar grammar = requireNonNull(read.value());
    for (Symbol terminal : grammar.terminals()) {
      if (lenders.contains(terminal.name()) && lexicon.named(terminal.name()) == null) {
        throw unknown(new Name(terminal.name(), terminal.span()));
      }
    }
    for (Rule rule : grammar.rules()) {
      Symbol lender = rule.rankedAs();
      if (lender != null && lender.rank() == null && !rule.body().contains(lender)) {
        throw TomlKeys.mistake(
            rule.span(), Text.of("`%%prec %s` needs a line such as `%%right %s`", lender, lender));
      }
    }
    return grammar;
  }

  /** Null for a name that only lends a precedence. */
  private @Nullable LoadedToken tokenOf(Name written) {
    boolean isSign = !written.isQuoted() && !written.text().matches("[\\p{L}\\p{N}_].*");
    if (isSign && rules.text().contains("\"")) {
      // Among quoted terminals, a bare sign is far likelier to be notation that was misread.
      throw new Refusal(
          TomlKeys.diagnostic(
                  written, Text.of("%s means nothing here", Wording.quote(written.text())))
              .note(
                  Text.of(
                      "`?`, `*` and `+` must touch what they repeat; brackets must be repeated, or hold a choice as in `(a | b)`; `=> Label` ends an alternative"))
              .help(Text.of("if it is a token, put it between quotes")));
    }
    LoadedToken token = written.isQuoted() ? null : lexicon.named(written.text());
    if (token == null && !written.isQuoted() && lenders.contains(written.text())) {
      return null;
    }
    token = token != null ? token : lexicon.spelt(written.unquoted());
    token = token != null ? token : lexicon.spelt(written.unquoted().replace("\\n", "\n"));
    if (token == null) {
      throw unknown(written);
    }
    return token;
  }

  private Refusal unknown(Name written) {
    if (written.isQuoted()) {
      return new Refusal(
          Diagnostic.of(
                  AutomataCode.BAD_SYMBOL,
                  written,
                  Text.of("no token is spelt %s", Wording.quote(written.unquoted())))
              .help(
                  Text.of(
                      "add it under `[tokens]`; a token that has a `role` goes by its key, without quotes")));
    }
    List<String> known = new ArrayList<>(lexicon.tokens().stream().map(LoadedToken::name).toList());
    Pattern.compile("(?m)^\\h*(\\w+)\\s*(?::|->|→)")
        .matcher(rules.text())
        .results()
        .forEach(head -> known.add(head.group(1)));
    String meant = Spelling.closest(written.text(), known);
    Diagnostic error =
        Diagnostic.of(
            AutomataCode.BAD_SYMBOL,
            written,
            Text.of("%s has no rule, and is no token", Wording.quote(written.text())));
    return new Refusal(meant == null ? error : error.help(Text.of("did you mean `%s`?", meant)));
  }
}
