package org.yicun.internal.eval;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.yicun.internal.eval.ScoredWords.Scored;
import org.yicun.internal.eval.SpelledPassage.Place;
import org.yicun.internal.format.SystemArcs;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.Sentence;

/**
 * The scores of the CoNLL 2018 shared task, for a parse whose tokens and sentences need not be the
 * treebank's. Only a word that {@link WordAlignment} pairs can be right, and an arc only if both
 * its words are paired. Every figure is an F1.
 */
public final class RawTextScores {
  /** What is scored. */
  public enum Metric {
    SENTENCES,
    TOKENS,
    WORDS,
    UPOS,
    XPOS,
    /** The universal features, all of a word's together. */
    FEATURES,
    /** Any lemma is right where the treebank has none. */
    LEMMAS,
    UAS,
    LAS,
    /** LAS over content words. */
    CLAS,
    /** CLAS, with the UPOS and features of the word and of its function words. */
    MLAS,
    /** CLAS, with the lemma. */
    BLEX
  }

  private static final List<Metric> OVER_CONTENT = List.of(Metric.CLAS, Metric.MLAS, Metric.BLEX);

  private final Map<Metric, Tally> tallies = new EnumMap<>(Metric.class);
  private final EnhancedScores enhanced = new EnhancedScores();
  private boolean cutAlike = true;

  /** Counts a passage, whose gold sentences must be trees. */
  public void add(WordAlignment passage) {
    passage.goldSentences().forEach(Treebank::checkTree);
    cutAlike &= passage.isCutAlike();
    enhanced.add(passage);
    addPlaces(Metric.SENTENCES, passage.gold().sentencePlaces(), passage.system().sentencePlaces());
    addPlaces(Metric.TOKENS, passage.gold().tokens(), passage.system().tokens());
    List<Scored> gold =
        ScoredWords.of(passage.goldSentences(), Sentence::arcs, IntUnaryOperator.identity());
    List<Scored> system =
        ScoredWords.of(passage.systemSentences(), SystemArcs::of, passage::goldWordOf);
    long goldContent = gold.stream().filter(Scored::isContent).count();
    long systemContent = system.stream().filter(Scored::isContent).count();
    for (Metric metric : Metric.values()) {
      if (OVER_CONTENT.contains(metric)) {
        tally(metric).add(goldContent, systemContent, 0);
      } else if (metric != Metric.SENTENCES && metric != Metric.TOKENS) {
        tally(metric).add(gold.size(), system.size(), 0);
      }
    }
    for (int word = 0; word < system.size(); word++) {
      if (passage.goldWordOf(word) != WordAlignment.NONE) {
        compare(gold.get(passage.goldWordOf(word)), system.get(word));
      }
    }
  }

  private void addPlaces(Metric metric, List<Place> gold, List<Place> system) {
    long shared = system.stream().filter(new HashSet<>(gold)::contains).count();
    tally(metric).add(gold.size(), system.size(), shared);
  }

  private void compare(Scored gold, Scored system) {
    boolean upos = Objects.equals(gold.word().upos(), system.word().upos());
    boolean features = gold.features().equals(system.features());
    String goldLemma = gold.word().lemma();
    boolean lemma = goldLemma == null || goldLemma.equals(system.word().lemma());
    boolean head = gold.head() == system.head();
    boolean arc = head && gold.label().equals(system.label());
    boolean content = arc && gold.isContent();
    count(Metric.WORDS, true);
    count(Metric.UPOS, upos);
    count(Metric.XPOS, Objects.equals(gold.word().xpos(), system.word().xpos()));
    count(Metric.FEATURES, features);
    count(Metric.LEMMAS, lemma);
    count(Metric.UAS, head);
    count(Metric.LAS, arc);
    count(Metric.CLAS, content);
    count(
        Metric.MLAS,
        content && upos && features && gold.functionWords().equals(system.functionWords()));
    count(Metric.BLEX, content && lemma);
  }

  private void count(Metric metric, boolean isRight) {
    tally(metric).add(0, 0, isRight ? 1 : 0);
  }

  private Tally tally(Metric metric) {
    return tallies.computeIfAbsent(metric, unused -> new Tally());
  }

  /** Returns a score in per cent, with two decimals. */
  public String f1(Metric metric) {
    return Tally.format(tally(metric).f1());
  }

  /** Tells whether the two files have the same words and sentences throughout. */
  public boolean isCutAlike() {
    return cutAlike;
  }

  /** Returns the scores of words, sentences and arcs with their counts, as {@code eval} does. */
  public String report() {
    Map<String, Tally> rows = new LinkedHashMap<>();
    rows.put("words", tally(Metric.WORDS));
    rows.put("sentences", tally(Metric.SENTENCES));
    rows.put("heads", tally(Metric.UAS));
    rows.put("labelled arcs", tally(Metric.LAS));
    return "UAS %s\nLAS %s\nword F1 %s\nsentence F1 %s\n\n%s"
        .formatted(
            f1(Metric.UAS),
            f1(Metric.LAS),
            f1(Metric.WORDS),
            f1(Metric.SENTENCES),
            Tally.table("unit", rows));
  }

  /** Returns the other scores, a line each, with which {@code eval} ends. */
  public String annotationReport() {
    return "\ntoken F1 %s\nUPOS %s\nXPOS %s\nfeatures %s\nlemmas %s\nCLAS %s\nMLAS %s\nBLEX %s\n"
            .formatted(
                f1(Metric.TOKENS),
                f1(Metric.UPOS),
                f1(Metric.XPOS),
                f1(Metric.FEATURES),
                f1(Metric.LEMMAS),
                f1(Metric.CLAS),
                f1(Metric.MLAS),
                f1(Metric.BLEX))
        + enhanced.report();
  }
}
