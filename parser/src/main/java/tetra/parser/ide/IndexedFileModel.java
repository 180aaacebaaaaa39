package tetra.parser.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import tetra.parser.model.FileModel;
import tetra.parser.model.Highlight;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Symbol;
import tetra.parser.text.Span;
import tetra.parser.util.Lazy;
import tetra.parser.util.TextOrder;

/**
 * Answers about occurrences and colours from a language's own list of mentions. A question about
 * one place looks up the meaning of that mention only, so it is quick even just after an edit.
 *
 * @param <M> a place where a name is written
 */
public abstract class IndexedFileModel<M> implements FileModel {
  private final Lazy<List<M>> mentions = new Lazy<>(this::mentions);
  private final Lazy<List<Occurrence>> occurrences =
      new Lazy<>(
          () -> mentions.get().stream().map(this::meaningOf).flatMap(Optional::stream).toList());
  private final Lazy<List<Highlight>> lexical = new Lazy<>(this::lexicalHighlights);
  private final Lazy<List<Highlight>> highlights =
      new Lazy<>(() -> merged(lexical.get(), occurrences()));

  /** In text order, without overlaps. */
  protected abstract List<M> mentions();

  /** The same, but it may leave out those that are far from the part. */
  protected List<M> mentionsAround(Span part) {
    return mentions.get();
  }

  protected abstract Span spanOf(M mention);

  protected abstract Optional<Occurrence> meaningOf(M mention);

  /** Keywords, literals and comments, in any order. Where one is also an occurrence, it wins. */
  protected abstract List<Highlight> lexicalHighlights();

  @Override
  public final List<Occurrence> occurrences() {
    return occurrences.get();
  }

  @Override
  public final Optional<Occurrence> occurrenceAt(int offset) {
    Optional<Occurrence> under = meaningAt(offset);
    return under.isPresent() || offset == 0
        ? under
        : meaningAt(offset - 1).filter(before -> before.span().end() == offset);
  }

  private Optional<Occurrence> meaningAt(int offset) {
    return TextOrder.at(mentionsAround(Span.at(offset)), this::spanOf, offset)
        .flatMap(this::meaningOf);
  }

  @Override
  public final List<Highlight> highlights() {
    return highlights.get();
  }

  @Override
  public final List<Highlight> highlightsIn(Span part) {
    if (part.encloses(source().whole().span())) {
      return highlights();
    }
    List<Highlight> near =
        lexical.get().stream().filter(each -> each.span().overlaps(part)).toList();
    return merged(
        near,
        mentionsAround(part).stream()
            .filter(mention -> spanOf(mention).overlaps(part))
            .map(this::meaningOf)
            .flatMap(Optional::stream)
            .toList());
  }

  private static List<Highlight> merged(List<Highlight> lexical, List<Occurrence> occurrences) {
    List<Highlight> all = new ArrayList<>(lexical);
    for (Occurrence occurrence : occurrences) {
      Symbol symbol = occurrence.symbol();
      all.add(
          new Highlight(
              occurrence.span(),
              symbol.role(),
              occurrence.definition(),
              symbol.predefined() != null));
    }
    TextOrder.sort(all, Highlight::span);
    List<Highlight> disjoint = new ArrayList<>(all.size());
    int covered = 0;
    for (Highlight highlight : all) {
      if (highlight.span().start() >= covered && highlight.span().length() > 0) {
        disjoint.add(highlight);
        covered = highlight.span().end();
      }
    }
    return Collections.unmodifiableList(disjoint);
  }

  @Override
  public Span namePart(Occurrence occurrence) {
    return occurrence.span();
  }
}
