package trinity.grader.suite;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/** A folder of test programs, with its settings. */
public final class Suite {
  private final Path folder;
  private final SuiteFile file;
  private final Settings settings;
  private final Recipes recipes;
  private final List<CaseFiles> files;
  private final MarkingScheme scheme;
  private final Fates fates;
  private final boolean isReady;
  private @Nullable Format format;

  /**
   * Finds the cases and checks every setting.
   *
   * @param flags values from the command line, under their keys in {@code suite.toml}
   */
  public Suite(Path folder, Map<String, String> flags) {
    this(folder, flags, false);
  }

  /** Takes a folder, or {@code ready:LANGUAGE/STAGE}. */
  public static Suite named(String name, Map<String, String> flags) {
    return new Suite(ReadySuites.folderOf(name, flags), flags, ReadySuites.isReady(name));
  }

  private Suite(Path folder, Map<String, String> flags, boolean isReady) {
    this.isReady = isReady;
    if (!Files.isDirectory(folder)) {
      throw new GradingException(
          "the suite `"
              + folder
              + (Files.exists(folder) ? "` is not a folder" : "` does not exist"));
    }
    this.folder = Folders.real(folder);
    file = new SuiteFile(folder, flags);
    Table root = file.root();
    settings = Settings.read(root, folder);
    recipes = new Recipes(root);
    files = CaseFinder.find(folder, settings);
    scheme = new MarkingScheme(root, files);
    fates = Fates.read(root, files);
  }

  public String name() {
    return Names.of(folder);
  }

  public boolean isReady() {
    return isReady;
  }

  /** In the order of {@code suite.toml}. */
  public List<String> groups() {
    return file.root().map("groups").keys();
  }

  /**
   * The format in which the toolkit answers for it: the one that is named, or that its golden files
   * have.
   */
  public synchronized Format format() {
    if (settings.reference() != null) {
      throw new GradingException(
          "faults and counterexamples need the toolkit as the reference, but the suite sets its own");
    } else if (format == null) {
      format =
          settings.format() != null
              ? settings.format()
              : requireNonNull(new Goldens(this, warning -> {}).format());
    }
    return format;
  }

  public SuiteFile file() {
    return file;
  }

  public Settings settings() {
    return settings;
  }

  public Recipes recipes() {
    return recipes;
  }

  public List<CaseFiles> files() {
    return files;
  }

  /** Its real path. */
  public Path folder() {
    return folder;
  }

  /** What no submission may read: the folder, and the files of cases wherever they really are. */
  public List<Path> secrets() {
    List<Path> secrets = new ArrayList<>(List.of(folder));
    for (CaseFiles each : files) {
      for (Path part : new Path[] {each.program(), each.input(), each.golden()}) {
        if (part != null) {
          secrets.add(Folders.real(part));
        }
      }
      if (Files.isDirectory(each.goldenFolder())) {
        secrets.add(Folders.real(each.goldenFolder()));
      }
    }
    return secrets;
  }

  /** Reads the cases and asks the reference about each. One that it cannot finish is left out. */
  public List<Case> cases(Consumer<String> warnings) {
    return cases(warnings, warnings);
  }

  /** Tells {@code leftOut} of each case that is, and why. */
  public List<Case> cases(Consumer<String> warnings, Consumer<String> leftOut) {
    warnOfUnknownEndings(warnings);
    List<Case> cases = new ArrayList<>();
    List<CaseFiles> lacking = new ArrayList<>();
    try (Reference reference = Reference.of(this)) {
      for (CaseFiles each : files) {
        Rules rules = rulesFor(each);
        try {
          String golden =
              each.golden() != null
                  ? Goldens.read(each.golden(), warnings)
                  : reference.golden(each, settings.format());
          cases.add(reference.asCase(each, requireNonNullElse(golden, ""), rules));
          boolean needsNone =
              rules.comparison() == Comparison.VERDICT
                  || (rules.comparison() == Comparison.MEANING
                      && (settings.reference() == null || settings.stage() != Stage.RUN));
          if (golden == null && !needsNone) {
            lacking.add(each);
          }
        } catch (Reference.NoAnswer e) {
          leftOut.accept(String.valueOf(e.getMessage()));
        }
      }
    }
    if (!lacking.isEmpty()) {
      throw new GradingException(
          ("no golden file for `" + lacking.get(0).path() + "`")
              + (lacking.size() > 1 ? " and " + Wording.count(lacking.size() - 1, "other") : "")
              + (settings.reference() != null
                  ? ", and the suite has no `reference` to ask"
                  : ": write them with `trinity golden`, or name a `--format` to take what is"
                      + " missing from the reference"));
    } else if (cases.isEmpty()) {
      throw new GradingException("no case of the suite is left to grade");
    } else if (settings.reference() != null) {
      OwnCases.check(cases, this, warnings);
    }
    return cases;
  }

  /** {@code extensions} says which files are programs, and not which language they are in. */
  void warnOfUnknownEndings(Consumer<String> warnings) {
    List<String> endings =
        files.stream()
            .map(CaseFiles::path)
            .filter(path -> Language.ofFile(path) == null)
            .map(Names::extension)
            .distinct()
            .toList();
    if (settings.language() == null && settings.reference() == null && !endings.isEmpty()) {
      warnings.accept(
          ("the programs that end in " + Wording.either(endings) + " are read as Trinity; ")
              + ("if they are, set `lang = \"trinity\"` in " + SuiteFile.NAME + "; ")
              + "for a language of your own, set `lang = \"FILE.toml\"` or `reference`");
    }
  }

  Fates fates() {
    return fates;
  }

  Rules rulesFor(CaseFiles each) {
    return scheme.rulesFor(each);
  }
}
