package tetra.server.lsp.command;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Message;
import tetra.parser.model.FileModel;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.model.capability.StaticTypes;
import tetra.parser.text.Location;
import tetra.server.ide.Completion;
import tetra.server.ide.Overload;
import tetra.server.ide.OverloadsPage;
import tetra.server.lsp.rpc.Client;
import tetra.server.lsp.rpc.Connection;
import tetra.server.lsp.rpc.Conversions;
import tetra.server.lsp.rpc.Invocation;
import tetra.server.lsp.sync.Services;
import tetra.server.program.Uris;
import tetra.server.workspace.Analysis;

/** The commands that describe a program: its functions, its overloads, how to debug it. */
final class ProgramCommands {
  private static final int MAX_LISTED = 30;

  private final Services services;
  private final Client client;
  private final OutputFiles pages = new OutputFiles("tetra-overloads-", ".html");

  ProgramCommands(Services services) {
    this.services = services;
    this.client = services.client();
  }

  Connection.Verbatim functions(Invocation call) {
    Analysis file = call.file();
    List<Map<String, String>> functions =
        file.program().functions().stream()
            .map(symbol -> Map.of("name", symbol.name(), "signature", Completion.detail(symbol)))
            .toList();
    List<String> files =
        Stream.concat(Stream.of(file.source()), file.members().stream())
            .distinct()
            .map(
                source ->
                    source.equals(file.source()) ? file.uri() : services.workspace().uriOf(source))
            .toList();
    JsonObject result = new JsonObject();
    result.addProperty("entryPoint", file.program().entryPoint().map(Symbol::name).orElse(null));
    if (file.program().has(ScriptProgram.class)) {
      result.addProperty("script", true);
    }
    result.add("functions", services.connection().toJson(functions));
    result.add("files", services.connection().toJson(files));
    return new Connection.Verbatim(result);
  }

  /**
   * A server cannot start a debugger in the editor, so it tells the user how to. The VS Code
   * extension takes this command over.
   */
  @Nullable JsonObject debug(Invocation call) {
    Path file = call.file().source().path();
    if (file == null) {
      client.show(MessageType.Warning, Message.of("debug.lens.unsaved"));
      return null;
    }
    JsonObject launch = new JsonObject();
    launch.addProperty("request", "launch");
    launch.addProperty("program", file.toString());
    for (String field : List.of("call", "arg", "expr")) {
      call.text(field).ifPresent(text -> launch.addProperty(field, text));
    }
    client.show(
        MessageType.Info,
        Message.of("debug.lens.configuration", launch.toString(), adapterCommand()));
    return launch;
  }

  /** An editor's plugin installs no {@code tetra}, so this names the server's own Java and jar. */
  private static String adapterCommand() {
    String classPath = System.getProperty("java.class.path");
    if (!classPath.endsWith(".jar") || classPath.contains(File.pathSeparator)) {
      return "tetra dap";
    }
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return "\"" + java + "\" -jar \"" + new File(classPath).getAbsolutePath() + "\" dap";
  }

  List<Map<String, Object>> overloads(Invocation call) {
    return overloaded(call).stream().map(symbol -> describe(call, symbol)).toList();
  }

  /** Lists the overloads on a page for IntelliJ, or else in a message with a button for each. */
  List<Map<String, Object>> showOverloads(Invocation call) {
    List<Symbol> symbols = overloaded(call);
    if (symbols.isEmpty()) {
      client.show(MessageType.Info, Message.of("editor.overloads.none"));
    } else if (!client.isLsp4ij() || !showPage(call, symbols)) {
      symbols.stream().limit(MAX_LISTED).forEach(symbol -> show(call, symbol));
    }
    return overloads(call);
  }

  private boolean showPage(Invocation call, List<Symbol> symbols) {
    try {
      Path page =
          pages.write(OverloadsPage.html(call.file().model(), symbols, services.catalogue()));
      Message saved = Message.of("editor.overloads.saved", page.toString());
      client.showRendered(Uris.of(page), () -> client.show(MessageType.Info, saved));
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  void close() {
    pages.deleteAll();
  }

  private static List<Symbol> overloaded(Invocation call) {
    Analysis file = call.file();
    List<Symbol> symbols =
        call.offset("position")
            .map(
                offset ->
                    file.model().occurrenceAt(offset).map(Occurrence::symbol).stream().toList())
            .orElseGet(file.program()::functions);
    return symbols.stream().filter(Symbol::isOverloaded).toList();
  }

  private Map<String, Object> describe(Invocation call, Symbol symbol) {
    FileModel model = call.file().model();
    List<Map<String, Object>> overloads = new ArrayList<>();
    for (Overload overload : Overload.of(model, symbol)) {
      Location name = overload.definition().location();
      Map<String, Object> described = new LinkedHashMap<>();
      described.put("rank", new BigDecimal(overload.rankText()));
      described.put("signature", overload.definition().signature());
      described.put("uri", services.workspace().uriOf(name.source()));
      described.put("range", Conversions.range(name));
      if (isChosen(call, overload)) {
        described.put("chosen", true);
      }
      overloads.add(described);
    }
    return !model.has(StaticTypes.class)
        ? Map.of("name", symbol.name(), "overloads", overloads)
        : Map.of("name", symbol.name(), "overloads", overloads, "bySignature", true);
  }

  private static boolean isChosen(Invocation call, Overload overload) {
    return call.offset("position")
        .flatMap(
            at ->
                call.file()
                    .model()
                    .capability(StaticTypes.class)
                    .flatMap(types -> types.overloadAt(at)))
        .filter(choice -> choice.is(overload.definition()))
        .isPresent();
  }

  private void show(Invocation call, Symbol symbol) {
    FileModel model = call.file().model();
    Map<String, org.eclipse.lsp4j.Location> places = new LinkedHashMap<>();
    for (Overload overload : Overload.of(model, symbol).stream().limit(MAX_LISTED).toList()) {
      Message line =
          overload.ranked()
              ? Message.of(
                  "editor.overloads.line",
                  overload.position(),
                  overload.rankText(),
                  overload.place())
              : Message.of(
                  isChosen(call, overload) ? "editor.signatures.chosen" : "editor.signatures.line",
                  overload.definition().signature(),
                  overload.place());
      places.put(client.text(line), services.wire().location(overload.definition().location()));
    }
    Message list =
        Message.of(
            model.has(StaticTypes.class) ? "editor.signatures.list" : "editor.overloads.list",
            symbol.name(),
            String.join("\n", places.keySet()));
    if (!client.canShowDocuments()) {
      client.show(MessageType.Info, list);
      return;
    }
    ShowMessageRequestParams question =
        new ShowMessageRequestParams(places.keySet().stream().map(MessageActionItem::new).toList());
    question.setType(MessageType.Info);
    question.setMessage(client.notice(list));
    client.ask(
        "window/showMessageRequest",
        question,
        answer ->
            answer
                .at("title")
                .text()
                .map(places::get)
                .ifPresent(
                    place -> client.showDocument(place.getUri(), place.getRange(), () -> {})));
  }
}
