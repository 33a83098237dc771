package org.yicun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yicun.data.ParsedSentence;
import org.yicun.data.YicunException;
import org.yicun.testing.Conll;

class TreePatternTest {
  private static final List<ParsedSentence> SENTENCES =
      Sentences.wrap(
          Conll.read(
              Conll.sentence("Ann/PROPN/2/nsubj made/VERB/0/root a/DET/4/det plan/NOUN/2/obj")
                  + Conll.sentence("Birds/NOUN/2/nsubj sing/VERB/0/root")
                  + Conll.sentence("Drink/VERB/0/root tea/NOUN/1/obj")));

  @Test
  void aMatchLeadsToItsWordsAndTheirValues() {
    List<TreeMatch> matches = TreePattern.compile("pattern { e: V -[obj]-> O }").find(SENTENCES);
    TreeMatch first = matches.get(0);

    assertThat(matches)
        .map(match -> match.node("V") + " " + match.node("O").span())
        .containsExactly("made a plan", "Drink tea");
    assertThat(first.sentence()).isSameAs(SENTENCES.get(0));
    assertThat(first.value("e.length")).contains("2");
    assertThat(first.value("V.Tense")).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> first.node("X"))
        .withMessageContaining("[V, O]");
    assertThatIllegalArgumentException().isThrownBy(() -> first.value("X.form"));
  }

  @Test
  void theHeadOfTheRootHasTheNumberZero() {
    TreeMatch match =
        TreePattern.compile("pattern { H -[root]-> V }").find(SENTENCES.get(0)).get(0);

    assertThat(List.of(match.number("H"), match.number("V"))).containsExactly(0, 2);
  }

  @Test
  void aMalformedRequestAndAMissingLayerAreErrors() {
    assertThatThrownBy(() -> TreePattern.compile("pattern { V -[obj] O }"))
        .isInstanceOf(YicunException.class)
        .hasMessageContaining("column 18");
    assertThatThrownBy(() -> TreePattern.compile("pattern { V -[E:obj]-> O }").find(SENTENCES))
        .hasMessageContaining("withEnhanced");
  }
}
