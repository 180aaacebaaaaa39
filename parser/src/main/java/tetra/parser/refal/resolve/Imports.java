package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tetra.parser.model.ModuleFile.Import;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Reads what a file needs from others: its {@code $EXTERN} names and {@code *$FROM} comments. */
final class Imports {
  private static final Pattern HINT =
      Pattern.compile("\\*\\$FROM\\s+(?:\\.{1,2}[/\\\\])*([^\\s,;]+)");

  private Imports() {}

  static List<Import> of(RefalFile file) {
    List<Import> imports = new ArrayList<>(ofMetafunctions(file));
    if (file.externs().isEmpty()) {
      return imports;
    }
    Set<String> called = new HashSet<>(file.calledNames());
    TreeMap<Integer, String> hints = new TreeMap<>();
    for (RefalToken lexeme : file.syntax().lexemes()) {
      if (lexeme.is(RefalToken.Kind.LINE_COMMENT)) {
        Matcher hint = HINT.matcher(file.source().text(lexeme.span()));
        if (hint.lookingAt()) {
          hints.put(lexeme.span().start(), fileName(hint.group(1)));
        }
      }
    }
    Set<String> defined = new HashSet<>();
    file.syntax().functions().forEach(function -> defined.add(function.name().value()));
    for (RefalToken declared : file.externs().values()) {
      String name = declared.value();
      Builtin builtin = Builtin.named(name);
      if (defined.contains(name) || (builtin != null && builtin.isStandard())) {
        continue;
      }
      // A comment speaks first of the declarations below it.
      Set<String> ordered = new LinkedHashSet<>();
      Map.Entry<Integer, String> above = hints.floorEntry(declared.span().start());
      if (above != null) {
        ordered.add(above.getValue());
      }
      ordered.addAll(hints.values());
      imports.add(
          new Import(
              name,
              file.source().at(declared.span()),
              List.copyOf(ordered),
              called.contains(name)));
    }
    return List.copyOf(imports);
  }

  /** What its {@code $META} functions call, unless it defines that itself. */
  private static List<Import> ofMetafunctions(RefalFile file) {
    List<Import> imports = new ArrayList<>();
    for (RefalToken declared : file.syntax().listed(Keyword.META)) {
      String name = FunctionDefinition.META_PREFIX + declared.value();
      if (file.syntax().functions().stream().noneMatch(own -> own.name().value().equals(name))) {
        imports.add(new Import(name, file.source().at(declared.span()), List.of(), true));
      }
    }
    return imports;
  }

  /** Writes a {@code *$FROM} comment above the declaration. */
  static Optional<Edit> hinting(RefalFile file, Import wanted, String pathEnd) {
    String comment = "*$FROM " + pathEnd.replaceFirst("(?i)\\.ref$", "");
    Matcher hint = HINT.matcher(comment);
    if (!hint.matches() || !fileName(hint.group(1)).equalsIgnoreCase(pathEnd)) {
      return Optional.empty();
    }
    Source source = file.source();
    int name = wanted.place().span().start();
    int line = source.lines().span(source.lines().lineOf(name)).start();
    String end = source.lineEndAt(name);
    boolean startsInComment =
        file.syntax().lexemes().stream()
            .anyMatch(each -> each.span().start() < line && line < each.span().end());
    return Optional.of(
        startsInComment
            ? new Edit(source.at(Span.at(name)), end + comment + end)
            : new Edit(source.at(Span.at(line)), comment + end));
  }

  private static String fileName(String module) {
    String name = module.replace('\\', '/');
    return name.toLowerCase(Locale.ROOT).endsWith(".ref") ? name : name + ".ref";
  }
}
