package tetra.parser.model.capability;

import tetra.parser.model.Capability;
import tetra.parser.model.Program;

/** A program whose run executes its top-level statements in order, so it needs no entry point. */
public interface ScriptProgram extends Program, Capability {}
