package trinity.grader.report;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import trinity.core.text.MessageLocale;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.Results;

/**
 * The page for the staff. It is one file, whose script draws every view from the results that it
 * holds. {@code trinity review} serves the same page, and takes its decisions.
 */
public final class ClassPage {
  /** Each after those that it imports. */
  private static final List<String> MODULES =
      List.of(
          "model",
          "dom",
          "answers",
          "server",
          "subjects",
          "deciding",
          "correcting",
          "teams",
          "queue",
          "glance",
          "grid",
          "decisions",
          "main");

  /**
   * The modules are joined into one script, since a page that is opened as a file can load none.
   */
  private static final Pattern MODULE_SYNTAX = Pattern.compile("(?m)^import [^;]*;\\n|^export ");

  private static final String SCRIPT =
      MODULES.stream()
          .map(
              name ->
                  MODULE_SYNTAX
                      .matcher(TextFiles.resource(ClassPage.class, "page/" + name + ".js"))
                      .replaceAll(""))
          .collect(Collectors.joining("\n", "\"use strict\";\n", ""));

  private ClassPage() {}

  /** Takes whether the page is served, and so can write. */
  public static String of(Results results, Standing standing, boolean canWrite) {
    Html body =
        Html.of(
            """
            <body class="class">
            <header><h1>{}</h1><nav aria-label="Views"></nav></header>
            <p id="status" role="status"></p>
            <main tabindex="-1"><noscript>This page needs JavaScript. The marks are in gradebook.csv too.</noscript></main>
            {}
            </body>
            """,
            results.suite().name(),
            Html.data(Map.of("results", results, "standing", standing, "canWrite", canWrite)));
    return Html.page(
        MessageLocale.ENGLISH,
        results.suite().name() + ": class results",
        body,
        "class.css",
        SCRIPT);
  }
}
