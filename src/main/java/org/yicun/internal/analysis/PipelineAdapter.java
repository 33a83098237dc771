package org.yicun.internal.analysis;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.eval.AnnotationScores;
import org.yicun.internal.language.Language;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.SentenceGenerator;
import org.yicun.internal.parser.highorder.HighOrderAdapter;
import org.yicun.internal.parser.highorder.HighOrderAdapter.Taught;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.TaggingStep;
import org.yicun.internal.tree.ExistingArcs;

/**
 * Teaches a pipeline some more sentences, which may be only partly annotated. So that it does not
 * forget, it also rehearses on made-up sentences that it has analysed itself.
 */
public final class PipelineAdapter {
  /**
   * The manifest's keys for the name of the model that another went on from, and for its licence.
   */
  public static final String FROM = "from";

  public static final String LICENCE = "licence";

  /** Without a dev set, one sentence in so many is held out, if that makes enough of them. */
  private static final int HELD_OUT_INTERVAL = 10;

  private static final int FEWEST_HELD_OUT = 3;
  private static final int MOST_HELD_OUT = 300;

  private final PipelineModel base;
  private final Map<String, String> origin;
  private final HighOrderModel parser;
  private final SentenceGenerator generator;
  private final boolean isSameLanguage;
  private final TrainingOptions options;

  /**
   * Checks that training can go on from a model.
   *
   * @param origin the manifest's entries for {@link #FROM} and any {@link #LICENCE}
   * @param options name another language than the model's to start that language from it
   */
  public PipelineAdapter(Model file, Map<String, String> origin, TrainingOptions options) {
    Optional<SentenceGenerator> own =
        file instanceof PipelineModel pipeline ? pipeline.generator() : Optional.empty();
    this.generator =
        own.orElseThrow(
            () ->
                new YicunException(
                    origin.get(FROM)
                        + ": training can go on only from a file that 'train pipeline' made from trees, in version 0.3.0 or later"));
    this.base = (PipelineModel) file;
    this.origin = origin;
    this.parser =
        (HighOrderModel)
            ModelLoader.require(base, String.valueOf(origin.get(FROM)), ModelKind.HIGH_ORDER);
    if (!parser.encoderChecksum().isEmpty() || parser.tagger().isEmpty()) {
      throw new YicunException(
          origin.get(FROM) + ": training cannot go on from a model that reads an encoder");
    }
    String language = base.manifest().language();
    this.isSameLanguage =
        options.language().isEmpty()
            || language.isEmpty()
            || Language.of(options.language()).code().equals(Language.of(language).code());
    this.options =
        options.language().isEmpty() ? options.toBuilder().language(language).build() : options;
  }

  /**
   * Trains the model, and reports the scores before and after.
   *
   * @param dev the sentences to score on; if there are none, some of the others are held out
   */
  public PipelineModel train(
      List<Sentence> given, List<Sentence> dev, Progress progress, Consumer<String> warnings) {
    if (given.stream()
        .noneMatch(sentence -> sentence.has(Layer.TAGS) || sentence.has(Layer.ARCS))) {
      throw given.get(0).error("no word has a tag or a head, so there is nothing to learn");
    }
    int interval = Math.max(HELD_OUT_INTERVAL, given.size() / MOST_HELD_OUT);
    boolean holdsOut = dev.isEmpty() && given.size() >= interval * FEWEST_HELD_OUT;
    List<Sentence> train = new ArrayList<>();
    List<Sentence> scored = new ArrayList<>(dev);
    for (int i = 0; i < given.size(); i++) {
      (holdsOut && i % interval == interval - 1 ? scored : train).add(given.get(i));
    }
    Manifest manifest = options.manifest(train, origin);
    List<Taught> taught = complete(train);
    HighOrderModel adapted =
        new HighOrderAdapter(parser, isSameLanguage, options, progress)
            .train(taught, this::rehearsal, manifest);
    List<Model> models = new ArrayList<>(List.of(adapted, adapted.tagger().orElseThrow()));
    if (isSameLanguage) {
      base.part(ModelKind.SEGMENTER).ifPresent(models::add);
    } else {
      models.add(PipelineTrainer.trainSegmenter(train, dev, options, progress));
    }
    report(scored, holdsOut ? "held-out" : "dev", adapted, progress, warnings);
    return PipelineModel.of(
        manifest,
        models,
        isSameLanguage
            ? generator
            : SentenceGenerator.learn(taught.stream().map(Taught::completed).toList()));
  }

  private List<Sentence> run(List<Step> steps, List<Sentence> sentences) {
    try (Workers workers = new Workers(options.threads())) {
      return Driver.run(steps, sentences, workers, warning -> {});
    }
  }

  private static TaggingStep tagger(HighOrderModel model) {
    return TaggingStep.of(model.tagger().orElseThrow());
  }

  /** Tags and parses bare words. */
  private List<Sentence> analyse(HighOrderModel model, List<List<Word>> sentences) {
    List<Step> steps = new ArrayList<>(List.of(tagger(model)));
    steps.addAll(model.steps(StepOptions.DEFAULT));
    return run(steps, sentences.stream().map(words -> Sentence.of("", 0, words)).toList());
  }

  private List<Sentence> rehearsal(int words) {
    return analyse(parser, generator.generate(words, new SplittableRandom(options.seed())));
  }

  /** The old model's own tags serve its parser, since the user's may be unknown to it. */
  private List<Taught> complete(List<Sentence> sentences) {
    Iterator<List<Word>> analysed =
        tagger(parser).analyse(sentences.stream().map(Sentence::words).toList()).iterator();
    List<Sentence> tagged =
        sentences.stream().map(s -> s.withWords(analysed.next()).withOwnTags(true)).toList();
    Iterator<Sentence> parsed =
        run(parser.steps(new StepOptions.Builder().existing(ExistingArcs.KEEP).build()), tagged)
            .iterator();
    boolean fillsXpos = isSameLanguage && tagger(parser).writesXpos();
    List<Taught> taught = new ArrayList<>();
    for (Sentence sentence : sentences) {
      Sentence own = parsed.next();
      List<Word> words = new ArrayList<>();
      for (Word word : sentence.words()) {
        Word guess = own.words().get(words.size());
        String xpos = word.xpos() == null && fillsXpos ? guess.xpos() : word.xpos();
        words.add(
            Word.of(
                word.form(),
                word.upos() == null ? guess.upos() : word.upos(),
                isSameLanguage && !fillsXpos ? null : xpos));
      }
      taught.add(new Taught(sentence, own.withWords(words)));
    }
    return taught;
  }

  private void report(
      List<Sentence> gold,
      String name,
      HighOrderModel adapted,
      Progress progress,
      Consumer<String> warnings) {
    if (gold.isEmpty()) {
      progress.note(
          "left out the scores: there is no --dev set, and too few sentences to spare any");
      return;
    }
    List<List<Word>> bare =
        gold.stream()
            .map(s -> s.words().stream().map(w -> Word.of(w.form(), null, null)).toList())
            .toList();
    AnnotationScores before = AnnotationScores.of(gold, analyse(parser, bare));
    AnnotationScores after = AnnotationScores.of(gold, analyse(adapted, bare));
    progress.note("%d %s sentences, before: %s".formatted(gold.size(), name, before));
    progress.note("%d %s sentences, after: %s".formatted(gold.size(), name, after));
    if (after.isWorseThan(before)) {
      warnings.accept(
          "the new model is worse than the old one on the "
              + name
              + " sentences; check the annotation, or keep the old model");
    }
  }
}
