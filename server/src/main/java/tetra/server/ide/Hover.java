package tetra.server.ide;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Example;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Predefined;
import tetra.parser.model.ResolvedOverload;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.CodeNote;
import tetra.parser.model.capability.CodeNotes;
import tetra.parser.model.capability.StaticTypes;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.live.ExampleResult;
import tetra.server.live.FileValues;
import tetra.server.live.ShownCall;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/** Explains what is under the cursor. */
public final class Hover {
  private static final int TEXT_LENGTH = 10_000;
  private static final int MAX_OVERLOADS = 100;

  private final Analysis file;
  private final FileValues values;
  private final Function<Source, String> uris;
  private final HoverText page;

  public Hover(Analysis file, FileValues values, Function<Source, String> uris, HoverText page) {
    this.file = file;
    this.values = values;
    this.uris = uris;
    this.page = page;
  }

  /** Fills the page and gives the span that it is about, unless there is nothing to say. */
  public Optional<Span> at(int offset) {
    List<Span> subjects = new ArrayList<>();
    Occurrence occurrence = file.model().occurrenceAt(offset).orElse(null);
    ValueHover.describe(file, values.calls(), offset, occurrence, page).ifPresent(subjects::add);
    if (occurrence != null) {
      subjects.add(0, occurrence.span());
      Optional<ResolvedOverload> choice =
          file.model().capability(StaticTypes.class).flatMap(types -> types.overloadAt(offset));
      Set<Integer> usedForms =
          choice
              .map(known -> Set.of(known.form()))
              .orElseGet(() -> values.formsAt(file.source().at(occurrence.span())));
      describe(occurrence.symbol(), usedForms, choice.orElse(null));
    }
    // An offset lies between two characters, so a name that ends there is described too.
    Occurrence sign =
        file.language().frontend().syntaxWords().at(file.model(), offset).orElse(null);
    if (sign != null) {
      subjects.add(sign.span());
      describe(sign.symbol(), Set.of(), null);
    }
    for (CodeNote note :
        file.model()
            .capability(CodeNotes.class)
            .map(notes -> notes.notesAt(offset))
            .orElse(List.of())) {
      subjects.add(note.span());
      page.paragraph(note.text());
    }
    for (ExampleResult result : values.results()) {
      Example example = result.example();
      boolean underCursor = example.extent().touches(offset);
      boolean shown =
          example.inComment()
              ? underCursor
              : occurrence == null
                  ? underCursor
                  : isValueOf(example, occurrence.symbol()) || isIllustrated(result, offset);
      if (shown) {
        subjects.add(example.extent());
        result.describe(file.languageId(), page, TEXT_LENGTH);
        if (result.image() != null) {
          page.image(result.image());
        }
      }
    }
    return page.isEmpty() ? Optional.empty() : subjects.stream().findFirst();
  }

  /** A statement that shows a picture has it everywhere, since names fill most of its text. */
  private static boolean isIllustrated(ExampleResult result, int offset) {
    return result.image() != null && result.example().expression().touches(offset);
  }

  private boolean isValueOf(Example constant, Symbol symbol) {
    return symbol.role() == Role.CONSTANT
        && symbol.definitions().stream()
            .map(Definition::location)
            .anyMatch(
                name ->
                    name.source().equals(file.source()) && constant.extent().encloses(name.span()));
  }

  private void describe(Symbol symbol, Set<Integer> usedForms, @Nullable ResolvedOverload choice) {
    if (symbol.isOverloaded()) {
      describeOverloads(symbol, choice);
    } else {
      describedDefinitions(symbol).stream().limit(MAX_OVERLOADS).forEach(this::describe);
    }
    if (symbol.predefined() != null) {
      describe(symbol.predefined(), usedForms, file.languageId(), page);
    }
  }

  /** The definitions that help shows. A library's own is left out if a table describes it. */
  static List<Definition> describedDefinitions(Symbol symbol) {
    return symbol.definitions().stream()
        .filter(each -> symbol.predefined() == null || !each.location().source().isBundled())
        .toList();
  }

