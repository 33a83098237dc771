package org.yicun.internal.parser.constituency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.format.BracketWriter;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tree.Brackets;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTrees;
import org.yicun.testing.Trees;

class ShiftReduceModelTest {
  private static final List<Sentence> TRAIN = ToyTrees.read(ToyTrees.treebank(30, 1));

  private final ShiftReduceModel model = ToyTrees.model();
  private final List<String> notes = new ArrayList<>();

  @TempDir private Path folder;

  private ShiftReduceModel train(
      List<Sentence> trees, int members, Path checkpoint, Progress progress) {
    ShiftReduceOptions options = ShiftReduceOptions.DEFAULT.with(members, HeadRules.collins());
    return new ShiftReduceTrainer(ToyTrees.QUICK, options, progress)
        .train(trees, List.of(), checkpoint);
  }

  private static ShiftReduceModel reload(byte[] bytes) {
    return (ShiftReduceModel) ModelLoader.decode("test", ModelFile.open("test", bytes));
  }

  @Test
  void anyNumberOfMembersMastersTheToyGrammarAfterReloading() {
    ShiftReduceModel loaded = reload(model.toBytes());
    assertThat(loaded.toBytes()).isEqualTo(model.toBytes());
    for (Sentence sentence : ToyTrees.read(ToyTrees.treebank(20, 3))) {
      List<Word> words = model.tagsets().readingOf(TRAIN).apply(sentence.words());
      for (int members = 0; members <= 4; members++) {
        assertThat(loaded.parse(List.of(words), members)).containsExactly(sentence.tree());
      }
    }
  }

  @Test
  void membersPastOneTableScoreAsTheyDoWithFewer() {
    Ensemble large = reload(train(TRAIN, 15, null, Progress.SILENT).toBytes()).ensemble();
    List<List<Word>> words = List.of(ToyModels.wordSalad(model, 20, new Random(1)));
    double[] all = large.candidates(words, 15).get(0).get(0).terms();
    assertThat(all)
        .startsWith(large.candidates(words, 5).get(0).get(0).terms())
        .doesNotHaveDuplicates();
  }

  @Test
  void treeDoesNotDependOnTheBatch() {
    List<List<Word>> batch =
        IntStream.of(9, 0, 3, 9, 14)
            .mapToObj(n -> ToyModels.wordSalad(model, n, new Random(n)))
            .toList();
    assertThat(model.parse(batch, 0))
        .isEqualTo(batch.stream().map(words -> model.parse(List.of(words), 0).get(0)).toList());
  }

