package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the user's own cuts: each line is one sentence, whatever it holds.
 *
 * @param tokenizer cuts each line into tokens; with null they are cut at white space
 */
public record LineSplitter(@Nullable TextSplitter tokenizer) implements TextSplitter {
  /** Keeps the words too. */
  public static final LineSplitter TOKENS = new LineSplitter(null);

  @Override
  public boolean readsNormalSpelling() {
    return tokenizer == null || tokenizer.readsNormalSpelling();
  }

  @Override
  public List<Span> tokens(String text, Span zone, List<Span> whole) {
    Lines lines = new Lines(text, zone);
    List<Span> tokens = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Span line = lines.get(i);
      tokens.addAll(
          tokenizer == null ? betweenSpaces(text, line) : tokenizer.tokens(text, line, whole));
    }
    return tokens;
  }

  private static List<Span> betweenSpaces(String text, Span line) {
    List<Span> tokens = new ArrayList<>();
    for (int begin = line.begin(), end = begin; begin < line.end(); end++) {
      if (end == line.end() || Characters.isGap(text.charAt(end))) {
        tokens.add(new Span(begin, end));
        begin = Characters.skipGap(text, end, line.end());
        end = begin;
      }
    }
    return tokens;
  }

  @Override
  public List<List<Span>> sentences(List<ZoneTokens> zones) {
    return zones.stream().map(LineSplitter::lines).toList();
  }

  private static List<Span> lines(ZoneTokens zone) {
    List<Span> lines = new ArrayList<>();
    for (int first = 0, i = 1; i <= zone.size(); i++) {
      if (i == zone.size() || zone.followsLineBreak(i)) {
        lines.add(new Span(zone.begin(first), zone.end(i - 1)));
        first = i;
      }
    }
    return lines;
  }

  @Override
  public List<CutToken> words(String text, List<Span> pieces) {
    return tokenizer == null ? CutToken.plain(text, pieces) : tokenizer.words(text, pieces);
  }
}
