package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.checker.Scope;
import trinity.core.Outline;
import trinity.core.Source;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;

class StaticErrorsKeepScopesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          TRINITY    # program use number a; in print a + b; end; end; # number
          GCL        # { int a; print a + b }                          # int
          LANSCII    # { %a | a = a + b }                              # integer
          VECTORINOX # begin vars a : num write a + b end              # num
          """)
  void programWithStaticErrorKeepsItsScopesAndOtherTypes(
      Language language, String text, String type) {
    Compilation<?, ?> compilation = new Compilation<>(language.definition(), new Source("t", text));
    assertFalse(compilation.advanceTo(Stage.RUN));
    assertEquals(Stage.CHECK, compilation.failedStage());
    assertTrue(compilation.isAnalysed());
    assertEquals(List.of("a"), names(compilation.scopes()));
    Outline sum = find(compilation.analysedOutline(), "Binary").get(0);
    assertEquals(type, sum.node("left").type());
    assertTrue(text.startsWith("a", sum.node("left").declaration().start()));
    assertEquals("unknown", sum.node("right").type());
  }

  private static List<String> names(Scope<?> scope) {
    List<String> names = new ArrayList<>();
    scope.symbols().forEach(symbol -> names.add(symbol.name()));
    scope.children().forEach(child -> names.addAll(names(child)));
    return names;
  }

  private static List<Outline> find(Outline node, String kind) {
    List<Outline> found = new ArrayList<>(node.kind().equals(kind) ? List.of(node) : List.of());
    node.branches().forEach(role -> role.nodes().forEach(child -> found.addAll(find(child, kind))));
    return found;
  }
}
