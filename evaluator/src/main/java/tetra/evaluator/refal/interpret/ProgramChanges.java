package tetra.evaluator.refal.interpret;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tetra.evaluator.refal.builtin.Arguments;
import tetra.evaluator.refal.builtin.BuiltinError;
import tetra.evaluator.refal.builtin.MetacodeReader;
import tetra.evaluator.refal.builtin.MetacodeWriter;
import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.evaluator.refal.value.ValueBuilder;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.SizeLimit;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.syntax.Syntax;
import tetra.parser.refal.tree.FunctionDefinition;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** The compiling metafunctions. They act on the module in which their call is written. */
final class ProgramChanges {
  private final Machine machine;
  private final Namespace namespace;
  private final Location place;

  ProgramChanges(Machine machine, Namespace namespace, Location place) {
    this.machine = machine;
    this.namespace = namespace;
    this.place = place;
  }

  Object apply(Builtin builtin, Object argument) {
    return switch (builtin) {
      case MEMORY -> memory(argument);
      case METACODE -> parse(Arguments.text(argument, machine.budget));
      case SELECT_FUNCTIONS -> select(Terms.of(argument));
      case REMOVE_FUNCTIONS -> remove(words(Terms.of(argument)));
      case ADD_SENTENCES, DEFINE_FUNCTIONS, RELOAD ->
          define(
              builtin,
              new MetacodeReader(place.span(), machine.context).functions(Terms.of(argument)));
      default -> throw new IllegalArgumentException(builtin.name());
    };
  }

  private Object memory(Object argument) {
    Arguments.none(argument);
    ValueBuilder sentences = new ValueBuilder(machine.budget);
    for (Routine routine : namespace.routines()) {
      for (Rule rule = routine.rules(); rule != null; rule = rule.next()) {
        sentences.add(MetacodeWriter.named(routine.name(), rule.sentence()));
      }
    }
    return sentences.build();
  }

  private Object parse(String text) {
    // The parser cannot be stopped, so only the size of its text bounds its time and memory.
    if (SizeLimit.isExceededBy(text)) {
      throw BuiltinError.because(
          "metacode.size", SizeLimit.MAX_LENGTH, SizeLimit.MAX_WORDS_AND_SIGNS);
    }
    Syntax syntax = Syntax.ofFile(Source.withoutFile("", text), machine.context.alphabet());
    if (!syntax.errors().reported().isEmpty()) {
      Diagnostic first = syntax.errors().reported().get(0);
      throw BuiltinError.because(
          "metacode.text", first.location().line(), first.location().column(), first.message());
    }
    if (!syntax.declarations().isEmpty()
        || syntax.functions().stream().anyMatch(FunctionDefinition::entry)) {
      throw BuiltinError.because("metacode.keyword");
    }
    ValueBuilder sentences = new ValueBuilder(machine.budget);
    for (FunctionDefinition function : syntax.functions()) {
      if (function.body().sentences().isEmpty()) {
        throw BuiltinError.because("metacode.extension", function.name().value());
      }
      for (Sentence sentence : function.body().sentences()) {
        sentences.add(MetacodeWriter.named(function.name().value(), sentence));
      }
    }
    return sentences.build();
  }

  private Object select(Terms argument) {
    Set<String> names = words(Arguments.brackets(Arguments.at(argument, 0)));
    ValueBuilder chosen = new ValueBuilder(machine.budget);
    ValueBuilder others = new ValueBuilder(machine.budget);
    for (int i = 1; i < argument.size; i++) {
      machine.budget.check();
      Object sentence = argument.get(i);
      (names.contains(MetacodeReader.nameOf(sentence)) ? chosen : others).add(sentence);
    }
    return Joins.join(Brackets.around(chosen.build()), others.build());
  }

  private Object remove(Set<String> names) {
    names.forEach(this::checkName);
    for (String name : names) {
      if (namespace.own(name) != null) {
        namespace.define(name, null, place);
      }
    }
    return Sequence.EMPTY;
  }

  private Object define(Builtin builtin, Map<String, List<Sentence>> functions) {
    functions.keySet().forEach(this::checkName);
    if (builtin == Builtin.RELOAD) {
      for (Routine routine : namespace.routines()) {
        namespace.define(routine.name(), null, place);
      }
    }
    functions.forEach(
        (name, sentences) -> {
          Routine existing = namespace.own(name);
          Rule kept =
              builtin == Builtin.ADD_SENTENCES && existing != null ? existing.rules() : null;
          namespace.define(
              name,
              Rule.listOf(sentences, new CodeOrigin(namespace, place.source(), name, true), kept),
              place);
        });
    return Sequence.EMPTY;
  }

  private void checkName(String name) {
    boolean isSign = name.length() == 1 && Builtin.ofSign(name.charAt(0)) != null;
    if (namespace.own(name) == null
        && (isSign
            || Builtin.named(name) != null
            || namespace.module().visibleNames().contains(name))) {
      throw BuiltinError.because("foreign-function", name);
    }
  }

  private Set<String> words(Terms terms) {
    Set<String> words = new LinkedHashSet<>();
    for (int i = 0; i < terms.size; i++) {
      machine.budget.check();
      words.add(Arguments.word(terms.get(i)));
    }
    return words;
  }
}
