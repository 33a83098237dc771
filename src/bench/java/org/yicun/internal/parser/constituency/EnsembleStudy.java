package org.yicun.internal.parser.constituency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.TagReading;

/**
 * Repeats the paper's experiments with a trained model: its Table 1, and its curve over the n-gram
 * order. The candidates are found once, and the weights are always set on dev.
 */
public final class EnsembleStudy {
  /** The sentences of one split, with the base parser's tree and the ensemble's candidates. */
  private record Split(
      List<Sentence> sentences,
      List<List<Word>> words,
      List<Mert.Choice> base,
      List<Mert.Choice> choices) {}

  private final Ensemble ensemble;
  private final Split dev;
  private final Split test;

  /** Parses the dev and the test sentences. */
  public EnsembleStudy(ShiftReduceModel model, List<Sentence> dev, List<Sentence> test) {
    this.ensemble = model.ensemble();
    this.dev = parse(dev);
    this.test = parse(test);
  }

  private Split parse(List<Sentence> sentences) {
    TagReading reading = ensemble.grammar().tagsets().readingOf(sentences);
    List<List<Word>> words = sentences.stream().map(s -> reading.apply(s.words())).toList();
    List<List<Candidate>> candidates = ensemble.candidates(words, ensemble.size());
    Split split = new Split(sentences, words, new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < sentences.size(); i++) {
      Candidate base = new Candidate(ensemble.base(words.get(i)), 0, new double[0]);
      split.base().add(Mert.Choice.of(sentences.get(i), List.of(base)));
      split.choices().add(Mert.Choice.of(sentences.get(i), candidates.get(i)));
    }
    return split;
  }

  /**
   * Prints the scores of the base parser, of any span scorer alone, and of each larger number of
   * members. Then it takes the head-driven model out for good, which without a span scorer leaves
   * equation 7 as the paper has it.
   */
  public void printMembers() {
    System.out.println("| | dev R | P | F1 | test R | P | F1 | F1 of each test file |");
    print("base", dev.base(), test.base(), new double[0]);
    if (ensemble.spans() != null) {
      // It proposes first, and without weights the first candidate wins.
      print("span scorer", dev.choices(), test.choices(), new double[0]);
    }
    for (int members = 2; members <= ensemble.size(); members++) {
      combine(members + " members", members);
    }
    Stream.of(dev, test)
        .flatMap(split -> split.choices().stream())
        .flatMap(choice -> choice.candidates().stream())
        .forEach(
            c -> Arrays.fill(c.terms(), Candidate.FIRST_HEAD_DRIVEN, Candidate.FIRST_NGRAMS, 0));
    combine("without the head-driven model", ensemble.size());
  }

  /** Returns the F1 on dev and on test. */
  private double[] combine(String name, int members) {
    return print(
        name,
        dev.choices().stream().map(choice -> choice.among(members)).toList(),
        test.choices().stream().map(choice -> choice.among(members)).toList(),
        Combination.tune(dev.choices(), members));
  }

  private double[] print(
      String name, List<Mert.Choice> onDev, List<Mert.Choice> onTest, double[] weights) {
    List<Tally> tallies = List.of(new Mert(onDev).tally(weights), new Mert(onTest).tally(weights));
    List<Double> cells = new ArrayList<>();
    tallies.forEach(tally -> cells.addAll(List.of(tally.recall(), tally.precision(), tally.f1())));
    for (String file : test.sentences().stream().map(Sentence::file).distinct().toList()) {
      List<Mert.Choice> own =
          IntStream.range(0, onTest.size())
              .filter(i -> test.sentences().get(i).file().equals(file))
              .mapToObj(onTest::get)
              .toList();
      cells.add(new Mert(own).tally(weights).f1());
    }
    System.out.println(
        cells.stream()
            .map(Tally::format)
            .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    return tallies.stream().mapToDouble(Tally::f1).toArray();
  }

  /** Prints and returns the F1 on dev and test at each n-gram order, where 0 is no such model. */
  public List<double[]> curve(List<Sentence> train) {
    TrainingSet data = new TrainingSet(train, TrainingOptions.DEFAULT, HeadRules.collins());
    List<double[]> points = new ArrayList<>();
    for (int order = 0; order <= ActionNgrams.MOST_ORDER; order++) {
      for (int d = 0; d < ensemble.byDirection().size(); d++) {
        Direction direction = Direction.values()[d];
        ActionNgrams ngrams = order == 0 ? null : data.ngrams(direction, order);
        rescore(dev, direction, ngrams);
        rescore(test, direction, ngrams);
      }
      points.add(combine("order " + order, ensemble.size()));
    }
    return points;
  }

  private void rescore(Split split, Direction direction, @Nullable ActionNgrams ngrams) {
    Grammar grammar = ensemble.grammar();
    for (int i = 0; i < split.words().size(); i++) {
      List<Word> words = split.words().get(i);
      for (Candidate candidate : split.choices().get(i).candidates()) {
        int[] derivation = grammar.derive(grammar.withHeads(candidate.tree(), words), direction);
        candidate.terms()[Candidate.FIRST_NGRAMS + direction.ordinal()] =
            ngrams == null
                ? 0
                : ngrams.logProbability(grammar.extend(derivation, words, direction));
      }
    }
  }
}
