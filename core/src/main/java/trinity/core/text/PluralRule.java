package trinity.core.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which form of a sentence goes with an amount. A catalogue's header gives the rule as an
 * expression of C, as in {@code Plural-Forms: nplurals=2; plural=(n != 1);}.
 *
 * @param forms how many forms the language has
 * @param expression without blanks
 */
public record PluralRule(int forms, String expression) {
  static final PluralRule ENGLISH = new PluralRule(2, "n!=1");

  /** From the loosest to the tightest. An operator comes before any that it starts with. */
  private static final List<List<String>> OPERATORS =
      List.of(
          List.of("||"),
          List.of("&&"),
          List.of("==", "!="),
          List.of("<=", ">=", "<", ">"),
          List.of("%"));

  static PluralRule inHeader(String header) {
    Matcher rule =
        Pattern.compile("nplurals=(\\d+);plural=([^;\n]+)").matcher(header.replace(" ", ""));
    return rule.find() ? new PluralRule(Integer.parseInt(rule.group(1)), rule.group(2)) : ENGLISH;
  }

  /** Counts from 0. */
  public int formFor(long amount) {
    return (int) new Evaluation(expression, Math.abs(amount)).conditional();
  }

  /** Evaluates by recursive descent. As in C, truth is 1 and falsehood 0. */
  private static final class Evaluation {
    private final String text;
    private final long amount;
    private int at;

    Evaluation(String text, long amount) {
      this.text = text;
      this.amount = amount;
    }

    long conditional() {
      long condition = binary(0);
      if (!take("?")) {
        return condition;
      }
      long then = conditional();
      take(":");
      long otherwise = conditional();
      return condition != 0 ? then : otherwise;
    }

    private long binary(int level) {
      if (level == OPERATORS.size()) {
        return operand();
      }
      long value = binary(level + 1);
      for (String operator = takeAny(level); operator != null; operator = takeAny(level)) {
        value = apply(operator, value, binary(level + 1));
      }
      return value;
    }

    private long operand() {
      if (take("n")) {
        return amount;
      } else if (take("!")) {
        return operand() == 0 ? 1 : 0;
      } else if (take("(")) {
        long value = conditional();
        take(")");
        return value;
      }
      int start = at;
      while (at < text.length() && Character.isDigit(text.charAt(at))) {
        at++;
      }
      return Long.parseLong(text.substring(start, at));
    }

    private static long apply(String operator, long left, long right) {
      if (operator.equals("%")) {
        return left % right;
      }
      boolean holds =
          switch (operator) {
            case "||" -> left != 0 || right != 0;
            case "&&" -> left != 0 && right != 0;
            case "==" -> left == right;
            case "!=" -> left != right;
            case "<=" -> left <= right;
            case ">=" -> left >= right;
            case "<" -> left < right;
            default -> left > right;
          };
      return holds ? 1 : 0;
    }

    private @Nullable String takeAny(int level) {
      for (String operator : OPERATORS.get(level)) {
        if (take(operator)) {
          return operator;
        }
      }
      return null;
    }

    private boolean take(String symbol) {
      boolean isNext = text.startsWith(symbol, at);
      at += isNext ? symbol.length() : 0;
      return isNext;
    }
  }
}
