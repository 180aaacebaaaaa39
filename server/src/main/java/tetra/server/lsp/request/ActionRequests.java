package tetra.server.lsp.request;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.capability.Refactoring;
import tetra.parser.model.capability.Refactorings;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;
import tetra.server.ide.Action;
import tetra.server.ide.CallLenses;
import tetra.server.ide.CodeActions;
import tetra.server.ide.CodeLenses;
import tetra.server.ide.Problems;
import tetra.server.ide.StateResult;
import tetra.server.live.FileValues;
import tetra.server.live.InlineEvaluator;
import tetra.server.lsp.command.Commands;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Json;
import tetra.server.lsp.rpc.Kinds;
import tetra.server.lsp.rpc.Params;
import tetra.server.lsp.sync.Publisher;
import tetra.server.lsp.sync.Services;
import tetra.server.lsp.sync.ValueWait;
import tetra.server.lsp.sync.WorkspaceEdits;
import tetra.server.protocol.PlainText;
import tetra.server.workspace.Analysis;

/** Code lenses and code actions. Their commands run in the server, so any client can use them. */
public final class ActionRequests {
  private final Services services;
  private final InlineEvaluator evaluator;
  private final ValueWait wait;
  private final CallLenses callLenses = new CallLenses();

  public ActionRequests(Services services, Publisher background) {
    this.services = services;
    this.evaluator = background.evaluator();
    this.wait = ValueWait.ofLenses(services, background);
  }

  public void register(Connection connection) {
    connection.onSlowRequest(
        "textDocument/codeLens", params -> wait.answer(params.uri(), this::lenses));
    connection.onRequest(
        "textDocument/codeAction", params -> services.about(params, file -> actions(file, params)));
  }

  private List<CodeLens> lenses(Analysis file) {
    List<Action> graphs = services.client().isLsp4ij() ? CodeLenses.graphs(file) : List.of();
    FileValues values = evaluator.valuesOf(file);
    callLenses.keepOnly(uri -> services.workspace().document(uri).isPresent());
    return Stream.of(CodeLenses.of(file, values), graphs, callLenses.of(file, values.calls()))
        .flatMap(List::stream)
        .limit(Conversions.MOST_ITEMS)
        .map(
            lens ->
                new CodeLens(
                    Conversions.range(file.source(), lens.span()), command(file, lens), null))
        .toList();
  }

  private List<Object> actions(Analysis file, Params params) {
    Span selection = Conversions.span(file.source().lines(), params.range());
    Json kinds = params.at("context.only");
    List<String> only =
        kinds.isList()
            ? kinds.items().stream().flatMap(kind -> kind.text().stream()).toList()
            : null;
    Json declared = services.client().capability("textDocument.codeAction");
    boolean onlyCommands =
        declared.isPresent() && !declared.at("codeActionLiteralSupport").isPresent();
    List<Object> actions = new ArrayList<>();
    if (!onlyCommands && (only == null || only.contains(CodeActionKind.QuickFix))) {
      // A warning and a failed example at one place may offer the same.
      Set<Diagnostic.Fix> offered = new HashSet<>();
      for (Diagnostic problem : Problems.of(file, evaluator.valuesOf(file))) {
        Span span = problem.location().span();
        if (span.touches(selection.start()) || selection.touches(span.start())) {
          problem.fixes().stream()
              .filter(offered::add)
              .forEach(
                  fix -> withEdit(quickFix(problem, fix), fix.edits()).ifPresent(actions::add));
        }
      }
    }
    if (only == null || only.contains(CodeActionKind.Empty)) {
      for (Action action : CodeActions.at(file, evaluator.valuesOf(file), selection)) {
        Command command = command(file, action);
        CodeAction literal = new CodeAction(command.getTitle());
        literal.setCommand(command);
        actions.add(onlyCommands ? command : literal);
      }
    }
    if (!onlyCommands
        && (only == null
            || only.contains(CodeActionKind.Refactor)
            || only.contains(CodeActionKind.RefactorRewrite))) {
      StateResult.at(file, evaluator.valuesOf(file), selection)
          .ifPresent(
              fix -> {
                CodeAction action =
                    new CodeAction(PlainText.title(services.client().text(fix.title())));
                action.setKind(CodeActionKind.RefactorRewrite);
                withEdit(action, fix.edits()).ifPresent(actions::add);
              });
    }
    if (!onlyCommands) {
      for (Refactoring refactoring :
          file.model()
              .capability(Refactorings.class)
              .map(model -> model.refactorings(selection))
              .orElse(List.of())) {
        String kind = Kinds.ofRefactoring(refactoring.kind());
        if (only == null
            || only.stream().anyMatch(wanted -> (kind + ".").startsWith(wanted + "."))) {
          CodeAction action = new CodeAction(services.client().text(refactoring.title()));
          action.setKind(kind);
          withEdit(action, refactoring.edits()).ifPresent(actions::add);
        }
      }
    }
    return actions;
  }

