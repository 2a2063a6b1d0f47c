package trinity.grader.unpack;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.unpack.Submission.Part;

/** How each platform's download says whose a file is, and which of a participant's files count. */
enum Platform {
  MOODLE {
    @Override
    @Nullable String ownerOf(String name, CanvasNames canvas) {
      MoodleName parsed = MoodleName.parse(name);
      return parsed == null ? null : parsed.label();
    }

    @Override
    Submission gather(List<Item> items, CanvasNames canvas) {
      List<Text> notes = new ArrayList<>();
      Map<Path, List<Part>> byDownload = new LinkedHashMap<>();
      for (Item item : items) {
        MoodleName name = requireNonNull(MoodleName.parse(item.name()));
        if (name.holdsFiles()) {
          byDownload
              .computeIfAbsent(item.container(), download -> new ArrayList<>())
              .add(new Part(item, ownName(item, name.file())));
        } else if (notes.isEmpty()) {
          notes.add(ONLINE_TEXT);
        }
      }
      List<List<Part>> versions = new ArrayList<>(byDownload.values());
      if (versions.size() > 1) {
        // The zip of feedback that goes back to Moodle looks like a later download.
        versions.sort(
            Comparator.comparing(Platform::hasWork).thenComparingLong(Platform::lastChange));
        Item latest = versions.get(versions.size() - 1).get(0).item();
        notes.add(
            Text.of(
                "It is in %s downloads. Graded the latest work, from %s.",
                versions.size(), Wording.quote(Item.nameOf(latest.container()))));
      }
      List<Part> parts = versions.isEmpty() ? List.of() : versions.get(versions.size() - 1);
      return Submission.of(parts, items.get(0), notes);
    }
  },

  BLACKBOARD {
    @Override
    @Nullable String ownerOf(String name, CanvasNames canvas) {
      BlackboardName parsed = BlackboardName.parse(name);
      return parsed == null ? null : parsed.owner();
    }

    @Override
    Submission gather(List<Item> items, CanvasNames canvas) {
      TreeMap<String, Map<String, Part>> attempts = new TreeMap<>();
      for (Item item : items) {
        BlackboardName name = requireNonNull(BlackboardName.parse(item.name()));
        Map<String, Part> files = attempts.computeIfAbsent(name.attempt(), date -> new TreeMap<>());
        if (!name.file().isEmpty() || item.isFolder()) {
          files.put(name.file(), new Part(item, ownName(item, name.file())));
        }
      }
      // A report or a comment that is sent afterwards does not withdraw the work.
      String graded =
          attempts.descendingKeySet().stream()
              .filter(date -> hasWork(List.copyOf(requireNonNull(attempts.get(date)).values())))
              .findFirst()
              .orElse(attempts.lastKey());
      List<Text> notes = new ArrayList<>();
      if (attempts.size() > 1) {
        Matcher time = TIME_OF_DAY.matcher(graded);
        Text when =
            time.matches()
                ? Text.inContext(
                    "a date and its time",
                    "%s at %s",
                    time.group(1),
                    time.group(2).replace('-', ':'))
                : Text.verbatim(graded);
        notes.add(
            graded.equals(attempts.lastKey())
                ? Text.of("Graded the latest of %s attempts, made on %s.", attempts.size(), when)
                : Text.of(
                    "Graded the latest of %s attempts that has more than documents, made on %s.",
                    attempts.size(), when));
      }
      List<Part> parts = List.copyOf(requireNonNull(attempts.get(graded)).values());
      return Submission.of(parts, items.get(items.size() - 1), notes);
    }
  },

  CANVAS {
    @Override
    @Nullable String ownerOf(String name, CanvasNames canvas) {
      CanvasName parsed = canvas.likeliest(name);
      return parsed == null ? null : parsed.id();
    }

    @Override
    Submission gather(List<Item> items, CanvasNames canvas) {
      List<Text> notes = new ArrayList<>();
      Map<String, TreeMap<Long, Part>> versions = new TreeMap<>();
      for (Item item : items) {
        CanvasName name = requireNonNull(canvas.likeliest(item.name()));
        if (!name.file().isEmpty()) {
          versions
              .computeIfAbsent(name.plainFile(), file -> new TreeMap<>())
              .put(name.upload(), new Part(item, name.plainFile(), name.file(), name.upload()));
        } else if (notes.isEmpty()) {
          notes.add(ONLINE_TEXT);
        }
      }
      List<Part> parts = new ArrayList<>();
      for (TreeMap<Long, Part> uploads : versions.values()) {
        Part latest = requireNonNull(uploads.lastEntry()).getValue();
        parts.add(latest);
        if (uploads.size() > 1) {
          notes.add(
              Text.of(
                  "Graded the latest of %s uploads of %s: %s.",
                  uploads.size(),
                  Wording.quote(latest.name()),
                  Wording.quote(latest.uploadedAs())));
        }
      }
      if (items.stream().anyMatch(item -> requireNonNull(canvas.likeliest(item.name())).isLate())) {
        notes.add(0, Text.of("Handed in late."));
      }
      parts.sort(Comparator.comparingLong(Part::turn).reversed());
      return Submission.of(parts, items.get(0), notes);
    }
  };

  private static final Pattern TIME_OF_DAY = Pattern.compile("(.*)-(..-..-..)");
  private static final Text ONLINE_TEXT = Text.of("The online text or link is not graded.");

  /**
   * The same for all of a participant's files. Null for a name that is not of this platform.
   *
   * @param canvas the names of the whole class, by which one of Canvas's is read
   */
  abstract @Nullable String ownerOf(String name, CanvasNames canvas);

  /** Makes one submission of all that a participant has in the downloads. */
  abstract Submission gather(List<Item> items, CanvasNames canvas);

  /** Takes what follows the platform's part of a name, which may be nothing or an extension. */
  private static String ownName(Item item, String rest) {
    if (item.isFolder()) {
      return rest.isEmpty() ? Part.TOP : rest;
    }
    return rest.isEmpty() || (item.isArchive() && rest.startsWith(".")) ? item.name() : rest;
  }

  private static boolean hasWork(List<Part> parts) {
    return parts.stream()
        .map(Part::item)
        .flatMap(item -> item.isFolder() ? item.children().stream() : Stream.of(item))
        .anyMatch(item -> !item.isDocument());
  }

  private static long lastChange(List<Part> parts) {
    return parts.stream().mapToLong(part -> part.item().modified().toMillis()).max().orElse(0);
  }
}
