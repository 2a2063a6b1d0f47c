package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import trinity.core.text.MessageLocale;
import trinity.core.text.PoFile;
import trinity.core.text.Text;
import trinity.explorer.Menu;
import trinity.explorer.recording.Program;
import trinity.explorer.server.ExplorerServer;
import trinity.toolkit.Language;

/** The page in Spanish, in which no step of any view may leave a word of English. */
@Tag("slow")
class SpanishTest extends Classroom {
  private static final MessageLocale SPANISH = MessageLocale.orEnglish("es");
  private static final Set<String> ENGLISH_WORDS = wordsOnlyInEnglish();

  /** What is the same in every locale: programs, grammars, and the names of their parts. */
  private static final String CODE =
      "script, style, code, pre, textarea, .CodeMirror-line, #programs, #languages, .states select,"
          + " .rows > div, .node, .chip, .tape, .term, .combinator, .definitions dd, .name, .type,"
          + " .grid, .now, .winner, .dfa .edge:not(.stuck), .graph .detail, .sheet td";

  /** These stand alone, as the name of a frame, a scope or a rule of reduction. */
  private static final Set<String> KEYWORDS = Set.of("program", "for", "do", "if");

  /** Gives every text and label of every view, at its first 150 steps and its last. */
  private static final String TOUR =
      """
      const code = arguments[0];
      const said = new Set([document.title.split(" · ")[1]]);
      const listen = (node) => {
        if (node instanceof Text) {
          said.add(node.data);
        } else if (node instanceof Element && !node.matches(code)) {
          for (const name of ["title", "aria-label", "placeholder"]) {
            said.add(node.getAttribute(name) ?? "");
          }
          node.childNodes.forEach(listen);
        }
      };
      const press = (key) =>
        document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      listen(document.body);
      for (const tab of document.querySelectorAll("#tabs button")) {
        tab.click();
        for (const view of document.querySelectorAll(".views button")) {
          view.click();
          press("Home");
          const last = Math.min(150, document.querySelector(".stepper input")?.max ?? 0);
          for (let step = 0; step <= last; step++) {
            listen(document.querySelector("#phases"));
            press(step < last - 1 ? "ArrowRight" : "End");
          }
        }
      }
      return [...said];
      """;

  private static ExplorerServer server;