  private CodeAction quickFix(Diagnostic problem, Diagnostic.Fix fix) {
    CodeAction action = new CodeAction(services.client().text(fix.title()));
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(services.wire().diagnostic(problem)));
    action.setIsPreferred(problem.fixes().size() == 1);
    return action;
  }

  private Optional<CodeAction> withEdit(CodeAction action, List<Edit> edits) {
    if (!edits.stream()
        .map(edit -> edit.location().source())
        .distinct()
        .allMatch(services.client()::countsLinesOf)) {
      return Optional.empty();
    }
    Optional<WorkspaceEdit> written = new WorkspaceEdits(services).write(edits);
    written.ifPresent(action::setEdit);
    return written.map(edit -> action);
  }

  private Command command(Analysis file, Action action) {
    String title = services.client().text(action.title());
    Range range = Conversions.range(file.source(), action.span());
    String uri = file.uri();
    if (action instanceof Action.Run) {
      return command(title, Commands.RUN, Map.of("uri", uri));
    }
    if (action instanceof Action.RunExample run) {
      return command(title, Commands.RUN, Map.of("uri", uri, "expr", run.expression()));
    }
    if (action instanceof Action.OpenPicture picture) {
      Range expression = Conversions.range(file.source(), picture.expression());
      return command(
          title, Commands.OPEN_PICTURE, Map.of("uri", uri, "range", expression, "show", true));
    }
    if (action instanceof Action.Debug debug) {
      return command(title, Commands.DEBUG, target(uri, debug.expression()));
    }
    if (action instanceof Action.Trace trace) {
      return command(title, Commands.TRACE, target(uri, trace.expression()));
    }
    if (action instanceof Action.ShowGraph graph) {
      return command(title, Commands.SHOW_GRAPH, Map.of("uri", uri, "function", graph.function()));
    }
    if (action instanceof Action.MoveCall call) {
      return command(
          title,
          Commands.MOVE_CALL,
          Map.of("uri", uri, "position", range.getStart(), "to", call.move().word()));
    }
    if (action instanceof Action.ShowCause) {
      return showCause(title, uri, range);
    }
    if (action instanceof Action.Evaluate) {
      return command(title, Commands.EVALUATE, Map.of("uri", uri, "range", range, "show", true));
    }
    return command(
        title, Commands.SHOW_OVERLOADS, Map.of("uri", uri, "position", range.getStart()));
  }

  static Command showCause(String title, String uri, Range example) {
    int line = example.getStart().getLine();
    return command(
        title,
        Commands.SELECT_CALL,
        Map.of("uri", uri, "line", line, "failure", true, "reveal", true));
  }

  /** Names an example, or else the entry point. */
  private static Map<String, Object> target(String uri, @Nullable String expression) {
    return expression == null ? Map.of("uri", uri) : Map.of("uri", uri, "expr", expression);
  }

  private static Command command(String title, String name, Map<String, Object> argument) {
    return new Command(PlainText.title(title), name, List.of(argument));
  }
}
