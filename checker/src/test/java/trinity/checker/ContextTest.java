package trinity.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.lexer.trinity.TrinityLexer;

class ContextTest {
  private final List<Token> names = new TrinityLexer().scan(new Source("test", "a a A")).tokens();

  @Test
  void innerDeclarationHidesAnOuterOneUntilItsScopeCloses() {
    Context<String> context =
        new Context<>("global", Span.at(0), "?", Context.Names.CASE_SENSITIVE);
    context.declare(names.get(0), Symbol.Kind.VARIABLE, "outer");
    context.openScope("block", Span.at(1));
    context.declare(names.get(1), Symbol.Kind.VARIABLE, "inner");
    assertEquals("inner", context.lookUp(names.get(0)).type());
    assertNull(context.lookUp(names.get(2)));
    context.closeScope();
    assertEquals("outer", context.lookUp(names.get(0)).type());
    assertEquals(List.of(), context.result().diagnostics());
  }

  @Test
  void functionsHaveTheirOwnNamesAndCaseMayBeIgnored() {
    Context<String> context = new Context<>("global", Span.at(0), "?", Context.Names.IGNORE_CASE);
    context.declare(names.get(0), Symbol.Kind.FUNCTION, "function");
    context.declare(names.get(1), Symbol.Kind.VARIABLE, "first");
    context.declare(names.get(2), Symbol.Kind.VARIABLE, "second");
    assertEquals(
        List.of(names.get(2).span()),
        context.result().diagnostics().stream().map(Diagnostic::span).toList());
    assertEquals("first", context.lookUp(names.get(2)).type());
  }
}
