package trinity.testsuite;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import trinity.automata.grammar.Generator;

/** A small grammar with some precedences, which can be written for any generator. */
final class RandomGrammar {
  private static final List<String> TERMINALS = List.of("A", "B", "C", "D");

  private record Level(String grouping, String terminal) {}

  private record Alternative(String body, String lender) {}

  private record Definition(String head, List<Alternative> alternatives) {}

  private final List<Level> levels = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();

  RandomGrammar(Random random) {
    for (String terminal : TERMINALS) {
      if (random.nextInt(3) > 0) {
        levels.add(
            new Level(List.of("left", "right", "nonassoc").get(random.nextInt(3)), terminal));
      }
    }
    List<String> heads = List.of("s", "t", "u").subList(0, 1 + random.nextInt(3));
    for (String head : heads) {
      List<Alternative> alternatives = new ArrayList<>();
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        StringBuilder body = new StringBuilder();
        for (int length = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3);
            length > 0;
            length--) {
          List<String> symbols = random.nextInt(5) < 2 ? heads : TERMINALS;
          body.append(' ').append(symbols.get(random.nextInt(symbols.size())));
        }
        boolean borrows = !levels.isEmpty() && random.nextInt(8) == 0;
        String lender = borrows ? levels.get(random.nextInt(levels.size())).terminal() : "";
        if (alternatives.stream().noneMatch(other -> other.body().contentEquals(body))) {
          alternatives.add(new Alternative(body.toString(), lender));
        }
      }
      definitions.add(new Definition(head, alternatives));
    }
  }

  String writtenFor(Generator generator) {
    return switch (generator) {
      case CUP ->
          "terminal A, B, C, D;\nnon terminal s, t, u;\n"
              + levels("precedence %s %s;\n")
              + rules("%s ::= %s;\n", " %prec ", "");
      case RACC ->
          "class P\n"
              + (levels.isEmpty() ? "" : "preclow\n" + levels("%s %s\n") + "prechigh\n")
              + "rule\n"
              + rules("%s : %s;\n", " =", "")
              + "end\n";
      case HAPPY ->
          "%name p\n%tokentype { T }\n%token A { A } B { B } C { C } D { D }\n"
              + levels("%%%s %s\n")
              + "%%\n"
              + rules("%s : %s\n", " %prec ", " { () }");
      case PLY ->
          ("from ply import yacc\ntokens = ['A', 'B', 'C', 'D']\nprecedence = ["
                  + levels("('%s', '%s'), ")
                  + "]\n")
              + rules("def p_%1$s(p):\n  '''%1$s : %2$s'''\n", " %prec ", "")
              + "yacc.yacc(write_tables=False)\n";
      default ->
          "%token A B C D\n" + levels("%%%s %s\n") + "%%\n" + rules("%s : %s;\n", " %prec ", "");
    };
  }

  private String levels(String form) {
    return levels.stream()
        .map(level -> form.formatted(level.grouping(), level.terminal()))
        .collect(Collectors.joining());
  }

  private String rules(String form, String borrowing, String action) {
    Function<Alternative, String> write =
        each -> each.body() + (each.lender().isEmpty() ? "" : borrowing + each.lender()) + action;
    return definitions.stream()
        .map(
            each ->
                form.formatted(
                    each.head(),
                    each.alternatives().stream().map(write).collect(Collectors.joining("\n | "))))
        .collect(Collectors.joining());
  }
}
