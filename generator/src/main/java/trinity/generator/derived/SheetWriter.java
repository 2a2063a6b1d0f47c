package trinity.generator.derived;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import trinity.generator.Constructs;
import trinity.generator.Sheet;
import trinity.toolkit.Stage;

/** Collects the cases of one stage's sheet, and keeps only those that the reference confirms. */
final class SheetWriter {
  private final Words words;
  private final Stage stage;
  private final Map<String, List<Case>> topics = new LinkedHashMap<>();
  private final Map<String, Set<String>> needs = new HashMap<>();

  /** A valid text, and its twins with one mistake each. */
  private record Case(String name, String valid, List<String> wrong) {}

  SheetWriter(Words words, Stage stage) {
    this.words = words;
    this.stage = stage;
  }

  /** Gives a topic its place in the order. Other code may make all of its cases. */
  void open(String topic) {
    topics.putIfAbsent(topic, new ArrayList<>());
  }

  /** Adds a text if it is valid and new to its topic, with those of its twins that are rejected. */
  boolean add(String topic, String name, String valid, List<String> twins) {
    open(topic);
    List<Case> cases = requireNonNull(topics.get(topic));
    List<String> wrong = twins.stream().distinct().filter(twin -> !isValid(twin)).toList();
    boolean isNew =
        !wrong.isEmpty() || cases.stream().noneMatch(other -> other.valid().equals(valid));
    return isValid(valid) && isNew && cases.add(new Case(name, valid, wrong));
  }

  boolean add(String topic, String name, String valid) {
    return add(topic, name, valid, List.of());
  }

  /** Adds a text whatever the language makes of it: if it is wrong, as the twin of a valid one. */
  void addEitherWay(String topic, String name, String text, String validTwin) {
    if (isValid(text)) {
      add(topic, name, text);
    } else {
      add(topic, name, validTwin, List.of(text));
    }
  }

  boolean isValid(String text) {
    return words.read(text.replace("␃", ""), stage).isValid();
  }

  int validCases(String topic) {
    return topics.getOrDefault(topic, List.of()).size();
  }

  int cases(String topic) {
    return topics.getOrDefault(topic, List.of()).stream()
        .mapToInt(each -> 1 + each.wrong().size())
        .sum();
  }

  void merge(String topic, String into) {
    open(into);
    requireNonNull(topics.get(into)).addAll(requireNonNull(topics.remove(topic)));
  }

  /** Says what a topic cannot do without, by programs like its own. */
  void needsLike(String topic, List<String> programs, int oneIn) {
    Map<String, Integer> holders = new TreeMap<>();
    programs.forEach(
        text ->
            Constructs.of(words.read(text.replace("␃", ""), stage))
                .forEach(construct -> holders.merge(construct, 1, Integer::sum)));
    holders.values().removeIf(count -> oneIn * count < programs.size());
    open(topic);
    needs.put(topic, holders.keySet());
  }

  Sheet sheet() {
    List<Sheet.Entry> entries = new ArrayList<>(List.of(new Sheet.Entry("", "needs", "NAME")));
    for (String topic : List.copyOf(topics.keySet())) {
      List<Case> cases = requireNonNull(topics.get(topic));
      if (!needs.containsKey(topic)) {
        needsLike(topic, cases.stream().map(Case::valid).toList(), 2);
      }
      entries.add(
          new Sheet.Entry(topic, "needs", String.join(" ", requireNonNull(needs.get(topic)))));
      for (Case each : cases) {
        String text =
            each.wrong().isEmpty()
                ? each.valid()
                : "⟦" + each.valid() + "¦" + String.join("¦", each.wrong()) + "⟧";
        entries.add(new Sheet.Entry(topic, each.name(), text.replace('\n', '⏎')));
      }
    }
    return new Sheet(List.copyOf(entries));
  }
}
