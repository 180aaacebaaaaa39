package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.text.Source;

/** A file as part of one program. */
public final class RefalModule {
  private final RefalFile file;
  private final Map<String, UserFunction> entries;
  private final List<UserFunction> functions = new ArrayList<>();
  private final Map<String, UserFunction> byName = new LinkedHashMap<>();

  /**
   * Adds what the file exports to the program's entries. Of two with one name, the first counts.
   */
  RefalModule(RefalFile file, Map<String, UserFunction> entries) {
    this.file = file;
    this.entries = entries;
    for (FunctionDefinition definition : file.syntax().functions()) {
      UserFunction function = new UserFunction(this, definition);
      functions.add(function);
      byName.putIfAbsent(function.name(), function);
      if (definition.entry()) {
        entries.putIfAbsent(function.name(), function);
      }
    }
  }

  public RefalFile file() {
    return file;
  }

  public Source source() {
    return file.source();
  }

  /** In text order. */
  public List<UserFunction> functions() {
    return Collections.unmodifiableList(functions);
  }

  public @Nullable UserFunction function(String name) {
    return byName.get(name);
  }

  /** What a call written in this file means by a name. */
  public @Nullable CallTarget resolve(String name) {
    UserFunction own = byName.get(name);
    if (own != null) {
      return own;
    }
    Builtin builtin = Builtin.named(name);
    boolean reserved = builtin != null && builtin.isStandard();
    return !reserved && file.externs().containsKey(name) ? entries.get(name) : builtin;
  }
}
