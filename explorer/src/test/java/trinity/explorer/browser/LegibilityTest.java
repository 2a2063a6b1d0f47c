package trinity.explorer.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

/** What fits on a projector and on a phone, and what axe-core says of it. */
@Tag("slow")
class LegibilityTest extends Classroom {
  private static final String AXE =
      """
      const rules = { "label-content-name-mismatch": { enabled: true } };
      return axe.run(arguments[0], { rules, resultTypes: ["violations"] }).then(({ violations }) =>
        violations
          .filter(({ impact }) => impact === "serious" || impact === "critical")
          .map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
      """;

  @Test
  void theLecturesExamplesAreWholeOnAProjector() {
    page.choose("gcd.gcl");
    page.openPane("tree");
    assertEquals(List.of(), page.texts(".node[aria-expanded=false]"));
    // A node without a type is 28 units high in 16-unit type, so this is 13-pixel type.
    assertTrue(
        page.number("return document.querySelector('.node rect').getBoundingClientRect().height")
            >= 23);
    page.withText(".tools option", "As in assignments").click();
    assertTrue(page.texts(".node .label").contains("Asig"));

    page.choose("sierpinski.lc");
    page.openPane("run");
    page.press(Keys.END);
    assertTrue(page.fits(".frames") && page.fits(".output pre"));
  }

  @Test
  void aPhoneGivesMostOfItsScreenToThePane() {
    page.resize(390, 844);
    page.choose("gcd.gcl");
    page.openPane("parser");
    assertTrue(page.fits("html"));
    assertTrue(page.number("return document.querySelector('#pane').clientHeight") > 560);
    assertTrue(page.number("return document.querySelector('.tree').clientHeight") > 320);
  }

  @Test
  void axeFindsNoSeriousFaultInAnyView() throws IOException {
    page.write(".gcl", "{ int a; a := 1 + 2 * 3; if a < 0 and a > 1 --> skip fi; print a }");
    try (InputStream axe = getClass().getResourceAsStream("/axe.min.js")) {
      page.script(new String(axe.readAllBytes(), UTF_8));
    }
    List<Object> faults = new ArrayList<>((List<?>) page.script(AXE, "html"));
    faults.addAll(faultsOfEveryView());
    for (String exercise : List.of("dangling-else.bnf", "lexer.regex")) {
      page.choose(exercise);
      faults.addAll((List<?>) page.script(AXE, "html"));
      faults.addAll(faultsOfEveryView());
    }
    page.resize(390, 844);
    page.choose("sierpinski.lc");
    page.press(Keys.ESCAPE, "t", "7", Keys.END);
    page.script("document.activeElement.blur()");
    faults.addAll((List<?>) page.script(AXE, "html"));
    assertEquals(List.of(), faults);
  }

  @Test
  void theOutputTakesTheRoomThatIsFreeAndCanBeEnlarged() {
    page.write(
        ".ty",
        "program for i in {1,2,3,4,5,6,7,8,9,10,11,12,13} do print \""
            + "#".repeat(55)
            + "\\n\"; end; end;");
    page.openPane("run");
    page.press(Keys.END);
    assertTrue(page.fits(".frames") && page.fits(".output pre"));

    page.choose("mandelbrot.ty");
    page.press(Keys.END);
    page.click(".output button");
    assertTrue(page.fits(".output pre"));
    page.click(".output button");
    assertTrue(page.shows(".frames"));
  }

  @Test
  void aPhoneShowsTheRunningLineAboveTheInput() {
    page.resize(390, 844);
    page.choose("age.ty");
    page.openPane("run");
    assertTrue(page.shows("#input"));
    for (int step = 0; step < 4; step++) {
      assertTrue(page.isInside(".CodeMirror .current", "#editor"), "step " + step);
      page.press(Keys.ARROW_RIGHT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gcd.gcl", "ambiguous.bnf"})
  void aPhoneShowsEveryButtonAndTab(String example) {
    page.resize(390, 844);
    page.choose(example);
    assertTrue(page.isInside("#theme", "html") && page.fits("header") && page.fits("#tabs"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1280, 390})
  void theReasonForAShortCircuitIsWhole(int width) {
    page.resize(width, 720);
    page.write(".ty", "program print false & " + "1 + ".repeat(40) + "1 == 2; end;");
    page.openView("run", "Expressions");
    page.press(Keys.ARROW_RIGHT);
    assertTrue(page.text(".action").endsWith("the left side has decided."));
    assertTrue(page.fits(".action"));
  }

  @Test
  void theLabelAboveTheCheckersRootIsWhole() {
    page.write(".ty", "program if true then print 1; else print 2; end; end;");
    page.openView("scopes", "Steps");
    page.putCursor("2;");
    page.press(Keys.ESCAPE, "c");
    assertEquals("else", page.texts(".node .role").get(0));
    assertTrue(page.isInside(".node .role", ".tree svg"));
  }

  private static List<Object> faultsOfEveryView() {
    List<Object> faults = new ArrayList<>();
    for (int pane = 1; pane <= page.texts("#tabs button").size(); pane++) {
      page.press(Keys.ESCAPE, Integer.toString(pane));
      for (int view = page.texts(".views button").size(); view > 0; view--) {
        page.press("oo");
        faults.addAll((List<?>) page.script(AXE, "#phases"));
        page.press("d");
      }
    }
    return faults;
  }
}
