package trinity.interpreter.jvm;

import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.interpreter.form.Command;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;

/**
 * A walker that compiles what it finds itself repeating. Loading the compiler takes longer than
 * most programs of a course run, so each loop and list of commands is walked for a while first.
 * What is too large for one method stays with the walker, and its parts are compiled instead.
 */
public final class CompilingWalker extends Walker {
  /** Enough runs that a program which prints a small table never loads the compiler. */
  public static final int PATIENT = 500;

  /** Compiles everything before its first run. */
  public static final int EAGER = 0;

  private final int patience;

  /** By loop, and by list of commands. */
  private final IdentityHashMap<Object, Heat> heat = new IdentityHashMap<>();

  private static final class Heat {
    int runs;
    @Nullable List<Piece> pieces;
    @Nullable Region[] regions = new Region[0];
    @Nullable CompiledLoop loop;
  }

  private record CompiledLoop(Region region, Pacer pacer) {}

  /** Compiles whatever has run {@code patience} times. */
  public CompilingWalker(Machine machine, int patience) {
    super(machine);
    this.patience = patience;
  }

  @Override
  protected void execute(List<Command> commands) {
    Heat list = heatOf(commands);
    if (list.runs < patience) {
      list.runs++;
      super.execute(commands);
      return;
    }
    List<Piece> pieces = piecesOf(list, commands);
    for (int i = 0; i < pieces.size() && !isReturning(); i++) {
      if (pieces.get(i).isWorthCompiling()) {
        runCompiled(regionOf(list, i, pieces.get(i)));
      } else {
        super.execute(pieces.get(i).commands());
      }
    }
  }

  @Override
  public void loop(Command.While loop) {
    Heat repeated = heatOf(loop);
    while (repeated.runs < patience) {
      repeated.runs++;
      if (!continues(loop)) {
        return;
      }
      execute(loop.body());
    }
    Piece whole = piecesOf(repeated, List.of(loop)).get(0);
    if (!whole.fits() || isReturning()) {
      super.loop(loop);
      return;
    }
    CompiledLoop compiled = repeated.loop;
    if (compiled == null) {
      Pacer pacer = new Pacer();
      compiled = new CompiledLoop(Unit.compileLoop(loop, pacer, this), pacer);
      repeated.loop = compiled;
    }
    do {
      runCompiled(compiled.region());
    } while (compiled.pacer().resumes());
  }

  private Heat heatOf(Object key) {
    Heat known = heat.get(key);
    if (known == null) {
      known = new Heat();
      heat.put(key, known);
    }
    return known;
  }

  private static List<Piece> piecesOf(Heat hot, List<Command> commands) {
    if (hot.pieces == null) {
      hot.pieces = Piece.cut(commands);
      hot.regions = new Region[hot.pieces.size()];
    }
    return hot.pieces;
  }

  private Region regionOf(Heat hot, int index, Piece piece) {
    Region region = hot.regions[index];
    if (region == null) {
      region = Unit.compile(piece.commands(), this);
      hot.regions[index] = region;
    }
    return region;
  }

  private void runCompiled(Region region) {
    if (region.run(depth())) {
      startReturning();
    }
  }
}
