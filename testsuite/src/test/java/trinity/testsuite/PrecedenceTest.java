package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Tries every pair of binary operators against the table in the language's reference. */
class PrecedenceTest {
  private enum Grouping {
    LEFT,
    RIGHT,
    /** Two in a row are a syntax error. */
    NONE,
    /** Two in a row make one node, which neither pair of parentheses does. */
    CHAIN
  }

  private record Level(Grouping grouping, List<String> operators) {
    Level(Grouping grouping, String operators) {
      this(grouping, List.of(operators.split(" ")));
    }
  }

  @Test
  void trinity() {
    verify(
        "trinity",
        "program print %s; end;",
        new Level(Grouping.LEFT, "|"),
        new Level(Grouping.LEFT, "&"),
        new Level(Grouping.NONE, "== /= < <= > >="),
        new Level(Grouping.LEFT, "+ - .+. .-."),
        new Level(Grouping.LEFT, "* / % div mod .*. ./. .%. .div. .mod."));
  }

  @Test
  void gcl() {
    verify(
        "gcl",
        "{ print %s }",
        new Level(Grouping.LEFT, ","),
        new Level(Grouping.LEFT, "or"),
        new Level(Grouping.LEFT, "and"),
        new Level(Grouping.LEFT, "== <>"),
        new Level(Grouping.NONE, "< <= > >="),
        new Level(Grouping.LEFT, "+ -"),
        new Level(Grouping.LEFT, "*"),
        new Level(Grouping.LEFT, "."));
  }

  @Test
  void lanscii() {
    verify(
        "lanscii",
        "{ write %s }",
        new Level(Grouping.LEFT, "\\/"),
        new Level(Grouping.LEFT, "/\\"),
        new Level(Grouping.LEFT, "= /="),
        new Level(Grouping.NONE, "< <= > >="),
        new Level(Grouping.LEFT, "~ &"),
        new Level(Grouping.LEFT, "+ -"),
        new Level(Grouping.LEFT, "* / %"));
  }

  @Test
  void vectorinox() {
    verify(
        "vectorinox",
        "write %s",
        new Level(Grouping.LEFT, "||"),
        new Level(Grouping.LEFT, "&&"),
        new Level(Grouping.CHAIN, "= != < <= > >="),
        new Level(Grouping.LEFT, "+ -"),
        new Level(Grouping.LEFT, "* / % ."),
        new Level(Grouping.RIGHT, "**"));
  }

  private static void verify(String language, String frame, Level... loosestFirst) {
    for (int i = 0; i < loosestFirst.length; i++) {
      for (int j = 0; j < loosestFirst.length; j++) {
        Grouping expected =
            i == j ? loosestFirst[i].grouping() : i > j ? Grouping.LEFT : Grouping.RIGHT;
        for (String first : loosestFirst[i].operators()) {
          for (String second : loosestFirst[j].operators()) {
            assertEquals(expected, grouping(language, frame, first, second), first + " " + second);
          }
        }
      }
    }
  }

  /** The course's trees have no positions and no node for parentheses, so they can be compared. */
  private static Grouping grouping(String language, String frame, String first, String second) {
    Run bare = parse(language, frame, "a %s b %s c".formatted(first, second));
    if (bare.exitCode() != 0) {
      return Grouping.NONE;
    } else if (bare.equals(parse(language, frame, "(a %s b) %s c".formatted(first, second)))) {
      return Grouping.LEFT;
    }
    return bare.equals(parse(language, frame, "a %s (b %s c)".formatted(first, second)))
        ? Grouping.RIGHT
        : Grouping.CHAIN;
  }

  private static Run parse(String language, String frame, String expression) {
    return Run.trinity(
        "--lang=" + language,
        "--stage=parse",
        "--format=course",
        "-e",
        frame.formatted(expression));
  }
}
