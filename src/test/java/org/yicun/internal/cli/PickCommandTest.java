package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class PickCommandTest {
  /** Writes a flat sentence, in which a word that ends in a question mark is doubtful. */
  private static String parsed(String id, String words) {
    StringBuilder text = new StringBuilder("# sent_id = " + id + "\n");
    int number = 0;
    for (String word : words.split(" ")) {
      String arc = number++ == 0 ? "0\troot" : "1\t" + word.charAt(0);
      text.append(
          "%d\t%s\t_\tX\t_\t_\t%s\t_\tConfidence=%s\n"
              .formatted(number, word, arc, word.endsWith("?") ? "0.400" : "0.990"));
    }
    return text + "\n";
  }

  private static List<String> picked(int count, String... sentences) {
    return Run.withInput(String.join("", sentences), "pick", "--count", count)
        .succeeds()
        .lines()
        .filter(line -> line.startsWith("# sent_id"))
        .map(line -> line.substring(12))
        .toList();
  }

  @Test
  void doubtfulSentenceBeatsASureOneAndALongOneWithTheSameDoubt() {
    assertThat(
            picked(
                1,
                parsed("sure", "go to town"),
                parsed("long", "go x? a b c d e f g h"),
                parsed("short", "go x? a")))
        .containsExactly("short");
  }

  @Test
  void doubtThatRecursComesFirstAndThenGivesWayToAnother() {
    assertThat(
            picked(
                3,
                parsed("rare", "go y?"),
                parsed("a", "go x? a"),
                parsed("b", "go x? b"),
                parsed("c", "go x? c"),
                parsed("d", "go x? d")))
        .startsWith("a")
        .contains("rare");
  }

  @Test
  void sameSentenceIsPickedOnce() {
    assertThat(picked(2, parsed("a", "go x?"), parsed("b", "go x?"))).containsExactly("a");
  }

  @Test
  void inputWithoutConfidencesIsRefused() {
    Run.withInput("1\tgo\t_\tX\t_\t_\t0\troot\t_\t_\n\n", "pick").failsWith(":1: ", "--confidence");
  }
}
