package org.yicun.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.Source;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.TaggingStep;
import org.yicun.testing.ToyModels;
import org.yicun.testing.ToyTreebank;

class DriverTest {
  private static final List<Sentence> TOY = ToyTreebank.treebank(1500, 5).sentences();

  private record Toy(Layers layers, BiFunction<List<Sentence>, Context, List<Sentence>> work)
      implements Step {
    @Override
    public List<Sentence> apply(List<Sentence> batch, Context context) {
      return work.apply(batch, context);
    }
  }

  private static List<Step> frozenSteps() {
    Path file = Path.of("src/test/resources/frozen/v2/pipeline.yicun");
    Models models = new Models("xx");
    return new Analysis(
            models, models.useParser(ModelLoader.load(file), "toy", null), StepOptions.DEFAULT)
        .steps();
  }

  private static List<Sentence> parse(String name, String content) {
    try (Source source =
            InputOptions.DETECT.source(
                name, new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)));
        Workers workers = new Workers(3)) {
      List<Sentence> parsed = new ArrayList<>();
      Driver driver = new Driver(frozenSteps(), workers, warning -> {}, parsed::addAll);
      driver.add(source.paragraphs());
      driver.finish();
      return parsed;
    }
  }

  @Test
  void stepGetsOnlyTheSentencesThatLackItsLayer() {
    List<Sentence> input = List.of(TOY.get(0), TOY.get(1).withLanguage("fi"), TOY.get(2));
    Step swedish =
        new Toy(
            new Step.Layers(Set.of(), Set.of(Layer.LANGUAGE)),
            (batch, context) -> batch.stream().map(s -> s.withLanguage("sv")).toList());
    assertThat(Driver.run(List.of(swedish), input, warning -> {}))
        .extracting(Sentence::language)
        .containsExactly("sv", "fi", "sv");
  }

  @Test
  void stepMayNotComeAfterOneThatNeedsIt() {
    Step tagger = new Toy(TaggingStep.LAYERS, (batch, context) -> batch);
    List<Step> steps =
        new ArrayList<>(
            ToyModels.transition(TransitionSystems.ARC_EAGER).steps(StepOptions.DEFAULT));
    steps.add(tagger);
    assertThatThrownBy(() -> Driver.run(steps, TOY, warning -> {}))
        .hasMessageContaining("comes after a step that needs it");
  }

  @Test
  void inputIsJudgedByItsFirstBatchEvenIfALaterOneIsFaster() {
    CountDownLatch laterBatchIsThere = new CountDownLatch(1);
    Step key = new LanguageStep("");
    Step judging =
        new Toy(
            key.layers(),
            (batch, context) -> {
              if (batch.get(0) == TOY.get(0)) {
                await(laterBatchIsThere);
              }
              laterBatchIsThere.countDown();
              context.warn("the same");
              String first = context.once(key, () -> batch.get(0).header().id());
              return batch.stream().map(sentence -> sentence.withLanguage(first)).toList();
            });
    List<String> warnings = new CopyOnWriteArrayList<>();
    try (Workers workers = new Workers(3)) {
      List<Sentence> done = Driver.run(List.of(judging), TOY, workers, warnings::add);
      assertThat(done).extracting(Sentence::language).containsOnly("1");
      assertThat(done)
          .extracting(Sentence::header)
          .isEqualTo(TOY.stream().map(Sentence::header).toList());
    }
    assertThat(warnings).containsExactly("the same");
  }

  static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(20, TimeUnit.SECONDS)).isTrue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  private static void assertOffsetsCountIn(String document, Sentence sentence) {
    int[] codePoints = document.codePoints().toArray();
    Excerpt excerpt = sentence.excerpt();
    for (SurfaceToken token : sentence.tokens()) {
      int begin = (int) excerpt.codePointOffsetOf(token.begin());
      assertThat(
              new String(codePoints, begin, (int) excerpt.codePointOffsetOf(token.end()) - begin))
          .isEqualTo(token.form())
          .isEqualTo(
              document.substring(
                  (int) excerpt.offsetOf(token.begin()), (int) excerpt.offsetOf(token.end())));
    }
  }

  @Test
  void offsetsOfStreamedTextCountInTheWholeDocument() {
    String text = "\n" + "the 😀 cat saw a dog. a bird liked 𝄞 the river.\n\n".repeat(700);
    List<Sentence> parsed = parse("a.txt", text);
    assertThat(parsed)
        .allMatch(
            s ->
                s.header().document().equals("a.txt")
                    && s.language().equals("xx")
                    && s.hasOwnTags());
    assertThat(parsed.get(parsed.size() - 1).header().id()).isEqualTo("" + parsed.size());
    assertThat(parsed.get(parsed.size() - 1).line()).isEqualTo(1400);
    IntStream.iterate(parsed.size() - 1, i -> i >= 0, i -> i - 97)
        .forEach(i -> assertOffsetsCountIn(text, parsed.get(i)));
  }

  @Test
  void offsetsOfARecordCountInItsOwnText() {
    List<String> texts = List.of("😀 the cat saw a dog.", " a 😀 bird\n\nliked the river.");
    List<Sentence> parsed =
        parse(
            "a.jsonl",
            texts.stream()
                .map(t -> "{\"text\": \"" + t.replace("\n", "\\n") + "\"}\n")
                .collect(Collectors.joining()));
    assertThat(parsed).extracting(s -> s.header().id()).contains("1-1", "2-1", "2-2");
    parsed.forEach(
        s -> assertOffsetsCountIn(texts.get(Integer.parseInt(s.header().document()) - 1), s));
  }

  /** Here each coarse tag follows from the fine one and is unusual, as DKPro's classes are. */
  @Test
  void ownTagsAreNeverTakenForDkprosClasses() {
    List<Step> steps = ToyModels.transition(TransitionSystems.ARC_EAGER).steps(StepOptions.DEFAULT);
    Sentence odd =
        Sentence.of(
            "",
            0,
            Stream.of("cat", "dog", "bird").map(form -> Word.of(form, "ADJ", "NN")).toList());
    Sentence own = odd.withOwnTags(true);
    Function<List<Sentence>, List<String>> firstTags =
        input ->
            Driver.run(steps, input, warning -> {}).stream()
                .map(s -> s.modelWords().get(0).upos())
                .toList();

    assertThat(firstTags.apply(List.of(odd))).containsExactly("NOUN");
    assertThat(firstTags.apply(List.of(own))).containsExactly("ADJ");
    assertThat(firstTags.apply(List.of(own, odd))).containsExactly("ADJ", "NOUN");
    assertThat(firstTags.apply(List.of(odd, TOY.get(0).withOwnTags(true)))).startsWith("NOUN");
  }
}
