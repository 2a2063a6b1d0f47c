package trinity.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/**
 * Translates the comments and messages of a template of code, which stand between ⟦ and ⟧.
 *
 * <p>In a sentence, a tag or code between ⟨ and ⟩ is a placeholder, and a line break is a space. So
 * the catalogue knows {@code ⟦The lexer of «Language».⟧} as {@code The lexer of %s.}. English keeps
 * the template's line breaks, and a translated comment is wrapped anew.
 */
final class MarkedSentences {
  private static final int WIDTH = 100;

  /** The start of the line, the sentence, and the rest of the line. */
  private static final Pattern MARKED = Pattern.compile("(?m)^([^⟦\n]*)⟦([^⟧]*)⟧(.*)$");

  private static final Pattern LINE_BREAK = Pattern.compile("\n *(?:(?:#|//|\\*) )?");
  private static final Pattern HOLE = Pattern.compile("«[^»]*»|⟨[^⟩]*⟩");
  private static final Pattern COMMENT_START =
      Pattern.compile("( *)(|# |// |\\* |/\\*\\*? |\"\"\")");

  /** A line is never broken inside code. */
  private static final Pattern WORD = Pattern.compile("(?:`[^`]*`|⟨[^⟩]*⟩|\\{@[^}]*}|\\S)+");

  private MarkedSentences() {}

  static String translate(String template, MessageLocale locale) {
    return MARKED
        .matcher(template)
        .replaceAll(marked -> Matcher.quoteReplacement(linesOf(marked, locale)));
  }

  private static String linesOf(MatchResult marked, MessageLocale locale) {
    String before = marked.group(1);
    String english = marked.group(2);
    String after = marked.group(3);
    String lines =
        locale.isEnglish()
            ? before + english + after
            : laidOut(before, textOf(english).in(locale), after);
    return lines.replaceAll("[⟨⟩]", "");
  }

  private static Text textOf(String english) {
    Matcher holes = HOLE.matcher(LINE_BREAK.matcher(english).replaceAll(" "));
    Object[] arguments = holes.results().map(MatchResult::group).toArray();
    return Text.fromData(holes.replaceAll("%s"), arguments);
  }

  /** A sentence that shares its line with code, as in a string, stays on that line. */
  private static String laidOut(String before, String sentence, String after) {
    Matcher comment = COMMENT_START.matcher(before);
    if (!comment.matches() || (before + sentence + after).length() <= WIDTH) {
      return before + sentence + after;
    }
    String indent = comment.group(1);
    String stars = indent + " * ";
    return switch (comment.group(2)) {
      case "/** " -> indent + "/**\n" + wrapped(stars, stars, sentence, "") + "\n" + indent + after;
      case "/* " -> wrapped(before, indent + "   ", sentence, after);
      case "\"\"\"" -> wrapped(before, indent, sentence, after);
      default -> wrapped(before, before, sentence, after);
    };
  }

  private static String wrapped(String firstMargin, String margin, String sentence, String end) {
    List<String> lines = new ArrayList<>();
    List<String> words = WORD.matcher(sentence).results().map(MatchResult::group).toList();
    String line = firstMargin + words.get(0);
    for (String word : words.subList(1, words.size())) {
      if (line.length() + 1 + word.length() + end.length() > WIDTH) {
        lines.add(line);
        line = margin + word;
      } else {
        line = String.join(" ", line, word);
      }
    }
    lines.add(line + end);
    return String.join("\n", lines);
  }
}
