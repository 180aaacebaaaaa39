package tetra.server.dap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.server.debug.Launch;
import tetra.server.debug.RefusedException;
import tetra.server.program.EditorText;

/** Reads the arguments of {@code launch}. Editors add fields of their own, which are ignored. */
final class LaunchConfiguration {
  private final Map<String, Object> fields;

  private LaunchConfiguration(Map<String, Object> fields) {
    this.fields = fields;
  }

  static Launch read(@Nullable Map<String, Object> fields) {
    return new LaunchConfiguration(fields == null ? Map.of() : fields).launch();
  }

  static boolean wantsTerminal(@Nullable Map<String, Object> fields) {
    return fields != null && new LaunchConfiguration(fields).flag("inputFromTerminal");
  }

  private Launch launch() {
    String program = words("program");
    if (program == null) {
      throw new RefusedException("debug.launch.program");
    }
    if (words("expr") != null && (words("call") != null || words("arg") != null)) {
      throw new RefusedException("debug.launch.expr");
    }
    return new Launch(
        Stream.concat(Stream.of(program), texts("files").stream()).toList(),
        EditorText.listOf(Objects.requireNonNullElse(fields.get("texts"), List.of()))
            .orElseThrow(() -> new RefusedException("debug.launch.editor-texts")),
        words("call"),
        words("arg"),
        words("expr"),
        texts("args"),
        words("cwd"),
        text("stdin"),
        flag("inputFromConsole") || flag("inputFromTerminal"),
        flag("stopOnEntry"),
        flag("noDebug"),
        words("schedule"));
  }

  /** Null if it is missing or blank. */
  private @Nullable String words(String name) {
    return text(name).isBlank() ? null : text(name);
  }

  private String text(String name) {
    if (Objects.requireNonNullElse(fields.get(name), "") instanceof String text) {
      return text;
    }
    throw new RefusedException("debug.launch.text", name);
  }

  private List<String> texts(String name) {
    if (Objects.requireNonNullElse(fields.get(name), List.of()) instanceof List<?> items
        && items.stream().allMatch(String.class::isInstance)) {
      return items.stream().map(String.class::cast).toList();
    }
    throw new RefusedException("debug.launch.texts", name);
  }

  private boolean flag(String name) {
    if (Objects.requireNonNullElse(fields.get(name), false) instanceof Boolean flag) {
      return flag;
    }
    throw new RefusedException("debug.launch.flag", name);
  }
}
