package org.yicun.internal.cas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.internal.sentence.SurfaceToken;

class TokenDivisionTest {
  @ParameterizedTest
  @CsvSource({
    "de o, d|o",
    "zu dem, zu|m",
    "di la, DEL|LA",
    "à les, au|x",
    "da me lo, dá|me|lo",
    "a a, à|",
    "a a, a\u0300|",
    "a as, a\u0300|s",
    "x y z, a|b|",
    "x y, 𐐀|𐐁"
  })
  void eachWordGetsWholeLetters(String forms, String pieces) {
    String text = "- " + pieces.replace("|", "");
    SurfaceToken token = new SurfaceToken(2, text.length(), "", 2, true);
    List<SurfaceToken> words =
        Stream.of(forms.split(" ")).map(form -> new SurfaceToken(0, 0, form, 1, true)).toList();

    int[] cuts = TokenDivision.of(text, token, words);

    assertThat(IntStream.range(0, words.size()).mapToObj(i -> text.substring(cuts[i], cuts[i + 1])))
        .containsExactly(pieces.split("\\|", -1));
  }
}
