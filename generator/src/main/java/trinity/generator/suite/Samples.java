package trinity.generator.suite;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import trinity.generator.Constructs;
import trinity.generator.Layout;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.toolkit.Stage;

/**
 * Collects cases, and finishes their drafts: makes each a whole program, names it and lays it out.
 */
final class Samples {
  private final Profile profile;
  private final Stage stage;
  private final Omissions omissions;
  private final Random random;
  private final Surroundings surroundings;
  private final List<Sample> all = new ArrayList<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  // A topic must be varied whether or not there is room for its optional cases.
  private final Map<String, Tally> essentialTallies = new HashMap<>();
  private final Map<String, Tally> optionalTallies = new HashMap<>();

  Samples(Profile profile, Stage stage, Omissions omissions, Random random) {
    this.profile = profile;
    this.stage = stage;
    this.omissions = omissions;
    this.random = random;
    this.surroundings = new Surroundings(profile, stage);
    for (Topic topic : Topic.all(profile, stage)) {
      essentialTallies.put(topic.name(), new Tally(topic));
      optionalTallies.put(topic.name(), new Tally(topic));
    }
  }

  List<Sample> all() {
    return all;
  }

  /** Adds a valid case. Its draft may be a program, or the inside of one, with open parts. */
  Valid add(String topic, String name, Program draft, boolean isEssential) {
    UnaryOperator<String> way =
        freshest(topic, isEssential, surroundings.of(draft.text()), w -> w.apply(draft.text()));
    return new Valid(topic, name, draft, way, isEssential);
  }

  Valid add(String topic, String name, String draft, boolean isEssential) {
    return add(topic, name, new Program(draft, ""), isEssential);
  }

  /** Of some ways to write a valid case, the one that least repeats the topic's other cases. */
  <T> T freshest(String topic, boolean isEssential, List<T> ways, Function<T, String> programOf) {
    if (ways.size() == 1) {
      return ways.get(0);
    }
    Tally tally = tally(topic, isEssential);
    Map<T, Long> wear = new HashMap<>();
    for (T way : ways) {
      Reading reading = read(programOf.apply(way));
      if (reading.isValid() && omissions.allow(reading.text())) {
        wear.put(way, tally.wear(Constructs.of(reading)));
      }
    }
    return ways.stream()
        .min(Comparator.comparingLong(way -> wear.getOrDefault(way, Long.MAX_VALUE)))
        .orElseThrow();
  }

  private Reading read(String text) {
    return profile.read(text, stage.compareTo(Stage.CHECK) < 0 ? stage : Stage.CHECK);
  }

  private Tally tally(String topic, boolean isEssential) {
    return requireNonNull((isEssential ? essentialTallies : optionalTallies).get(topic), topic);
  }

  private String unique(String topic, String name) {
    int count = namesakes.merge(topic + "/" + name, 1, Integer::sum);
    return count == 1 ? name : name + "-" + count;
  }

  /** A valid case, from which invalid ones are made. They share its frame, names and layout. */
  final class Valid {
    private final Renaming renaming = new Renaming(profile, random);
    private final UnaryOperator<String> way;
    private final String whole;
    private final Set<String> constructs;
    private final Sample sample;

    private Valid(
        String topic, String name, Program draft, UnaryOperator<String> way, boolean isEssential) {
      this.way = way;
      whole = way.apply(draft.text());
      constructs = Constructs.of(read(whole));
      sample = new Sample(topic, unique(topic, name), finished(draft), null, isEssential);
      keep(sample);
    }

    Sample sample() {
      return sample;
    }

    /** Adds the same case with a mistake. */
    void spoil(Program draft, boolean isEssential) {
      spoilFinished(finished(draft), isEssential);
    }

    /** Adds a case that was made from this one's finished program. */
    void spoilFinished(Program program, boolean isEssential) {
      String name = unique(sample.topic(), sample.name() + "-bad");
      keep(new Sample(sample.topic(), name, program, sample, isEssential));
    }

    /** Whether one more essential twin would leave its topic varied. */
    boolean hasRoomForTwin() {
      Tally tally = tally(sample.topic(), true);
      return 2 * (tally.mostHolders(constructs) + 1) <= tally.cases() + 1;
    }

    private void keep(Sample kept) {
      if (omissions.allow(kept)) {
        all.add(kept);
        tally(kept.topic(), kept.isEssential()).add(constructs);
      }
    }

    private Program finished(Program draft) {
      String text = way.apply(draft.text());
      boolean isLaidOut = stage == Stage.LEX || whole.contains("\n");
      return draft.withText(renaming.apply(isLaidOut ? text : Layout.like(profile, whole, text)));
    }
  }
}
