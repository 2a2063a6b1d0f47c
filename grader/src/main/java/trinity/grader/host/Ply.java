package trinity.grader.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import trinity.grader.io.Names;

/** PLY, the lexer and parser generator of most Python teams. */
public final class Ply {
  /** Early releases were two loose files, which programs import without the package's name. */
  static final List<String> MODULES = List.of("lex", "yacc");

  static final List<String> MODULES_IN_PACKAGE = List.of("ply.lex", "ply.yacc");

  private static final Pattern YACC = Pattern.compile("\\byacc\\s*+\\(|\\boptimize\\s*+=");
  private static final Pattern OPTIMIZED = Pattern.compile("\\boptimize\\s*+=\\s*+(?:1|True)");
  private static final Pattern TABLES = Pattern.compile("(?m)^_(?:tabversion|lr_method) ");

  private Ply() {}

  /** Whether a file is one of PLY's own, or a table that it wrote. */
  static boolean owns(Sources sources, String file) {
    return file.matches("(?s)(?:.*/)?ply(?:-[0-9.]+)?/.*")
        || sources.has(file, TABLES)
        || sources.text(file).contains("(Dabeaz LLC)");
  }

  /** With {@code optimize}, PLY reads its tables without checking them against the grammar. */
  static List<String> uncheckedTables(Sources sources) {
    return isInOwnCode(sources, OPTIMIZED)
        ? sources.ending(".py").stream()
            .filter(file -> sources.has(file, TABLES) && !MODULES.contains(Sources.stem(file)))
            .toList()
        : List.of();
  }

  /** The step that makes {@code import lex} mean {@code ply.lex}. */
  static String alias(String module) {
    return Shell.write(
        Shell.OUTPUT + "/" + module + ".py",
        "import sys, ply.%1$s; sys.modules[__name__] = ply.%1$s".formatted(module));
  }

  /** Whether a submission's first run writes tables that later runs use. */
  public static boolean writesTables(Sources sources) {
    return isInOwnCode(sources, YACC);
  }

  private static boolean isInOwnCode(Sources sources, Pattern pattern) {
    return new PythonImports(sources).files().stream().anyMatch(file -> sources.has(file, pattern));
  }

  /** PLY's tables, under any name, and compiled modules. */
  public static boolean isCache(Path file) throws IOException {
    String extension = Names.extension(Names.of(file));
    if (!extension.equals(".py")) {
      return extension.equals(".pyc") || Names.of(file).equals("parser.out");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return TABLES.matcher(new String(stream.readNBytes(1024), ISO_8859_1)).find();
    }
  }
}
