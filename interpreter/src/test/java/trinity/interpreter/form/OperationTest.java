package trinity.interpreter.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OperationTest {
  /** Compiled code finds an operation by its name, which no compiler checks. */
  @Test
  void everyOperationHasOneStaticMethodOfItsNameAndResult() throws Exception {
    Path sources = Path.of("src/main/java");
    List<Path> families;
    try (Stream<Path> files = Files.walk(sources)) {
      families =
          files
              .filter(file -> file.getFileName().toString().matches("\\w+Operation\\.java"))
              .toList();
    }
    assertFalse(families.isEmpty());
    for (Path file : families) {
      Class<?> family =
          Class.forName(
              sources
                  .relativize(file)
                  .toString()
                  .replace(".java", "")
                  .replace(File.separatorChar, '.'));
      for (Object constant : family.getEnumConstants()) {
        Operation operation = (Operation) constant;
        List<Class<?>> results =
            Stream.of(family.getMethods())
                .filter(method -> method.getName().equals(operation.methodName()))
                .<Class<?>>map(Method::getReturnType)
                .toList();
        assertEquals(List.of(operation.result().javaType()), results, operation.label());
      }
    }
  }
}
