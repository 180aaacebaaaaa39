package tetra.release;

/** A system and a processor that packages can be made for. */
enum Platform {
  WINDOWS_X64("Windows x86_64", "windows-amd64", "win32-x64"),
  WINDOWS_ARM("Windows aarch64", "windows-aarch64", "win32-arm64"),
  LINUX_X64("Linux x86_64", "linux-amd64", "linux-x64"),
  LINUX_ARM("Linux aarch64", "linux-aarch64", "linux-arm64"),
  MACOS_X64("Darwin x86_64", "macos-x86_64", "darwin-x64"),
  MACOS_ARM("Darwin aarch64", "macos-aarch64", "darwin-arm64");

  private final String jdkName;
  private final String zipName;
  private final String vscodeName;

  Platform(String jdkName, String zipName, String vscodeName) {
    this.jdkName = jdkName;
    this.zipName = zipName;
    this.vscodeName = vscodeName;
  }

  /** Takes the names from a JDK's {@code release} file. */
  static Platform of(String system, String processor) {
    String name = system + " " + processor.replace("amd64", "x86_64");
    for (Platform platform : values()) {
      if (platform.jdkName.equals(name)) {
        return platform;
      }
    }
    throw new IllegalArgumentException("Tetra has no packages for " + name + ".");
  }

  String zipName() {
    return zipName;
  }

  String vscodeName() {
    return vscodeName;
  }
}
