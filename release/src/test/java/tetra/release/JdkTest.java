package tetra.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JdkTest {
  @TempDir Path folder;

  @Test
  void readsAJdkForMacOs() throws IOException {
    Path home = Files.createDirectories(folder.resolve("Contents/Home"));
    Files.writeString(
        home.resolve("release"),
        "IMPLEMENTOR=\"A, B\"\nJAVA_VERSION=\"17.0.2\"\nOS_ARCH=\"aarch64\"\nOS_NAME=\"Darwin\"\n");
    assertThat(Jdk.at(folder))
        .isEqualTo(new Jdk(home, Platform.MACOS_ARM, "A, B", Runtime.Version.parse("17.0.2")));
  }

  @Test
  void refusesAFolderThatIsNoJdk() {
    assertThatThrownBy(() -> Jdk.at(folder)).hasMessageContaining(folder + " is not a JDK");
  }
}
