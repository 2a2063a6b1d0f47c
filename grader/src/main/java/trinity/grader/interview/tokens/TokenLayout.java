package trinity.grader.interview.tokens;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Reply;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Script;
import trinity.grader.suite.Corrections;

/** Cuts a team's list of tokens into entries. It is learnt from programs of names alone. */
final class TokenLayout {
  /**
   * Each spares a lexer some fault that another may meet: blanks between names, line ends, empty
   * lines. The names' lengths differ, so that a length or an end is not taken for a place.
   */
  static final List<String> NAMES =
      List.of(
          "      zqa          zqbbb     zqcc\n\n\n                zqdddd       zqe\n\n\n\n"
              + "                              zqfff\n                       zqgg",
          "        zqa\n                zqbbb\n            zqcc\n                         zqdddd",
          "zqa zqbbb zqcc zqdddd",
          "    zqa");

  private final boolean isOnStandardError;
  private final @Nullable LineHeadings headings;
  private final Separators separators;
  private final @Nullable EntryShape shape;

  /** The wordings of what has a place but is no token, such as an entry for the file's end. */
  private final Set<String> frame = new HashSet<>();

  /** Takes the answers to {@link #NAMES} that show all their names; at least one. */
  TokenLayout(List<Sample> samples, Corrections corrections) {
    Sample model = samples.get(0);
    isOnStandardError = Mention.allIn(model, model.reply().out()).isEmpty();
    String list = model.reply().stream(isOnStandardError);
    boolean hasSeveral = model.right().tokens().size() > 1;
    headings = hasSeveral ? LineHeadings.learn(list, model.right().tokens()) : null;
    List<Mention> unsplit = Mention.allIn(model, headings == null ? list : headings.spread(list));
    separators = unsplit.size() > 1 ? Separators.learn(unsplit) : Separators.NONE;
    List<Mention> names = Mention.allIn(model, listIn(model.reply()));
    PlaceSlots slots =
        PlaceSlots.learn(
            samples.stream()
                .flatMap(each -> Mention.allIn(each, listIn(each.reply())).stream())
                .toList());
    if (corrections.place() != null) {
      shape = EntryShape.toldBy(corrections.place());
    } else if (slots == null || names.isEmpty()) {
      shape = null;
    } else {
      shape = EntryShape.learn(slots, names.get(0), names.size() > 1 ? names.get(1) : null);
    }
    entries(model.reply()).stream()
        .filter(entry -> !Script.holdsAName(entry.text()))
        .collect(Collectors.groupingBy(Entry::wording, Collectors.counting()))
        .forEach((wording, count) -> frame.addAll(count == 1 ? Set.of(wording) : Set.of()));
  }

  boolean isOnStandardError() {
    return isOnStandardError;
  }

  /** The text that holds the tokens, with each entry on lines of its own. */
  String listIn(Reply reply) {
    String list = reply.stream(isOnStandardError);
    return separators
        .split(headings == null ? list : headings.spread(list))
        .lines()
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"));
  }

  List<Entry> entries(Reply reply) {
    if (shape == null) {
      return List.of();
    }
    List<String> lines = listIn(reply).lines().toList();
    int[] anchors =
        IntStream.range(0, lines.size()).filter(at -> shape.isAnchor(lines.get(at))).toArray();
    List<Entry> entries = new ArrayList<>();
    int taken = 0;
    for (int i = 0; i < anchors.length; i++) {
      int from = Math.max(taken, anchors[i] - shape.above());
      int to =
          Math.min(
              i + 1 < anchors.length ? anchors[i + 1] : lines.size(),
              anchors[i] + shape.below() + 1);
      Entry entry =
          shape.read(
              String.join("\n", lines.subList(from, to)),
              String.join("\n", lines.subList(taken, from)));
      if (entry != null && !frame.contains(entry.wording())) {
        entries.add(entry);
        taken = to;
      }
    }
    return entries;
  }
}
