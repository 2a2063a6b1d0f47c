package trinity.editor.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static trinity.editor.server.Client.at;
import static trinity.editor.server.Client.edits;
import static trinity.editor.server.Client.range;
import static trinity.editor.server.Client.ranges;
import static trinity.editor.server.Client.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an editor asks about names and types. In the tables, {@code ⏎} ends a line. */
class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '´',
      textBlock =
          """
          a.ty  ¦ program use row(2) r; in print ‸r; end; end;         ¦ variable r: matrix(1, 2)
          a.ty  ¦ program use row(2) r; in print r‸'; end; end;        ¦ matrix(2, 1)
          a.gcl ¦ { int a; print a ‸< 2 }                              ¦ bool
          a.lc  ¦ { [ i : 1 .. 2 | (‸i = 1 ? write #) ] }              ¦ loop variable i: integer
          a.vec ¦ define f(v: vec) of type num as return 1 write ‸F(1) ¦ function f: (vec) -> num
          a.gcl ¦ { int a;⏎a := ;⏎if a > ⏎print ‸a⏎                    ¦ variable a: int
          a.lc  ¦ { @c |⏎c = , ;⏎write ‸c }                            ¦ variable c: canvas
          a.ty  ¦ program use x; in⏎print ‸x; end; end;                ¦ variable x
          a.ty  ¦ program print 1 + # o‸ne⏎2; end;                     ¦
          a.ty  ¦ ‸program print 1; end;                               ¦
          """)
  void hoverGivesTheTypeUnlessItIsAGuess(String file, String text, String shown) {
    JsonElement hover = editing(file, text).ask("hover");
    assertEquals(shown, hover.isJsonNull() ? null : text(hover, "contents.value"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a.gcl ¦ { int a; { int a; a := 1 }; a‸ := 2 }                            ¦ 0:6-0:7
          a.ty  ¦ program use number n; in use number n = ‸n; in end; end; end;    ¦ 0:19-0:20
          a.vec ¦ begin vars Total: num write ‸TOTAL end                           ¦ 0:11-0:16
          a.ty  ¦ function f() return number begin⏎if true then⏎program ‸f(); end; ¦ 0:9-0:10
          a.ty  ¦ program use number n; in⏎n = 1;⏎print (1 +⏎print ‸n;             ¦ 0:19-0:20
          a.gcl ¦ { int a; skip }⏎; ‸a := 1 }                                      ¦ 0:6-0:7
          a.gcl ¦ { int a; print "😀" + ‸a + "⏎}                                   ¦ 0:6-0:7
          a.gcl ¦ { ‸b := 1 }                                                      ¦
          """)
  void definitionFollowsTheScopesDespiteErrors(String file, String text, String place) {
    assertEquals(
        place == null ? List.of() : List.of(place), ranges(editing(file, text).ask("definition")));
  }

  @Test
  void referencesLeaveOutANamesake() {
    String text = "{ int ‸a; { int a; a := 1 }; a := a }";
    assertEquals(
        List.of("0:28-0:29", "0:33-0:34"), ranges(editing("a.gcl", text).ask("references")));
    JsonObject all =
        editing("a.gcl", text)
            .respond("references", Map.of("context", Map.of("includeDeclaration", true)));
    assertEquals(List.of("0:6-0:7", "0:28-0:29", "0:33-0:34"), ranges(all.get("result")));
    assertEquals(
        ranges(all.get("result")), ranges(editing("a.gcl", text).ask("documentHighlight")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a.vec ¦ begin vars ‸n: num write N end            ¦ m     ¦ [0:11-0:12, 0:24-0:25]
          a.gcl ¦ { int ‸a; { int b; b := 1 }; a := 1 }     ¦ b     ¦ [0:6-0:7, 0:28-0:29]
          a.gcl ¦ { int ‸a;⏎print 1 +;⏎a := 1 }             ¦ b     ¦ [0:6-0:7, 2:0-2:1]
          a.gcl ¦ { int ‸a; a := 1 }                        ¦ while ¦ `while` is a reserved word
          a.gcl ¦ { int ‸a; a := 1 }                        ¦ a b   ¦ `a b` is not a valid name
          a.gcl ¦ { int ‸a; a := 1 }                        ¦ año   ¦ `año` is not a valid name
          a.gcl ¦ { int ‸a, b; skip }                       ¦ b     ¦ the name `b` would clash at line 1
          a.gcl ¦ { int ‸a; { int b;⏎b := a } }             ¦ b     ¦ the name `b` would clash at line 2
          a.vec ¦ begin vars ‸a, b: num write a end         ¦ B     ¦ the name `B` would clash at line 1
          a.vec ¦ begin vars ‸a: num foreach b in {1} do write 1 end ¦ b ¦ the name `b` would clash with another
          a.gcl ¦ { int ‸a;⏎bool a; skip }                  ¦ b     ¦ mend line 2 first: its `a` is unclear
          a.gcl ¦ { int ‸a;⏎print a$o }                     ¦ b     ¦ mend line 2 first: unexpected character `$`
          a.gcl ¦ { int ‸a;⏎print "x + a⏎}                  ¦ b     ¦ mend line 2 first: this string is never closed
          a.gcl ¦ { int ‸a;⏎print a $ 1 }                   ¦ b     ¦ [0:6-0:7, 1:6-1:7]
          a.gcl ¦ { int ‸a;⏎{ int a; a := 2;⏎print a }      ¦ b     ¦ mend the syntax error first: it leaves unclear how far the `a` of line 2 reaches
          a.gcl ¦ { int ‸a;⏎{ int b; b := 2;⏎print 1 }      ¦ b     ¦ mend the syntax error first: it leaves unclear how far the `b` of line 2 reaches
          a.ty  ¦ program use number ‸i; in⏎print 2 + i) * 3; end; end; ¦ k ¦ mend line 2 first: its `i` is unclear
          a.ty  ¦ program use row(2) ‸v; in⏎print v(1); end; end; ¦ k ¦ mend line 2 first: its `v` is unclear
          a.gcl ¦ { int ‸totl; total := 1 }                 ¦ total ¦ [0:6-0:10]
          a.gcl ¦ { int a; int ‸a; skip }                   ¦ b     ¦ an error leaves unclear what this `a` stands for
          a.gcl ¦ { ‸skip }                                 ¦ b     ¦ there is no declared name here
          """)
  void renameNeverChangesTheMeaning(String file, String text, String name, String outcome) {
    JsonObject response = editing(file, text).respond("rename", Map.of("newName", name));
    assertEquals(
        outcome,
        response.has("error")
            ? text(response, "error.message")
            : ranges(edits(response.get("result"))).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a.ty  ¦ ‸                                                     ¦ program function
          a.ty  ¦ program use number a; in use number b; in set ‸       ¦ b a
          a.ty  ¦ program use number a; number b = ‸; in end; end;      ¦ a true false not
          a.ty  ¦ program use number a; in for ‸                        ¦
          a.ty  ¦ program use ‸                                         ¦ in boolean number matrix row col
          a.ty  ¦ function f(number p) return number begin return ‸ end; function g() ¦ p f g true false not
          a.gcl ¦ { int a; { int gone; skip }; a := g‸o }               ¦ a true false
          a.lc  ¦ { %a | a = 1⏎wr‸ }                                    ¦ a read write
          a.lc  ¦ { %a | a = ; [ i : 1 .. 2 | read ‸                    ¦ i a
          a.vec ¦ begin vars v: vec foreach x in v do read ‸ end        ¦ x v
          a.gcl ¦ { int a; // a‸                                        ¦
          a.gcl ¦ { int a; print "a‸" }                                 ¦
          a.gcl ¦ { int a; print 1‸ }                                   ¦
          a.lc  ¦ { %a | {- ⏎ ‸ -} read a }                             ¦
          """)
  void completionOffersWhatFitsAndIsInScope(String file, String text, String words) {
    assertEquals(
        words == null ? "" : words,
        editing(file, text).ask("completion").getAsJsonArray().asList().stream()
            .map(item -> text(item, "label"))
            .collect(Collectors.joining(" ")));
  }

  @Test
  void functionHoldsItsOwnSymbols() {
    JsonElement symbols =
        editing(
                "a.vec",
                "define f(p: num) of type num as⏎begin vars q: vec return p end⏎"
                    + "begin vars m: mat write 1 +")
            .ask("documentSymbol");
    assertEquals(List.of("0:0-1:30", "2:11-2:12"), ranges(symbols));
    assertEquals("(num) -> num", text(symbols, "0.detail"));
    assertEquals("p", text(symbols, "0.children.0.name"));
    assertEquals("1:11-1:12", range(at(symbols, "0.children.1")));
  }

  @Test
  void semanticTokensTellNamesApartAndFindComments() {
    assertEquals(
        "# 😀=comment define=keyword f=function! p=parameter! num=keyword of=keyword type=keyword"
            + " num=keyword as=keyword return=keyword p=parameter write=keyword 'a'=string"
            + " f=function 1=number +=operator x=variable",
        colours("a.vec", "# 😀\ndefine f(p: num) of type num as return p\nwrite 'a', f(1) ? + x"));
    assertEquals("{- a=comment b -}=comment read=keyword", colours("a.lc", "{- a\n  b -} read"));
    assertEquals("skip=keyword // a=comment", colours("a.gcl", "{ skip ? ? // a\n}"));
  }

  private static String colours(String file, String text) {
    Client client = editing(file, text);
    JsonElement legend =
        at(client.response(1), "result.capabilities.semanticTokensProvider.legend.tokenTypes");
    List<Integer> data =
        at(client.ask("semanticTokens/full"), "data").getAsJsonArray().asList().stream()
            .map(JsonElement::getAsInt)
            .toList();
    List<String> words = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      String word = text.split("\n")[line].substring(column, column + data.get(i + 2));
      words.add(word + "=" + text(legend, "" + data.get(i + 3)) + "!".repeat(data.get(i + 4)));
    }
    return String.join(" ", words);
  }

  private static Client editing(String file, String text) {
    return Client.editing(file, text.replace('⏎', '\n'));
  }
}
