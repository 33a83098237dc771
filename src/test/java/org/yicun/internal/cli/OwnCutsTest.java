package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.text.segmenter.ToyContractions;

/** {@code parse} and {@code run} cut a text alike, with the user's cuts and without. */
class OwnCutsTest {
  @TempDir private Path folder;

  /** Returns the paragraph marks, IDs and forms that both commands give, a line for a sentence. */
  private List<String> cut(String language, String format, String text) throws IOException {
    Path in = Files.createDirectory(folder.resolve(format));
    Path file = Files.writeString(in.resolve("a.txt"), text);
    Path out = folder.resolve(format + "-out");
    Run.of("run", "text", "-l", language, "--input-format", format, "--input", in, "--output", out)
        .succeeds();
    List<String> parsed =
        forms(Run.of("parse", "-l", language, "--input-format", format, file).succeeds());
    assertThat(forms(Files.readString(out.resolve("a.conllu")))).isEqualTo(parsed);
    return parsed;
  }

  private static List<String> forms(String conllu) {
    return conllu
        .replace("# newpar", "0\t¶\t")
        .replaceAll("(?m)^#.*\n", "")
        .replaceAll("(?m)^\\S+\t([^\t]+)\t.*\n", "$1 ")
        .lines()
        .map(String::strip)
        .toList();
  }

  @Test
  void eachLineIsASentenceAndTokensKeepTheirWords() throws IOException {
    String text = "It isn't late. We\nwait\n\nOK\n";
    assertThat(cut("en", "lines", text)).containsExactly("¶ It is n't late . We", "wait", "¶ OK");
    assertThat(cut("en", "tokens", text)).containsExactly("¶ It isn't late. We", "wait", "¶ OK");
  }

  @Test
  void onlyLineFeedsAndReturnsEndALine() throws IOException {
    String text = "We\u2028wait\u2029here\r\nYou\u0085go\fon\n";
    assertThat(cut("en", "lines", text)).containsExactly("¶ We wait here", "You go on");
    assertThat(cut("en", "tokens", text)).containsExactly("¶ We wait here", "You go on");
  }

  @Test
  void indentedLineStartsAParagraph() throws IOException {
    assertThat(cut("zh", "text", "\u3000我们在图书馆学\n习。\n\u3000他们工作。\n"))
        .satisfiesExactly(
            first -> assertThat(first).startsWith("¶ 我们").contains(" 学习 "),
            second -> assertThat(second).startsWith("¶ 他们"));
  }

  @Test
  void rangeLinesComeOnRequest() throws IOException {
    Path model =
        Files.write(
            folder.resolve("m"), ToyContractions.MODEL.withMultiwordTokens(false).toBytes());
    String text = "Um gato it's 25 000.";
    assertThat(Run.withInput(text, "parse", "-l", "en", "--segmenter-model", model).succeeds())
        .contains("3\tit\t")
        .doesNotContain("3-4");
    assertThat(
            Run.withInput(
                    text, "parse", "-l", "en", "--segmenter-model", model, "--multiword-tokens")
                .succeeds())
        .contains("3-4\tit's\t_\t", "3\tit\t", "5\t25 000\t");
  }
}
