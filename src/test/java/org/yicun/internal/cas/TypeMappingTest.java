package org.yicun.internal.cas;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypeMappingTest {
  private static JCas cas;

  @BeforeAll
  static void create() throws Exception {
    cas = JCasFactory.createJCas();
  }

  /** Some treebanks' fine tags are spelled like another universal tag. */
  @ParameterizedTest
  @CsvSource({
    "AUX, VAFIN, POS_AUX",
    "ADJ, ADV, POS_ADJ",
    "SYM, X, POS_SYM",
    "CCONJ, VG|neven, POS_CONJ",
    "NOUN, NNG+JKB, POS_NOUN",
    "PROPN, , POS_PROPN"
  })
  void universalTagChoosesTheTypeInEveryLanguage(String upos, String xpos, String type) {
    TypeMapping map = TypeMapping.UPOS;
    assertThat(
            map.typeOf(map.keyOf(upos, xpos), cas.getCasType(POS.class), cas.getTypeSystem())
                .getShortName())
        .isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource({
    "nsubj:cop, NSUBJ",
    "aux:tense, AUX0",
    "expl:pv, EXPL",
    "obj:lvc, DOBJ",
    "nummod:gov, NUM",
    "obl:agent, AGENT",
    "obl:arg, Dependency",
    "flat:name, Dependency"
  })
  void subtypeOfALanguageHasTheTypeOfItsRelation(String label, String type) {
    assertThat(
            TypeMapping.UNIVERSAL
                .typeOf(label, cas.getCasType(Dependency.class), cas.getTypeSystem())
                .getShortName())
        .isEqualTo(type);
  }
}
