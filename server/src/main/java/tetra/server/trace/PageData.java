package tetra.server.trace;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.probe.Probe;
import tetra.parser.message.Catalogue;
import tetra.parser.model.Program;
import tetra.parser.model.capability.RewritingRules;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.calls.CallDetails;
import tetra.server.calls.RecordedCall;
import tetra.server.graph.TickRecorder;
import tetra.server.graph.Track;

/** Turns a trace into the JSON that its page reads. The resource {@code trace.js} has the types. */
final class PageData {
  private static final String WORDS =
      """
      run calls call result output cause values values-cut no-result go-to-origin position
      search found first last back next back-over over caller failure theme keys select no-graph
      zoom-in zoom-out fit save pictures no-pictures expression in-condition before after
      returned no-ticks
      """;

  private final Program program;
  private final Set<Source> sources;
  private final Catalogue catalogue;
  private final Table<Source> files = new Table<>();
  private final Table<Location> places = new Table<>();
  private final Table<String> texts = new Table<>();
  private final Table<Function> functions = new Table<>();
  private final Table<Location> branches = new Table<>();

  private record Function(String name, Location definition) {}

  PageData(Program program, Catalogue catalogue) {
    this.program = program;
    this.sources = Set.copyOf(program.sources());
    this.catalogue = catalogue;
  }

  String of(String title, Trace trace, String output) {
    files.indexOf(program.sources().get(0));
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", title);
    data.put("words", words());
    data.put("notes", notes(trace));
    data.put("output", output);
    List<Object> calls = new ArrayList<>(List.of(wholeRun(trace)));
    trace.calls().forEach(call -> calls.add(call(call, trace.tracksOf(call))));
    data.put("calls", calls);
    PageGraphs graphs = new PageGraphs(program, trace, catalogue, this::place);
    data.put("functions", functions.items().stream().map(each -> function(each, graphs)).toList());
    data.put("graphs", graphs.all());
    TickRecorder ticks = trace.ticks();
    if (ticks != null) {
      data.put("run", ticks.toJson(catalogue));
    }
    if (program.model(program.sources().get(0)).has(RewritingRules.class)) {
      data.put("rules", rules());
    }
    // The tables come last, since all the rest adds to them.
    data.put("texts", texts.items());
    data.put("places", places.items().stream().map(this::span).toList());
    data.put("files", files.items().stream().map(this::file).toList());
    return new GsonBuilder().disableHtmlEscaping().create().toJson(data);
  }

  private Map<String, String> words() {
    Map<String, String> words = new TreeMap<>();
    for (String word : WORDS.strip().split("\\s+", -1)) {
      words.put(word, catalogue.text("trace.page." + word));
    }
    return words;
  }

  private List<String> notes(Trace trace) {
    List<String> notes = new ArrayList<>();
    if (!Trace.hasCauses(trace.outcome())) {
      trace.outcome().diagnostics().stream()
          .limit(1)
          .forEach(
              why ->
                  notes.add(
                      catalogue.text(
                          "trace.stopped",
                          nameOf(why.location().source()) + ":" + why.location().line(),
                          why.message())));
    }
    if (trace.isCut()) {
      notes.add(catalogue.text("trace.cut", trace.calls().size(), trace.total()));
    } else if (trace.total() == 0) {
      notes.add(catalogue.text("trace.no-calls"));
    }
    return notes;
  }

