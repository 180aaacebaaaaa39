package tetra.parser.model;

import java.util.List;
import java.util.Optional;
import tetra.parser.message.Message;

/** An entry in a language's table of predefined things. */
public record Predefined(
    String name,
    Role role,
    Message summary,
    List<Form> forms,
    List<Message> failures,
    List<Sample> samples) {

  /** Its form, if it has just one and the summary says what that means. */
  public Optional<Form> onlyForm() {
    boolean one = forms.size() == 1 && forms.get(0).meaning().equals(summary);
    return one ? Optional.of(forms.get(0)) : Optional.empty();
  }

  /**
   * One way to use it.
   *
   * @param signature code that shows what it takes and gives
   * @param parameters the parts of the signature that stand for the argument's elements, in order
   */
  public record Form(String signature, List<String> parameters, Message meaning) {}

  /**
   * An expression and its printed value, which a test checks.
   *
   * @param prelude the definitions that it needs; usually empty
   */
  public record Sample(String prelude, String expression, String value) {}
}
