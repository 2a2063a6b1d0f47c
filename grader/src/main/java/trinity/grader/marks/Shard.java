package trinity.grader.marks;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trinity.core.Wording;
import trinity.grader.io.GradingException;

/** One of {@code count} even parts of a class, numbered from 1. */
public record Shard(int index, int count) {
  /** Reads {@code 2/5}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([1-9][0-9]{0,5})/([1-9][0-9]{0,5})").matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new GradingException(
          "`--shard` takes I/N with I from 1 to N, such as 2/5, not " + Wording.quote(text));
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** This shard's part of a list, which every shard must have in the same order. */
  public <T> List<T> select(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
