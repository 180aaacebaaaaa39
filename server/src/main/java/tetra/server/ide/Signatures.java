package tetra.server.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tetra.parser.model.CallSite;
import tetra.parser.model.Definition;
import tetra.parser.model.FileModel;
import tetra.parser.model.Predefined;
import tetra.parser.model.ResolvedOverload;
import tetra.parser.text.Span;
import tetra.server.markup.HoverText;

/**
 * The ways to call the function whose argument the cursor is in.
 *
 * @param active the one that the call resolves to, or else the first that has room for the element
 *     at the cursor
 * @param argument the index of that element
 */
public record Signatures(List<Signature> all, int active, int argument) {

  /**
   * One way to call it.
   *
   * @param parameters spans of the label
   */
  public record Signature(String label, List<Span> parameters, HoverText documentation) {}

  public static Optional<Signatures> at(FileModel model, int offset, Supplier<HoverText> pages) {
    return model.callAt(offset).map(call -> of(call, pages)).filter(help -> !help.all.isEmpty());
  }

  private static Signatures of(CallSite call, Supplier<HoverText> pages) {
    List<Signature> all = new ArrayList<>();
    for (Definition definition : Hover.describedDefinitions(call.callee())) {
      HoverText page = pages.get();
      page.paragraph(definition.documentation());
      all.add(new Signature(definition.signature(), List.of(), page));
    }
    Predefined predefined = call.callee().predefined();
    if (predefined != null) {
      for (Predefined.Form form : predefined.forms()) {
        HoverText page = pages.get();
        page.paragraph(form.meaning());
        all.add(new Signature(form.signature(), parameters(form), page));
      }
    }
    ResolvedOverload choice = call.choice();
    if (choice != null) {
      List<Definition> definitions = call.callee().definitions();
      int chosen =
          IntStream.range(0, definitions.size())
              .filter(index -> choice.is(definitions.get(index)))
              .findFirst()
              .orElse(definitions.size() + choice.form());
      return new Signatures(all, chosen, call.argument());
    }
    int active =
        IntStream.range(0, all.size())
            .filter(index -> all.get(index).parameters().size() > call.argument())
            .findFirst()
            .orElse(0);
    return new Signatures(all, active, call.argument());
  }

  private static List<Span> parameters(Predefined.Form form) {
    List<Span> spans = new ArrayList<>();
    int from = 0;
    for (String parameter : form.parameters()) {
      int start = form.signature().indexOf(parameter, from);
      if (start < 0) {
        break;
      }
      from = start + parameter.length();
      spans.add(new Span(start, from));
    }
    return spans;
  }
}
