package org.yicun.internal.format;

import java.util.Map;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** Finds a parser's arcs in its output. */
public final class SystemArcs {
  private SystemArcs() {}

  /** Prefers PHEAD and PDEPREL in CoNLL-2009, where other parsers leave the gold arcs in HEAD. */
  public static Arcs of(Sentence sentence) {
    ConllExtras extras = ConllExtras.of(sentence);
    if (extras.format() != Format.CONLL09) {
      return sentence.arcs();
    }
    Columns gold = Columns.PREDICTED_2009;
    Arcs predicted = Arcs.none(sentence.size());
    for (Map.Entry<Integer, String[]> row : extras.rows().entrySet()) {
      var line =
          new ConllExtras.Line(sentence.line(row.getKey()), row.getKey() - 1, row.getValue());
      ConllReader.readArc(sentence.file(), line, gold.head() + 1, gold.label() + 1, predicted);
    }
    return predicted.count() > 0 ? predicted : sentence.arcs();
  }
}
