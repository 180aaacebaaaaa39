package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Frontend;
import tetra.parser.model.Occurrence;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.Program;
import tetra.parser.model.Symbol;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.parser.util.TextOrder;

/**
 * Tries a renaming on copies of the files. It is sound if every name still means what it did and no
 * error is added, so a language need not state its rules of scope or of spelling a second time.
 */
final class RenameTrial {
  private final String name;
  private final Map<Source, List<Span>> places = new LinkedHashMap<>();
  private final Map<Source, ParsedFile> versions = new HashMap<>();
  private final List<Edit> edits = new ArrayList<>();

  /** All the places hold the same old name. */
  RenameTrial(Frontend frontend, Map<Source, List<Span>> renamed, String name)
      throws RefusedException {
    this.name = name;
    for (Map.Entry<Source, List<Span>> each : renamed.entrySet()) {
      Source source = each.getKey();
      List<Span> spans =
          each.getValue().stream().sorted(Comparator.comparingInt(Span::start)).toList();
      List<Edit> own = spans.stream().map(span -> new Edit(source.at(span), name)).toList();
      ParsedFile version = frontend.parse(Edit.applied(source, own));
      if (name.isEmpty() || !version.syntaxErrors().isEmpty()) {
        throw invalid();
      }
      places.put(source, spans);
      versions.put(source, version);
      edits.addAll(own);
    }
  }

  List<Edit> edits() {
    return edits;
  }

  Map<Source, ParsedFile> versions() {
    return versions;
  }

  void compare(Program before, Program after) throws RefusedException {
    Set<Source> kept = new HashSet<>(after.sources());
    List<Source> concerned =
        before.sources().stream()
            .filter(source -> kept.contains(next(source)) && next(source).text().contains(name))
            .toList();
    for (Source source : concerned) {
      compareErrors(before.model(source), after.model(next(source)));
    }
    for (Source source : concerned) {
      compareMeanings(before.model(source), after.model(next(source)));
    }
  }

  private void compareErrors(FileModel before, FileModel after) throws RefusedException {
    Set<Integer> known = new HashSet<>();
    for (Diagnostic problem : before.diagnostics()) {
      if (problem.isError()) {
        known.add(moved(problem.location()).span().start());
      }
    }
    for (Diagnostic problem : after.diagnostics()) {
      Location place = problem.location();
      if (problem.isError() && !known.contains(place.span().start())) {
        throw new RefusedException(
            "refactor.rename.error",
            Truncation.line(name),
            place.source().name(),
            place.line(),
            problem.message());
      }
    }
  }

  private void compareMeanings(FileModel before, FileModel after) throws RefusedException {
    Set<Span> accounted = new HashSet<>();
    for (Occurrence old : before.occurrences()) {
      Location place = before.source().at(old.span());
      Span span = moved(place).span();
      Occurrence now =
          after.occurrenceAt(span.start()).filter(found -> found.span().equals(span)).orElse(null);
      if (now == null
          && !TextOrder.within(placesIn(before.source()), each -> each, old.span()).isEmpty()) {
        throw invalid();
      }
      if (now == null || !isSame(old.symbol(), now.symbol())) {
        throw clash(place);
      }
      accounted.add(span);
    }
    // What meant nothing before, such as a plain word, must not become a use.
    for (Occurrence now : after.occurrences()) {
      if (!accounted.contains(now.span())) {
        throw clash(after.source().at(now.span()));
      }
    }
  }

  private boolean isSame(Symbol old, Symbol now) {
    List<Definition> definitions = old.definitions();
    return definitions.size() == now.definitions().size()
        && (definitions.isEmpty()
            || moved(definitions.get(0).location()).equals(now.definitions().get(0).location()));
  }

  private Location moved(Location old) {
    List<Span> spans = placesIn(old.source());
    return next(old.source())
        .at(new Span(moved(spans, old.span().start()), moved(spans, old.span().end())));
  }

  private int moved(List<Span> spans, int offset) {
    int passed = TextOrder.firstFrom(spans, span -> span, offset);
    if (passed == 0) {
      return offset;
    }
    Span last = spans.get(passed - 1);
    return Math.max(offset, last.end()) + passed * (name.length() - last.length());
  }

  private List<Span> placesIn(Source source) {
    return places.getOrDefault(source, List.of());
  }

  private Source next(Source source) {
    ParsedFile version = versions.get(source);
    return version == null ? source : version.source();
  }

  private RefusedException invalid() {
    return new RefusedException("refactor.rename.invalid", Truncation.line(name));
  }

  private RefusedException clash(Location place) {
    return new RefusedException(
        "refactor.rename.clash",
        Truncation.line(name),
        Truncation.line(place.text()),
        place.source().name(),
        place.line());
  }
}