  @Test
  void parserLearnsToCopeWithItsTaggersErrors() {
    Map<String, String> errors = Map.of("VBD", "IN", "IN", "DT", "DT", "NN", "NN", "VBD");
    UnaryOperator<Word> confusing =
        word -> Word.of(word.form(), null, errors.getOrDefault(word.xpos(), word.xpos()));
    Map<String, Word> lexicon = new HashMap<>();
    TRAIN.forEach(s -> s.words().forEach(word -> lexicon.put(word.form(), confusing.apply(word))));
    UnaryOperator<List<List<Word>>> tagger =
        all -> all.stream().map(s -> s.stream().map(w -> lexicon.get(w.form())).toList()).toList();
    ShiftReduceOptions options = ShiftReduceOptions.DEFAULT.with(1, HeadRules.collins());
    ShiftReduceModel robust =
        new ShiftReduceTrainer(TrainingOptions.DEFAULT, options, tagger, Progress.SILENT)
            .train(TRAIN, List.of(), null);
    TagReading reading = robust.tagsets().readingOf(TRAIN);
    List<List<Word>> mistagged =
        tagger.apply(TRAIN.stream().map(Sentence::words).toList()).stream()
            .map(reading::apply)
            .toList();
    List<Brackets> gold = TRAIN.stream().map(Sentence::tree).toList();
    assertThat(robust.parse(mistagged, 0)).isEqualTo(gold);
    assertThat(train(TRAIN, 1, null, Progress.SILENT).parse(mistagged, 0)).isNotEqualTo(gold);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 60, 1100})
  void wordSaladGetsATreeAndProjectiveArcs(int size) {
    List<Word> words = ToyModels.wordSalad(model, size, new Random(size));
    Brackets tree = model.parse(List.of(words), 0).get(0);
    assertThat(ToyTrees.read(BracketWriter.write(words, tree)).get(0).tree()).isEqualTo(tree);
    int[] heads = model.arcs(tree, words).heads();
    assertThat(Trees.isTree(heads)).isTrue();
    assertThat(Trees.hasCrossing(heads)).isFalse();
  }

  @Test
  void textThatNobodySplitIsParsedASentenceAtATime() {
    String trees = ToyTrees.treebank(70, 4).replaceAll("(?m)^\\(ROOT|\\)$", "");
    Sentence whole = ToyTrees.read("(ROOT" + trees + ")").get(0);
    assertThat(whole.size()).isGreaterThan(ShiftReduceModel.LONGEST_SEARCH);
    assertThat(model.parse(List.of(model.tagsets().readingOf(TRAIN).apply(whole.words())), 0))
        .containsExactly(whole.tree());
  }

  @Test
  void interruptedRunResumesToTheSameBytes() {
    Path checkpoint = folder.resolve("checkpoint");
    Progress interrupting =
        line -> {
          if (line.startsWith("member 3")) {
            throw new IllegalStateException("interrupted");
          }
        };
    assertThatThrownBy(() -> train(TRAIN, 5, checkpoint, interrupting)).hasMessage("interrupted");
    assertThat(train(TRAIN, 5, checkpoint, notes::add).toBytes())
        .isEqualTo(train(TRAIN, 5, null, Progress.SILENT).toBytes());
    assertThat(notes)
        .contains("no dev set: holding out 3 of the training trees")
        .anyMatch(line -> line.startsWith("resuming after member 3"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1", "v2"})
  void checkpointOfEachFormatIsResumed(String version) throws IOException {
    Path frozen = Path.of("src/test/resources/frozen", version);
    Path checkpoint = Files.copy(frozen.resolve("shift-reduce.checkpoint"), folder.resolve("old"));
    List<Sentence> trees =
        ToyTrees.read(Files.readString(frozen.resolveSibling("v1/checkpoint.ptb")));
    ShiftReduceOptions defaults = ShiftReduceOptions.DEFAULT;
    new ShiftReduceTrainer(
            TrainingOptions.DEFAULT, defaults.with(2, defaults.headRules()), notes::add)
        .train(trees, List.of(), checkpoint);
    assertThat(notes).anyMatch(line -> line.startsWith("resuming after member 1"));
  }

  @ParameterizedTest
  @CsvSource({"NONE, 0", "FIRST_ERROR, 1"})
  void oldCheckpointIsNotResumedWithOtherBoosting(WeightScheme scheme, double scale)
      throws IOException {
    Path frozen = Path.of("src/test/resources/frozen/v1");
    Path checkpoint = Files.copy(frozen.resolve("shift-reduce.checkpoint"), folder.resolve("old"));
    List<Sentence> trees = ToyTrees.read(Files.readString(frozen.resolve("checkpoint.ptb")));
    ShiftReduceOptions options =
        new ShiftReduceOptions(2, scheme, scale, true, false, 5, HeadRules.collins());
    new ShiftReduceTrainer(TrainingOptions.DEFAULT, options, notes::add)
        .train(trees, List.of(), checkpoint);
    assertThat(notes).anyMatch(line -> line.endsWith("starting afresh"));
  }

  @Test
  void checkpointOfOtherDataIsNotResumedAndAnotherFileIsNotOverwritten() throws IOException {
    Path checkpoint = folder.resolve("checkpoint");
    train(TRAIN, 1, checkpoint, Progress.SILENT);
    train(TRAIN.subList(1, TRAIN.size()), 1, checkpoint, notes::add);
    assertThat(notes).anyMatch(line -> line.endsWith("starting afresh"));
    Files.writeString(checkpoint, "my notes");
    assertThatThrownBy(() -> train(TRAIN, 1, checkpoint, notes::add))
        .isInstanceOf(YicunException.class);
    assertThat(checkpoint).hasContent("my notes");
  }

  @Test
  void oddTreebankStillGivesAParser() {
    String deep = "(A ".repeat(20_000) + "(n x)" + ")".repeat(20_000);
    String wide = "(A " + "(n x)".repeat(501) + ")";
    List<Sentence> trees =
        ToyTrees.read(deep + "\n(ROOT (n x))\n" + wide + "(ROOT (n x) (v y))".repeat(5));
    ShiftReduceModel odd = train(trees, 2, null, notes::add);
    Sentence last = trees.get(trees.size() - 1);
    assertThat(odd.parse(List.of(odd.tagsets().readingOf(trees).apply(last.words())), 0))
        .containsExactly(last.tree());
    assertThat(notes)
        .contains("no head rule for A; the fallback applies")
        .anyMatch(line -> line.startsWith("test.ptb:3: left out"));
  }
}
