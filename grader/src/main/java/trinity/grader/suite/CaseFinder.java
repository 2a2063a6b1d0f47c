package trinity.grader.suite;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;

/** Finds the programs of a suite, and pairs each with its input and its golden file. */
final class CaseFinder {
  /** Outside the suite, only a folder with such a name is taken for the other half of a pair. */
  private static final Pattern PARTNER =
      Pattern.compile("(?i)(?:out(?:put)?|in(?:put)?|golden|expected|salida|entrada)s?");

  private static final Set<String> NO_PROGRAMS =
      Set.of(
          "", ".toml", ".md", ".pdf", ".py", ".pyc", ".rb", ".hs", ".java", ".class", ".jar",
          ".sh");

  private final Path suite;
  private final Settings settings;
  private final Map<String, Path> programs = new TreeMap<>(Names.ORDER);

  /** Inputs and golden files, by their names with the extension in lower case. */
  private final Map<String, List<Path>> companions = new HashMap<>();

  /** The programs' paths less their extensions: a file beside one belongs to it alone. */
  private final Set<Path> stems = new HashSet<>();

  /** The files that may be programs of a course's own language. */
  private final List<Path> others = new ArrayList<>();

  private final Set<Path> visited = new HashSet<>();

  private CaseFinder(Path suite, Settings settings) {
    this.suite = suite;
    this.settings = settings;
  }

  static List<CaseFiles> find(Path folder, Settings settings) {
    CaseFinder finder = new CaseFinder(Folders.real(folder), settings);
    finder.scan(finder.suite, true);
    if (finder.programs.isEmpty()
        && settings.reference() != null
        && settings.extensions().isEmpty()) {
      finder.takeOwnPrograms(settings.reference());
    }
    if (finder.programs.isEmpty()) {
      List<String> known =
          settings.language() instanceof LanguageFile own
              ? own.extensions()
              : Stream.of(Language.values()).flatMap(each -> each.extensions().stream()).toList();
      throw new GradingException(
          ("there are no programs in `" + folder + "`: no file ends in " + Wording.either(known))
              + adviceFor(settings));
    }
    finder.scanPartners();
    List<CaseFiles> cases = finder.pair();
    requireOwnGoldens(cases);
    return cases;
  }

  private static String adviceFor(Settings settings) {
    return settings.language() != null || settings.reference() != null
        ? "; `extensions` in " + SuiteFile.NAME + " adds other endings"
        : "; for a language of your own, set `lang = \"FILE.toml\"` or `reference` in "
            + (SuiteFile.NAME
                + "; for a built-in one with another ending, `lang` and `extensions`");
  }

  /** Programs of one name in two folders may both reach for the same sibling. */
  private static void requireOwnGoldens(List<CaseFiles> cases) {
    Map<Path, Path> owners = new HashMap<>();
    for (CaseFiles files : cases) {
      Path golden = requireNonNullElse(files.golden(), files.newGolden());
      Path twin = owners.put(golden, files.program());
      if (twin != null) {
        throw sharingAGolden(twin, files.program());
      }
    }
  }

