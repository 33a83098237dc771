package org.yicun.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineReaderTest {
  private static String read(byte[] bytes, @Nullable Charset encoding) {
    StringJoiner text = new StringJoiner("\n");
    try (LineReader lines = LineReader.open("in", new ByteArrayInputStream(bytes), encoding)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        text.add(line);
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "GB18030,她买了苹果。",
    "GB18030,We flew to 北京 and 上海 in May.",
    "GB18030,我們在臺北學習歷史和音樂。",
    "GB18030,He said “no” and didn’t go.",
    "Big5,她買了蘋果。",
    "Big5,We flew to 台北 in May.",
    "Shift_JIS,猫が好きです。",
    "Shift_JIS,We flew to 東京 in May.",
    "windows-31j,①を見てください。",
    "EUC-JP,猫が好きです。",
    "EUC-JP,ありがとう",
    "EUC-JP,We flew to 東京 and 日本 in May.",
    "windows-1252,café",
    "windows-1252,naïve",
    "windows-1252,It’s “fine”.",
    "windows-1252,It costs £5 on pages 3–5.",
    "windows-1252,Größe und Maße für Übergrößen",
    "windows-1252,A informação não está disponível.",
    "windows-1252,Er sagte „weiß“ und „CAFÉ“ und „Fuß“.",
    "ISO-2022-JP,We flew to 東京〜 in May.",
    "x-windows-iso2022jp,①を見てください。",
    "UTF-16LE,她买了苹果和香蕉。",
    "UTF-16BE,她買了蘋果和香蕉。",
    "UTF-16LE,ありがとう。",
    "UTF-16BE,彼女は市場で果物を買った。",
    "UTF-16LE,Hi",
    "UTF-16,鑫",
    "X-UTF-32LE-BOM,鑫",
    "UTF-8,鑫"
  })
  void shortTextShowsItsEncoding(String encoding, String text) throws IOException {
    assertThat(read(text.getBytes(encoding), null)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "GB18030,鑫",
    "GB18030,鑫 鑫 鑫 鑫 鑫 鑫 鑫 鑫 鑫 鑫 鑫 鑫",
    "GB18030,café 潮癸栋称",
    "EUC-KR,고양이가 소파 위에서 잠을 자고 있다.",
    "windows-1251,Кошка спит на диване а собака играет в саду.",
    "windows-1251,Кошка спала.",
    "windows-1250,Učiteljica čita priču o šumi.",
    "windows-1251,Это простой русский текст.",
    "windows-1250,Každý večer čteme příběhy o zvířatech a dětem se velmi líbí."
  })
  void withoutEvidenceTheUserIsAsked(String encoding, String text) throws IOException {
    byte[] bytes = ("first\n" + text).getBytes(encoding);
    assertThatThrownBy(() -> read(bytes, null))
        .hasMessageStartingWith("in:2: ")
        .hasMessageContaining("--encoding");
    assertThat(read(bytes, Charset.forName(encoding))).endsWith(text);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    List.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,It wasn’t late.,We don’t mind the “rain” in Zürich or Málaga.",
    "windows-1252,The café is open.,She is naïve.",
    "windows-1252,Dvořák wrote it.,It isn’t his.",
    "GB18030,她买了苹果,我们在北京学习，天气很好。",
    "Shift_JIS,猫が好きです。,彼女は市場で果物を買った。"
  })
  void fileThatIsOnlyPartlyUtf8IsRefusedAtTheLine(String encoding, String utf8, String legacy)
      throws IOException {
    byte[] good = (utf8 + "\n").getBytes(StandardCharsets.UTF_8);
    byte[] bad = (legacy + "\n").repeat(9).getBytes(encoding);
    byte[] filler = "ASCII\n".repeat(30_000).getBytes(StandardCharsets.UTF_8);
    Map.of(
            "in:2: ", join(good, bad),
            "in:1: ", join(bad, good),
            "in:30002: ", join(good, filler, bad),
            "in:30010: ", join(bad, filler, good))
        .forEach(
            (place, bytes) ->
                assertThatThrownBy(() -> read(bytes, null))
                    .hasMessageStartingWith(place)
                    .hasMessageContainingAll("UTF-8", "--replace-bad-bytes"));
  }

  @Test
  void badBytesAreReplacedOnRequestWithOneWarning() {
    byte[] bytes =
        join("It’s\nB".getBytes(StandardCharsets.UTF_8), new byte[] {-110, 'c', '\n', -30});
    List<String> warnings = new ArrayList<>();
    try (LineReader lines =
        LineReader.open("in", new ByteArrayInputStream(bytes), null, warnings::add, false)) {
      assertThat(lines.peek(9, line -> true)).containsExactly("It’s", "B\uFFFDc", "\uFFFD");
    }
    assertThat(warnings).singleElement().asString().startsWith("in:2: ");
  }

  @Test
  void evidenceMayComeLongAfterTheFirstDoubt() throws IOException {
    String text = "鑫\n" + "ASCII\n".repeat(50_000) + "她买了苹果，我们在北京学习。";
    assertThat(read(text.getBytes("GB18030"), null)).isEqualTo(text);
  }

  @Test
  void binaryFilesAreNotText() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream entries = new ZipOutputStream(zip)) {
      entries.putNextEntry(new ZipEntry("word/document.xml"));
    }
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    Map.of(
            "zip archive", zip.toByteArray(),
            "PDF", "%PDF-1.7\n1 0 obj".getBytes(StandardCharsets.UTF_8),
            "Yicun model",
                Files.readAllBytes(Path.of("src/test/resources/frozen/v1/arc-eager.yicun")),
            "control characters", noise,
            "--encoding", new byte[1000])
        .forEach(
            (kind, bytes) ->
                assertThatThrownBy(() -> read(bytes, null))
                    .hasMessageStartingWith("in: not text")
                    .hasMessageContaining(kind));
  }

  @Test
  void everyControlCharacterOnceIsStillText() {
    String text =
        IntStream.range(0, ' ')
            .filter(c -> c != '\r')
            .mapToObj(c -> "a" + (char) c)
            .collect(Collectors.joining());
    assertThat(read(text.getBytes(StandardCharsets.UTF_8), null)).isEqualTo(text);
  }
}
