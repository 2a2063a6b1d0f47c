package trinity.automata.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.automata.Grammars;
import trinity.automata.grammar.Grammar;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Source;

class GrammarFilesTest {
  private static final String BISON =
      """
      %{ /* %% */ int depth; %}
      %union { int n; struct { char c; } s; }
      %define api.value.type {std::vector<int>}
      %token <n> NUM 300 "number" PLUS "+"
      %type <std::pair<int, std::vector<int>>> e
      %left "+" '}'
      %right NEG
      %start line
      %%
      e[sum] : e[a] "+" e { puts("}"); /* } */ } | "number" { c = '}'; }
        | '}' e %prec NEG
      line /* no semicolon above */ : %empty | line { depth++; } e '\\n' | error ;
      %%
      int main() { return '{'; }
      """;
  private static final String CUP =
      """
      package calc; import java.util.*;
      parser code {: void report() { /* ::= */ } :};
      terminal PLUS, NEG; terminal Map<String, List<Integer>> NUM;
      non terminal int[] e, line;
      precedence left PLUS; precedence right NEG;
      start with line;
      e ::= e:a PLUS e:b {: RESULT = a; :} | PLUS e {: :} %prec NEG | NUM ;
      line ::= /* nothing */ | line {: a(); :} {: b(); :} e ;
      """;
  private static final String PLY =
      """
      precedence = (('left', '+'), # ('left', 'OLD'),
                    ("right", "NEG",),)
      start = 'line'
      '''
      def p_old(p):
          "e : OLD"
      '''
      def p_number(p):
          'e : REPLACED'
      def p_e(p):
          # The operators.
          r\"""e : e "+" e
                | '+' e %prec NEG\"""
          start = 'e'
      def p_number(p): 'e : NUM'
      def p_line(self, p):
          '''line :
                  | line e'''
      def p_error(p):
          "Says where."
      """;
  private static final String RACC =
      """
      class Calc::Parser < Base
        prechigh
          right NEG
          left '+'
        preclow
        convert
          NUM 'rule'
        end
        start line
      rule
        e : e "+" e { result = "#{val[0]}}" } # }
          | '+' e =NEG { val[0].split(/}/) }
          | NUM
        line : | line { @depth += 1 } e ;
      end
      ---- inner
        def on_error; end
      """;
  private static final String HAPPY =
      """
      { module Calc where }
      %name calc line
      %tokentype { Token }
      %token num { Num $$ } '+' { Sign '}' }
      %left '+'
      %right NEG
      %%
      e :: { Int }
        : e '+' e { let x' = "}" in x' } -- {
        | '+' e %prec NEG {% pure $2 }
        | num { R { field = $1 } }
      line : list(e) { $1 }
      list(p) : {- empty -} { [] } | list(p) p { $2 : $1 }
      { main = pure () }
      """;

  private static String rulesOf(String text) {
    return Grammars.of(text).rules().stream()
        .skip(1)
        .map(rule -> rule + (rule.rank() == null ? "" : " @" + rule.rank().level()))
        .collect(Collectors.joining("; "));
  }

