package org.yicun.internal.text.segmenter;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.text.labeller.Labeller;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.PropertyTable;

/**
 * Cuts a stretch of text into pieces by labelling its graphemes.
 *
 * @param classes the number of the tags that are learned along with the boundaries
 * @param chunks picks what is labelled; with null everything is
 */
record Tokenizer(int classes, @Nullable DoubtfulChunks chunks, Labeller labeller) {
  /** A token of more graphemes is cut. */
  static final int LONGEST_TOKEN = 4000;

  /** What a model knows beside its labellers. */
  record Knowledge(
      CharacterFolding folding,
      Lexicon lexicon,
      WordLists words,
      MultiwordRules rules,
      @Nullable OutsideVectors vectors) {}

  /** Returns the pieces of a stretch, as spans of the text. Each of some spans in it is one. */
  List<Span> cut(String text, Span stretch, List<Span> whole, Knowledge knowledge) {
    Lexicon lexicon = knowledge.lexicon();
    String own = stretch.of(text);
    Graphemes graphemes = new Graphemes(knowledge.folding().fold(own), new Span(0, own.length()));
    List<Span> listed =
        graphemes.ranges(
            stretch.within(whole).stream().map(s -> s.plus(-stretch.begin())).toList());
    Boundaries settled = TokenRules.of(graphemes, knowledge.words());
    List<Span> ranges =
        chunks == null
            ? List.of(new Span(0, graphemes.size()))
            : chunks.inDoubt(graphemes, lexicon, settled);
    if (chunks != null && !knowledge.rules().isEmpty()) {
      Lexicon divided = chunks.divided();
      ranges.forEach(range -> knowledge.rules().settle(graphemes, range, divided, settled));
    }
    listed.forEach(range -> settled.makeSpan(range.begin(), range.end()));
    BitSet starts = settled.cuts();
    Lexicon known = chunks != null || labeller.reads(GraphemeProperty.BEGINS) ? lexicon : null;
    OutsideVectors source = labeller.encoderChecksum().isEmpty() ? null : knowledge.vectors();
    for (Span range : ranges) {
      int first = range.begin();
      SpanStates.starts(
              range.end() - first,
              LONGEST_TOKEN,
              (from, to) ->
                  labeller.label(
                      table(
                          graphemes,
                          new Span(first + from, first + to),
                          chunks != null,
                          known,
                          source),
                      SpanStates.obeying(settled, first + from, first + to)))
          .stream()
          .forEach(i -> starts.set(first + i));
    }
    listed.forEach(range -> starts.clear(range.begin() + 1, range.end()));
    return graphemes.tokens(starts).stream().map(span -> span.plus(stretch.begin())).toList();
  }

  /** Returns what the labeller reads about a range of graphemes, in training and afterwards. */
  static PropertyTable table(
      Graphemes text,
      Span range,
      boolean isChunk,
      @Nullable Lexicon lexicon,
      @Nullable OutsideVectors vectors) {
    PropertyTable table = GraphemeProperty.table(text, range.begin(), range.end());
    if (lexicon != null && isChunk) {
      GraphemeProperty.describeChunk(table, text, range, lexicon);
    } else if (lexicon != null) {
      GraphemeProperty.findWords(table, lexicon);
    }
    if (vectors == null) {
      return table;
    }
    List<Span> spans =
        IntStream.range(range.begin(), range.end()).mapToObj(i -> text.span(i, i + 1)).toList();
    return table.with(Span.vectors(text.text(), spans, vectors));
  }
}
