package tetra.parser.model.capability;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Capability;
import tetra.parser.model.Program;

/** A program of modules, each of which is valid even while the others are absent. */
public interface ModularProgram extends Program, Capability {
  /** The imports that no module supplies. They stop a run, but do not count against one file. */
  List<Diagnostic> linkErrors();
}
