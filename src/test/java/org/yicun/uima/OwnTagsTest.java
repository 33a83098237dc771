package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.yicun.internal.cas.CasSentence;

/** A view says which of its tags Yicun made, so that a parser does not guess at them. */
class OwnTagsTest {
  private static List<Boolean> own(JCas cas) {
    return CasSentence.read(cas).stream().map(CasSentence::hasOwnTags).toList();
  }

  private static JCas tag(String... sentences) throws UIMAException {
    JCas cas = Documents.tagged("en", sentences);
    createEngine(PosTagger.class, "modelLocation", "src/test/resources/frozen/v2/tagger.yicun")
        .process(cas);
    return cas;
  }

  @Test
  void taggerClaimsOnlyTheSentencesThatItTagged() throws UIMAException {
    assertThat(own(tag("Cats/NNS nap/VBP"))).containsExactly(false);
    assertThat(tag("Cats nap", "Dogs bark").select(TagsetDescription.class).count()).isOne();

    JCas mixed = tag("Cats/NNS nap/VBP", "Go/VB", "Dogs bark", "Stay/VB", "Owls hunt");
    assertThat(own(mixed)).containsExactly(false, false, true, false, true);
    assertThat(mixed.select(TagsetDescription.class).map(TagsetDescription::getInput))
        .containsExactly(false, true, true);
  }

  @Test
  void laterTaggerOfSomeoneElsesTakesTheClaimAway() throws UIMAException {
    JCas cas = tag("Cats nap");
    assertThat(own(cas)).containsExactly(true);

    TagsetDescription other = new TagsetDescription(cas);
    other.setLayer(POS.class.getName());
    other.setComponentName("com.example.Tagger");
    other.addToIndexes();

    assertThat(own(cas)).containsExactly(false);
  }
}
