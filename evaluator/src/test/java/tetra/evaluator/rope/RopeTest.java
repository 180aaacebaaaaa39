package tetra.evaluator.rope;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RopeTest {
  private record Version(Rope rope, List<Object> model) {}

  private static Version fresh(Random random) {
    Object[] elements = random.ints(random.nextInt(300)).boxed().toArray();
    int offset = random.nextInt(elements.length + 1);
    Rope rope =
        random.nextBoolean()
            ? Rope.of(elements, offset, elements.length - offset)
            : Rope.of(index -> elements[index], offset, elements.length - offset);
    return new Version(rope, List.of(elements).subList(offset, elements.length));
  }

  private static Version edited(Version old, Version other, Random random) {
    Rope rope = old.rope;
    List<Object> model = new ArrayList<>(old.model);
    int kind = random.nextInt(5);
    if (kind == 0 && model.size() < 2000) {
      model.addAll(other.model);
      return new Version(rope.concat(other.rope), model);
    }
    if (kind <= 1) {
      int most = random.nextBoolean() ? Math.min(3, model.size()) : model.size();
      int from = random.nextInt(most + 1);
      int to = model.size() - random.nextInt(Math.min(most, model.size() - from) + 1);
      return new Version(rope.slice(from, to), model.subList(from, to));
    }
    for (int i = random.nextInt(50); i >= 0; i--) {
      Object element = random.nextInt();
      if (kind == 2) {
        rope = rope.prepend(element);
        model.add(0, element);
      } else if (kind == 3 || model.isEmpty()) {
        rope = rope.append(element);
        model.add(element);
      } else {
        int index = random.nextInt(model.size());
        rope = rope.with(index, element);
        model.set(index, element);
      }
    }
    return new Version(rope, model);
  }

  @Property(seed = "18", tries = 40)
  void everyVersionKeepsTheElementsOfItsModel(@ForAll long seed) {
    Random random = new Random(seed);
    List<Version> versions = new ArrayList<>(List.of(fresh(random)));
    for (int i = 0; i < 200; i++) {
      Version old = versions.get(Math.max(0, versions.size() - 1 - random.nextInt(4)));
      Version other =
          random.nextBoolean() ? fresh(random) : versions.get(random.nextInt(versions.size()));
      versions.add(edited(old, other, random));
    }
    for (Version version : versions) {
      Object[] copy = new Object[version.rope.size];
      version.rope.copyTo(copy, 0);
      assertThat(List.of(copy)).isEqualTo(version.model);
      assertThat(IntStream.range(0, copy.length).mapToObj(version.rope::get).toList())
          .isEqualTo(version.model);
    }
  }

  @Example
  void theTreeStaysLowHoweverItIsEdited() {
    Random random = new Random(18);
    Rope rope = Rope.of(index -> index, 0, 1);
    for (int i = 0; i < 30_000; i++) {
      int at = random.nextInt(rope.size);
      rope =
          switch (i / 10_000) {
            case 0 -> rope.append(i).prepend(i);
            case 1 -> rope.with(at, i);
            default -> rope.slice(0, at).append(i).concat(rope.slice(at, rope.size));
          };
    }
    assertThat(rope.size).isEqualTo(30_001);
    assertThat(rope.height()).isLessThan(18);
  }

  @Example
  void numbersKeepTheirKindsWhenTheyArePacked() {
    List<Object> model = new ArrayList<>();
    Rope rope = Rope.of(new Object[0], 0, 0);
    for (int i = 0; i < 300; i++) {
      Object element = i < 100 ? (Object) i : i < 200 ? (Object) (i + 0.5) : "text";
      model.add(0, element);
      model.add(element);
      rope = rope.prepend(element).append(element);
    }
    Object[] elements = new Object[rope.size];
    rope.copyTo(elements, 0);
    assertThat(elements).containsExactlyElementsOf(model);
  }
}
