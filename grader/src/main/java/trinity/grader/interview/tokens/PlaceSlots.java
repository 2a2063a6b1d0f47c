package trinity.grader.interview.tokens;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Coordinate;

/**
 * Which numbers of an entry are its line and its column, counted from its name: in {@code 3: Id zqa
 * at 7} they are -1 and 1.
 *
 * @param column 0 if the team gives none
 * @param isLabelled whether a word such as "line" comes before the line
 */
record PlaceSlots(int line, int column, boolean isLabelled) {
  /**
   * What one slot holds beside each name that has a number there.
   *
   * @param lines how far it lies from the name
   */
  private record Slot(int nth, Coordinate label, List<Coordinate.Sighting> sightings, int lines) {
    static Slot of(int nth, List<Mention> mentions) {
      List<Mention> filled = mentions.stream().filter(each -> each.number(nth) >= 0).toList();
      if (filled.isEmpty()) {
        return new Slot(nth, Coordinate.OTHER, List.of(), 0);
      }
      Mention last = filled.get(filled.size() - 1);
      return new Slot(
          nth,
          Coordinate.byLabel(last.atoms(), last.number(nth)),
          filled.stream()
              .map(
                  each ->
                      new Coordinate.Sighting(
                          each.atoms().signedValueAt(each.number(nth)),
                          each.token().source(),
                          each.token().start()))
              .toList(),
          Math.abs(last.linesTo(last.number(nth))));
    }

    Coordinate meaning() {
      return label != Coordinate.OTHER ? label : Coordinate.byAgreement(sightings);
    }
  }

  /** Null if no number beside the names is their line. */
  static @Nullable PlaceSlots learn(List<Mention> mentions) {
    List<Slot> slots =
        IntStream.rangeClosed(-Mention.REACH, Mention.REACH)
            .filter(nth -> nth != 0)
            .mapToObj(nth -> Slot.of(nth, mentions))
            // The first and the last name lack the numbers that belong to a neighbour's entry.
            .filter(slot -> slot.sightings().size() == mentions.size())
            .toList();
    Slot line = best(slots, Coordinate.LINE, each -> each.due().line());
    Slot column = best(slots, Coordinate.COLUMN, each -> each.due().column());
    return line == null
        ? null
        : new PlaceSlots(
            line.nth(), column == null ? 0 : column.nth(), line.label() == Coordinate.LINE);
  }

  private static @Nullable Slot best(
      List<Slot> slots, Coordinate meaning, ToIntFunction<Coordinate.Sighting> due) {
    return slots.stream()
        .filter(slot -> slot.meaning() == meaning)
        .min(
            Comparator.comparingInt((Slot slot) -> -Coordinate.agreements(slot.sightings(), due))
                .thenComparingInt(Slot::lines)
                .thenComparingInt(slot -> Math.abs(slot.nth())))
        .orElse(null);
  }
}
