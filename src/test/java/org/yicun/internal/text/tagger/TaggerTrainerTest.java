package org.yicun.internal.text.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.sentence.Sentence;

class TaggerTrainerTest {
  private static final Word CATS = new Word("cats", "NOUN", "NNS", "cat", "Number=Plur");
  private static final Word SLEPT = new Word("slept", "VERB", "VBD", "sleep", "Tense=Past");
  private static final TrainingOptions OPTIONS = new TrainingOptions.Builder().passes(30).build();

  private static List<Sentence> file(String name, int copies, Word... words) {
    return Collections.nCopies(copies, Sentence.of(name, 1, List.of(words)));
  }

  private static TaggerModel train(List<Sentence> sentences, TrainingOptions options) {
    byte[] bytes =
        new TaggerTrainer(sentences, options, TaggerTrainer.Mode.ALL, Progress.SILENT)
            .train(List.of())
            .toBytes();
    return (TaggerModel) ModelLoader.decode("tagger", ModelFile.open("tagger", bytes));
  }

  private static List<Word> forms(String... forms) {
    return Stream.of(forms).map(form -> Word.of(form, null, null)).toList();
  }

  @Test
  void fillsOnlyWhatAWordLacksInSentencesOfAnyLength() {
    TaggerModel model = train(file("a", 10, CATS, SLEPT), OPTIONS);
    Word own = new Word("cats", "X", null, "feline", "Own=Yes");
    List<Word> endless = Collections.nCopies(1001, Word.of("slept", "VERB", null));
    assertThat(model.tagAll(List.of(forms("cats", "slept"), List.of(), List.of(own), endless)))
        .containsExactly(
            List.of(CATS, SLEPT),
            List.of(),
            List.of(new Word("cats", "X", "NNS", "feline", "Own=Yes")),
            Collections.nCopies(1001, SLEPT));
  }

  @Test
  void treebankThatLacksALayerDoesNotUnteachIt() {
    List<Sentence> sentences = new ArrayList<>(file("full", 10, CATS, SLEPT));
    sentences.addAll(file("full", 15, Word.of("cats", "NOUN"), Word.of("slept", "VERB")));
    sentences.addAll(
        file(
            "lemmas",
            15,
            new Word("cats", "NOUN", null, "cat", null),
            new Word("slept", "VERB", null, "sleep", null)));
    List<Annotation> taught = new ArrayList<>();
    TaughtLayers.of(sentences, TaggerTrainer.Mode.ALL)
        .annotate(sentences::forEach, (words, annotations) -> taught.add(annotations.get(0)));
    assertThat(taught.subList(0, 10)).containsOnly(new Annotation("NOUN", "NNS", "Number=Plur"));
    assertThat(taught.subList(10, 40)).containsOnly(new Annotation("NOUN", null, null));
    assertThat(train(sentences, OPTIONS).tag(forms("cats", "slept"))).containsExactly(CATS, SLEPT);
  }

  @Test
  void silverTeachesWordsThatTheTreebankLacks() {
    Word noun = new Word("zork", "NOUN", "NNS", "zork", "Number=Plur");
    Word verb = new Word("blim", "VERB", "VBD", "blim", "Tense=Past");
    Silver silver = Silver.of(file("silver", 10, verb, noun));
    assertThat(
            train(file("a", 5, CATS, SLEPT), OPTIONS.toBuilder().silver(silver).build())
                .tag(forms("blim", "zork")))
        .containsExactly(verb, noun);
  }

  @Test
  void outsideVectorsTellApartWordsThatLookAlike() {
    OutsideVectors parity =
        new OutsideVectors() {
          @Override
          public int width() {
            return 8;
          }

          @Override
          public String checksum() {
            return "parity";
          }

          @Override
          public float[] of(List<String> words) {
            float[] vectors = new float[8 * words.size()];
            IntStream.range(0, vectors.length)
                .forEach(i -> vectors[i] = Integer.parseInt(words.get(i / 8)) % 2);
            return vectors;
          }
        };
    List<Sentence> sentences = new ArrayList<>(file("a", 10, Word.of("1", "ODD")));
    sentences.addAll(file("a", 10, Word.of("2", "EVEN")));
    TaggerModel model = train(sentences, OPTIONS.toBuilder().vectors(parity).build());
    assertThat(model.encoderChecksum()).isEqualTo("parity");
    assertThat(model.with(parity).tagAll(List.of(forms("7"), forms("8"))))
        .containsExactly(List.of(Word.of("7", "ODD")), List.of(Word.of("8", "EVEN")));
  }

  @Test
  void fineTagsMayNumberThousands() {
    List<Sentence> sentences =
        IntStream.range(0, 2500)
            .mapToObj(i -> file("a", 1, Word.of("w", "NOUN", "N" + i)).get(0))
            .toList();
    assertThat(train(sentences, OPTIONS.toBuilder().passes(1).build()).labels()).hasSize(2500);
  }
}