  private void describe(Definition definition) {
    page.codeBlock(file.languageId(), Truncation.upTo(definition.signature(), TEXT_LENGTH));
    page.paragraph(Truncation.upTo(definition.documentation(), TEXT_LENGTH));
    Location name = definition.location();
    if (!name.source().equals(file.source())) {
      page.paragraph(Message.of("editor.hover.definedIn", name.source().name(), name.line()));
    }
  }

  private void describeOverloads(Symbol symbol, @Nullable ResolvedOverload choice) {
    boolean ranked = !file.model().has(StaticTypes.class);
    List<Overload> overloads = Overload.of(file.model(), symbol);
    page.paragraph(
        Message.of(
            ranked ? "editor.hover.overloads" : "editor.hover.signatures",
            symbol.name(),
            overloads.size()));
    Stream<String> columns =
        ranked
            ? Stream.of("position", "rank", "signature", "place", "comment", "example")
            : Stream.of("signature", "call", "place", "comment", "example");
    page.table(
        columns.map(column -> Message.of("editor.column." + column)).toList(),
        overloads.stream().limit(MAX_OVERLOADS).map(overload -> row(overload, choice)).toList());
  }

  private List<HoverText.Inline> row(Overload overload, @Nullable ResolvedOverload choice) {
    Definition definition = overload.definition();
    Location name = definition.location();
    String example =
        values
            .calls()
            .of(name)
            .map(ShownCall::call)
            .filter(call -> call.result() != null)
            .map(
                call ->
                    Truncation.line(call.argument())
                        + " ⇒ "
                        + Truncation.line(Objects.requireNonNull(call.result())))
            .orElse("");
    HoverText.Inline signature = page.code(Truncation.line(definition.signature()));
    HoverText.Inline mark =
        choice != null && choice.is(definition)
            ? page.text(Message.of("editor.hover.used"))
            : page.text("");
    Stream<HoverText.Inline> identity =
        overload.ranked()
            ? Stream.of(
                page.text(String.valueOf(overload.position())),
                page.code(overload.rankText()),
                signature)
            : Stream.of(signature, mark);
    return Stream.concat(
            identity,
            Stream.of(
                page.link(overload.place(), uris.apply(name.source()) + "#L" + name.line()),
                page.text(Truncation.upTo(definition.documentation(), 300)),
                page.code(example)))
        .toList();
  }

  public static void describe(Predefined predefined, String languageId, HoverText page) {
    describe(predefined, Set.of(), languageId, page);
  }

  private static void describe(
      Predefined predefined, Set<Integer> usedForms, String languageId, HoverText page) {
    Optional<Predefined.Form> only = predefined.onlyForm();
    page.codeBlock(languageId, only.map(Predefined.Form::signature).orElse(predefined.name()));
    page.paragraph(predefined.summary());
    if (only.isEmpty() && !predefined.forms().isEmpty()) {
      List<List<HoverText.Inline>> rows = new ArrayList<>();
      for (Predefined.Form form : predefined.forms()) {
        HoverText.Inline mark =
            usedForms.contains(rows.size())
                ? page.text(Message.of("editor.hover.used"))
                : page.text("");
        rows.add(List.of(page.code(form.signature()), page.text(form.meaning()), mark));
      }
      page.table(
          Stream.of("signature", "meaning", "example")
              .map(column -> Message.of("editor.column." + column))
              .toList(),
          rows);
    }
    if (!predefined.failures().isEmpty()) {
      page.paragraph(Message.of("editor.hover.failures"));
      page.list(predefined.failures().stream().map(page::text).toList());
    }
    if (!predefined.samples().isEmpty()) {
      Set<String> lines = new LinkedHashSet<>();
      for (Predefined.Sample sample : predefined.samples()) {
        if (!sample.prelude().isBlank()) {
          lines.add(sample.prelude().strip());
        }
        lines.add(sample.expression() + " ⇒ " + sample.value());
      }
      page.codeBlock(languageId, String.join("\n", lines));
    }
  }
}
