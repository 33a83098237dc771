package org.yicun.internal.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.yicun.data.Word;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;

/**
 * Consecutive sentences of one file, with the place of each sentence, token and word in their text.
 * That text has no white space.
 */
final class SpelledPassage {

  /** A range of the text. */
  record Place(int begin, int end) {}

  /**
   * A word of the passage.
   *
   * @param token the place of its token, which the words of a multiword token share
   * @param number its number in its sentence, from 1
   */
  record Entry(Place token, boolean inMultiword, Sentence sentence, int number) {
    Word word() {
      return sentence.words().get(number - 1);
    }
  }

  private final boolean spellsTokens;
  private final StringBuilder text = new StringBuilder();
  private final List<Sentence> sentences = new ArrayList<>();
  private final List<Place> sentencePlaces = new ArrayList<>();
  private final List<Place> tokens = new ArrayList<>();
  private final List<Entry> words = new ArrayList<>();

  /** Starts a passage whose multiword tokens are spelled as written, or else as their words. */
  SpelledPassage(boolean spellsTokens) {
    this.spellsTokens = spellsTokens;
  }

  void add(Sentence sentence) {
    int begin = text.length();
    int done = 0;
    for (SurfaceToken token : sentence.tokens()) {
      List<Word> own = sentence.words().subList(done, done + token.words());
      Place place =
          addToken(
              spellsTokens
                  ? token.form()
                  : own.stream().map(Word::form).collect(Collectors.joining()));
      for (int i = 0; i < own.size(); i++) {
        words.add(new Entry(place, own.size() > 1, sentence, ++done));
      }
    }
    sentences.add(sentence);
    sentencePlaces.add(new Place(begin, text.length()));
  }

  private Place addToken(String form) {
    int begin = text.length();
    form.codePoints().filter(c -> !Spaces.isSpace(c)).forEach(text::appendCodePoint);
    Place token = new Place(begin, text.length());
    tokens.add(token);
    return token;
  }

  CharSequence text() {
    return text;
  }

  List<Sentence> sentences() {
    return sentences;
  }

  Sentence lastSentence() {
    return sentences.get(sentences.size() - 1);
  }

  List<Place> sentencePlaces() {
    return sentencePlaces;
  }

  List<Place> tokens() {
    return tokens;
  }

  List<Entry> words() {
    return words;
  }

  /** Returns the first word of the token that holds a character of the text. */
  Entry wordAt(int offset) {
    return words.stream().filter(word -> word.token().end() > offset).findFirst().orElseThrow();
  }
}
