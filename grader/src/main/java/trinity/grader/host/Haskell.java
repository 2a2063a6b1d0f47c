package trinity.grader.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.host.EntryPoint.Kind;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/** Haskell, with Alex and Happy. */
public final class Haskell implements HostLanguage {
  /** What GHC's libraries and run-time system report at a slip. */
  private static final List<String> SLIPS =
      List.of(
          "\\.l?hs:[-0-9:,()]++ error:",
          "^[^\\s:]++: (?:Prelude\\.|Data\\.|Map\\.!|Maybe\\.fromJust|Ix\\{|\\(Array\\.!\\)|Enum\\.)",
          "^[^\\s:]++: (?:<<loop>>|Error in array index)",
          "^[^\\s:]++: .*(?:Non-exhaustive (?:patterns|guards)|No match in record selector)",
          "^[^\\s:]++: .*: (?:hGet|hPut|hWait|openFile|withFile|commitBuffer)\\w*: ",
          // GHC starts these with the name of the executable, where a student's own say "error".
          "^(?!\\S*(?i:err|abort|fatal|exception))[^\\s:]++: "
              + "(?:divide by zero|arithmetic overflow|Negative exponent|stack overflow"
              + "|Ratio has zero denominator|Heap exhausted;|internal error: .*)$");

  private static final Pattern SLIP = Pattern.compile(String.join("|", SLIPS), Pattern.MULTILINE);
  private static final String CALL_STACK =
      "\\n(?:CallStack \\(from HasCallStack\\)|HasCallStack backtrace):";
  private static final Pattern FRAMES = Pattern.compile(CALL_STACK + "(?:\\n .*+){0,100}+");

  /** What `error`, `fail` and `throw` leave. Old compilers print only the name and the text. */
  private static final Pattern THROWN = Pattern.compile(CALL_STACK + "|(?m)^[^\\s:]++: ");

  /** The entry to GHC's run-time system, whether that is linked statically or not. */
  private static final Set<String> SIGNS = Set.of("GHC RTS", "hs_main");

  /** The first bytes of an executable on Linux and on macOS. */
  private static final Set<String> MAGIC = Set.of("\u007FELF", "Ïúíþ");

  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 8;

  /** A line of code starts so in a plain file, and in a literate one. */
  private static final String LINE = "(?m)^(?:>|\\{)?[ \\t]*+";

  private static final Pattern MODULE = Pattern.compile(LINE + "module\\s++([A-Z][\\w.']*+)");
  private static final Pattern IMPORT =
      Pattern.compile(LINE + "import\\s++(?:qualified\\s++)?([A-Z][\\w.']*+)");
  private static final Pattern MAIN = Pattern.compile(LINE + "main\\s*+(?:::|=)");
  private static final Pattern GRAMMAR = Pattern.compile("%tokentype");
  private static final Pattern GENERATED =
      Pattern.compile("produced by Happy|\\balex_(?:base|table)");
  private static final Pattern EXTENSIONS =
      Pattern.compile(
          "(?m)^ *+(?i:(?:default-)?extensions) *+:((?:[\\s,]*+[A-Z]\\w*+(?![-\\w]*+ *+:)){1,100}+)");

  private static final Pattern NO_MODULE =
      Pattern.compile("Could not (?:find|load) module [‘`']([\\w.]++)");
  private static final Pattern ERROR =
      Pattern.compile(
          "(?m)^\\S.*\\.(?:l?hs|x|l?y):[-0-9:,()]++ error:.*+(?:\\n {4}(?! *+\\|).*+){0,2}+"
              + "|^\\S.*\\.(?:x|l?y): ?[0-9]++:(?!in |[0-9]++: (?:error|warning|note)| note| warning).*+");

  /** Errors under any GHC. Most others, such as a missing `Applicative`, came with some release. */
  private static final Pattern PLAIN_ERROR =
      Pattern.compile(
          "(?i)^\\S.*\\.(?:x|l?y):|parse error|lexical error|Couldn't match|Multiple declarations"
              + "|not in scope:\\s++(?!\\W?(?:when|unless|forM_?|liftM2?|foldM_?|void|fix|liftIO)\\b)");

  private static final Pattern ALEX_MONAD = Pattern.compile("(?m)^%wrapper\\s++\"monad");
  private static final Pattern FAIL = Pattern.compile("\\bfail\\b");

  /** Until GHC 8.8 every monad had this {@code fail}, and so did Alex's. */
  private static final String ADD_FAIL =
      "printf '\\n%s\\n' 'instance MonadFail Alex where fail = error' >> ";

  private static final Pattern OWN_PRELUDE = Pattern.compile(LINE + "import\\s++Prelude\\b");
  private static final Pattern DEPENDENCIES =
      Pattern.compile("(?mi)^ *+build-depends *+:(.*+(?:\\n[ \\t][^:\\n]*+$){0,50}+)");

