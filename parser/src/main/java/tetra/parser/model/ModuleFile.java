package tetra.parser.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;

/** A file that declares what it offers and needs, so that the rest of its program can be found. */
public interface ModuleFile extends ParsedFile, Capability {
  /**
   * A name that another module must supply.
   *
   * @param place where it is declared
   * @param hints the ends of the paths of files that may supply it, with slashes, likeliest first
   * @param called false if it is only declared, or used as data
   */
  record Import(String name, Location place, List<String> hints, boolean called) {}

  boolean hasEntryPoint();

  Set<String> exports();

  List<Import> imports();

  /**
   * The edit that gives one of its imports a first hint. Empty if the path cannot be written as
   * one.
   */
  Optional<Edit> hinting(Import wanted, String pathEnd);

  /** Whether it holds the name as data, by which it could call another module at run time. */
  boolean mayCallByName(String name);

  /** Whether it names files to include, which may add to its exports. */
  boolean includesFiles();

  /** The file, then those whose contents it makes a part of its module. */
  List<ModuleFile> withIncluded(FileResolver surroundings);
}