  private Map<String, Object> wholeRun(Trace trace) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", 0);
    List.of("parent", "function", "argument", "result", "site").forEach(key -> json.put(key, -1));
    putCause(json, trace.cause());
    putPictures(json, trace.pictures());
    return json;
  }

  private Map<String, Object> call(Trace.Call call, Map<Location, Track> tracks) {
    RecordedCall recorded = call.recorded();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", recorded.id());
    json.put("parent", recorded.parent());
    json.put(
        "function", functions.indexOf(new Function(recorded.function(), recorded.definition())));
    json.put("argument", texts.indexOf(recorded.argument()));
    json.put("result", texts.indexOf(recorded.result()));
    json.put("site", place(call.site()));
    putFlag(json, "failed", recorded.failed());
    putFlag(json, "tail", call.isTail());
    putFlag(json, "cut", call.isCut());
    CallDetails details = call.details();
    if (details != null) {
      Map<Location, String> computed = new LinkedHashMap<>();
      Map<Location, String> plain = new LinkedHashMap<>();
      details
          .values()
          .forEach(
              (place, value) ->
                  (value.role() == Probe.Role.PLAIN ? plain : computed).put(place, value.text()));
      putList(json, "computed", values(computed));
      // A literal or a function's name would only repeat itself.
      plain.entrySet().removeIf(value -> value.getValue().equals(value.getKey().text()));
      putList(json, "plain", values(plain));
      putList(json, "bound", values(details.bindings()));
      List<Location> chosen = details.choices().keySet().stream().filter(this::isShown).toList();
      chosen.forEach(branches::indexOf);
      putList(json, "chosen", chosen.stream().map(this::place).toList());
    }
    Map<Location, String> widestFirst =
        new TreeMap<>(
            Comparator.comparingInt((Location place) -> -place.span().length())
                .thenComparingInt(place -> place.span().start()));
    widestFirst.putAll(call.tailValues());
    putList(json, "tails", values(widestFirst));
    putTracks(json, tracks);
    putCause(json, call.cause());
    putPictures(json, call.pictures());
    return json;
  }

  private List<int[]> values(Map<Location, String> values) {
    return values.entrySet().stream()
        .filter(value -> isShown(value.getKey()))
        .map(value -> new int[] {place(value.getKey()), texts.indexOf(value.getValue())})
        .toList();
  }

  private void putTracks(Map<String, Object> json, Map<Location, Track> tracks) {
    putList(
        json,
        "tracks",
        tracks.entrySet().stream()
            .filter(each -> isShown(each.getKey()))
            .map(each -> List.of(place(each.getKey()), each.getValue().toJson(texts::indexOf)))
            .toList());
    putFlag(json, "tracksCut", tracks.values().stream().anyMatch(Track::isCut));
  }

  private void putCause(Map<String, Object> json, Trace.@Nullable Cause cause) {
    if (cause != null) {
      // A deadlock's message names places.
      Source source = cause.place().source();
      String reason = catalogue.text(cause.reason());
      int text = texts.indexOf(reason.replace(source.name() + ":", nameOf(source) + ":"));
      json.put("cause", Map.of("place", place(cause.place()), "text", text));
    }
  }

  private void putPictures(Map<String, Object> json, List<Trace.Picture> pictures) {
    putList(
        json,
        "pictures",
        pictures.stream()
            .map(each -> Map.of("label", catalogue.text(each.label()), "svg", each.svg()))
            .toList());
  }

  private static void putFlag(Map<String, Object> json, String key, boolean isSet) {
    if (isSet) {
      json.put(key, true);
    }
  }

  private static void putList(Map<String, Object> json, String key, List<?> list) {
    if (!list.isEmpty()) {
      json.put(key, list);
    }
  }

  private Object function(Function function, PageGraphs graphs) {
    int graph = isShown(function.definition) ? graphs.indexAround(function.definition) : -1;
    return Map.of(
        "name",
        function.name,
        "place",
        place(function.definition),
        "graph",
        graph,
        "resultPlace",
        place(graphs.resultPlaceOf(function.definition)));
  }

  private Map<Integer, Object> rules() {
    Map<Integer, Object> rules = new HashMap<>();
    for (Location rule : branches.items()) {
      program
          .model(rule.source())
          .capability(RewritingRules.class)
          .flatMap(model -> model.resultOf(rule.span()))
          .map(parts -> parts.stream().map(part -> part(part, rule.source())).toList())
          .ifPresent(parts -> rules.put(place(rule), parts));
    }
    return rules;
  }

  private Object part(RewritingRules.Part part, Source source) {
    int place = part.kind() == RewritingRules.PartKind.TEXT ? -1 : place(source.at(part.place()));
    return Map.of("kind", word(part.kind()), "text", part.text(), "place", place);
  }

  private Object span(Location place) {
    int file = files.indexOf(place.source());
    return Map.of("file", file, "start", place.span().start(), "end", place.span().end());
  }

  private Object file(Source source) {
    List<List<Object>> colours =
        program.model(source).highlights().stream()
            .map(each -> List.<Object>of(each.span().start(), each.span().end(), word(each.role())))
            .toList();
    return Map.of("name", nameOf(source), "text", source.text(), "colours", colours);
  }

  /** An argument on the command line, for one, is in none of the files. */
  private boolean isShown(Location place) {
    return sources.contains(place.source());
  }

  private int place(@Nullable Location place) {
    return place != null && isShown(place) ? places.indexOf(place) : -1;
  }

  /** Without its folders, which mean nothing to those with whom the page is shared. */
  static String nameOf(Source source) {
    String name = source.name();
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
