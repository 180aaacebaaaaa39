package tetra.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Java ignores an option that names no method, so a rename would lose speed in silence. */
class JvmOptionsTest {
  static List<String> namedMethods() throws IOException {
    return Files.readAllLines(Path.of("../config/jvm.options")).stream()
        .filter(line -> line.startsWith("-XX:CompileCommand=") && line.contains(","))
        .map(line -> line.split(",")[1])
        .toList();
  }

  @ParameterizedTest
  @MethodSource("namedMethods")
  void namedMethodExists(String name) throws ClassNotFoundException {
    String[] parts = name.split("::");

    assertThat(Class.forName(parts[0]).getDeclaredMethods())
        .extracting(Method::getName)
        .anyMatch(method -> method.matches(parts[1].replace("*", ".*")));
  }
}
