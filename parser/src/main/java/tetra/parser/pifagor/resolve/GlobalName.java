package tetra.parser.pifagor.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;

/** A top-level name with everything bound to it: one value, its overloads, or clashing values. */
public final class GlobalName {
  /** One binding of the name. */
  public record Member(LinkedGlobal global, Target target) {
    public Location location() {
      return global.source().at(target.span());
    }
  }

  private static final class ResultOrder implements Comparator<Member> {
    @Override
    public int compare(Member a, Member b) {
      int byRank =
          Double.compare(
              Objects.requireNonNullElse(a.target.rank(), 0.0),
              Objects.requireNonNullElse(b.target.rank(), 0.0));
      return byRank != 0 ? byRank : path(a).compareTo(path(b));
    }

    /** With one separator everywhere, so that the order is the same on every system. */
    private static String path(Member member) {
      Path path = member.global.source().path();
      return path == null ? "" : path.toString().replace('\\', '/');
    }
  }

  public final String name;

  /** In the order of the files and of their text. */
  public final List<Member> members = new ArrayList<>(1);

  private @Nullable Map<@Nullable Double, Member> firstByRank;

  GlobalName(String name) {
    this.name = name;
  }

  public Member first() {
    return members.get(0);
  }

  boolean isRanked() {
    return first().target.rank() != null;
  }

  /** Whether a member may not stand beside the first. */
  public boolean clashes(Member member) {
    // Comparing the records themselves would link generated methods, which slows every start.
    boolean isFirst =
        member.global == first().global && member.target.span().equals(first().target.span());
    return !isFirst && !(isRanked() && member.target.rank() != null);
  }

  /** Of the overloads with this one's rank, the one that is written first. */
  public synchronized Member firstOfRank(Member overload) {
    if (firstByRank == null) {
      firstByRank = new HashMap<>();
      for (Member member : inResultOrder()) {
        firstByRank.putIfAbsent(member.target.rank(), member);
      }
    }
    return firstByRank.getOrDefault(overload.target.rank(), overload);
  }

  public List<Member> inResultOrder() {
    List<Member> sorted = new ArrayList<>(members);
    if (isRanked()) {
      sorted.sort(new ResultOrder());
    }
    return sorted;
  }

  Referent referent() {
    if (!isRanked()) {
      return new Referent.Single(first().global);
    }
    List<Global> overloads = new ArrayList<>();
    for (Member member : inResultOrder()) {
      overloads.add(member.global);
    }
    return new Referent.Ranked(List.copyOf(overloads));
  }
}
