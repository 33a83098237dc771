package org.yicun.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.YicunException;

/** A page's encoding is found and read as in a browser. */
class WebEncodingTest {
  /** Returns the text of some bytes, in hexadecimal, on the line after a page's start. */
  private static String read(String start, String hex) {
    String page =
        start + "\n" + new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
    byte[] bytes = page.getBytes(StandardCharsets.ISO_8859_1);
    try (LineReader lines = LineReader.open("a.html", new ByteArrayInputStream(bytes), null)) {
      lines.next();
      return lines.next();
    }
  }

  private static String meta(String label) {
    return "<meta charset='" + label + "'>";
  }

  @ParameterizedTest
  @CsvSource({
    "big5,ca5c925da145a3e1,佢哋‧€",
    "x-x-big5,886241a440,Ê\u0304A一",
    "big5-hkscs,8745a440,\uD85C\uDE67一",
    "euc-jp,ada1a1c1f9a18fb0a1,①～纊丂",
    "x-sjis,8740,①",
    "gb2312,80b0a181308130,€啊\u0080",
    "ks_c_5601-1987,8141b0a1,갂가",
    "iso-8859-9,93f094,“ğ”",
    "ISO_8859-1:1987,80e9,€é",
    "us-ascii,92,’",
    "x-user-defined,e9,é",
    "tis-620,a185,ก…",
    "latin6,bfe9,ŋé",
    "iso-8859-14,f0,ŵ",
    "koi8-ru,aec1,ўа",
    "866,a0,а",
    "mac,8e,é",
    "' Windows-1251 ',e0,а"
  })
  void labelStandsForWhatBrowsersRead(String label, String hex, String text) {
    assertThat(read(meta(label), hex)).isEqualTo(text);
  }

  @Test
  void correctedCharacterMayLieAcrossTwoBuffers() {
    for (String shift : List.of("", " ")) {
      assertThat(read(meta("big5") + shift, "8862a440".repeat(40_000)))
          .isEqualTo("Ê\u0304一".repeat(40_000));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!-- <meta charset=koi8-r> --><meta charset=cp1251>",
        "<!--><meta charset=cp1251><!-- -->",
        "<a title='<meta charset=koi8-r>'><META/CHARSET = \"cp1251\">",
        "<meta name=about content='charset=koi8-r'><meta charset=cp1251 charset=koi8-r>",
        "<meta data-charset=koi8-r><meta charset=cp850><meta charset=cp1251>",
        "<meta content=\"text/html; charset='cp1251'\" http-equiv=Content-Type>",
        "<meta http-equiv=content-type content='text/html;charset=koi8-r' charset=cp1251>",
        "<?xml version='1.0' encoding='koi8-r'?><meta charset='cp1251'/>",
        "<?xml version='1.0' encoding='windows-1251'?><p>",
        "Warning: old page<title/><meta charset=cp1251>",
        "<script>PADDING '<meta charset=koi8-r>'</script><meta charset=cp1251>"
      })
  void onlyARealDeclarationCounts(String start) {
    assertThat(read(start.replace("PADDING", " ".repeat(9000)), "eaeef2")).isEqualTo("кот");
  }

  @Test
  void whatNoBrowserReadsIsRefused() {
    assertThatThrownBy(() -> read(meta("hz-gb-2312"), "7e7b")).hasMessageContaining("--encoding");
    assertThatThrownBy(() -> read(meta("big5"), "a4408120"))
        .hasMessageStartingWith("a.html:2: the bytes here are not valid Big5");
  }

  @Test
  void withoutTheExtraCharsetsOnlyFilesThatNeedThemAreRefused() throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.base",
                "-cp",
                System.getProperty("java.class.path"),
                SmallRuntime.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
        .satisfiesExactly(
            guessed -> assertThat(guessed).isEqualTo("true"),
            unneeded -> assertThat(unneeded).isEqualTo("true"),
            named -> assertThat(named).contains("a.html:2:", "x-MacRoman", "jdk.charsets"),
            escaped -> assertThat(escaped).contains("ISO-2022-JP", "jdk.charsets"));
  }

  /** Reads four files, and prints whether each is right or why it is refused. */
  static final class SmallRuntime {
    private SmallRuntime() {}

    public static void main(String[] arguments) {
      check("", "4974207761736e9274206c6174652e", "It wasn’t late.");
      check(meta("mac"), "c3a9", "é");
      check(meta("mac"), "8e", "é");
      check("", "1b244224221b2842", "あ");
    }

    private static void check(String start, String hex, String text) {
      try {
        System.out.println(read(start, hex).equals(text));
      } catch (YicunException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
