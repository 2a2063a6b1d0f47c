package trinity.grader.interview.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;

/**
 * How a team writes one type.
 *
 * @param type as the reference names it, with the script's sizes
 * @param phrase the team's atoms
 */
record TypeWord(String type, List<String> phrase) {
  /** The sizes in the script's types, which stand for any size. No place is as large. */
  static final Pattern SIZE = Pattern.compile("230|290");

  /** Stands for a size that the team does not write. */
  static final String UNSAID = "?";

  private static final int LONGEST_PHRASE = 32;

  /** How far after its sizes a type's own word may come. */
  private static final int REACH_OF_A_WORD = 5;

  /** What one answer has on one side of a mention of the name, from the name outwards. */
  record Side(String type, int step, List<String> atoms) {
    static Side of(String type, int step, Atoms answer, int name) {
      return new Side(
          type,
          step,
          IntStream.iterate(name + step, at -> at >= 0 && at < answer.size(), at -> at + step)
              .limit(TableListing.REACH + LONGEST_PHRASE)
              .mapToObj(at -> answer.get(at).text())
              .takeWhile(text -> !text.equalsIgnoreCase(answer.get(name).text()))
              .toList());
    }

    String at(int index) {
      return index < atoms.size() ? atoms.get(index) : "";
    }

    /** Other numbers are places, which shift with the length of the type. */
    String shapeAt(int index) {
      return at(index).matches("[0-9]+") && !SIZE.matcher(at(index)).matches() ? "0" : at(index);
    }

    boolean hasWordAt(int index) {
      return !at(index).isEmpty() && Character.isLetter(at(index).codePointAt(0));
    }
  }

  /** Where some answers first differ; {@link TableListing#REACH} if that is not near the name. */
  static int firstDifference(List<Side> sides) {
    return IntStream.range(0, TableListing.REACH)
        .filter(index -> sides.stream().map(side -> side.shapeAt(index)).distinct().count() > 1)
        .findFirst()
        .orElse(TableListing.REACH);
  }

  /** Takes the same side of the same mention, for each type. */
  static List<TypeWord> learn(List<Side> sides) {
    int start = firstDifference(sides);
    Set<String> plainTypes = sides.stream().map(Side::type).collect(Collectors.toSet());
    List<TypeWord> words = new ArrayList<>();
    for (Side side : sides) {
      int size = side.atoms().size();
      List<String> phrase =
          new ArrayList<>(
              side.atoms().subList(Math.min(start, size), Math.min(end(side, sides, start), size)));
      if (side.step() < 0) {
        Collections.reverse(phrase);
      }
      // The language's own name for another type is no wording: it is what the team believes.
      String written = String.join(" ", phrase).toLowerCase(Locale.ROOT);
      if (!phrase.isEmpty()) {
        words.add(new TypeWord(plainTypes.contains(written) ? written : side.type(), phrase));
      }
    }
    return words;
  }

  /** A phrase takes the type's sizes, a word if it has any, and as many more as tell it apart. */
  private static int end(Side side, List<Side> all, int start) {
    long sizes = SIZE.matcher(side.type()).results().count();
    int end = start + 1;
    for (int at = start; at < start + LONGEST_PHRASE && sizes > 0; at++) {
      if (SIZE.matcher(side.at(at)).matches()) {
        sizes--;
        end = at + 1;
      }
    }
    if (end > start + 1 && IntStream.range(start, end).noneMatch(side::hasWordAt)) {
      end =
          IntStream.range(end, end + REACH_OF_A_WORD)
                  .filter(side::hasWordAt)
                  .findFirst()
                  .orElse(end - 1)
              + 1;
    }
    int length = end;
    for (Side other : all) {
      int differs =
          IntStream.range(start, start + LONGEST_PHRASE)
              .filter(at -> !side.shapeAt(at).equals(other.shapeAt(at)))
              .findFirst()
              .orElse(0);
      if (differs >= length && IntStream.rangeClosed(length, differs).allMatch(side::hasWordAt)) {
        end = Math.max(end, differs + 1);
      }
    }
    return end;
  }

  /** The type that stands from an atom on, with its sizes filled in; null if this does not. */
  @Nullable String readAt(Atoms atoms, int start) {
    if (start < 0 || start + phrase.size() > atoms.size()) {
      return null;
    }
    Map<String, String> sizes = new HashMap<>();
    for (int i = 0; i < phrase.size(); i++) {
      Atoms.Atom atom = atoms.get(start + i);
      if (SIZE.matcher(phrase.get(i)).matches() && atom.isDigits()) {
        sizes.put(phrase.get(i), atom.text());
      } else if (!phrase.get(i).equals(atom.text()) && !isPlace(i, atom)) {
        return null;
      }
    }
    return SIZE.matcher(type).replaceAll(size -> sizes.getOrDefault(size.group(), UNSAID));
  }

  /** A size may come with its own line and column. Only a 1 can be a size that goes unsaid. */
  private boolean isPlace(int index, Atoms.Atom atom) {
    return atom.isDigits()
        && SIZE.matcher(type).find()
        && phrase.get(index).matches("[2-9]|[0-9]{2,}");
  }

  /** Whether it is the word for a type, whatever its sizes. */
  boolean isFor(String other) {
    return withoutSizes(type).equals(withoutSizes(other));
  }

  static String withoutSizes(String type) {
    return type.replaceAll("[0-9?]+", "");
  }
}
