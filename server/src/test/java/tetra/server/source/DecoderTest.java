package tetra.server.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.parser.model.SizeLimit;

class DecoderTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1251", "IBM866", "KOI8-R"})
  void detectsEachEncoding(String name) throws Exception {
    for (String words :
        List.of(
            "Привет, мир",
            "сумма",
            "ОШИБКА ВВОДА",
            "Факториал числа",
            "пустой список",
            "Ёлка и ёж")) {
      String text = "x << \"" + words + "\";\r\n";
      Decoded decoded = Decoder.decode(text.getBytes(name), null);
      assertThat(decoded.text()).isEqualTo(text);
      assertThat(decoded.charset()).isEqualTo(Charset.forName(name));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void dropsTheMarkAndAFinalCtrlZ(String name) throws Exception {
    assertThat(Decoder.decode("\uFEFFя\n\u001A".getBytes(name), null))
        .isEqualTo(new Decoded("я\n", Charset.forName(name), true, false, false));
  }

  @Test
  void aFewBrokenBytesLeaveTheRestUtf8() throws Exception {
    byte[] bytes = "// ??\nx << \"да\"".getBytes(StandardCharsets.UTF_8);
    bytes[3] = (byte) 0xFF;
    bytes[4] = (byte) 0xC0;
    Decoded decoded = Decoder.decode(bytes, null);
    assertThat(decoded.text()).endsWith("\"да\"");
    assertThat(decoded.broken()).isTrue();
  }

  @Test
  void oneLetterIsDoubtfulUnlessTheEncodingIsGiven() throws Exception {
    Charset koi = Charset.forName("KOI8-R");
    assertThat(Decoder.decode("'я'".getBytes(koi), null).doubtful()).isTrue();
    assertThat(Decoder.decode("'я'".getBytes(koi), koi))
        .isEqualTo(new Decoded("'я'", koi, false, false, false));
    assertThat(Decoder.decode("// Сумма элементов списка".getBytes(koi), null).doubtful())
        .isFalse();
  }

  @Test
  void anotherCodePageIsDoubtful() throws Exception {
    assertThat(Decoder.decode("\"こんにちは、世界の皆さん\"".getBytes("Shift_JIS"), null).doubtful()).isTrue();
  }

  @Test
  void refusesBinaryAndHugeFiles() {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> Decoder.decode(noise, null)).hasMessage("file.binary");
    assertThatThrownBy(() -> Decoder.decode(new byte[100], null)).hasMessage("file.binary");
    assertThatThrownBy(() -> Decoder.decode(new byte[17 << 20], null)).hasMessage("file.too-large");
  }

  @Test
  void denseTextIsLimitedByItsWordsAndSigns() {
    String densest = "ab;".repeat(SizeLimit.MAX_WORDS_AND_SIGNS / 2);
    assertThat(SizeLimit.isExceededBy(densest + " \n")).isFalse();
    assertThat(SizeLimit.isExceededBy(densest + ";")).isTrue();
  }

  @Test
  void theSizeLimitIsTheSameInEveryEncoding() throws UnreadableException {
    String longest = "слов ".repeat(SizeLimit.MAX_LENGTH / 5);
    for (String name : List.of("UTF-8", "UTF-16", "windows-1251")) {
      Charset charset = Charset.forName(name);
      assertThat(Decoder.decode(longest.getBytes(charset), charset).text()).isEqualTo(longest);
      assertThatThrownBy(() -> Decoder.decode((longest + "1").getBytes(charset), charset))
          .hasMessage("file.too-large");
    }
  }
}