  /** Happy's code says {@code Prelude.zip}, which fails if the grammar hides that name. */
  private static final String IMPORT_PRELUDE =
      "sed -i.old 's/^import qualified Data.Array as Happy/import qualified Prelude; &/' ";

  @Override
  public List<String> crashReports() {
    List<String> reports = new ArrayList<>(SLIPS);
    reports.add(1, "(?=" + CALL_STACK + ")");
    reports.add("^[^\\s:]++: (?:Uncaught exception |user error \\()");
    return reports;
  }

  @Override
  public List<String> startFailures() {
    return List.of("^<no location info>: error: can't find file");
  }

  @Override
  public boolean reportsOwnException(String errors) {
    return THROWN.matcher(errors).find() && !SLIP.matcher(errors).find();
  }

  @Override
  public String withoutStackTraces(String text) {
    return FRAMES.matcher(text).replaceAll("");
  }

  @Override
  public Map<String, String> packages() {
    return Map.of(
        "ghc|runghc|runhaskell|cabal", "ghc",
        "cabal", "cabal-install",
        "alex", "alex",
        "happy", "happy");
  }

  @Override
  public List<String> usualPackages() {
    return List.of("ghc", "alex", "happy");
  }

  @Override
  public List<Start> supportsForScripts(Sources sources, Tools tools) {
    return List.of();
  }

  @Override
  public boolean compiles(Sources sources) {
    return !modules(sources).isEmpty();
  }

  @Override
  public String clearing(Sources sources) {
    return sources.ending(".hi").isEmpty() ? "" : "find . -name '*.hi' -type f -delete";
  }

  /** Cabal would want the network, and the versions of the team's year, so GHC is called itself. */
  @Override
  public List<EntryPoint> entryPoints(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    List<String> modules = usable(sources, tools);
    List<EntryPoint> entries = new ArrayList<>();
    for (String file : modules) {
      if (sources.has(file, MAIN)) {
        String program = Shell.OUTPUT + "/" + Sources.stem(file).replaceAll("\\W", "_");
        String build = build(sources, withImports(sources, file, modules), program);
        entries.add(new EntryPoint(file, Kind.PROGRAM, List.of(new Start(build, program))));
      }
    }
    return entries;
  }

  private static List<String> modules(Sources sources) {
    return sources.ending(".hs", ".lhs", ".x", ".y", ".ly").stream()
        .filter(file -> !file.matches("(?s)(?:.*/)?(?:dist(?:-newstyle)?/.*|Setup\\.l?hs)"))
        .filter(file -> !generator(file).equals("happy") || sources.has(file, GRAMMAR))
        .toList();
  }

  /** What Alex and Happy made at the team's home may be stale, and serves only without them. */
  private static List<String> usable(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    List<String> modules = modules(sources);
    List<String> usable = new ArrayList<>(modules);
    for (String file : modules) {
      String made = Names.stem(file) + ".hs";
      if (!generator(file).isEmpty() && modules.contains(made) && sources.has(made, GENERATED)) {
        usable.remove(tools.has(generator(file)) ? made : file);
      }
    }
    return usable;
  }

  @Override
  public List<String> generated(Sources sources, Tools tools)
      throws IOException, InterruptedException {
    List<String> usable = usable(sources, tools);
    return modules(sources).stream()
        .filter(file -> generator(file).isEmpty() && !usable.contains(file))
        .toList();
  }

  /** The tool that makes Haskell of a file; empty if it is Haskell. */
  private static String generator(String file) {
    return switch (Names.extension(file)) {
      case ".x" -> "alex";
      case ".y", ".ly" -> "happy";
      default -> "";
    };
  }

  /** Modules are known by their headers, so neither a file's name nor its folder matters. */
  private static List<String> withImports(Sources sources, String main, List<String> modules) {
    List<String> found = new ArrayList<>(List.of(main));
    for (int i = 0; i < found.size(); i++) {
      for (String name : sources.findAll(found.get(i), IMPORT)) {
        String last = name.substring(name.lastIndexOf('.') + 1);
        List<String> declaring =
            modules.stream()
                .filter(file -> name.equals(sources.find(file, MODULE)))
                // A copy such as Lexer_old.x has the same header.
                .sorted(Comparator.comparing(file -> !Sources.stem(file).equalsIgnoreCase(last)))
                .toList();
        String file = Sources.nearest(declaring, main);
        if (file != null && !found.contains(file)) {
          found.add(file);
        }
      }
    }
    return found;
  }

