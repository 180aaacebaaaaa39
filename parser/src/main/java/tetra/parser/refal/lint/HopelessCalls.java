package tetra.parser.refal.lint;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.refal.resolve.RefalFile;
import tetra.parser.refal.tree.Clause;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Warns of an indirect call that cannot start with a function, such as {@code < F 1>}. */
public final class HopelessCalls {
  private HopelessCalls() {}

  public static List<Diagnostic> in(RefalFile file) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (FunctionDefinition function : file.syntax().functions()) {
      if (file.needsChecking(function)) {
        check(function.body().sentences(), file.source(), warnings);
      }
    }
    return warnings;
  }

  private static void check(List<Sentence> sentences, Source source, List<Diagnostic> warnings) {
    for (Sentence sentence : sentences) {
      for (Clause clause : sentence.clauses()) {
        for (Term term : clause.result().allTerms()) {
          if (term instanceof Term.IndirectCall && isHopeless(term.inside())) {
            warnings.add(warning(term, source));
          }
        }
      }
      check(sentence.inner(), source, warnings);
    }
  }

  private static boolean isHopeless(List<Term> contents) {
    Term first = contents.isEmpty() ? null : contents.get(0);
    // Two quotes with nothing between them are no term.
    return first instanceof Term.Literal literal
        ? literal.token().isWord() || !literal.token().value().isEmpty()
        : first == null || first instanceof Term.Bracketed || first instanceof Term.Abstract;
  }

  private static Diagnostic warning(Term call, Source source) {
    int start = call.span().start();
    Span opening = new Span(start, start + 1);
    if (!call.inside().isEmpty()
        && call.inside().get(0) instanceof Term.Literal word
        && word.token().is(RefalToken.Kind.IDENTIFIER)) {
      Location place = source.at(opening.union(word.span()));
      String name = word.token().value();
      return QuickFixes.replace(
          Diagnostic.warning(
              Diagnostic.Kind.LINT, place, Message.of("refal.hopeless-call.space", name)),
          place,
          "<" + name);
    }
    return Diagnostic.warning(
        Diagnostic.Kind.LINT, source.at(opening), Message.of("refal.hopeless-call"));
  }
}
