package trinity.explorer.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.text.MessageLocale;
import trinity.explorer.recording.Json;

/**
 * The whole page as one text. The server and the export send the same page, so what works in one
 * works in the other, and the server has no files to serve.
 */
public final class Page {
  private static final List<String> STYLES =
      List.of(
          "theme",
          "layout",
          "editor",
          "lists",
          "tree",
          "steppers",
          "automata",
          "exercises",
          "terms",
          "phone");

  private static final Pattern SLOT = Pattern.compile("<!-- slot: (\\w+) -->");
  private static final Pattern IMPORT = Pattern.compile("from \"(\\.[^\"]+\\.js)\"");
  private static final String MAIN_MODULE = "web/main.js";

  private Page() {}

  public static String of(Contents contents, MessageLocale locale) {
    Map<String, String> modules = new TreeMap<>();
    collect(MAIN_MODULE, modules);
    String importMap = importMap(modules);
    String codeMirror = library("codemirror", "lib/codemirror.js");
    String d3 = library("d3", "dist/d3.min.js");
    String start = "import \"" + MAIN_MODULE + "\";";
    String phrasebook =
        locale.isEnglish()
            ? ""
            : data("phrasebook", Phrasebook.of(locale, modules.values()), locale);
    Map<String, String> slots =
        Map.of(
            "policy",
            policy(contents.editable(), importMap, codeMirror, d3, start),
            "styles",
            "<style>" + styles() + "</style>",
            "scripts",
            data("contents", contents, locale)
                + phrasebook
                + script("", codeMirror)
                + script("", d3)
                + script(" type=\"importmap\"", importMap)
                + script(" type=\"module\"", start));
    return SLOT.matcher(Skeleton.translate(read("web/index.html"), locale))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
  }

  /** Without {@code <}, nothing in a program can end its element or open a comment. */
  private static String data(String id, Record value, MessageLocale locale) {
    String json = Json.write(value, locale).replace("<", "\\u003c");
    return script(" type=\"application/json\" id=\"" + id + "\"", json);
  }

  /** Has each module as a data URL. This takes the place of a bundler. */
  private static String importMap(Map<String, String> modules) {
    Map<String, String> urls = new TreeMap<>();
    modules.forEach(
        (path, code) -> {
          String named = code + "//# sourceURL=" + path + "\n";
          urls.put(path, "data:text/javascript;base64," + base64(named.getBytes(UTF_8)));
        });
    return Json.write(Map.of("imports", urls));
  }

  /**
   * Adds a module and all that it imports. A data URL has no folder, so relative imports become
   * names in the import map.
   */
  private static void collect(String path, Map<String, String> modules) {
    if (modules.putIfAbsent(path, "") == null) {
      String code =
          IMPORT
              .matcher(read(path))
              .replaceAll(
                  found -> {
                    String imported = URI.create(path).resolve(found.group(1)).toString();
                    collect(imported, modules);
                    return "from \"" + imported + "\"";
                  });
      modules.put(path, code);
    }
  }

  private static String library(String name, String file) {
    String folder = "libraries/" + name + "/";
    return "/* " + name + "\n\n" + read(folder + "LICENSE") + "*/\n" + read(folder + file);
  }

  private static String styles() {
    return read("libraries/codemirror/lib/codemirror.css")
        + STYLES.stream()
            .map(name -> read("web/styles/" + name + ".css"))
            .collect(Collectors.joining());
  }

  /** Has the browser itself refuse other scripts, and any request but to the page's own server. */
  private static String policy(boolean hasServer, String... scripts) {
    return "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
        + (hasServer ? "connect-src 'self'; " : "")
        + "base-uri 'none'; img-src data:; style-src 'unsafe-inline'; script-src data:"
        + Stream.of(scripts).map(Page::hash).collect(Collectors.joining())
        + "\">";
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return " 'sha256-" + base64(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  private static String script(String attributes, String code) {
    return "<script" + attributes + ">" + code + "</script>\n";
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }

  /** Browsers hash a script after turning its line ends into LF. */
  private static String read(String resource) {
    try (InputStream stream = requireNonNull(Page.class.getResourceAsStream(resource), resource)) {
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new IllegalStateException("the jar is damaged", e);
    }
  }
}
