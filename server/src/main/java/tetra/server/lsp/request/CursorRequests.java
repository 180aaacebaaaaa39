package tetra.server.lsp.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;
import tetra.evaluator.limit.Limits;
import tetra.parser.model.Example;
import tetra.parser.model.Symbol;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.server.ide.Completion;
import tetra.server.ide.ExampleProfiles;
import tetra.server.ide.Hover;
import tetra.server.ide.Navigation;
import tetra.server.ide.Signatures;
import tetra.server.live.FileValues;
import tetra.server.live.InlineEvaluator;
import tetra.server.lsp.rpc.BackgroundJob;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Kinds;
import tetra.server.lsp.rpc.Params;
import tetra.server.lsp.sync.Services;
import tetra.server.markup.HoverText;
import tetra.server.workspace.Analysis;

/** The requests about the place of the cursor. */
public final class CursorRequests {
  private final Services services;
  private final Client client;
  private final InlineEvaluator evaluator;
  private final ExampleProfiles profiles = new ExampleProfiles();

  private interface Answer {
    @Nullable Object at(Analysis file, int offset, Params params);
  }

  public CursorRequests(Services services, InlineEvaluator evaluator) {
    this.services = services;
    this.client = services.client();
    this.evaluator = evaluator;
  }

  public void register(Connection connection) {
    connection.onSlowRequest("textDocument/hover", this::hover);
    on(
        connection,
        "completion",
        (file, offset, params) ->
            isForeignTrigger(file, params) ? new CompletionList() : completion(file, offset));
    on(connection, "signatureHelp", (file, offset, params) -> signatures(file, offset));
    on(
        connection,
        "definition",
        (file, offset, params) -> located(Navigation.definitions(file, offset)));
    on(connection, "references", this::references);
  }

  private void on(Connection connection, String method, Answer answer) {
    connection.onRequest(
        "textDocument/" + method,
        params ->
            services.about(
                params,
                file ->
                    answer.at(
                        file,
                        Conversions.offset(file.source().lines(), params.position()),
                        params)));
  }

  private CompletableFuture<?> hover(Params params) {
    Analysis file = services.workspace().analysis(params.uri()).orElse(null);
    if (file == null) {
      return CompletableFuture.completedFuture(null);
    }
    int offset = Conversions.offset(file.source().lines(), params.position());
    HoverText page = client.pages("textDocument.hover.contentFormat").get();
    FileValues values = evaluator.valuesOf(file);
    Span subject =
        new Hover(file, values, services.workspace()::uriOf, page).at(offset).orElse(null);
    if (subject == null) {
      return CompletableFuture.completedFuture(null);
    }
    Supplier<Object> answer =
        () ->
            new org.eclipse.lsp4j.Hover(
                Conversions.markup(page), Conversions.range(file.source(), subject));
    Optional<Example> example = ExampleProfiles.exampleAt(file, values, offset);
    if (example.isEmpty()) {
      return CompletableFuture.completedFuture(answer.get());
    }
    Limits budget = services.settings().inline().budget();
    Cancellation cancellation = new Cancellation();
    return BackgroundJob.quietly(
        cancellation,
        () -> {
          profiles.describe(file, example.get(), budget, cancellation, page);
          return answer.get();
        });
  }

  /** The protocol has one set of triggers for all languages, so the others' must stay silent. */
  private static boolean isForeignTrigger(Analysis file, Params params) {
    String trigger = params.at("context.triggerCharacter").text().orElse(null);
    return trigger != null && !file.language().frontend().completionTriggers().contains(trigger);
  }

  private CompletionList completion(Analysis file, int offset) {
    Completion completion = Completion.at(file, offset);
    Range typed = Conversions.range(file.source(), completion.typed());
    Supplier<HoverText> pages =
        client.pages("textDocument.completion.completionItem.documentationFormat");
    List<CompletionItem> items = new ArrayList<>();
    for (Symbol symbol : completion.symbols()) {
      CompletionItem item = new CompletionItem(symbol.name());
      item.setKind(Kinds.ofCompletion(symbol.role()));
      item.setDetail(Completion.label(symbol, services.catalogue()));
      // Clients compare these as text, so all have four digits.
      item.setSortText(Integer.toString(1000 + items.size()));
      item.setTextEdit(Either.forLeft(new TextEdit(typed, symbol.name())));
      HoverText page = pages.get();
      Completion.document(symbol, page);
      item.setDocumentation(Conversions.documentation(page));
      items.add(item);
    }
    // The next key may finish the word, so the editor must ask again instead of filtering these.
    return new CompletionList(true, items);
  }

  private @Nullable SignatureHelp signatures(Analysis file, int offset) {
    Supplier<HoverText> pages =
        client.pages("textDocument.signatureHelp.signatureInformation.documentationFormat");
    return Signatures.at(file.model(), offset, pages)
        .map(
            found ->
                new SignatureHelp(
                    found.all().stream().map(this::signature).toList(),
                    found.active(),
                    found.argument()))
        .orElse(null);
  }

  private SignatureInformation signature(Signatures.Signature signature) {
    boolean offsets =
        client.can(
            "textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport");
    List<ParameterInformation> parameters = new ArrayList<>();
    for (Span span : signature.parameters()) {
      ParameterInformation parameter =
          new ParameterInformation(signature.label().substring(span.start(), span.end()));
      if (offsets) {
        parameter.setLabel(Tuple.two(span.start(), span.end()));
      }
      parameters.add(parameter);
    }
    SignatureInformation written = new SignatureInformation(signature.label());
    written.setParameters(parameters);
    written.setDocumentation(Conversions.documentation(signature.documentation()));
    return written;
  }

  private Object references(Analysis file, int offset, Params params) {
    return located(
        Navigation.references(
            services.workspace(), file, offset, params.at("context.includeDeclaration").isTrue()));
  }

  private List<org.eclipse.lsp4j.Location> located(List<Location> places) {
    return places.stream().map(services.wire()::location).toList();
  }
}
