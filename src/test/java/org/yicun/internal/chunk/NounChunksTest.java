package org.yicun.internal.chunk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;

class NounChunksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          She/PRON/2/nsubj sat/VERB/0/root on/ADP/7/case a/DET/7/det very/ADV/6/advmod old/ADJ/7/amod chair/NOUN/2/obl; She|a very old chair
          It/PRON/4/nsubj is/AUX/4/cop a/DET/4/det cup/NOUN/0/root of/ADP/6/case tea/NOUN/4/nmod; It|a cup|tea
          red/ADJ/2/amod apples/NOUN/0/root and/CCONJ/4/cc pears/NOUN/2/conj; red apples|pears
          Ann/PROPN/4/nmod:poss Lee/PROPN/1/flat 's/PART/1/case dog/NOUN/0/root that/PRON/6/nsubj barks/VERB/4/acl:relcl; Ann Lee 's dog|that
          the/DET/3/det “/PUNCT/3/punct poor/ADJ/0/root ”/PUNCT/3/punct ./PUNCT/3/punct; the “ poor ”
          in/ADP/3/case spite/NOUN/1/fixed 1999/NUM/4/obl left/VERB/0/root; 1999
          une/DET/2/det voiture/NOUN/0/root très/ADV/4/advmod rouge/ADJ/2/amod; une voiture très rouge
          un/DET/2/det père/NOUN/0/root fier/ADJ/2/amod de/ADP/5/case Jean/PROPN/3/obl; un père|Jean
          Paul/PROPN/0/root ,/PUNCT/3/punct content/ADJ/1/amod; Paul
          der/DET/5/det im/ADP/3/case Korb/NOUN/4/obl liegende/ADJ/5/amod Apfel/NOUN/0/root; der im Korb liegende Apfel
          私/PRON/4/nmod の/ADP/1/case 電話/NOUN/4/compound 番号/NOUN/0/root は/ADP/4/case; 私|電話 番号
          美国/PROPN/2/compound 人/PART/3/nsubj 来/VERB/0/root; 美国 人
          il/PRON/3/nsubj se/PRON/3/expl:pv lève/VERB/0/root; il
          rumah/NOUN/0/root sakit/NOUN/1/compound besar/ADJ/1/amod itu/DET/1/det; rumah sakit besar itu
          Новую/ADJ/3/amod купил/VERB/0/root книгу/NOUN/2/obj; книгу
          the/DT/2/det dog/NN/3/nsubj saw/VBD/0/root us/PRP/3/obj; the dog|us
          """)
  void aChunkIsANominalWithTheModifiersBesideIt(String tree, String expected) {
    Sentence sentence = Conll.read(Conll.sentence(tree)).get(0);

    assertThat(NounChunks.of(sentence))
        .map(
            chunk ->
                sentence.words().subList(chunk.first() - 1, chunk.last()).stream()
                    .map(Word::form)
                    .collect(Collectors.joining(" ")))
        .containsExactly(expected.split("\\|"));
  }
}
