package tetra.evaluator.limit;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;

/** What the limits ask of the JVM's management interface, which is slow to load. */
final class HotSpot {
  private static final String MIN_FREE = "MinHeapFreeRatio";
  private static final String MAX_FREE = "MaxHeapFreeRatio";

  private HotSpot() {}

  /** The memory of the machine or the container, or less if {@code -XX:MaxRAM} says so. */
  static long machineBytes() {
    long physical =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    try {
      long stated = Long.parseLong(options().getVMOption("MaxRAM").getValue());
      return stated > 0 ? Math.min(physical, stated) : physical;
    } catch (IllegalArgumentException noSuchOption) {
      return physical;
    }
  }

  static long collectionMillis() {
    long millis = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      millis += collector.getCollectionTime();
    }
    return millis;
  }

  /** The room for new objects between two collections; 0 if the collector has no such thing. */
  static long edenBytes() {
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      bytes += pool.getName().contains("Eden") ? pool.getUsage().getCommitted() : 0;
    }
    return bytes;
  }

  /**
   * Java has no call for this. But a full collection grows the old generation to keep a share of it
   * free, which can be set, and then makes the nursery half as large.
   */
  static synchronized void growNursery(long bytes, long usedBytes) {
    // Rounded so that the nursery is never larger than was asked.
    String free = Long.toString(99 - 100 * usedBytes / (2 * bytes));
    try {
      HotSpotDiagnosticMXBean options = options();
      String minFree = options.getVMOption(MIN_FREE).getValue();
      String maxFree = options.getVMOption(MAX_FREE).getValue();
      if (Long.parseLong(free) > Long.parseLong(minFree)) {
        options.setVMOption(MAX_FREE, "100");
        options.setVMOption(MIN_FREE, free);
        System.gc();
        options.setVMOption(MIN_FREE, minFree);
        options.setVMOption(MAX_FREE, maxFree);
      }
    } catch (IllegalArgumentException noSuchOption) {
      // Another kind of JVM keeps its nursery, and is only slower.
    }
  }

  private static HotSpotDiagnosticMXBean options() {
    HotSpotDiagnosticMXBean options =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    if (options == null) {
      throw new IllegalArgumentException("Not HotSpot");
    }
    return options;
  }
}
