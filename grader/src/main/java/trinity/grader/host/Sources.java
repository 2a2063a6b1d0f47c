package trinity.grader.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;

/** A submission's files, named by their paths from its root, the shallowest first. */
public final class Sources {
  /** Folders of other people's code. */
  private static final Set<String> FOREIGN = Set.of("node_modules", "site-packages", "__pycache__");

  /** The first bytes of a program for Linux and for macOS. */
  private static final List<String> MAGIC = List.of("\u007FELF", "Ïúíþ", "Îúíþ");

  private static final int MOST_READ = 1 << 18;
  private static final int HEAD = 256;

  /** Skips {@code env} and its options, to get to the interpreter's name. */
  private static final Pattern INTERPRETER =
      Pattern.compile("\\A\\s*+#! *+(?:\\S*/)?(?:env +(?:-\\S+ +)*+(?:\\S*/)?)?([\\w.+-]+)");

  private final Path root;
  private final List<String> files = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, String> heads = new HashMap<>();

  public Sources(Path folder) throws IOException {
    root = folder.toRealPath();
    add(root);
    files.sort(Comparator.comparingInt(Sources::depth));
  }

  private void add(Path folder) throws IOException {
    for (Path entry : Folders.list(folder)) {
      String name = Names.of(entry);
      if (name.startsWith(".") || FOREIGN.contains(name) || !Files.isReadable(entry)) {
        continue;
      }
      if (Folders.isFolder(entry) && !Files.exists(entry.resolve("pyvenv.cfg"))) {
        add(entry);
      } else if (Files.isRegularFile(entry) && Folders.real(entry).startsWith(root)) {
        files.add(root.relativize(entry).toString());
      }
    }
  }

  public List<String> all() {
    return files;
  }

  /** The files with one of some extensions, which are in lower case. */
  public List<String> ending(String... extensions) {
    List<String> wanted = List.of(extensions);
    return files.stream().filter(file -> wanted.contains(Names.extension(file))).toList();
  }

  public Path path(String file) {
    return root.resolve(file);
  }

  /** Whether a file or a folder has this name, whatever its case and its extension. */
  boolean hasPart(String name) {
    return files.stream()
        .flatMap(file -> Stream.of(file.split("/")))
        .anyMatch(part -> Names.stem(part).equalsIgnoreCase(name));
  }

  /** The first jar that has an entry. */
  @Nullable String jarWith(String entry) {
    return ending(".jar").stream().filter(jar -> holds(jar, entry)).findFirst().orElse(null);
  }

  boolean holds(String jar, String entry) {
    try (ZipFile zip = new ZipFile(path(jar).toFile())) {
      return zip.getEntry(entry) != null;
    } catch (IOException damaged) {
      return false;
    }
  }

  /** The start of a file, which is the whole of any that a person wrote. */
  public String text(String file) {
    return texts.computeIfAbsent(file, name -> TextFiles.decode(bytes(name, MOST_READ)));
  }

  public boolean has(String file, Pattern pattern) {
    return pattern.matcher(text(file)).find();
  }

  /** The first group of a pattern's first match in a file. */
  public @Nullable String find(String file, Pattern pattern) {
    Matcher matcher = pattern.matcher(text(file));
    return matcher.find() ? matcher.group(1) : null;
  }

  /** The first group of every match. */
  List<String> findAll(String file, Pattern pattern) {
    return pattern.matcher(text(file)).results().map(match -> match.group(1)).toList();
  }

  /** The name of the program in a file's {@code #!} line; empty if it has none. */
  public String interpreter(String file) {
    Matcher matcher = INTERPRETER.matcher(head(file));
    return matcher.find() ? matcher.group(1) : "";
  }

  /**
   * The files in a scripting language, known by their extension, their {@code #!} line, or for lack
   * of both by a sign in their text.
   */
  List<String> scripts(String extension, String interpreter, Pattern sign) {
    return files.stream()
        .filter(
            file ->
                Names.extension(file).equals(extension)
                    || interpreter(file).startsWith(interpreter)
                    || (isUnmarked(file) && has(file, sign)))
        .toList();
  }

  /** Whether a file is text with neither an extension nor a {@code #!} line. */
  public boolean isUnmarked(String file) {
    return Names.extension(file).isEmpty()
        && interpreter(file).isEmpty()
        && head(file).indexOf('\0') < 0
        && !name(file).matches("(?iu)(?:gnu)?makefile|[a-z]+file|readme|l[eé]e?me|licen[cs]e");
  }

  /** Whether a file is a compiled program, and no library or object file. */
  public boolean isBinary(String file) {
    return !file.matches("(?s).*\\.(?:o|dyn_o|dylib|so(?:\\.[0-9.]+)?)")
        && MAGIC.stream().anyMatch(head(file)::startsWith);
  }

  public boolean hasCarriageReturns(String file) {
    return new String(bytes(file, MOST_READ), ISO_8859_1).contains("\r\n");
  }

  boolean isOlder(String file, String other) throws IOException {
    return Files.getLastModifiedTime(path(file)).compareTo(Files.getLastModifiedTime(path(other)))
        < 0;
  }

  boolean isUtf8(String file) {
    byte[] bytes = bytes(file, MOST_READ);
    return bytes.length == MOST_READ || new String(bytes, UTF_8).indexOf('\uFFFD') < 0;
  }

  private String head(String file) {
    return heads.computeIfAbsent(file, name -> new String(bytes(name, HEAD), ISO_8859_1));
  }

  private byte[] bytes(String file, int most) {
    try (InputStream stream = Files.newInputStream(path(file))) {
      return stream.readNBytes(most);
    } catch (IOException unreadable) {
      // A name that is not UTF-8 cannot be opened again, nor written in a command.
      return new byte[0];
    }
  }

  /** The one of some files that shares the most folders with another; the first if they tie. */
  static @Nullable String nearest(List<String> files, String to) {
    return files.stream().min(Comparator.comparingInt(file -> distance(file, to))).orElse(null);
  }

  private static int distance(String file, String to) {
    String shared = folder(to);
    while (!shared.isEmpty() && !file.startsWith(shared + "/")) {
      shared = folder(shared);
    }
    return -shared.length();
  }

  public static int depth(String file) {
    return (int) file.chars().filter(c -> c == '/').count();
  }

  /** Empty for a file in the root. */
  public static String folder(String file) {
    return file.substring(0, Math.max(0, file.lastIndexOf('/')));
  }

  public static String name(String file) {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  /** The name less its folder and its extension. */
  public static String stem(String file) {
    return Names.stem(name(file));
  }

  static String beside(String file, String name) {
    return file.substring(0, file.lastIndexOf('/') + 1) + name;
  }
}
