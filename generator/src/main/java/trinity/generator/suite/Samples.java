package trinity.generator.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import trinity.generator.Layout;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.toolkit.Stage;

/**
 * Collects cases, and finishes their drafts: makes each a whole program, names it and lays it out.
 */
final class Samples {
  private final Profile profile;
  private final Stage stage;
  private final Random random;
  private final List<Sample> all = new ArrayList<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  Samples(Profile profile, Stage stage, Random random) {
    this.profile = profile;
    this.stage = stage;
    this.random = random;
  }

  List<Sample> all() {
    return all;
  }

  /** Adds a valid case. Its draft may be a program, or just the inside of one. */
  Valid add(String topic, String name, Program draft) {
    return new Valid(topic, name, draft);
  }

  Valid add(String topic, String name, String draft) {
    return add(topic, name, new Program(draft, ""));
  }

  /** Adds lines as cases of at most {@code most} lines each, all of about one length. */
  void addInParts(String topic, String name, List<String> lines, int most) {
    int parts = (lines.size() + most - 1) / most;
    for (int i = 0; i < parts; i++) {
      List<String> part = lines.subList(i * lines.size() / parts, (i + 1) * lines.size() / parts);
      add(
          topic,
          name,
          stage == Stage.LEX ? String.join("\n", part) + "\n" : profile.sequence(part));
    }
  }

  private String unique(String topic, String name) {
    int count = namesakes.merge(topic + "/" + name, 1, Integer::sum);
    return count == 1 ? name : name + "-" + count;
  }

  /** A valid case, from which invalid ones are made. They share its frame, names and layout. */
  final class Valid {
    private final boolean needsFrame;
    private final Renaming renaming = new Renaming(profile, random);
    private final String whole;
    private final Sample sample;

    private Valid(String topic, String name, Program draft) {
      needsFrame = stage != Stage.LEX && !profile.read(draft.text(), Stage.PARSE).isValid();
      whole = framed(draft.text());
      sample = new Sample(topic, unique(topic, name), finished(draft), null, true);
      all.add(sample);
    }

    Sample sample() {
      return sample;
    }

    /** Adds the same case with a mistake. */
    void spoil(Program draft, boolean isEssential) {
      String name = unique(sample.topic(), sample.name() + "-bad");
      all.add(new Sample(sample.topic(), name, finished(draft), sample, isEssential));
    }

    /** Adds, under a name of its own, a case that was made from this one's finished text. */
    void spoil(String topic, String name, String text, boolean isEssential) {
      Program program = sample.program().withText(text);
      all.add(new Sample(topic, unique(topic, name), program, sample, isEssential));
    }

    private String framed(String text) {
      return needsFrame ? profile.fill("program", text) : text;
    }

    private Program finished(Program draft) {
      String text = framed(draft.text());
      boolean isLaidOut = stage == Stage.LEX || whole.contains("\n");
      return draft.withText(renaming.apply(isLaidOut ? text : Layout.like(profile, whole, text)));
    }
  }
}
