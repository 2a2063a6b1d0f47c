package trinity.grader.interview.errors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Sample;
import trinity.grader.verdict.Texts;
import trinity.toolkit.Stage;

/**
 * Knows the words of a team's lexical and syntax errors, so that a static error or an abort is not
 * "found" by failing to parse. A team that words all its errors alike is not held to this.
 */
final class Phases {
  /** How much of a message must be known from a phase, for it to be one of that phase. */
  private static final double KNOWN_SHARE = 0.7;

  /** The words of each message, for each phase. */
  private final Map<Stage, List<Set<String>>> seen = new EnumMap<>(Stage.class);

  /**
   * Learns from the first message of each rejection.
   *
   * @param besideAcceptedTwin the rejections that are surely of the mistake itself
   */
  Phases(Map<Sample, Message> messages, Set<Sample> besideAcceptedTwin) {
    messages.forEach(
        (sample, message) -> {
          Stage phase = requireNonNull(sample.right().failed());
          if (isEarly(phase)
              ? !sample.right().endsTooSoon()
              : besideAcceptedTwin.contains(sample)) {
            seen.computeIfAbsent(phase, any -> new ArrayList<>()).add(wordsOf(message));
          }
        });
  }

  private static boolean isEarly(Stage phase) {
    return phase.compareTo(Stage.CHECK) < 0;
  }

  /** With the program's words too, since "in row 3" has two of Trinity's keywords. */
  private static Set<String> wordsOf(Message message) {
    return Texts.wordsOf(Message.textOf(message.headline()));
  }

  /** The early phase in whose words a late error is reported; null if there is none. */
  @Nullable Stage mistakenFor(Stage due, Message message) {
    Set<String> own = Message.wordsOf(message.headline());
    for (Stage early : isEarly(due) ? List.<Stage>of() : List.of(Stage.PARSE, Stage.LEX)) {
      Set<String> telling = tellingWords(early, due);
      long known = own.stream().filter(word -> shareOf(word, early) > 0).count();
      if (!telling.isEmpty()
          && wordsOf(message).containsAll(telling)
          && known >= KNOWN_SHARE * own.size()) {
        return early;
      }
    }
    return null;
  }

  /** The words that most messages of one phase have, and far fewer of another. */
  private Set<String> tellingWords(Stage phase, Stage other) {
    return seen.getOrDefault(phase, List.of()).stream()
        .flatMap(Set::stream)
        .distinct()
        .filter(
            word -> 2 * shareOf(word, phase) > 1 && 2 * shareOf(word, other) < shareOf(word, phase))
        .collect(Collectors.toSet());
  }

  private double shareOf(String word, Stage phase) {
    List<Set<String>> messages = seen.getOrDefault(phase, List.of());
    return messages.stream().filter(words -> words.contains(word)).count()
        / Math.max(1.0, messages.size());
  }
}
