package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.cli.Run;
import org.yicun.testing.Conll;

class TikzDocumentTest {
  @TempDir Path folder;

  private String tex(String input) throws IOException {
    Path file = folder.resolve("trees.tex");
    Run.withInput(input, "view", "-o", file).succeeds();
    return Files.readString(file);
  }

  @Test
  void eachSentenceHasItsWordsTokensAndArcs() throws IOException {
    String input =
        """
        1\tVai\t_\tVERB\t_\t_\t0\troot\t0:root\t_
        2-3\tao\t_\t_\t_\t_\t_\t_\t_\t_
        2\ta\t_\tADP\t_\t_\t4\tcase\t4:case\t_
        3\to\t_\tDET\t_\t_\t4\tdet\t4:det\t_
        4\tmar\t_\tNOUN\t_\t_\t1\tobl\t1:obl:a\t_

        """;

    assertThat(tex(input + Conll.sentence("Go/VERB/0/root")))
        .contains("\\usepackage{tikz-dependency}", "{Vai} \\& {a} \\& {o} \\& {mar} \\\\\n")
        .containsPattern("\\\\deproot\\[.*]\\{1}\\{root}")
        .containsPattern("\\\\depedge\\[edge height=\\d+pt]\\{4}\\{2}\\{case}")
        .containsPattern("\\\\depedge\\[edge below.*]\\{1}\\{4}\\{obl:a}")
        .containsPattern("\\{2}\\{2}.*\\{ao}.*\\{2}\\{3}")
        .containsSubsequence(
            "\\begin{dependency}", "\\begin{dependency}", "{Go}", "\\end{document}")
        .doesNotContain("fontspec");
  }

  @Test
  void theUsersTextIsNeverACommand() throws IOException {
    String odd = "\\input{x}&#$%_^~";

    assertThat(tex(Conll.sentence("%s/%1$s/0/%1$s".formatted(odd))))
        .doesNotContain("\\input")
        .containsPattern(
            "(?s)(\\Q\\textbackslash{}input\\{x\\}\\symbol{38}\\#\\$\\%\\_\\textasciicircum{}\\textasciitilde{}\\E.*){3}");
    assertThat(TikzDocument.escape("--''\n")).isEqualTo("-\\mbox{}-'\\mbox{}' ");
  }

  @Test
  void otherScriptsGetAFontThatHasThem() throws IOException {
    assertThat(tex(Conll.sentence("苹果/NOUN/0/root"))).contains("xelatex", "CJK SC");
    assertThat(tex(Conll.sentence("кот/NOUN/0/root"))).contains("xelatex", "\\setmainfont");
  }

  @Test
  void whatTikzCannotDrawIsRefused() {
    Path file = folder.resolve("trees.tex");

    Run.withInput("(S (NN rain))", "view", "-o", file).failsWith("no constituency tree");
    Run.withInput(Conll.sentence("a/X/0/root" + " word/X/1/dep".repeat(400)), "view", "-o", file)
        .failsWith("<stdin>:1", "too wide for TeX");
    assertThat(folder).isEmptyDirectory();
  }
}
