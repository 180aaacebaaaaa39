package tetra.parser.refal.resolve;

import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.text.Location;

/** A function in a module of one program. There is one object for each definition. */
public final class UserFunction implements CallTarget {
  private final RefalModule module;
  private final RefalFile file;
  private final FunctionDefinition definition;
  private final boolean entry;

  UserFunction(RefalModule module, RefalFile file, FunctionDefinition definition, boolean entry) {
    this.module = module;
    this.file = file;
    this.definition = definition;
    this.entry = entry;
  }

  public RefalModule module() {
    return module;
  }

  /** The module's own file, or one that it includes. */
  public RefalFile file() {
    return file;
  }

  public FunctionDefinition definition() {
    return definition;
  }

  public boolean isEntry() {
    return entry;
  }

  public String name() {
    return definition.name().value();
  }

  /** Its name where it is defined. */
  public Location location() {
    return file.source().at(definition.name().span());
  }
}