  @BeforeAll
  static void serve() throws IOException {
    server = new ExplorerServer(Menu.of(List.of(), List.of(), Language.TRINITY), 0, SPANISH);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          gcl ¦ { int a; a := 1--2 * 3; { bool a; a := false and a }; while a > 7 --> skip end }
          gcl ¦ { int x; print (1, 2).x + (1, 2).2 }
          ty  ¦ program use row(2) r; in for i in r do read r; end; print nope; end; end;
          ty  ¦ function f(number n) return number begin return n; end; program use number k; in for i in {1} do print f(i); end; read k; end; end;
          lc  ¦ { %n | n = 1 € }
          vec ¦ begin vars n: num n := (1 + ; end
          """)
  void aProgramIsExplainedInSpanish(String extension, String text) {
    page.open(server.address());
    page.choose("nuevo." + extension);
    page.paste(text);
    page.awaitReady();
    assertNoEnglish();
  }

  @ParameterizedTest
  @CsvSource({
    "ambiguous.bnf, lalr",
    "predictive.bnf, ll1",
    "lexer.regex,",
    "ends-in-abb.regex,",
    "nuevo.bnf,",
    "nuevo.regex,"
  })
  void anExerciseIsExplainedInSpanish(String name, String method) {
    page.open(server.address());
    page.choose(name);
    if (method != null) {
      page.click("#method option[value=" + method + "]");
      page.awaitReady();
    }
    assertNoEnglish();
  }

  @Test
  void theServerRefusesInSpanishAndAmountsAgree() {
    page.open(server.address());
    page.paste("?");
    page.awaitReady();
    assertTrue(page.text("#status").startsWith("1 error1:1"), page.text("#status"));
    page.paste("program " + "1;".repeat(499) + " end;");
    page.awaitReady();
    assertEquals(
        "Sin errores · " + Text.number(1001).in(SPANISH) + " tokens", page.text("#status"));

    page.paste("# relleno\n".repeat(Program.LONGEST / 10 + 1));
    Browser.await(true, () -> page.text("#status").contains("supera el límite del explorador"));
    assertTrue(page.complaints().get(0).contains("413"));
  }

  @Test
  void aTypeIsTranslatedUnlessItIsAKeyword() {
    page.open(server.address());
    page.choose("nuevo.lc");
    page.paste("{ @c | c = </>; write c }");
    page.awaitReady();
    for (String pane : List.of("árbol", "alcances", "ejecución")) {
      page.openPane(pane);
      page.press(Keys.END);
      assertTrue(page.text("#pane .type").matches("(lienzo)+"), page.text("#pane .type"));
    }
    page.choose("nuevo.ty");
    page.paste("program print true; end;");
    page.awaitReady();
    page.openPane("árbol");
    assertEquals("boolean", page.text("#pane .type"));
  }

  @Test
  void theExportButtonKeepsTheLocale() {
    page.open(server.address());
    page.choose("hello.ty");
    page.click("#export");
    Path file = downloads.resolve("hello.html");
    Browser.await(true, () -> file.toFile().length() > 0);
    page.open(file.toUri());
    assertNoEnglish();
  }

  @Test
  void theLongerWordsFitAProjectorAndAPhone() {
    page.open(server.address());
    page.choose("gcd.gcl");
    page.openPane("sintaxis");
    assertTrue(isOneRow("header > button") && isOneRow("#tabs > *") && isOneRow(".stepper > *"));
    page.resize(390, 844);
    assertTrue(
        page.fits("html") && isOneRow("header > button:not(#help)") && isOneRow("#tabs > *"));
    page.openPane("árbol");
    assertTrue(page.isInside(".tools", "#pane"));
  }

  @Test
  void theSameTourFindsTheEnglishOfAnEnglishPage() {
    page.write(".ty", "program end;");
    assertTrue(
        englishOnPage().containsAll(List.of("Revert", "Call stack", "The program has ended.")));
  }

  private static boolean isOneRow(String selector) {
    return (Boolean)
        page.script(
            """
        const boxes = [...document.querySelectorAll(arguments[0])].map((e) => e.getBoundingClientRect());
        return boxes.every((box) => box.top < boxes[0].bottom);
        """,
            selector);
  }

  private static void assertNoEnglish() {
    assertEquals("es", page.script("return document.documentElement.lang"));
    assertEquals(List.of(), englishOnPage());
  }

  /** Also any sentence whose placeholder was not filled. */
  private static List<String> englishOnPage() {
    return ((List<?>) page.script(TOUR, CODE))
        .stream()
            .map(text -> text.toString().strip())
            .filter(text -> !KEYWORDS.contains(text))
            .filter(text -> text.contains("%s") || wordsOf(text).anyMatch(ENGLISH_WORDS::contains))
            .toList();
  }

  private static Set<String> wordsOnlyInEnglish() {
    List<PoFile.Entry> entries = SPANISH.catalogue().entries();
    Set<String> words = new HashSet<>();
    entries.forEach(entry -> wordsOf(entry.english() + " " + entry.plural()).forEach(words::add));
    entries.forEach(
        entry -> wordsOf(String.join(" ", entry.translations())).forEach(words::remove));
    return words;
  }

  /** In lower case. Code is no word, and neither is the kind of a token, such as {@code NAME}. */
  private static Stream<String> wordsOf(String text) {
    return Stream.of(text.replaceAll("`[^`]*`", " ").split("\\P{L}+", -1))
        .filter(word -> word.matches("\\p{L}\\p{Ll}+"))
        .map(word -> word.toLowerCase(Locale.ROOT));
  }
}
