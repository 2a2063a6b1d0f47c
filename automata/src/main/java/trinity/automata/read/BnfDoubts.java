package trinity.automata.read;

import static trinity.core.Wording.quote;

import java.util.List;
import java.util.Set;
import trinity.automata.grammar.Draft;
import trinity.core.text.Text;

/** Any word of plain BNF can be a terminal, so a slip is no error. These are the usual ones. */
final class BnfDoubts {
  private final Draft draft;
  private final Set<String> heads;
  private final boolean quotesItsTerminals;

  BnfDoubts(Draft draft, Set<String> heads, List<BnfWord> words) {
    this.draft = draft;
    this.heads = heads;
    quotesItsTerminals =
        words.stream()
            .anyMatch(
                word -> word.name().isQuoted() && word.name().unquoted().matches("[\\w,;+]+"));
  }

  /** Takes a rule's words, with its final semicolon if it has one. */
  void check(List<BnfWord> rule) {
    for (int at = 2; at < rule.size(); at++) {
      BnfWord word = rule.get(at);
      if (isRunTogether(word.text())) {
        String apart = String.join(" ", word.text().split(""));
        asTerminal(word, Text.of("for several symbols write `%s`", apart));
      } else if (word.is("#") && isProse(rule.subList(at + 1, rule.size()))) {
        asTerminal(word, Text.of("put two blanks before a comment, or start it with `//`"));
      } else if (quotesItsTerminals && (word.is("{") || word.is("["))) {
        asTerminal(word, Text.of("for a repetition write `(a b)*`, and for an option `(a b)?`"));
      } else if (word.isArrow() && word.is(rule.get(1).text()) && rule.get(at - 2).is(",")) {
        asTerminal(word, Text.of("start each rule on a line of its own"));
      }
    }
    BnfWord last = rule.get(rule.size() - 1);
    if (last.is(";") && anAlternativeEndsInASemicolon(rule)) {
      draft.doubt(
          last.name(),
          Text.of("this `;` is read as the end of the rule"),
          Text.of("for a terminal, put it in quotes"));
    }
  }

  private void asTerminal(BnfWord word, Text remedy) {
    draft.doubt(
        word.name(),
        Text.of("%s is read as one terminal", quote(word.text())),
        Text.of("%s; for a terminal, put it in quotes", remedy));
  }

  /** As a blackboard has {@code aSb}. */
  private boolean isRunTogether(String text) {
    return !heads.contains(text)
        && text.matches("[a-z0-9A-Z]{2,5}")
        && heads.stream().allMatch(head -> !head.matches("\\w\\w+"))
        && text.chars().anyMatch(c -> c <= 'Z' && heads.contains(Character.toString(c)));
  }

  private boolean isProse(List<BnfWord> rest) {
    return rest.stream()
        .takeWhile(word -> !word.startsLine() && !word.is("|"))
        .anyMatch(word -> word.text().matches("\\p{L}{3,}") && !heads.contains(word.text()));
  }

  private static boolean anAlternativeEndsInASemicolon(List<BnfWord> rule) {
    for (int at = 1; at < rule.size(); at++) {
      if (rule.get(at).is("|") && rule.get(at - 1).is(";")) {
        return true;
      }
    }
    return false;
  }
}