  @Test
  void eachGeneratorsFileIsReadPastItsCode() {
    assertEquals(
        "e → e PLUS e @0; e → NUM; e → '}' e @1; line → ε; $@1 → ε; line → line $@1 e '\\n'; line → error",
        rulesOf(BISON));
    assertEquals(
        "e → e PLUS e @0; e → PLUS e @1; e → NUM; line → ε; $@1 → ε; line → line $@1 e",
        rulesOf(CUP));
    assertEquals(
        "e → e \"+\" e @0; e → \"+\" e @1; e → NUM; line → ε; line → line e", rulesOf(PLY));
    assertEquals(
        "e → e '+' e @0; e → '+' e @1; e → NUM; line → ε; $@1 → ε; line → line $@1 e",
        rulesOf(RACC));
    String happy =
        "e → e '+' e @0; e → '+' e @1; e → num; line → list(e); list(e) → ε; list(e) → list(e) e";
    assertEquals(happy, rulesOf(HAPPY));
    assertEquals(happy, rulesOf("Some prose: with { signs.\n\n" + HAPPY.replaceAll("(?m)^", "> ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          F -> ( E ) | (id) | E+E | E*(E)    ¦ F → ( E ); F → ( id ); F → E + E; F → E * ( E )
          <a list> ::= <a list> "," x | x ;  ¦ <a list> → <a list> "," x; <a list> → x
          E' → + E' | ε |¶  | λ | λ x        ¦ E' → + E'; E' → ε; E' → ε; E' → ε; E' → λ x
          L -> L ; id : T | id := E || E     ¦ L → L ; id : T; L → id := E || E
          S: A; A: 'a' "a" a;                ¦ S → A; A → 'a' 'a' 'a'
          S¶  : a # b¶  | #  // a comment    ¦ S → a # b; S → #
          S -> a   # a comment¶# another     ¦ S → a
          S -> x+ y?                         ¦ S → x+ y?; x+ → x+ x; x+ → x; y? → y; y? → ε
          S -> ("," x)*                      ¦ S → ("," x)*; ("," x) → "," x; ("," x)* → ("," x)* ("," x); ("," x)* → ε
          S -> (a|b) c                       ¦ S → (a | b) c; (a | b) → a; (a | b) → b
          %left -¶%right U¶S -> '-' S %prec U | S - x | x ¦ S → - S @1; S → S - x; S → x
          """)
  void bnfIsReadAsItIsTyped(String text, String rules) {
    assertEquals(rules, rulesOf(text.replace("¶", "\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          ~~                                 ¦ E0280 1:1 the file has no rule
          E = a                              ¦ E0280 1:1 expected a rule
          E -> T¶T => a                      ¦ E0280 2:1 expected `->` after this name
          E -> "a                            ¦ E0280 1:6 this quote is never closed
          E -> a %prec                       ¦ E0280 1:8 `%prec` and one terminal
          %left a¶%right a¶E -> a            ¦ E0380 2:8 `a` is given a precedence twice
          %start T¶E -> a                    ¦ E0380 1:8 the start symbol `T` has no rule
          E -> E a                           ¦ E0381 1:1 `E` derives no sentence
          E -> a | T¶T -> T b                ¦ W0382 2:1 `T` derives no sentence
          E -> a¶T -> b                      ¦ W0382 2:1 `T` is part of no sentence
          S -> aSb | ε                       ¦ W0385 1:6 `aSb` is read as one terminal
          S -> a # the end                   ¦ W0385 1:8 `#` is read as one terminal
          S -> "x" { "," "x" }               ¦ W0385 1:10 `{` is read as one terminal
          S -> A b, A -> a                   ¦ W0385 1:13 `->` is read as one terminal
          S -> a ; | b ;                     ¦ W0385 1:14 this `;` is read as the end of the rule
          %start s t¶%%¶s : t; t : ;         ¦ W0385 1:10 only the first start symbol
          %name p s¶%name q t¶%%¶s : t {}¶t : {} ¦ W0385 2:9 only the first start symbol
          %define lr.type ielr¶%%¶s : ;      ¦ W0385 1:17 the method is not taken from the file
          %token NUM¶%%¶e : NUN ;            ¦ E0380 3:5 `NUN` has no rule
          %token a¶%%¶e : a { if (x) { } ;   ¦ E0280 3:7 `{` is never closed
          non terminal e, t;¶e ::= t¶t ::= ; ¦ E0280 3:1 expected `;`, found `t`
          def p_e(p):¶  'e : A | B'          ¦ E0280 2:10 PLY takes each alternative on a line
          def p_e(p):¶  'e: A'               ¦ E0280 2:4 expected `name : symbols`
          %name p¶%%¶e : f(e) {}¶f(x) : f(f(x)) {} ¦ E0280 4:8 the arguments of `f` grow without end
          """)
  void aMistakeIsReportedAtItsPlace(String text, String expected) {
    Source source = new Source("test", text.replace("¶", "\n"));
    Diagnostic first = GrammarFiles.read(source).diagnostics().get(0);
    String found = first.code().id() + " " + source.position(first.span()) + " " + first.message();
    assertTrue(found.startsWith(expected), found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '~',
      textBlock =
          """
          S -> “a” S’ | ‘b’¶S’ -> w # w                 ¦ S: "a" S’, S: 'b', S’: w # w
          %{ char *s = "%}"; %}¶%%¶s : 'a' ;; | YYerror ¦ s: 'a', s: error
          %name p¶%%¶{- a {- b -} c -}¶s : {}           ¦ s:
          class P:¶  start = 's'¶  def p_t(self, p):¶    't : A'¶  def p_s(self, p):¶    's : t \\'+\\''  ¦ t: A, s: t '+'
          """)
  void whatItsWriterMeantIsRead(String text, String rules) {
    Result<Grammar> read = GrammarFiles.read(new Source("test", text.replace("¶", "\n")));
    assertEquals(List.of(), read.diagnostics());
    assertEquals(
        rules,
        read.value().rules().stream()
            .skip(1)
            .map(rule -> rule.toString().replace(" → ε", ":").replace(" →", ":"))
            .collect(Collectors.joining(", ")));
  }

  @Test
  void aPlyTableOfPrecedencesMayBeAddedTo() {
    String rules = "def p_e(p):\n  'e : e A e'\ndef p_n(p):\n  'e : N'\n";
    String tables =
        "precedence = (('left', 'OLD'),)\nprecedence = (('left', 'N'),)\nprecedence += (('left', 'A'),)\n";
    assertEquals(2, Grammars.of(rules + tables).ranks().size());
  }

  @Test
  void aHalfTypedFileGivesAGrammarOrADiagnostic() {
    Random random = new Random(1);
    for (String whole :
        List.of(
            BISON, CUP, PLY, RACC, HAPPY, "%left +\nE -> E + T | (\"a\" | b)* %prec +;\nT: x?")) {
      for (int i = 0; i < 300 * Grammars.EFFORT; i++) {
        int cut = random.nextInt(whole.length());
        int resume =
            random.nextBoolean()
                ? whole.length()
                : Math.min(whole.length(), cut + 1 + random.nextInt(6));
        String text = whole.substring(0, cut) + whole.substring(resume);
        Result<Grammar> read = GrammarFiles.read(new Source("test", text));
        assertTrue(read.value() != null || !read.diagnostics().isEmpty(), text);
        read.diagnostics().forEach(each -> assertTrue(each.span().end() <= text.length(), text));
      }
    }
  }
}
