package trinity.automata.document;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The ways to write a document. Each writes what it can show of the blocks. */
public enum Markup {
  TEXT,
  MARKDOWN,
  LATEX,
  DOT;

  /** Code between backquotes, which may itself be a backquote. */
  private static final Pattern CODE = Pattern.compile("`(`|[^`]+)`");

  public String write(List<Block> blocks) {
    Function<Block, List<String>> writer =
        switch (this) {
          case TEXT -> TextMarkup::lines;
          case MARKDOWN -> MarkdownMarkup::lines;
          case LATEX -> LatexMarkup::lines;
          case DOT -> DotMarkup::lines;
        };
    StringBuilder text = new StringBuilder();
    boolean followsHeading = false;
    for (Block block : blocks) {
      List<String> lines = writer.apply(block);
      if (!lines.isEmpty()) {
        text.append(text.isEmpty() || (followsHeading && this == TEXT) ? "" : "\n");
        text.append(
            lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining()));
        followsHeading = block instanceof Block.Heading;
      }
    }
    return this == LATEX ? LatexMarkup.document(text.toString()) : text.toString();
  }

  /** Writes prose, with its words and its code each in their own way. */
  static String prose(String prose, UnaryOperator<String> words, UnaryOperator<String> code) {
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (Matcher found = CODE.matcher(prose); found.find(); end = found.end()) {
      text.append(words.apply(prose.substring(end, found.start())))
          .append(code.apply(found.group(1)));
    }
    return text + words.apply(prose.substring(end));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
