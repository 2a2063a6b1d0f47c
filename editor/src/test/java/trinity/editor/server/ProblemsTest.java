package trinity.editor.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static trinity.editor.server.Client.at;
import static trinity.editor.server.Client.edits;
import static trinity.editor.server.Client.range;
import static trinity.editor.server.Client.ranges;
import static trinity.editor.server.Client.text;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Diagnostics and quick fixes, as an editor gets them. */
class ProblemsTest {
  @Test
  void diagnosticHasItsCodeAndAdvice() {
    JsonElement problem = Client.editing("a.gcl", "{ int total; totl := 1 }").diagnostics().get(0);
    assertEquals("E0301", text(problem, "code"));
    assertEquals("0:13-0:17", range(problem));
    assertEquals(
        "no variable `totl` is in scope here\nhelp: did you mean `total`?",
        text(problem, "message"));
  }

  @Test
  void relatedPlaceIsALinkOrElseALineOfTheMessage() {
    String twice = "{ %a a | write # }";
    JsonElement linked = Client.editing("a.lc", twice).diagnostics().get(0);
    assertEquals("0:3-0:4", range(at(linked, "relatedInformation.0.location")));
    Client plain =
        new Client()
            .request("initialize", Map.of("capabilities", Map.of()))
            .open("a.lc", "", twice);
    assertEquals(
        "`a` is declared twice in this scope\ndeclared again here\nat 1:4: first declared here",
        text(plain.diagnostics().get(0), "message"));
  }

  @Test
  void warningIsNoError() {
    JsonElement problem = Client.editing("a.gcl", "{ int a; print a }").diagnostics().get(0);
    assertEquals("2", text(problem, "severity"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void columnsAreUtf16WhateverEndsTheLines(String end) {
    String text = "\uFEFFprogram # \u2028" + end + "print \"😀ñ\", x;" + end + "end;";
    assertEquals(
        List.of("1:13-1:14"),
        Client.editing("a.ty", text).diagnostics().stream().map(Client::range).toList());
  }

  @Test
  void floodOfErrorsIsCounted() {
    List<JsonElement> problems = Client.editing("a.ty", "? ".repeat(5000)).diagnostics();
    assertEquals(201, problems.size());
    assertEquals(
        "not shown from here on: 4800 more problems",
        text(problems.get(200), "message").replace(",", ""));
  }

  @Test
  void fixIsOfferedAnywhereOnItsLineAndNowhereElse() {
    JsonElement fix = at(Client.editing("a.ty", "program\n‸print 1\nend;").ask("codeAction"), "0");
    assertEquals("Add `;`", text(fix, "title"));
    assertEquals(List.of("1:7-1:7"), ranges(edits(at(fix, "edit"))));
    assertEquals(
        "[]", Client.editing("a.ty", "‸program\nprint 1\nend;").ask("codeAction").toString());
  }

  @Test
  void ambiguousMistakeHasAFixForEachReading() {
    JsonElement fixes = Client.editing("a.gcl", "{ int a; a = 1 }").ask("codeAction");
    assertEquals("Change `=` to `:=`", text(fixes, "0.title"));
    assertEquals("Change `=` to `==`", text(fixes, "1.title"));
    assertEquals("false", text(fixes, "0.isPreferred"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void fixKeepsTheLineEndsOfTheFile(String end) {
    JsonElement fixes =
        Client.editing("a.vec", "begin" + end + "  write 1‸" + end).ask("codeAction");
    assertEquals(end + "end", text(edits(at(fixes, "0.edit")), "0.newText"));
  }

  @Test
  void byteOrderMarkIsAColumnButNoIndentation() {
    JsonElement fixes = Client.editing("a.vec", "\uFEFFbegin\n  write 1‸\n").ask("codeAction");
    JsonElement problem = Client.editing("a.gcl", "\uFEFF{ a := 1 }").diagnostics().get(0);

    assertEquals("\nend", text(edits(at(fixes, "0.edit")), "0.newText"));
    assertEquals("0:3-0:4", range(problem));
  }

  @Test
  void curlyQuotesOfALineAreMendedTogetherAndStringsAreLeftAlone() {
    String text = "program\n‸print “a”, \"“\";\nprint “b”; end;";
    JsonElement fix = at(Client.editing("a.ty", text).ask("codeAction"), "0");
    assertEquals(List.of("1:6-1:7", "1:8-1:9"), ranges(edits(at(fix, "edit"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gcl?%7B%7D", "a.gcl#top"})
  void extensionIsFoundBeforeAQueryOrAFragment(String file) {
    assertEquals("E0301", text(Client.editing(file, "{ a := 1 }").diagnostics().get(0), "code"));
  }
}