  private static String build(Sources sources, List<String> files, String program) {
    List<String> steps = new ArrayList<>(List.of(Shell.MAKE_OUTPUT));
    List<String> inputs = new ArrayList<>();
    for (String file : files) {
      String made = Shell.OUTPUT + "/" + file.replaceAll("\\W", "_") + ".hs";
      if (!generator(file).isEmpty()) {
        steps.add(generator(file) + " " + Shell.path(file) + " -o " + made);
      }
      if (generator(file).equals("happy") && sources.has(file, OWN_PRELUDE)) {
        steps.add(IMPORT_PRELUDE + made);
      }
      if (sources.has(file, ALEX_MONAD) && usesOldFail(sources, files)) {
        steps.add(ADD_FAIL + made);
      }
      inputs.add(generator(file).isEmpty() ? file : made);
    }
    // GHC once inferred such contexts without being asked.
    StringBuilder ghc = new StringBuilder("ghc -w -XFlexibleContexts");
    String cabal = Sources.nearest(sources.ending(".cabal"), files.get(0));
    for (String list : cabal == null ? List.<String>of() : sources.findAll(cabal, EXTENSIONS)) {
      ghc.append(list.strip().replaceAll("(?:^|[\\s,]+)(?=\\w)", " -X").replace(",", ""));
    }
    String module = sources.find(files.get(0), MODULE);
    if (module != null && !module.equals("Main")) {
      ghc.append(" -main-is ").append(Shell.word(module));
    }
    steps.add(
        ghc + " -outputdir " + Shell.OUTPUT + "/ghc.d -o " + program + " " + Shell.paths(inputs));
    return Shell.steps(steps);
  }

  private static boolean usesOldFail(Sources sources, List<String> files) {
    return files.stream().anyMatch(file -> sources.has(file, FAIL))
        && files.stream().noneMatch(file -> sources.text(file).contains("MonadFail"));
  }

  @Override
  public @Nullable Diagnosis diagnose(String output) {
    Matcher error = ERROR.matcher(output);
    if (!error.find()) {
      return null;
    }
    Matcher missing = NO_MODULE.matcher(error.group());
    if (missing.find()) {
      return noModules(List.of(missing.group(1)), List.of());
    }
    return PLAIN_ERROR.matcher(error.group()).find() || error.group().startsWith(Shell.OUTPUT)
        ? Diagnosis.inSource(error.group())
        : Diagnosis.byVersion(error.group(), "GHC");
  }

  @Override
  public Diagnosis allMissing(List<String> reported, Sources sources, Tools tools)
      throws IOException, InterruptedException {
    String answer = tools.ask("ghc-pkg field '*' name,exposed-modules --simple-output");
    if (answer.isEmpty()) {
      return noModules(reported, List.of());
    }
    Set<String> present = new HashSet<>(List.of(answer.split("[\\s,]+")));
    modules(sources).forEach(file -> present.addAll(sources.findAll(file, MODULE)));
    Stream<String> absent =
        modules(sources).stream()
            .filter(file -> !sources.has(file, GENERATED))
            .flatMap(file -> sources.findAll(file, IMPORT).stream())
            .filter(name -> !present.contains(name));
    List<String> packages =
        sources.ending(".cabal").stream()
            .flatMap(file -> sources.findAll(file, DEPENDENCIES).stream())
            .flatMap(list -> Stream.of(list.split(",")))
            .map(item -> item.strip().replaceFirst("(?s)[^\\w-].*", ""))
            .filter(name -> name.matches("[A-Za-z].*") && !present.contains(name))
            .map(name -> "libghc-" + name.toLowerCase(Locale.ROOT) + "-dev")
            .distinct()
            .toList();
    return noModules(Stream.concat(reported.stream(), absent).distinct().toList(), packages);
  }

  private Diagnosis noModules(List<String> modules, List<String> packages) {
    return Diagnosis.noLibraries(
        this,
        "GHC",
        modules,
        packages.isEmpty()
            ? Text.of("hand that module in, or install its `libghc-*-dev` package")
            : Diagnosis.installing(packages));
  }

  /**
   * The names of the executables that GHC made, and of the sources that it could interpret. GHC
   * reports an uncaught exception as {@code NAME: text}, so the name is often the only sign of one.
   */
  public static Set<String> programsIn(Path folder) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path file : Folders.walk(folder)) {
      String name = Names.of(file);
      if (Set.of(".hs", ".lhs").contains(Names.extension(name))
          || (Files.isRegularFile(file, NOFOLLOW_LINKS) && isMadeByGhc(file))) {
        names.add(name);
      }
    }
    return names;
  }

  private static boolean isMadeByGhc(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      String chunk = new String(stream.readNBytes(OVERLAP), ISO_8859_1);
      if (MAGIC.stream().noneMatch(chunk::startsWith)) {
        return false;
      }
      for (byte[] bytes = stream.readNBytes(CHUNK);
          bytes.length > 0;
          bytes = stream.readNBytes(CHUNK)) {
        chunk = chunk.substring(chunk.length() - OVERLAP) + new String(bytes, ISO_8859_1);
        if (SIGNS.stream().anyMatch(chunk::contains)) {
          return true;
        }
      }
      return false;
    }
  }
}
