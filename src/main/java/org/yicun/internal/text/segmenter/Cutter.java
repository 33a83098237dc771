package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.step.UserDictionary;

/**
 * Cuts a user's text with a splitter and a dictionary. The splitter sees the text in its normal
 * spelling and without hyphenation, while the tokens have the user's characters and offsets.
 */
public record Cutter(TextSplitter splitter, UserDictionary dictionary) {
  /**
   * A token of the user's text.
   *
   * @param words one word, or those of a multiword token
   */
  public record Token(Span span, String form, List<Word> words) {}

  /** A zone with its pieces. */
  public static final class Zone {
    /** The zone with its hyphenated words put together. */
    private final EditedText joined;

    /** That text in its normal spelling. */
    private final EditedText normal;

    private final List<Span> pieces = new ArrayList<>();

    /** The word of each piece that the dictionary has. */
    private final List<Word> entries = new ArrayList<>();

    private final BitSet listed = new BitSet();

    /** The pieces in a text that has the user's lines, which tell where sentences end. */
    private ZoneTokens laidOut;

    private Zone(EditedText joined, EditedText normal) {
      this.joined = joined;
      this.normal = normal;
      this.laidOut = new ZoneTokens(normal.text(), pieces, listed);
    }

    private Span inSource(Span piece) {
      return joined.inSource(normal.inSource(piece));
    }

    private String form(Span piece) {
      return normal.inSource(piece).form(joined.text());
    }
  }

  /** Finds the pieces of a zone. */
  public Zone pieces(String text, Span range) {
    EditedText joined =
        splitter
            .hyphenation()
            .map(hyphenation -> hyphenation.undo(text, range))
            .orElseGet(() -> EditedText.unchanged(text, range));
    Zone zone = new Zone(joined, normal(joined.text(), joined.range()));
    String seen = zone.normal.text();
    Span whole = zone.normal.range();
    DictionaryMatcher matcher = new DictionaryMatcher(dictionary);
    List<Span> found = matcher.find(seen, whole, () -> splitter.tokens(seen, whole));
    for (Span piece : splitter.tokens(seen, whole, found)) {
      boolean goesOn = zone.normal.isInsideReplacement(piece.begin());
      int begin = goesOn ? zone.pieces.remove(zone.pieces.size() - 1).begin() : piece.begin();
      zone.pieces.add(goesOn ? new Span(begin, piece.end()) : piece);
    }
    for (int i = 0; i < zone.pieces.size() && !dictionary.isEmpty(); i++) {
      Word entry = matcher.lookUp(seen, whole, zone.pieces.get(i));
      zone.listed.set(i, entry != null);
      zone.entries.add(entry == null ? Word.of("", null, null) : entry);
    }
    if (joined.isChanged()) {
      EditedText lines = normal(text, range);
      List<Span> spans = zone.pieces.stream().map(zone::inSource).map(lines::fromSource).toList();
      zone.laidOut = new ZoneTokens(lines.text(), spans, zone.listed);
    }
    return zone;
  }

  /** Takes the user's own tokens, of which there is at least one, for the pieces of a zone. */
  public Zone given(String text, List<Span> tokens) {
    Span range = new Span(tokens.get(0).begin(), tokens.get(tokens.size() - 1).end());
    EditedText unchanged = EditedText.unchanged(text, range);
    Zone zone = new Zone(unchanged, unchanged);
    zone.pieces.addAll(tokens);
    EditedText lines = normal(text, range);
    zone.laidOut = new ZoneTokens(lines.text(), tokens.stream().map(lines::fromSource).toList());
    return zone;
  }

  private EditedText normal(String text, Span range) {
    return splitter.readsNormalSpelling()
        ? EditedText.inNormalSpelling(text, range)
        : EditedText.unchanged(text, range);
  }

  /** Returns the sentences of each zone, as ranges of its pieces. */
  public List<List<Span>> sentences(List<Zone> zones) {
    List<List<Span>> all = new ArrayList<>();
    for (List<Span> sentences : splitter.sentences(zones.stream().map(z -> z.laidOut).toList())) {
      ZoneTokens pieces = zones.get(all.size()).laidOut;
      List<Span> ranges = new ArrayList<>();
      int next = 0;
      for (Span sentence : sentences) {
        int first = next;
        while (next < pieces.size() && pieces.end(next) <= sentence.end()) {
          next++;
        }
        if (next > first) {
          ranges.add(new Span(first, next));
        }
      }
      all.add(ranges);
    }
    return all;
  }

  /** Returns the range of all of a zone's pieces. */
  public static Span whole(Zone zone) {
    return new Span(0, zone.pieces.size());
  }

  /** Returns each piece in a range as a token of one word. */
  public static List<Token> plain(Zone zone, Span range) {
    List<Token> tokens = new ArrayList<>();
    for (int i = range.begin(); i < range.end(); i++) {
      Span piece = zone.pieces.get(i);
      String form = zone.form(piece);
      Word entry = zone.listed.get(i) ? zone.entries.get(i) : Word.of(form, null, null);
      Word word = new Word(form, entry.upos(), null, entry.lemma(), null);
      tokens.add(new Token(zone.inSource(piece), form, List.of(word)));
    }
    return tokens;
  }

  /** Returns the tokens that a sentence's pieces make. A word of the dictionary stays as it is. */
  public List<Token> tokens(Zone zone, Span sentence) {
    List<Token> tokens = new ArrayList<>(sentence.end() - sentence.begin());
    for (int first = sentence.begin(), end; first < sentence.end(); first = end + 1) {
      end = zone.listed.nextSetBit(first);
      end = end < 0 ? sentence.end() : Math.min(end, sentence.end());
      for (CutToken cut : splitter.words(zone.normal.text(), zone.pieces.subList(first, end))) {
        tokens.add(token(zone, cut));
      }
      if (end < sentence.end()) {
        tokens.addAll(plain(zone, new Span(end, end + 1)));
      }
    }
    return tokens;
  }

  /** Words that spell their token have the user's characters. */
  private static Token token(Zone zone, CutToken cut) {
    if (cut.words().size() == 1) {
      String form = zone.normal.isChanged() ? zone.form(cut.span()) : cut.words().get(0);
      return new Token(zone.inSource(cut.span()), form, List.of(Word.of(form, null, null)));
    }
    List<Span> spans = cut.wordSpans(zone.normal.text());
    boolean spell =
        !spans.get(0).equals(cut.span())
            && spans.stream().skip(1).noneMatch(s -> zone.normal.isInsideReplacement(s.begin()));
    List<String> forms = spell ? spans.stream().map(zone::form).toList() : cut.words();
    return new Token(
        zone.inSource(cut.span()),
        zone.form(cut.span()),
        forms.stream().map(form -> Word.of(form, null, null)).toList());
  }
}
