package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.text.labeller.Labeller;
import org.yicun.internal.text.labeller.PropertyTable;
import org.yicun.internal.text.labeller.Task;

/**
 * Cuts the pieces of zones into sentences, by labelling them within what the rules allow.
 *
 * @param margin the network reads only the sentences with a boundary that the CRF would make or
 *     give up for a bonus of this size; with 0 it reads everything
 */
record SentenceSplitter(Labeller labeller, float margin) {
  static final Task TASK = new SpanStates(1).task(TokenProperty.values());

  /** Added to the score of a sentence that begins after a line that stops short. */
  private static final double SHORT_LINE = 8;

  /** Returns the sentences of each zone. Zones of usual length are labelled in one batch. */
  List<List<Span>> split(
      List<ZoneTokens> zones, WordLists words, Function<ZoneTokens, PropertyTable> describe) {
    List<SentenceRules> rules = zones.stream().map(zone -> new SentenceRules(zone, words)).toList();
    int[] usual = IntStream.range(0, zones.size()).filter(z -> fits(zones.get(z))).toArray();
    Iterator<int[]> labelled =
        label(
                IntStream.of(usual).mapToObj(z -> describe.apply(zones.get(z))).toList(),
                IntStream.of(usual)
                    .mapToObj(z -> evidence(rules.get(z), 0, zones.get(z).size()))
                    .toList())
            .iterator();
    List<List<Span>> sentences = new ArrayList<>();
    for (int z = 0; z < zones.size(); z++) {
      ZoneTokens zone = zones.get(z);
      SentenceRules own = rules.get(z);
      BitSet starts =
          SpanStates.starts(
              zone.size(),
              TextSplitter.LONGEST_SENTENCE,
              (from, to) ->
                  fits(zone)
                      ? labelled.next()
                      : label(
                              List.of(
                                  describe.apply(
                                      new ZoneTokens(zone.text(), zone.spans().subList(from, to)))),
                              List.of(evidence(own, from, to)))
                          .get(0));
      sentences.add(own.sentences(starts));
    }
    return sentences;
  }

  /** A range of a table that the network is to read. */
  private record Doubt(int table, int from, int to) {}

  private List<int[]> label(List<PropertyTable> tables, List<Crf.Evidence> evidence) {
    if (margin == 0) {
      return labeller.label(tables, evidence::get);
    }
    List<Labeller.Scores> scores = new ArrayList<>();
    List<int[]> paths = new ArrayList<>();
    List<Doubt> doubts = new ArrayList<>();
    for (int t = 0; t < tables.size(); t++) {
      scores.add(labeller.scoreByCrf(tables.get(t), evidence.get(t)));
      int[] most = scores.get(t).bestPath(bonus(margin));
      int[] fewest = scores.get(t).bestPath(bonus(-margin));
      paths.add(fewest);
      boolean inDoubt = false;
      for (int from = 0, i = 1; i <= most.length; i++) {
        if (i == most.length || (SpanStates.begins(most[i]) && SpanStates.begins(fewest[i]))) {
          if (inDoubt) {
            doubts.add(new Doubt(t, from, i));
          }
          from = i;
          inDoubt = false;
        } else {
          inDoubt |= SpanStates.begins(most[i]) || SpanStates.begins(fewest[i]);
        }
      }
    }
    List<float[]> added =
        labeller.scoreByNetwork(
            doubts.stream().map(d -> tables.get(d.table).slice(d.from, d.to)).toList());
    for (int d = 0; d < doubts.size(); d++) {
      scores.get(doubts.get(d).table).add(doubts.get(d).from, added.get(d));
    }
    doubts.stream()
        .mapToInt(Doubt::table)
        .distinct()
        .forEach(t -> paths.set(t, scores.get(t).bestPath(Crf.Evidence.NONE)));
    return paths;
  }

  private static Crf.Evidence bonus(double forBeginning) {
    return (position, scores) -> {
      for (int state = 0; state < scores.length; state++) {
        scores[state] += SpanStates.begins(state) ? forBeginning : 0;
      }
    };
  }

  private static boolean fits(ZoneTokens zone) {
    return zone.size() <= TextSplitter.LONGEST_SENTENCE;
  }

  private static Crf.Evidence evidence(SentenceRules rules, int from, int to) {
    Crf.Evidence settled = SpanStates.obeying(rules.boundaries(), from, to);
    Crf.Evidence shortLine = bonus(SHORT_LINE);
    return (position, scores) -> {
      if (rules.followsShortLine(from + position)) {
        shortLine.addTo(position, scores);
      }
      settled.addTo(position, scores);
    };
  }
}
