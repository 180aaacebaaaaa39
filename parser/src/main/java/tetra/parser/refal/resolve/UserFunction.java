package tetra.parser.refal.resolve;

import tetra.parser.refal.tree.CallTarget;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.text.Location;

/** A function in a module of one program. There is one object for each definition. */
public final class UserFunction implements CallTarget {
  private final RefalModule module;
  private final FunctionDefinition definition;

  UserFunction(RefalModule module, FunctionDefinition definition) {
    this.module = module;
    this.definition = definition;
  }

  public RefalModule module() {
    return module;
  }

  public FunctionDefinition definition() {
    return definition;
  }

  public String name() {
    return definition.name().value();
  }

  /** Its name where it is defined. */
  public Location location() {
    return module.source().at(definition.name().span());
  }
}
