package org.yicun.internal.text.kuromoji;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.feature.NormalSpelling;
import org.yicun.internal.text.labeller.CharacterKind;
import org.yicun.internal.text.segmenter.Boundaries;
import org.yicun.internal.text.segmenter.Convention;
import org.yicun.internal.text.segmenter.Graphemes;
import org.yicun.internal.text.segmenter.SentenceRules;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.text.segmenter.Stretches;
import org.yicun.internal.text.segmenter.TextSplitter;
import org.yicun.internal.text.segmenter.TokenRules;
import org.yicun.internal.text.segmenter.WordLists;
import org.yicun.internal.text.segmenter.ZoneTokens;

/**
 * Cuts and tags Japanese. Kuromoji finds the tokens, their XPOS and their lemmas, and punctuation
 * ends the sentences. Any number of threads may use it.
 */
public final class JapaneseAnalyser implements TextSplitter {
  /** The code of the language that Kuromoji analyses. */
  public static final String LANGUAGE = "ja";

  private static final String LIBRARY = "com.atilika.kuromoji.unidic.Tokenizer";

  private static WeakReference<JapaneseAnalyser> shared = new WeakReference<>(null);

  private final Unidic dictionary = new Unidic();
  private final WordLists wordLists =
      new WordLists(LANGUAGE, Set.of(Convention.ABBREVIATIONS, Convention.HASHTAGS));

  private JapaneseAnalyser() {}

  /** Returns the one instance, which is released with its dictionary when nobody holds it. */
  public static synchronized JapaneseAnalyser load() {
    JapaneseAnalyser analyser = shared.get();
    if (analyser == null) {
      try {
        Class.forName(LIBRARY, false, JapaneseAnalyser.class.getClassLoader());
      } catch (ClassNotFoundException | NoClassDefFoundError e) {
        throw new YicunException(
            "Japanese text needs Kuromoji; add com.atilika.kuromoji:kuromoji-unidic:0.9.0 to the class path",
            e);
      }
      analyser = new JapaneseAnalyser();
      shared = new WeakReference<>(analyser);
    }
    return analyser;
  }

  @Override
  public String language() {
    return LANGUAGE;
  }

  @Override
  public boolean readsNormalSpelling() {
    return true;
  }

  @Override
  public List<Span> tokens(String text, Span zone, List<Span> whole) {
    return Stretches.tokens(
        text,
        zone,
        whole,
        wordLists,
        stretch -> cut(text, stretch, whole),
        JapaneseAnalyser::isWord);
  }

  /** Kuromoji takes any run of katakana for a word, even one that begins in a heading. */
  private static boolean isWord(String form) {
    return form.codePoints().anyMatch(c -> CharacterKind.of(c) != CharacterKind.KATAKANA);
  }

  /** Where Kuromoji's word runs into one of the user's, the text is read anew on either side. */
  private List<Span> cut(String text, Span stretch, List<Span> whole) {
    Graphemes graphemes = new Graphemes(text, stretch);
    Boundaries settled = TokenRules.of(graphemes, wordLists);
    BitSet edges = new BitSet();
    for (Span range : graphemes.ranges(whole)) {
      settled.makeSpan(range.begin(), range.end());
      edges.set(range.begin());
      edges.set(range.end());
    }
    BitSet starts = new BitSet();
    dictionary.analyse(text, graphemes, new BitSet(), found -> starts.set(found.begin));
    edges.andNot(starts);
    edges.clear(graphemes.size());
    if (!edges.isEmpty()) {
      starts.clear();
      dictionary.analyse(text, graphemes, edges, found -> starts.set(found.begin));
    }
    IntStream.range(0, graphemes.size()).filter(settled::isJoined).forEach(starts::clear);
    starts.or(settled.cuts());
    return graphemes.tokens(starts);
  }

  @Override
  public List<List<Span>> sentences(List<ZoneTokens> zones) {
    return zones.stream()
        .map(z -> new SentenceRules(z, wordLists).sentences(new BitSet()))
        .toList();
  }

  /**
   * Gives a sentence's words their XPOS and their lemma, where they have none. They may be cut
   * otherwise than Kuromoji would; a word then takes the tag of the morpheme that it ends in, and
   * in its lemma that morpheme has its base form.
   */
  public List<Word> complete(List<Word> words) {
    List<String> forms = words.stream().map(word -> NormalSpelling.of(word.form())).toList();
    String text = String.join(" ", forms);
    Graphemes graphemes = new Graphemes(text, new Span(0, text.length()));
    Unidic.Morpheme[] morphemes = new Unidic.Morpheme[graphemes.size()];
    dictionary.analyse(
        text,
        graphemes,
        new BitSet(),
        found -> Arrays.fill(morphemes, found.begin, found.end, found));
    List<Word> tagged = new ArrayList<>();
    int next = 0;
    int end = -1;
    for (Word word : words) {
      int first = next;
      int begin = end + 1;
      String form = forms.get(tagged.size());
      end = begin + form.length();
      while (next < morphemes.length && graphemes.span(next, next + 1).begin() < end) {
        next++;
      }
      Unidic.Morpheme last = next > first ? morphemes[next - 1] : null;
      String lemma = form;
      if (last != null && last.begin >= first && last.end == next) {
        int start = Math.max(begin, graphemes.span(last.begin, next).begin());
        lemma = text.substring(begin, start) + last.lemma(text.substring(start, end));
      }
      tagged.add(
          new Word(
              word.form(),
              word.upos(),
              last == null || word.xpos() != null ? word.xpos() : last.tag(),
              Objects.requireNonNullElse(word.lemma(), lemma),
              word.features()));
    }
    return tagged;
  }
}
