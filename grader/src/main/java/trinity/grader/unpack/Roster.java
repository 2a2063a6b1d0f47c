package trinity.grader.unpack;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;

/** Turns the paths on a command line into the submissions of a class. */
public final class Roster {
  /** So many archives to each loose file make a class, rather than one team and its libraries. */
  private static final int ARCHIVES_PER_LOOSE_FILE = 3;

  private static final int MOST_WRAPPERS = 3;
  private static final int FEWEST_TEAMS = 3;

  private static final Pattern PART_OF_A_PROJECT =
      Pattern.compile(
          "(?i)src|libs?|bin|docs?|include|utils?|ast|(?:tests?|pruebas?|examples?|ejemplos?)"
              + "|(?:lexer|parser|entrega|etapa|fase|parte?|stage|phase)[-_ ]*(?:[0-9]*|[iv]+)");

  private Roster() {}

  /**
   * The submissions, sorted by name. Each path is one, unless it is a platform's download, or is
   * the only path and holds archives. All the files of a platform's participant make one.
   *
   * @param warnings told of the files in a class that are nobody's
   */
  public static List<Submission> of(List<Path> paths, Consumer<String> warnings) {
    List<Item> items = new ArrayList<>();
    for (Path path : paths) {
      items.addAll(expand(existing(path), paths.size() == 1, warnings));
    }
    Map<String, Submission> byName = new TreeMap<>(Names.ORDER);
    for (Submission submission : gather(items.stream().distinct().toList())) {
      Submission twin = byName.put(submission.name(), submission);
      if (twin != null) {
        throw new GradingException(
            ("`" + placeOf(twin) + "` and `" + placeOf(submission) + "` would both be graded as `")
                + (submission.name() + "`; rename one, or leave it out"));
      }
    }
    return List.copyOf(byName.values());
  }

  /** The one submission at a path, whatever it holds. */
  public static Submission single(Path path) {
    return Submission.of(existing(path));
  }

  private static Item existing(Path path) {
    if (!Files.exists(path)) {
      throw new GradingException("the submission `" + path + "` does not exist");
    }
    return Item.at(path);
  }

  private static Path placeOf(Submission submission) {
    String entry = submission.parts().isEmpty() ? null : submission.parts().get(0).item().entry();
    return entry == null ? submission.origin() : Path.of(submission.origin() + "/" + entry);
  }

  /** The members of a class, or else just the item. */
  private static List<Item> expand(Item given, boolean isAlone, Consumer<String> warnings) {
    if (platformOf(given, !isAlone) != null) {
      // What a participant put in an upload cannot speak for other participants.
      return List.of(given);
    }
    List<Item> top = given.children();
    List<Item> members = top;
    for (int i = 0; i < MOST_WRAPPERS && isWrapper(members); i++) {
      members = work(members).get(0).children();
    }
    if (!isDownload(members, isAlone) && !(isAlone && areArchives(top))) {
      if (looksLikeAClass(work(members))) {
        warnings.accept(
            ("`" + given.name() + "` is graded as one submission, but looks like a whole class;")
                + " if it is, give each team's folder or archive as an argument");
      }
      return List.of(given);
    }
    boolean fromCanvas = isFromCanvas(members);
    List<Item> items = new ArrayList<>();
    for (Item member : members) {
      if (platformOf(member, fromCanvas) != null) {
        items.add(member);
      } else if (member.isDocument()) {
        warnings.accept(
            "`" + member.name() + "` is a document of no participant, and is not graded");
      } else {
        items.addAll(member.entry() == null ? expand(member, false, warnings) : List.of(member));
      }
    }
    return items;
  }

  /** Names of several owners, or mostly folders and archives that are no parts of a project. */
  private static boolean looksLikeAClass(List<Item> work) {
    List<Item> bundles = work.stream().filter(item -> item.isFolder() || item.isArchive()).toList();
    long named = work.stream().filter(item -> platformOf(item, false) != null).count();
    return named > 1
        || canvasOwners(work) > 1
        || (bundles.size() >= FEWEST_TEAMS
            && bundles.size() >= ARCHIVES_PER_LOOSE_FILE * (work.size() - bundles.size())
            && bundles.stream()
                .noneMatch(item -> PART_OF_A_PROJECT.matcher(item.stem()).matches()));
  }

  private static List<Item> work(List<Item> items) {
    return items.stream().filter(item -> !item.isDocument()).toList();
  }

  /** A download may be zipped again with a folder around it, or lie alone in a folder. */
  private static boolean isWrapper(List<Item> members) {
    List<Item> work = work(members);
    return work.size() == 1
        && (work.get(0).isFolder() || work.get(0).entry() == null)
        && !isDownload(members, true);
  }

  /** Among other paths it must be nothing else, or a team's own files could pass for a class. */
  private static boolean isDownload(List<Item> members, boolean isAlone) {
    boolean fromCanvas = isFromCanvas(members);
    List<Item> known =
        members.stream().filter(item -> platformOf(item, fromCanvas) != null).toList();
    int others = work(members).size() - work(known).size();
    return !known.isEmpty() && (isAlone ? !fromCanvas || others < known.size() : others == 0);
  }

  private static boolean areArchives(List<Item> members) {
    long archives = members.stream().filter(Item::isArchive).count();
    // In a zip, a folder is more likely one team's source than another team.
    long loose =
        work(members).stream().filter(item -> !item.isFolder() || item.entry() != null).count()
            - archives;
    return archives > 1 && archives >= ARCHIVES_PER_LOOSE_FILE * loose;
  }

  private static boolean isFromCanvas(List<Item> items) {
    List<Item> candidates =
        items.stream().filter(item -> platformOf(item, true) == Platform.CANVAS).toList();
    // With one student the names prove nothing, but the name that Canvas gives its zip does.
    return CanvasName.areGenuine(candidates.stream().map(Item::name).toList())
        || (canvasOwners(candidates) == 1 && candidates.stream().allMatch(Roster::isInCanvasZip));
  }

  private static long canvasOwners(List<Item> items) {
    CanvasNames canvas = canvasNames(items);
    return items.stream()
        .map(item -> Platform.CANVAS.ownerOf(item.name(), canvas))
        .filter(Objects::nonNull)
        .distinct()
        .count();
  }

  private static CanvasNames canvasNames(List<Item> items) {
    return new CanvasNames(items.stream().map(Item::name).toList());
  }

  private static boolean isInCanvasZip(Item item) {
    return item.entry() != null && Names.of(item.file()).startsWith("submissions");
  }

  private static @Nullable Platform platformOf(Item item, boolean mayBeCanvas) {
    for (Platform platform : Platform.values()) {
      if (platform.ownerOf(item.name(), canvasNames(List.of(item))) != null
          && (mayBeCanvas || platform != Platform.CANVAS)) {
        return platform;
      }
    }
    return null;
  }

  private record Participant(Platform platform, String owner) {}

  private static List<Submission> gather(List<Item> items) {
    boolean fromCanvas = isFromCanvas(items);
    CanvasNames canvas = canvasNames(items);
    List<Submission> found = new ArrayList<>();
    Map<Participant, List<Item>> uploads = new LinkedHashMap<>();
    for (Item item : items) {
      Platform platform = platformOf(item, fromCanvas);
      if (platform == null) {
        found.add(Submission.of(item));
      } else {
        Participant owner =
            new Participant(platform, requireNonNull(platform.ownerOf(item.name(), canvas)));
        uploads.computeIfAbsent(owner, key -> new ArrayList<>()).add(item);
      }
    }
    uploads.forEach((owner, own) -> found.add(owner.platform().gather(own, canvas)));
    return found;
  }
}
