package org.yicun.internal.parser.transition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.parser.ParseInput;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.parser.UniqueRelations;
import org.yicun.internal.parser.transition.PartialTree.Slot;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ParsedTree;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTreebank;

class TransitionModelTest {
  private static final ParseRequest CONFIDENCE = new ParseRequest(1, true);

  private static Treebank repeated(int times, String... sentences) {
    StringBuilder text = new StringBuilder();
    for (String sentence : sentences) {
      text.append(Conll.sentence(sentence));
    }
    return Treebank.of(Conll.read(text.toString().repeat(times)));
  }

  private static TransitionModel train(Treebank train, TrainingOptions options) {
    return TransitionTrainer.train(
        train, train, options, TransitionOptions.DEFAULT, Progress.SILENT);
  }

  private static List<Word> read(TransitionModel model, List<Word> words) {
    return model.tagsets().trainingReading().apply(words);
  }

  @Test
  void threadsDoNotChangeTheBytes() {
    TrainingOptions options =
        ToyModels.QUICK.toBuilder()
            .silver(Silver.of(ToyTreebank.treebank(30, 2).sentences()))
            .build();
    Treebank treebank = ToyTreebank.treebank(20, 1);
    assertThat(
            ModelFile.encode("m", train(treebank, options.toBuilder().threads(3).build())::write))
        .isEqualTo(
            ModelFile.encode("m", train(treebank, options.toBuilder().threads(1).build())::write));
  }

  @Test
  void silverTeachesWhatTheTreebankLacks() {
    Treebank gold = repeated(20, "a/X/2/left b/X/0/root", "b/X/0/root c/X/1/right");
    Treebank silver =
        repeated(80, "p/X/0/root q/X/1/left", "r/X/2/right s/X/0/root", "t/X/2/new u/X/0/root");
    TransitionModel model =
        train(
            gold,
            ToyModels.QUICK.toBuilder().passes(6).silver(Silver.of(silver.sentences())).build());
    for (int i = 0; i < 2; i++) {
      assertThat(model.parse(read(model, silver.words().get(i))).toList())
          .isEqualTo(silver.sentences().get(i).arcs().toList());
    }
    assertThat(model.labels()).containsExactly("left", "right", "root");
  }

  @Test
  void noHeadGetsTwoSubjectsOrTwoObjects() {
    Treebank treebank = ToyTreebank.treebank(150, 1);
    UniqueRelations rule =
        UniqueRelations.learn(treebank.sentences().stream().map(s -> s.arcs()).toList());
    assertThat(rule.relationsOf("nsubj")).isNotZero();
    Random random = new Random(1);
    for (TransitionSystem system :
        List.of(TransitionSystems.ARC_EAGER, TransitionSystems.ARC_STANDARD)) {
      TransitionModel model = ToyModels.transition(system);
      for (int i = 0; i < 200; i++) {
        List<Word> words = ToyModels.wordSalad(model, 10, random);
        // The given subject is attached last, and must already count against those before it.
        Arcs given = i % 2 == 0 ? Arcs.none(10) : Arcs.of(10, List.of(new Arc(5, 10, "nsubj")));
        assertThat(rule.allows(model.parse(words, given), new ParseInput(words, given))).isTrue();
      }
    }
  }

  @Test
  void confidenceIsTheShareOfRightArcsAndChangesNoTree() {
    String usual = "a/X/2/one b/Y/3/sure c/Z/0/root";
    Treebank treebank = repeated(100, usual, usual, usual, usual.replace("one", "other"));
    TransitionModel model = train(treebank, ToyModels.QUICK.toBuilder().tagNoise(false).build());
    List<Word> words = read(model, treebank.words().get(0));
    ParsedTree tree = model.parse(List.of(new ParseInput(words)), CONFIDENCE).get(0).get(0);
    assertThat(model.isCalibrated()).isTrue();
    assertThat(tree.arcs().toList()).isEqualTo(model.parse(words).toList());
    assertThat(tree.confidence()[1]).isCloseTo(0.75f, within(0.05f));
    assertThat(tree.confidence()[2]).isGreaterThan(0.95f);
  }

  @Test
  void sentenceDoesNotDependOnItsBatch() {
    TransitionModel model = ToyModels.transition(TransitionSystems.ARC_EAGER);
    Random random = new Random(1);
    List<ParseInput> batch = new ArrayList<>();
    IntStream.rangeClosed(1, 20)
        .forEach(n -> batch.add(new ParseInput(ToyModels.wordSalad(model, n, random))));
    List<List<ParsedTree>> together = model.parse(batch, CONFIDENCE);
    for (int i = 0; i < batch.size(); i++) {
      ParsedTree alone = model.parse(List.of(batch.get(i)), CONFIDENCE).get(0).get(0);
      assertThat(alone.arcs().toList()).isEqualTo(together.get(i).get(0).arcs().toList());
      assertThat(alone.confidence()).isEqualTo(together.get(i).get(0).confidence());
    }
  }

  @Test
  void labelSetsTellAllLabelsApartExceptInFormatOne() {
    assertThat(distinctSets(1000)).isEqualTo(1000);
    assertThat(distinctSets(64)).isEqualTo(64);
  }

  private static int distinctSets(int bits) {
    WordClasses none = new WordClasses(Set.of(), Set.of(), Set.of(), Set.of(), false);
    EncodedWords words =
        new WordEncoder(none, Set.of()).encode(Collections.nCopies(2, Word.of("w", "X")));
    Set<Integer> hashes = new HashSet<>();
    for (int label = 0; label < 1000; label++) {
      PartialTree tree = new PartialTree(words, bits);
      tree.grow();
      tree.attach(2, 1, label);
      hashes.add(tree.get(2, Slot.LEFT_LABELS));
    }
    return hashes.size();
  }
}
