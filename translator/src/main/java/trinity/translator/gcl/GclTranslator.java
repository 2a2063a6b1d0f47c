package trinity.translator.gcl;

import static java.util.Objects.requireNonNull;
import static trinity.translator.Term.apply;
import static trinity.translator.Term.call;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trinity.checker.Analysis;
import trinity.checker.Symbol;
import trinity.checker.gcl.Type;
import trinity.lexer.Token;
import trinity.parser.Lists;
import trinity.parser.gcl.Declaration;
import trinity.parser.gcl.Guard;
import trinity.parser.gcl.Statement;
import trinity.translator.Infix;
import trinity.translator.Term;
import trinity.translator.TooLarge;
import trinity.translator.Translation;

/** The definition's T: an instruction becomes a function from a state to the next state. */
public final class GclTranslator {
  /** The parameter of every function on states. */
  private static final Term.Variable STATE = new Term.Variable(1, "σ");

  private static final Term NIL = new Term.Constant("nil");

  /** Beyond this, a function's zeros are not written out. */
  private static final int MOST_ZEROS = 16;

  private final Analysis<Type> analysis;

  /** The variables of the state, in order of declaration; hidden ones keep their place. */
  private final Map<Symbol<Type>, Term.Variable> inState = new LinkedHashMap<>();

  private final ExpressionTranslator expressions;

  private GclTranslator(Analysis<Type> analysis) {
    this.analysis = analysis;
    this.expressions = new ExpressionTranslator(analysis, inState);
  }

  /**
   * The term for a program.
   *
   * @throws TooLarge if its states would mention too many variables
   */
  public static Translation translate(Statement.Block program, Analysis<Type> analysis) {
    TooLarge.checkMentions(StateMentions.of(program, 0));
    GclTranslator translator = new GclTranslator(analysis);
    List<Symbol<Type>> variables = translator.enter(program);
    return new Translation(
        translator.sequence(program.body()),
        defaults(variables, NIL),
        Lists.map(variables, Symbol::name));
  }

  private List<Symbol<Type>> enter(Statement.Block block) {
    List<Symbol<Type>> variables = new ArrayList<>();
    for (Declaration declaration : block.declarations()) {
      for (Token name : declaration.names()) {
        Symbol<Type> symbol = analysis.symbolOf(name);
        variables.add(symbol);
        inState.put(symbol, nextVariable(symbol));
      }
    }
    return variables;
  }

  /** A name that is taken already is told apart by its number, after a sign that no name has. */
  private Term.Variable nextVariable(Symbol<Type> symbol) {
    int number = inState.size() + 1;
    boolean isTaken = symbol.hidden() != null || Term.WORDS.contains(symbol.name());
    return new Term.Variable(number, isTaken ? symbol.name() + "′" + number : symbol.name());
  }

  /** cons dxₙ (… (cons dx₁ rest)). */
  private static Term defaults(List<Symbol<Type>> variables, Term rest) {
    Term state = rest;
    for (Symbol<Type> variable : variables) {
      state = call("cons", defaultValue(variable.type()), state);
    }
    return state;
  }

  private static Term defaultValue(Type type) {
    Term zero = new Term.Constant("0");
    if (!(type instanceof Type.Function function)) {
      return type == Type.Basic.BOOL ? new Term.Constant("False") : zero;
    } else if (function.length() <= MOST_ZEROS) {
      return new Term.Items(Collections.nCopies((int) function.length(), zero));
    }
    return new Term.Operation(
        new Term.Items(List.of(zero)),
        Infix.MULTIPLY,
        new Term.Constant(Long.toString(function.length())));
  }

  /**
   * λx₁. T(second) (T(first) x₁). Composition is associative, and halving keeps the term shallow.
   */
  private Term sequence(List<Statement> statements) {
    if (statements.size() == 1) {
      return new Term.Instruction(statements.get(0).span(), instruction(statements.get(0)));
    }
    int half = (statements.size() + 1) / 2;
    Term first = sequence(statements.subList(0, half));
    Term second = sequence(statements.subList(half, statements.size()));
    return new Term.Lambda(STATE, apply(second, apply(first, STATE)));
  }

  private Term instruction(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return assignment(assign);
    } else if (statement instanceof Statement.Print print) {
      return new Term.Lambda(
          STATE,
          call("write", apply(onState(expressions.translateToText(print.value())), STATE), STATE));
    } else if (statement instanceof Statement.While loop) {
      return call("do", condition(loop.guard()), sequence(loop.guard().body()));
    } else if (statement instanceof Statement.If choice) {
      return conditional(choice.guards());
    } else if (statement instanceof Statement.Block block) {
      return nestedBlock(block);
    }
    return new Term.Lambda(STATE, STATE);
  }

  /** apply (λxₙ,…,x₁. cons xₙ (… (cons value (… nil)))). */
  private Term assignment(Statement.Assign assign) {
    Term value = expressions.translate(assign.value());
    if (!analysis.typeOf(assign.value()).equals(analysis.typeOf(assign.target()))) {
      value = new Term.Items(List.of(value));
    }
    int target = requireNonNull(inState.get(analysis.symbolOf(assign.target()))).number();
    Term state = NIL;
    for (Term.Variable variable : inState.values()) {
      state = call("cons", variable.number() == target ? value : variable, state);
    }
    return onState(state);
  }

  /** λx₁. (T(body₁) x₁) if (T(condition₁) x₁) else (… else x₁). */
  private Term conditional(List<Guard> guards) {
    Term rest = STATE;
    for (int i = guards.size() - 1; i >= 0; i--) {
      rest =
          new Term.Conditional(
              apply(sequence(guards.get(i).body()), STATE),
              apply(condition(guards.get(i)), STATE),
              rest);
    }
    return new Term.Lambda(STATE, rest);
  }

  /** λx₁. tail (… (tail (T(body) (cons dxₘ (… x₁))))), with one tail for each variable. */
  private Term nestedBlock(Statement.Block block) {
    List<Symbol<Type>> variables = enter(block);
    Term state = apply(sequence(block.body()), defaults(variables, STATE));
    for (Symbol<Type> variable : variables) {
      inState.remove(variable);
      state = call("tail", state);
    }
    return new Term.Lambda(STATE, state);
  }

  private Term condition(Guard guard) {
    return new Term.Instruction(
        guard.condition().span(), onState(expressions.translate(guard.condition())));
  }

  /**
   * apply (λxₙ,…,x₁. body). With no variables that would evaluate the body at once, so the state is
   * ignored instead.
   */
  private Term onState(Term body) {
    if (inState.isEmpty()) {
      return new Term.Lambda(STATE, body);
    }
    Term function = body;
    for (Term.Variable variable : inState.values()) {
      function = new Term.Lambda(variable, function);
    }
    return call("apply", function);
  }
}
