package tetra.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import tetra.parser.format.Formatter;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileModel;
import tetra.parser.model.FileResolver;
import tetra.parser.model.Frontend;
import tetra.parser.model.Highlight;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Occurrence;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.Refactorings;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** What must hold for any text in any language. */
public final class FrontendContract {
  private FrontendContract() {}

  /** Reads the text as a file and as an expression, and asks everything at every step-th offset. */
  public static Program check(Frontend frontend, String text, int step) {
    Source source = Source.withoutFile("text", text);
    ParsedFile file = frontend.parse(source);
    Program program = frontend.link(List.of(file), FileResolver.NONE);
    FileModel model = program.model(source);
    List<Diagnostic> all = new ArrayList<>(model.diagnostics());
    assertThat(new HashSet<>(all).containsAll(program.diagnostics())).isTrue();
    all.addAll(program.snippet(source.whole(), null).blockingErrors());
    model
        .examples()
        .forEach(
            example ->
                all.addAll(
                    program.snippet(source.at(example.expression()), source).blockingErrors()));
    Catalogue catalogue = new Catalogue();
    for (Diagnostic diagnostic : all) {
      assertThat(diagnostic.location().span().end()).isLessThanOrEqualTo(text.length());
      assertThat(catalogue.text(diagnostic.message())).isNotBlank();
      diagnostic.fixes().forEach(fix -> assertThat(catalogue.text(fix.title())).isNotBlank());
    }
    checkDisjoint(model.highlights().stream().map(Highlight::span).toList(), text);
    checkDisjoint(file.lexemes().stream().map(Lexeme::span).toList(), text);
    Source formatted = Edit.applied(source, Formatter.edits(frontend, file));
    assertThat(Formatter.edits(frontend, frontend.parse(formatted))).isEmpty();
    checkDisjoint(model.occurrences().stream().map(Occurrence::span).toList(), text);
    model
        .outline()
        .forEach(
            definition ->
                assertThat(definition.extent().encloses(definition.location().span())).isTrue());
    for (int offset = 0; offset <= text.length(); offset += step) {
      int cursor = offset;
      model
          .occurrenceAt(cursor)
          .ifPresent(found -> assertThat(found.span().touches(cursor)).isTrue());
      Span part = new Span(cursor, cursor + 1 + cursor % 20);
      assertThat(model.highlightsIn(part))
          .isEqualTo(
              model.highlights().stream().filter(each -> each.span().overlaps(part)).toList());
      assertThat(file.nodesAt(cursor)).allMatch(node -> node.touches(cursor));
      model.capability(Refactorings.class).stream()
          .flatMap(offers -> offers.refactorings(Span.at(cursor)).stream())
          .forEach(
              offer ->
                  checkDisjoint(
                      offer.edits().stream().map(edit -> edit.location().span()).toList(), text));
      model.callAt(cursor).ifPresent(call -> assertThat(call.argument()).isNotNegative());
      List<String> names = model.completionsAt(cursor).stream().map(Symbol::name).toList();
      assertThat(new HashSet<>(names).size()).isEqualTo(names.size());
    }
    return program;
  }

  private static void checkDisjoint(List<Span> spans, String text) {
    int covered = 0;
    for (Span span : spans) {
      if (span.start() < covered || span.end() > text.length()) {
        throw new AssertionError(span + " is out of order or out of the text");
      }
      covered = span.end();
    }
  }
}
