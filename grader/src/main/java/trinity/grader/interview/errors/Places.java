package trinity.grader.interview.errors;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Coordinate;
import trinity.grader.interview.Counting;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Place;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Remark;
import trinity.toolkit.Stage;

/**
 * Reads the places in a team's messages. A number is a line or a column if the word before it says
 * so, or if the numbers in the same setting agree with the places of known mistakes.
 */
final class Places {

  /** How many symbols may lie between a number and the word or the number that it goes with. */
  private static final int MOST_SYMBOLS = 4;

  private static final Pattern ROW = Pattern.compile("(?i)row|fila");

  /**
   * What surrounds a number: the word before it, or the symbols that join it to other numbers. The
   * 3 of {@code at (3, 4)} has the settings {@code at(} and {@code _,0}.
   */
  private record Setting(String text) {}

  private record Numeral(int value, Coordinate label, List<Setting> settings) {}

  private final Corrections corrections;
  private final Counting usual;
  private final Map<Setting, Coordinate> meanings = new HashMap<>();
  private final Map<Stage, Counting> countings = new EnumMap<>(Stage.class);

  /** The phases whose messages usually have a place. */
  private final Set<Stage> placed = EnumSet.noneOf(Stage.class);

  /** Learns from the first message of each rejection. */
  Places(Map<Sample, String> messages, Interview interview) {
    corrections = interview.corrections();
    learnSettings(messages);
    Map<Stage, List<Map.Entry<Place, Place>>> seen = new EnumMap<>(Stage.class);
    Map<Stage, Integer> unplaced = new EnumMap<>(Stage.class);
    messages.forEach(
        (sample, message) -> {
          RightAnswer right = sample.right();
          List<Place> places = read(message);
          if (places.isEmpty()) {
            unplaced.merge(right.failed(), 1, Integer::sum);
          } else {
            seen.computeIfAbsent(right.failed(), any -> new ArrayList<>())
                .add(Map.entry(places.get(0), Place.of(right.source(), offsetOf(right))));
          }
        });
    usual =
        Counting.learn(
            seen.values().stream().flatMap(List::stream).toList(), Counting.EXACT, corrections);
    seen.forEach(
        (phase, pairs) -> {
          countings.put(phase, Counting.learn(pairs, usual, corrections));
          if (pairs.size() >= unplaced.getOrDefault(phase, 0)) {
            placed.add(phase);
          }
          if (phase.compareTo(Stage.CHECK) < 0) {
            remark(pairs, countingOf(phase), interview);
          }
        });
  }

  private static int offsetOf(RightAnswer right) {
    return Math.max(0, right.errors().get(0).placeOf("token").start());
  }

  private void learnSettings(Map<Sample, String> messages) {
    Map<Setting, List<Coordinate.Sighting>> sightings = new HashMap<>();
    messages.forEach(
        (sample, message) -> {
          Set<Setting> met = new HashSet<>();
          for (Numeral numeral : numeralsIn(message)) {
            for (Setting setting : numeral.settings()) {
              if (met.add(setting)) {
                sightings
                    .computeIfAbsent(setting, any -> new ArrayList<>())
                    .add(
                        new Coordinate.Sighting(
                            numeral.value(), sample.right().source(), offsetOf(sample.right())));
              }
            }
          }
        });
    sightings.forEach(
        (setting, all) -> {
          // A number that never changes, such as the 1 of a quoted `1`, agrees only by chance.
          if (all.stream().map(Coordinate.Sighting::number).distinct().count() > 1) {
            meanings.put(setting, Coordinate.byAgreement(all));
          }
        });
  }

  private static void remark(
      List<Map.Entry<Place, Place>> pairs, Counting counting, Interview interview) {
    if (!counting.equals(Counting.EXACT)) {
      interview.remark(Remark.OFFSET);
    }
    if (pairs.stream().noneMatch(pair -> pair.getKey().hasColumn())) {
      interview.remark(Remark.NO_COLUMNS);
    }
  }

  Counting countingOf(Stage phase) {
    return countings.getOrDefault(phase, usual);
  }

  /** Whether the team's messages of a phase usually have a place. */
  boolean areGivenIn(Stage phase) {
    return placed.contains(phase);
  }

