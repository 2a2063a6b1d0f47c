package trinity.interpreter.jvm;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import trinity.core.Span;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Variable;
import trinity.interpreter.walk.Walker;

/**
 * One generated class: a {@link Region}, and a static method for each function that it can reach.
 * The objects that the code needs are static final fields, which the JVM treats as constants.
 */
final class Unit {
  static final String NAME = "trinity/interpreter/jvm/Compiled";

  /** Keeps the class's initialiser and constant pool well within what a class file can hold. */
  private static final int MOST_BYTES_OF_FUNCTIONS = 24_000;

  private final Walker walker;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final List<Object> constants = new ArrayList<>();
  private final IdentityHashMap<Object, String> fields = new IdentityHashMap<>();
  private final List<Span> origins = new ArrayList<>();

  /** For each function that is called, whether it is a method of this class. */
  private final IdentityHashMap<Routine, Boolean> included = new IdentityHashMap<>();

  private final Deque<Routine> unwritten = new ArrayDeque<>();
  private int functionBytes;

  Unit(Walker walker) {
    this.walker = walker;
    writer.visit(
        V17,
        ACC_FINAL,
        NAME,
        null,
        Type.getInternalName(Object.class),
        new String[] {Type.getInternalName(Region.class)});
  }

  static Region compile(List<Command> commands, Walker walker) {
    Unit unit = new Unit(walker);
    unit.addRegion(commands, false);
    return unit.load();
  }

  /** Compiles a loop, which pauses when {@code pacer} says so if it has others inside it. */
  static Region compileLoop(Command.While loop, Pacer pacer, Walker walker) {
    if (!Footprint.of(loop.body()).hasLoop()) {
      return compile(List.of(loop), walker);
    }
    Unit unit = new Unit(walker);
    unit.runMethod().nest(loop, pacer);
    return unit.load();
  }

  /**
   * Adds the {@code run} method. A whole main program starts and ends with no variables to hand
   * over.
   */
  void addRegion(List<Command> commands, boolean isWholeProgram) {
    runMethod().region(commands, isWholeProgram);
  }

  private MethodCompiler runMethod() {
    return new MethodCompiler(this, writer.visitMethod(ACC_PUBLIC, "run", "(I)Z", null, null));
  }

  void addFunction(Routine function) {
    new MethodCompiler(
            this,
            writer.visitMethod(ACC_STATIC, methodName(function), descriptor(function), null, null))
        .function(function);
  }

  /** Whether calls of a function are static calls. The others go through the walker. */
  boolean includes(Routine function) {
    Boolean known = included.get(function);
    if (known == null) {
      known = functionBytes < MOST_BYTES_OF_FUNCTIONS && Footprint.fits(function);
      included.put(function, known);
      if (known) {
        functionBytes += Footprint.of(function.body()).bytes();
        unwritten.add(function);
      }
    }
    return known;
  }

  /** No name in a program has a dollar sign, so none can clash with {@code run}. */
  static String methodName(Routine function) {
    return "$" + function.name();
  }

  /** A function takes its parameters, and then the number of calls in progress. */
  static String descriptor(Routine function) {
    StringBuilder descriptor = new StringBuilder("(");
    for (Variable parameter : function.parameters()) {
      descriptor.append(Type.getDescriptor(parameter.sort().javaType()));
    }
    return descriptor
        .append("I)")
        .append(Type.getDescriptor(function.result().javaType()))
        .toString();
  }

  Walker walker() {
    return walker;
  }

  /** The name of the field that holds an object. */
  String fieldFor(Object value) {
    String field = fields.get(value);
    if (field == null) {
      field = fieldType(value).getSimpleName().toLowerCase(Locale.ROOT) + constants.size();
      fields.put(value, field);
      constants.add(value);
      writer.visitField(
          ACC_STATIC | ACC_FINAL, field, Type.getDescriptor(fieldType(value)), null, null);
    }
    return field;
  }

  static Class<?> fieldType(Object value) {
    return value instanceof Walker ? Walker.class : value.getClass();
  }

  /** The "line number" that stands for a piece of source, for the listing. */
  int lineFor(Span origin) {
    origins.add(origin);
    return origins.size();
  }

  Span originOf(int line) {
    return origins.get(line - 1);
  }

  /** The class file so far, without the functions that its methods call. */
  byte[] classFile() {
    return writer.toByteArray();
  }

  /** The whole class file. */
  byte[] finish() {
    while (!unwritten.isEmpty()) {
      addFunction(unwritten.remove());
    }
    addConstructor();
    addInitialiser();
    return classFile();
  }

  private Region load() {
    try {
      Class<?> loaded =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(finish(), constants.toArray(), true)
              .lookupClass();
      return loaded.asSubclass(Region.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("compiled code cannot be loaded", e);
    }
  }

  private void addConstructor() {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, Type.getInternalName(Object.class), "<init>", "()V", false);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void addInitialiser() {
    MethodVisitor method = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    Assembler code = new Assembler(this, method);
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(MethodHandles.class),
        "lookup",
        Type.getMethodDescriptor(Type.getType(MethodHandles.Lookup.class)),
        false);
    code.invoke(Bridge.class, "constantsOf");
    for (int i = 0; i < constants.size(); i++) {
      Class<?> type = fieldType(constants.get(i));
      code.op(Opcodes.DUP);
      code.pushInt(i);
      code.op(Opcodes.AALOAD);
      code.cast(type);
      method.visitFieldInsn(
          Opcodes.PUTSTATIC, NAME, fields.get(constants.get(i)), Type.getDescriptor(type));
    }
    code.op(RETURN);
    method.visitMaxs(0, 0);
  }
}
