package trinity.automata.grammar;

import java.util.ArrayList;
import java.util.List;
import trinity.automata.AutomataCode;
import trinity.automata.Refusal;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.core.text.Text;

/** Terminals to be parsed, each with its place. The last is the end of the input. */
public record Sentence(List<Symbol> terminals, List<Span> spans) {
  private static final int LONGEST = 500;

  /** Takes the longest spelling of a terminal each time, so that {@code id+id} needs no blanks. */
  public static Sentence read(Source source, Grammar grammar) {
    String text = source.text().strip().equals("ε") ? "" : source.text();
    List<Symbol> terminals = new ArrayList<>();
    List<Span> spans = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      Span longest = Span.at(at);
      for (String spelling : grammar.spellings().keySet()) {
        if (text.startsWith(spelling, at) && at + spelling.length() > longest.end()) {
          longest = new Span(at, at + spelling.length());
        }
      }
      Symbol terminal = grammar.spellings().get(source.text(longest));
      if (terminal == null && text.substring(at).strip().equals(grammar.end().name())) {
        break;
      } else if (terminal == null) {
        throw unknownWord(source, at, grammar);
      } else if (terminals.size() == LONGEST) {
        throw Refusal.tooLarge(
            Text.of("the sentence"), Text.count(LONGEST, "%s terminal", "%s terminals"));
      }
      terminals.add(terminal);
      spans.add(longest);
      at = longest.end();
    }
    terminals.add(grammar.end());
    spans.add(Span.at(text.stripTrailing().length()));
    return new Sentence(terminals, spans);
  }

  private static Refusal unknownWord(Source source, int start, Grammar grammar) {
    String word = source.text().substring(start).split("\\s", 2)[0];
    String meant = Spelling.closest(word, grammar.spellings().keySet());
    List<String> some = grammar.terminals().stream().map(Symbol::name).toList();
    return new Refusal(
        Diagnostic.of(
                AutomataCode.BAD_SYMBOL,
                new Span(start, start + word.length()),
                Text.of("%s is no terminal of the grammar", Wording.quote(word)))
            .help(
                meant != null
                    ? Text.of("did you mean %s?", Wording.quote(meant))
                    : Text.of(
                        "a sentence is written with the terminals' names: %s",
                        Wording.quote(String.join(" ", some.subList(0, some.size() - 1))))));
  }
}