  private void scan(Path folder, boolean takePrograms) {
    if (!visited.add(Folders.real(folder))) {
      return;
    }
    try {
      for (Path entry : Folders.list(folder)) {
        String name = Names.of(entry);
        String extension = Names.extension(name);
        boolean holdsWritten = !settings.writes().isEmpty() && extension.equals(".files");
        if (name.startsWith(".") || Names.isLitter(name) || holdsWritten) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          scan(entry, takePrograms);
        } else if (extension.equals(".in") || extension.equals(".out")) {
          companions
              .computeIfAbsent(Names.stem(name) + extension, k -> new ArrayList<>())
              .add(entry);
        } else if (isProgram(name, extension)) {
          stems.add(entry.resolveSibling(Names.stem(name)));
          if (takePrograms) {
            addProgram(entry);
          }
        } else if (takePrograms && !NO_PROGRAMS.contains(extension)) {
          others.add(entry);
        }
      }
    } catch (IOException e) {
      throw new GradingException("read", folder, e);
    }
  }

  /** Those of the extension that golden files go with, or else of the commonest one. */
  private void takeOwnPrograms(String reference) {
    List<Path> files = others.stream().filter(file -> !reference.contains(Names.of(file))).toList();
    Map<String, Integer> scores = new TreeMap<>();
    for (Path file : files) {
      String stem = Names.stem(Names.of(file));
      boolean hasGolden =
          Stream.of(".out", "." + settings.stage() + ".out")
              .anyMatch(suffix -> companions.containsKey(stem + suffix));
      scores.merge(Names.extension(Names.of(file)), hasGolden ? files.size() : 1, Integer::sum);
    }
    int best = scores.values().stream().max(Integer::compare).orElse(0);
    List<String> likeliest =
        scores.keySet().stream().filter(each -> scores.getOrDefault(each, 0) == best).toList();
    for (Path file : likeliest.size() == 1 ? files : List.<Path>of()) {
      if (Names.extension(Names.of(file)).equals(likeliest.get(0))) {
        stems.add(file.resolveSibling(Names.stem(Names.of(file))));
        addProgram(file);
      }
    }
  }

  private boolean isProgram(String name, String extension) {
    return settings.extensions().contains(extension)
        || (settings.language() instanceof LanguageFile own
            ? own.extensions().contains(extension)
            : Language.ofFile(name) != null);
  }

  private void addProgram(Path file) {
    String path = Names.composed(suite.relativize(file).toString());
    Path twin = programs.put(Names.stem(path), file);
    if (twin != null) {
      throw sharingAGolden(twin, file);
    }
  }

  private static GradingException sharingAGolden(Path program, Path other) {
    return new GradingException(
        "`" + program + "` and `" + other + "` would share their golden file; rename one");
  }

  /** Lets {@code --suite Tests} find the {@code Out} beside it. */
  private void scanPartners() {
    if (suite.getParent() == null) {
      return;
    }
    try {
      for (Path sibling : Folders.list(suite.getParent())) {
        if (PARTNER.matcher(Names.of(sibling)).matches() && Files.isDirectory(sibling)) {
          scan(sibling, false);
        }
      }
    } catch (IOException unlisted) {
      // The suite's parent need not be readable, and then it offers nothing.
    }
  }

  private List<CaseFiles> pair() {
    String ownSuffix = "." + settings.stage() + ".out";
    Map<Path, Path> goldens = new HashMap<>();
    Map<Path, Path> goldenFolders = new HashMap<>();
    for (Path program : programs.values()) {
      Path golden = companion(program, ownSuffix);
      golden = golden == null ? companion(program, ".out") : golden;
      if (golden != null) {
        goldens.put(program, golden);
        goldenFolders.putIfAbsent(folderOf(program), folderOf(golden));
      }
    }
    List<CaseFiles> cases = new ArrayList<>();
    programs.forEach(
        (name, program) -> {
          Path golden = goldens.get(program);
          String ownName = Names.stem(Names.of(program)) + ownSuffix;
          Path home =
              golden != null
                  ? folderOf(golden)
                  : goldenFolders.getOrDefault(folderOf(program), folderOf(program));
          boolean isOwn = golden != null && Names.of(golden).equalsIgnoreCase(ownName);
          Path target = isOwn ? requireNonNull(golden) : home.resolve(ownName);
          cases.add(new CaseFiles(name, program, companion(program, ".in"), golden, target));
        });
    return cases;
  }

  private @Nullable Path companion(Path program, String suffix) {
    String stem = Names.stem(Names.of(program));
    List<Path> candidates = new ArrayList<>();
    for (Path file : companions.getOrDefault(stem + suffix, List.of())) {
      if (folderOf(file).equals(folderOf(program))) {
        return file;
      } else if (areSiblings(folderOf(file), folderOf(program))
          && !stems.contains(file.resolveSibling(stem))) {
        candidates.add(file);
      }
    }
    candidates.sort(Comparator.comparingInt(file -> remoteness(file, program)));
    if (candidates.size() > 1
        && remoteness(candidates.get(0), program) == remoteness(candidates.get(1), program)) {
      throw new GradingException(
          ("both `" + candidates.get(0) + "` and `" + candidates.get(1) + "`")
              + (" could belong to `" + program + "`; move the right one beside it"));
    }
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  /** The same path but for one name, as {@code Tests/easy} and {@code Out/easy} are. */
  private boolean areSiblings(Path other, Path own) {
    if (other.getNameCount() != own.getNameCount()) {
      return false;
    }
    int differences = 0;
    for (int i = 0; i < own.getNameCount(); i++) {
      differences += other.getName(i).equals(own.getName(i)) ? 0 : 1;
    }
    return differences == 1;
  }

  /** The nearest sibling wins, and among equals the one that is named after the stage. */
  private int remoteness(Path file, Path program) {
    String way = folderOf(program).relativize(folderOf(file)).toString();
    boolean namesStage = way.toLowerCase(Locale.ROOT).contains(settings.stage().toString());
    return 2 * Path.of(way).getNameCount() - (namesStage ? 1 : 0);
  }

  private static Path folderOf(Path file) {
    return requireNonNull(file.getParent());
  }
}
