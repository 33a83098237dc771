package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.Conll;

class RoundTripTest {
  private static final List<String> FORMS =
      List.of(
          "#",
          "#tag",
          "_",
          "New York",
          "a_b",
          "10\u00A0000",
          "\u3000",
          " ",
          "␣",
          "-U+0020-",
          "(U+0020)",
          "👩\u200D👩\u200D👧",
          "e\u0301",
          "\u0301",
          "\1",
          "(",
          ":-)",
          "1",
          "*x*",
          "$1\\");

  private static Sentence sentence(List<Word> words, Arcs arcs) {
    return Sentence.of("in", 1, words).withArcs(arcs);
  }

  private static Sentence sentence(List<String> forms) {
    return sentence(
        forms.stream().map(form -> Word.of(form, null, "NN")).toList(), Arcs.none(forms.size()));
  }

  private static String write(Sentence sentence, Format format) {
    StringBuilder out = new StringBuilder();
    format.write(sentence, out);
    return out.toString();
  }

  @ParameterizedTest
  @EnumSource(names = {"CONLLU", "CONLLX", "CONLL09", "PTB"})
  void oddWordsSurviveEveryPairOfFormats(Format first) {
    for (Format second : EnumSet.range(Format.CONLLU, Format.PTB)) {
      Sentence once = Conll.read(write(sentence(FORMS), first)).get(0);
      assertThat(Conll.read(write(once, second)).get(0).words())
          .as("through %s", second)
          .extracting(Word::form)
          .isEqualTo(FORMS);
    }
  }

  @Property(tries = 500, seed = "1")
  void anyWordIsOneTokenInBracketsAndComesBack(@ForAll long seed) {
    List<String> pieces =
        List.of("-", "U+", "0020", "(", ")", " ", "\t", "\n", "\u00A0", "\u2028", "␣", "_", "a");
    Random random = new Random(seed);
    String form =
        random
            .ints(1 + random.nextInt(8), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    String tree = write(sentence(List.of(form)), Format.PTB);
    assertThat(tree).matches("(?U)\\(ROOT \\(NN [^\\s()]+\\)\\)\n");
    assertThat(Conll.read(tree).get(0).words().get(0).form()).isEqualTo(form);
  }

  @ParameterizedTest
  @EnumSource(names = {"CONLLU", "CONLLX", "CONLL09"})
  void tabsAndLineBreaksInValuesCannotBreakARow(Format format) {
    Arcs arcs = Arcs.none(2);
    arcs.set(1, 0, "ro\tot");
    arcs.set(2, 1, "de\np");
    List<Word> words =
        List.of(new Word("a\tb", "X\t", "Y\nZ", "c\rd", "e\u2028f"), Word.of("g\r\n\nh", "X", "Y"));
    String text = write(sentence(words, arcs), format);
    assertThat(text.split("\\R")).hasSize(2);
    Sentence read = Conll.read(text).get(0);
    assertThat(read.words()).extracting(Word::form).containsExactly("a b", "g   h");
    assertThat(read.arcs().toList()).containsExactly(new Arc(0, 1, "ro ot"), new Arc(1, 2, "de p"));
  }
}
