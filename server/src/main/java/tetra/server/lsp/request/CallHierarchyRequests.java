package tetra.server.lsp.request;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.ide.CallHierarchy;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Kinds;
import tetra.server.lsp.rpc.Params;
import tetra.server.lsp.sync.Services;
import tetra.server.workspace.Analysis;

/** The call hierarchy. An item is found again by its URI and its ranges. */
public final class CallHierarchyRequests {
  private final Services services;

  public CallHierarchyRequests(Services services) {
    this.services = services;
  }

  public void register(Connection connection) {
    connection.onRequest(
        "textDocument/prepareCallHierarchy",
        params ->
            services.about(
                params,
                file ->
                    CallHierarchy.at(
                            file, Conversions.offset(file.source().lines(), params.position()))
                        .stream()
                        .map(this::item)
                        .toList()));
    connection.onRequest(
        "callHierarchy/incomingCalls",
        params -> about(params, "item.selectionRange", this::incoming));
    connection.onRequest(
        "callHierarchy/outgoingCalls", params -> about(params, "item.range", this::outgoing));
  }

  private @Nullable Object about(
      Params params, String field, BiFunction<Analysis, Span, Object> answer) {
    Range range = params.range(field);
    return services
        .workspace()
        .analysis(params.text("item.uri"))
        .map(file -> answer.apply(file, Conversions.span(file.source().lines(), range)))
        .orElse(null);
  }

  private List<CallHierarchyIncomingCall> incoming(Analysis file, Span place) {
    List<CallHierarchyIncomingCall> found = new ArrayList<>();
    CallHierarchy.incoming(services.workspace(), file, place)
        .forEach(
            (caller, calls) ->
                found.add(
                    new CallHierarchyIncomingCall(
                        item(caller), ranges(caller.place().source(), calls))));
    return found;
  }

  private List<CallHierarchyOutgoingCall> outgoing(Analysis file, Span place) {
    List<CallHierarchyOutgoingCall> found = new ArrayList<>();
    CallHierarchy.outgoing(file, place)
        .forEach(
            (callee, calls) ->
                found.add(
                    new CallHierarchyOutgoingCall(item(callee), ranges(file.source(), calls))));
    return found;
  }

  private CallHierarchyItem item(CallHierarchy.Item item) {
    Source source = item.place().source();
    CallHierarchyItem written =
        new CallHierarchyItem(
            item.name(),
            Kinds.ofSymbol(item.role()),
            services.workspace().uriOf(source),
            Conversions.range(source, item.extent()),
            Conversions.range(item.place()));
    written.setDetail(item.detail());
    return written;
  }

  private static List<Range> ranges(Source source, List<Span> spans) {
    return spans.stream().map(span -> Conversions.range(source, span)).toList();
  }
}