  /** The places that a text names, as they are written. */
  List<Place> read(String text) {
    Pattern told = corrections.place();
    if (told != null) {
      return Place.allIn(text, told);
    }
    List<Numeral> numerals =
        numeralsIn(text).stream().filter(each -> !isRowOfAMatrix(each)).toList();
    boolean isLabelled = numerals.stream().anyMatch(each -> each.label() == Coordinate.LINE);
    List<Coordinate> meant = numerals.stream().map(each -> meaningOf(each, isLabelled)).toList();
    int firstLine = meant.indexOf(Coordinate.LINE);
    int step = firstLine > 0 && meant.get(firstLine - 1) == Coordinate.COLUMN ? -1 : 1;
    List<Place> places = new ArrayList<>();
    for (int at = 0; at < numerals.size(); at++) {
      if (meant.get(at) == Coordinate.LINE) {
        int next = at + step;
        boolean hasColumn =
            next >= 0 && next < meant.size() && meant.get(next) == Coordinate.COLUMN;
        places.add(
            new Place(
                numerals.get(at).value(),
                hasColumn ? numerals.get(next).value() : Place.NO_COLUMN));
      }
    }
    return places.stream().distinct().toList();
  }

  /** "Row" names a line only for a team that has shown so, or that has no other way to. */
  private boolean isRowOfAMatrix(Numeral numeral) {
    return numeral.label() == Coordinate.LINE
        && ROW.matcher(numeral.settings().get(0).text()).find()
        && meanings.containsValue(Coordinate.LINE)
        && meanings.get(numeral.settings().get(0)) != Coordinate.LINE;
  }

  /** Where one number is called a line, no other is taken for one. */
  private Coordinate meaningOf(Numeral numeral, boolean isLineLabelled) {
    if (numeral.label() != Coordinate.OTHER) {
      return numeral.label();
    }
    return numeral.settings().stream()
        .map(setting -> meanings.getOrDefault(setting, Coordinate.OTHER))
        .filter(
            meaning ->
                meaning == Coordinate.COLUMN || (meaning == Coordinate.LINE && !isLineLabelled))
        .findFirst()
        .orElse(Coordinate.OTHER);
  }

  private static List<Numeral> numeralsIn(String text) {
    Atoms atoms = new Atoms(text);
    List<Numeral> numerals = new ArrayList<>();
    for (int at = 0; at < atoms.size(); at++) {
      // The 2 of `undeclared2` is part of a word, unlike that of `line2` or `L2`.
      boolean endsAWord =
          atoms.get(at).isGlued()
              && atoms.get(at - 1).isWord()
              && atoms.get(at - 1).text().length() > 1
              && Coordinate.byLabel(atoms, at) == Coordinate.OTHER;
      if (atoms.isSmallNumber(at) && !endsAWord) {
        numerals.add(
            new Numeral(
                atoms.signedValueAt(at), Coordinate.byLabel(atoms, at), settingsOf(atoms, at)));
      }
    }
    return numerals;
  }

  private static List<Setting> settingsOf(Atoms atoms, int index) {
    String before = neighbour(atoms, index, -1);
    String after = neighbour(atoms, index, 1);
    boolean followsNumber = before.endsWith("0");
    boolean leadsNumber = after.endsWith("0");
    Setting joined = new Setting((followsNumber ? before : "") + "_" + (leadsNumber ? after : ""));
    if (followsNumber) {
      // In `(NUMBER, '7', 3, 40)` the number before the line is a token that is quoted.
      return leadsNumber ? List.of(joined, new Setting("_" + after)) : List.of(joined);
    }
    return leadsNumber ? List.of(new Setting(before), joined) : List.of(new Setting(before));
  }

  /** The symbols on one side of a number, outwards, and then the word or number that ends them. */
  private static String neighbour(Atoms atoms, int index, int step) {
    StringBuilder shapes = new StringBuilder();
    for (int at = index + step; at >= 0 && at < atoms.size(); at += step) {
      if (atoms.get(step > 0 ? at : at + 1).startsLine()
          || Math.abs(at - index) > MOST_SYMBOLS + 1) {
        break;
      }
      shapes.append(atoms.get(at).shape());
      if (!atoms.get(at).isSymbol()) {
        break;
      }
    }
    return shapes.toString();
  }
}
