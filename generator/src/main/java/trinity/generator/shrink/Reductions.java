package trinity.generator.shrink;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import trinity.core.Span;
import trinity.generator.Node;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** The texts that one cut makes of a program. Most are no programs; the caller sorts them out. */
final class Reductions {
  /** Below a large node, only this many nodes are tried in its place. */
  private static final int MOST_DESCENDANTS = 40;

  private static final Pattern LINE = Pattern.compile(".*\n|.+");
  private static final Pattern CHARACTER = Pattern.compile("(?s).");

  private final Profile profile;
  private final String text;
  private final List<Span> tokens;
  private final Set<String> found = new LinkedHashSet<>();

  private Reductions(Profile profile, Reading reading) {
    this.profile = profile;
    this.text = reading.text();
    this.tokens = reading.tokens().stream().map(Token::span).toList();
  }

  /** Shortest first. */
  static List<String> of(Profile profile, Reading reading, Stage stage) {
    Reductions all = new Reductions(profile, reading);
    Repair repair = stage == Stage.LEX ? null : Repair.of(profile, reading);
    if (repair == null) {
      all.dropRuns(all.matchesOf(LINE));
      all.dropRuns(all.tokens);
      all.dropRuns(all.matchesOf(CHARACTER));
    } else {
      repair.tree().all().forEach(node -> all.reduce(node, repair));
      all.dropFewTokens();
    }
    return all.found.stream()
        .filter(each -> each.length() < all.text.length() || all.hasALiteralForALetter(each))
        .sorted(Comparator.comparingInt(String::length))
        .toList();
  }

  /** The one change that is a step forward, though the text stays as long. */
  private boolean hasALiteralForALetter(String other) {
    return other.length() == text.length()
        && other.chars().filter(Character::isLetter).count()
            < text.chars().filter(Character::isLetter).count();
  }

  private void reduce(Node node, Repair repair) {
    Span span = repair.spanOf(node);
    for (String role : node.children().stream().map(Node::role).distinct().toList()) {
      List<Span> items =
          node.children().stream()
              .filter(child -> child.role().equals(role))
              .map(repair::spanOf)
              .toList();
      replace(span, textOf(Span.of(items)));
      for (Span run : runsOf(items)) {
        // The separator of a list may stand on either side of what is dropped.
        replace(run, "");
        replace(new Span(run.start(), tokenAfter(run).end()), "");
        replace(new Span(tokenBefore(run).start(), run.end()), "");
      }
    }
    node.all().stream()
        .limit(MOST_DESCENDANTS)
        .forEach(descendant -> replace(span, textOf(repair.spanOf(descendant))));
    for (String literal : profile.words("simplest")) {
      replace(span, literal);
      replace(span, profile.fill("use", literal));
    }
    profile.section("shortest").forEach(phrase -> replace(span, phrase.value()));
    // Parentheses are no part of the tree.
    replace(new Span(tokenBefore(span).start(), tokenAfter(span).end()), textOf(span));
  }

  private void dropFewTokens() {
    for (int first = 0; first < tokens.size(); first++) {
      for (int last = first; last < Math.min(first + 3, tokens.size()); last++) {
        replace(Span.of(tokens.get(first), tokens.get(last)), "");
      }
    }
  }

  private void dropRuns(List<Span> items) {
    runsOf(items).forEach(run -> replace(run, ""));
  }

  /** The whole list, its halves, its quarters, and so on down to each item. */
  private static List<Span> runsOf(List<Span> items) {
    List<Span> runs = new ArrayList<>();
    for (int length = items.size(); length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
      for (int first = 0; first < items.size(); first += length) {
        runs.add(Span.of(items.subList(first, Math.min(first + length, items.size()))));
      }
    }
    return runs;
  }

  private List<Span> matchesOf(Pattern pattern) {
    return pattern.matcher(text).results().map(each -> new Span(each.start(), each.end())).toList();
  }

  private Span tokenAfter(Span span) {
    return tokens.stream().filter(token -> token.start() >= span.end()).findFirst().orElse(span);
  }

  private Span tokenBefore(Span span) {
    return tokens.stream()
        .filter(token -> token.end() <= span.start())
        .reduce(span, (earlier, later) -> later);
  }

  private String textOf(Span span) {
    return text.substring(span.start(), span.end());
  }

  private void replace(Span span, String replacement) {
    found.add(text.substring(0, span.start()) + replacement + text.substring(span.end()));
  }
}
