package tetra.evaluator.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ScopeTest {
  @Property(seed = "16", tries = 20)
  void positionsCompareAsTheirPathsDo(@ForAll long seed) {
    Random random = new Random(seed);
    List<Scope> scopes = new ArrayList<>(List.of(new Scope()));
    List<int[]> paths = new ArrayList<>(List.<int[]>of(new int[0]));
    for (int i = 1; i < 400; i++) {
      int parent = Math.max(0, i - 1 - random.nextInt(4));
      // Even positions hold scopes, and odd ones are compared.
      int position = 2 * (i * 7919 % 401);
      scopes.add(scopes.get(parent).inside(position));
      paths.add(with(paths.get(parent), position));
    }
    for (int i = 0; i < 2000; i++) {
      int a = random.nextInt(scopes.size());
      int b = random.nextInt(scopes.size());
      int inA = 2 * random.nextInt(401) + 1;
      int inB = 2 * random.nextInt(401) + 1;
      assertThat(Integer.signum(Scope.compare(scopes.get(a), inA, scopes.get(b), inB)))
          .isEqualTo(
              Integer.signum(Arrays.compare(with(paths.get(a), inA), with(paths.get(b), inB))));
    }
  }

  private static int[] with(int[] path, int position) {
    int[] longer = Arrays.copyOf(path, path.length + 1);
    longer[path.length] = position;
    return longer;
  }
}
