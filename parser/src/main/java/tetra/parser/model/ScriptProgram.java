package tetra.parser.model;

/** A program whose run executes its top-level statements in order, so it needs no entry point. */
public interface ScriptProgram extends Program, Capability {}
