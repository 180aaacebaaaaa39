package tetra.bench;

/** The least that a JVM can do, as the yardstick of start-up. */
public final class Hello {
  private Hello() {}

  public static void main(String[] args) {
    System.out.println("Hello");
  }
}
