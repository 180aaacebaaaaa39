package tetra.evaluator.limit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/**
 * Says whose data fills the heap. Java cannot, so the growth since an evaluation started stands for
 * its data. When that is too much and others are running too, each runs alone for a short turn, and
 * the growth is divided as it was in those turns.
 */
final class SharedHeap {
  /** There is one heap, whoever starts the evaluations. */
  static final SharedHeap OF_PROCESS = new SharedHeap();

  private static final long MIN_TURN_NANOS = 40_000_000;
  private static final long MAX_TURN_NANOS = 1_000_000_000;
  private static final long LOOK_NANOS = 2_000_000;

  /** A turn that keeps less than this shows nothing but the error of the measurement. */
  private static final long NOISE_BYTES = 512 << 10;

  /** A turn that has taken this much shows enough. */
  private static final long MAX_TURN_BYTES = 32 << 20;

  private final List<Account> accounts = new CopyOnWriteArrayList<>();
  private long turnNanos = MIN_TURN_NANOS;

  private SharedHeap() {}

  /** One evaluation's part of the heap. */
  final class Account {
    private final Budget budget;

    /** The part of the heap that is not this evaluation's. */
    private volatile long floor = used();

    /** The part above the floor that earlier turns have shown to be its own. */
    private long proven;

    private volatile long nextLook;

    private Account(Budget budget) {
      this.budget = budget;
    }

    /** At most this much is its own, garbage included. */
    long growth() {
      long used = used();
      if (used < floor) {
        floor = used;
        nextLook = 0;
      }
      return used - floor;
    }

    /** Whether its live data is above the allowance. Below {@code lookAt}, it does not look. */
    boolean exceeds(long lookAt, long allowance) {
      if (!isSuspect(lookAt)) {
        return false;
      }
      synchronized (SharedHeap.this) {
        if (!isSuspect(lookAt)) {
          return false;
        }
        long live = collect();
        nextLook = live + allowance / 4;
        List<Account> running = List.copyOf(accounts);
        if (live - floor <= allowance || running.size() == 1) {
          return live - floor > allowance;
        }
        takeTurns(running);
        return proven > allowance;
      }
    }

    private boolean isSuspect(long lookAt) {
      long growth = growth();
      return growth > lookAt && floor + growth > nextLook;
    }
  }

  Account open(Budget budget) {
    Account account = new Account(budget);
    accounts.add(account);
    return account;
  }

  void close(Account account) {
    accounts.remove(account);
  }

  private void takeTurns(List<Account> running) {
    long[] kept = new long[running.size()];
    long keptByAll = 0;
    long live;
    try {
      running.forEach(account -> account.budget.pause());
      live = collect();
      for (int i = 0; i < kept.length; i++) {
        long before = live;
        runAlone(running.get(i).budget, before);
        live = collect();
        kept[i] = live - before > NOISE_BYTES ? live - before : 0;
        keptByAll += kept[i];
      }
    } finally {
      running.forEach(account -> account.budget.resume());
    }
    turnNanos = keptByAll == 0 ? Math.min(2 * turnNanos, MAX_TURN_NANOS) : MIN_TURN_NANOS;
    for (int i = 0; i < kept.length; i++) {
      Account account = running.get(i);
      if (keptByAll == 0) {
        account.nextLook = live + MAX_TURN_BYTES;
      } else {
        long unproven = live - account.floor - account.proven;
        double share = unproven < 0 ? 1 : (double) kept[i] / keptByAll;
        account.proven = Math.max(0, account.proven + (long) (unproven * share));
        account.floor = live - account.proven;
        account.nextLook = 0;
      }
    }
  }

  private void runAlone(Budget budget, long usedBefore) {
    budget.resume();
    long start = System.nanoTime();
    long ran;
    do {
      LockSupport.parkNanos(LOOK_NANOS);
      ran = System.nanoTime() - start;
      // What was taken may be garbage, so only the shortest turns end early.
    } while (ran < turnNanos
        && (turnNanos > MIN_TURN_NANOS || used() - usedBefore < MAX_TURN_BYTES));
    budget.pause();
  }

  /** Gives the size of the live data, which only a collection tells from garbage. */
  static long collect() {
    System.gc();
    return used();
  }

  private static long used() {
    Runtime runtime = Runtime.getRuntime();
    while (true) {
      long total = runtime.totalMemory();
      long free = runtime.freeMemory();
      // A collection between the two readings may have resized the heap.
      if (total == runtime.totalMemory()) {
        return total - free;
      }
    }
  }
}
