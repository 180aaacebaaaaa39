package tetra.parser.model;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.message.Message;

/** Builds one entry of a table of predefined things, whose texts are in one catalogue area. */
public final class PredefinedBuilder {
  private final String area;
  private final String name;
  private final Role role;
  private final String summaryKey;
  private final List<Predefined.Form> forms = new ArrayList<>();
  private final List<Message> failures = new ArrayList<>();
  private final List<Predefined.Sample> samples = new ArrayList<>();

  public PredefinedBuilder(String area, String name, Role role, String summaryKey) {
    this.area = area;
    this.name = name;
    this.role = role;
    this.summaryKey = summaryKey;
  }

  public PredefinedBuilder form(String signature, String meaningKey, String... parameters) {
    forms.add(new Predefined.Form(signature, List.of(parameters), text(meaningKey)));
    return this;
  }

  /** Takes the keys below {@code AREA.failure}. */
  public PredefinedBuilder fails(String... keys) {
    for (String key : keys) {
      failures.add(text("failure." + key));
    }
    return this;
  }

  public PredefinedBuilder sample(String expression, String value) {
    return sample("", expression, value);
  }

  public PredefinedBuilder sample(String prelude, String expression, String value) {
    samples.add(new Predefined.Sample(prelude, expression, value));
    return this;
  }

  public Predefined build() {
    return new Predefined(
        name,
        role,
        text(summaryKey),
        List.copyOf(forms),
        List.copyOf(failures),
        List.copyOf(samples));
  }

  private Message text(String key) {
    return Message.of(area + "." + key);
  }
}
