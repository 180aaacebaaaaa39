package tetra.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Source;

class DiagnosticCodesTest {
  @Test
  void everyReleasedCodeStillBelongsToAMessage() throws IOException {
    Properties table = new Properties();
    try (InputStream in =
        Diagnostic.class.getResourceAsStream("/tetra/diagnostic-codes.properties")) {
      table.load(in);
    }
    Catalogue catalogue = new Catalogue();
    List<String> codes = new ArrayList<>();
    for (String key : table.stringPropertyNames()) {
      Message message = Message.of(key);
      assertThat(catalogue.text(message)).as(key).isNotBlank();
      codes.add(
          Diagnostic.error(Diagnostic.Kind.NAME, Source.withoutFile("", "").whole(), message)
              .code());
    }
    try (InputStream in = getClass().getResourceAsStream("released-codes.txt")) {
      assertThat(codes)
          .containsAll(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }
  }
}
