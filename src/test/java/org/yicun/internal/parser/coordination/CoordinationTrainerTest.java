package org.yicun.internal.parser.coordination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yicun.data.Arc;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;

class CoordinationTrainerTest {
  private static final String NOUNS = "书/NOUN/0/root 和/CCONJ/3/cc 笔/NOUN/1/conj";
  private static final String CLAUSES = "来/VERB/0/root ，/PUNCT/3/punct 看/VERB/1/parataxis";
  private static final String VERBS = "说/VERB/0/root ，/PUNCT/3/punct 写/VERB/1/conj";

  private static List<Sentence> copies(String sentence, int count) {
    return Conll.read(Conll.sentence(sentence).repeat(count));
  }

  private static CoordinationModel train(List<Sentence> silver) {
    String gold = Conll.sentence(NOUNS) + Conll.sentence(CLAUSES);
    TrainingOptions options =
        new TrainingOptions.Builder().tagNoise(false).silver(Silver.of(silver)).build();
    return CoordinationTrainer.train(
        Treebank.of(Conll.read(gold.repeat(20))), null, options, false, 0, Progress.SILENT);
  }

  private static List<Arc> arcs(CoordinationModel model, String sentence) {
    return model.recognize(copies(sentence, 1).get(0).words()).toList();
  }

  @Test
  void learnsFromSilverWhatTheTreebankLacksAndKeepsWhatItHas() {
    assertThat(arcs(train(List.of()), VERBS)).isEmpty();
    CoordinationModel model = train(copies(VERBS, 60));
    assertThat(arcs(model, VERBS)).containsExactly(new Arc(1, 3, "conj"));
    assertThat(arcs(model, "說/VERB ，/PUNCT 寫/VERB")).containsExactly(new Arc(1, 3, "conj"));
    assertThat(arcs(model, NOUNS)).containsExactly(new Arc(1, 3, "conj"));
    assertThat(arcs(model, CLAUSES)).isEmpty();
    assertThat(train(copies(VERBS, 60)).toBytes()).isEqualTo(model.toBytes());
  }

  @Test
  void refusesSilverWithoutTrees() {
    assertThatThrownBy(() -> train(copies("书/NOUN", 1))).hasMessageContaining("has no head");
  }
}
