package tetra.evaluator.u.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tetra.evaluator.u.value.BuiltinError;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Context;
import tetra.evaluator.u.value.PrintedValue;
import tetra.evaluator.u.value.Seq;
import tetra.parser.message.Message;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Form;

/** A built-in function, which uses the first of its forms that fits the argument. */
public final class BuiltinFunction extends Callable {
  private static final Map<Builtin, BuiltinFunction> ALL = all();

  public final Builtin builtin;
  private final Signature[] signatures;

  private BuiltinFunction(Builtin builtin) {
    this.builtin = builtin;
    List<Form> forms = Form.of(builtin);
    signatures = new Signature[forms.size()];
    for (int i = 0; i < signatures.length; i++) {
      signatures[i] = new Signature(forms.get(i));
    }
  }

  private static Map<Builtin, BuiltinFunction> all() {
    Map<Builtin, BuiltinFunction> all = new HashMap<>();
    for (Builtin builtin : Builtin.values()) {
      all.put(builtin, new BuiltinFunction(builtin));
    }
    return Map.copyOf(all);
  }

  public static BuiltinFunction of(Builtin builtin) {
    return Objects.requireNonNull(ALL.get(builtin));
  }

  @Override
  public Object apply(Context context, Object argument) {
    int form = formFor(argument);
    if (form < 0) {
      throw misfit("u-run.arguments", PrintedValue.brief(argument), "");
    }
    Signature signature = signatures[form];
    return signature.takesPair
        ? signature.operation().apply(context, ((Seq) argument).get(0), ((Seq) argument).get(1))
        : signature.operation().apply(context, argument, argument);
  }

  @Override
  public Object applyPair(Context context, Object left, Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      Object result = Arithmetic.common(context, builtin, a, b);
      if (result != null) {
        return result;
      }
    }
    int form = formFor(left, right);
    if (form < 0) {
      String key = addsNumberToText(left, right) ? "u-run.arguments.text" : "u-run.arguments.pair";
      throw misfit(key, PrintedValue.brief(left), PrintedValue.brief(right));
    }
    Signature signature = signatures[form];
    if (signature.takesPair) {
      return signature.operation().apply(context, left, right);
    }
    Seq pair = Seq.of(left, right);
    return signature.operation().apply(context, pair, pair);
  }

  /** The index of the first form that fits, or -1. */
  public int formFor(Object argument) {
    if (argument instanceof Seq pair && pair.size == 2 && !pair.isString) {
      return formFor(pair.get(0), pair.get(1));
    }
    int letters = Signature.lettersOf(argument);
    for (int i = 0; i < signatures.length; i++) {
      if (signatures[i].fits(argument, letters)) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the first form that fits the pair, or -1. */
  public int formFor(Object left, Object right) {
    int leftLetters = Signature.lettersOf(left);
    int rightLetters = Signature.lettersOf(right);
    for (int i = 0; i < signatures.length; i++) {
      if (signatures[i].fitsPair(left, leftLetters, right, rightLetters)) {
        return i;
      }
    }
    return -1;
  }

  private boolean addsNumberToText(Object left, Object right) {
    return builtin == Builtin.PLUS
        && left instanceof Seq text
        && text.isString
        && text.size > 1
        && right instanceof Number;
  }

  private BuiltinError misfit(String key, String first, String second) {
    List<String> forms = new ArrayList<>();
    for (Signature signature : signatures) {
      forms.add("`" + signature.form.signature() + "`");
    }
    return new BuiltinError(
        Message.of(key, builtin.spelling(), String.join(", ", forms), first, second));
  }
}
