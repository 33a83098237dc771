package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Spelling;

/**
 * A paragraph of running text with its right segmentation, rebuilt from a treebank.
 *
 * @param text the text
 * @param sentences the pieces of each sentence
 */
record Passage(String text, List<List<Passage.Piece>> sentences) {
  /** A longer paragraph becomes several passages. */
  static final int MOST_SENTENCES = 10;

  /** The tag that the lexicon gives to a token whose words do not spell it. */
  static final String MULTIWORD = "+";

  /**
   * What the tokenizer should find: a token, a word of a multiword token that its words spell, or
   * the part of a word between spaces.
   *
   * @param tag its UPOS, or an empty tag
   * @param continues whether it is in the same token as the piece before it
   * @param words the words of a multiword token that they do not spell, and else none
   */
  record Piece(Span span, String tag, boolean continues, List<Word> words) {}

  /** Rebuilds paragraphs from sentences that come one at a time. */
  static final class Builder {
    private final Function<Sentence, List<SurfaceToken>> spacing;
    private final List<Passage> passages = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<List<Piece>> sentences = new ArrayList<>();

    Builder(Function<Sentence, List<SurfaceToken>> spacing) {
      this.spacing = spacing;
    }

    void add(Sentence sentence) {
      Header header = sentence.header();
      if (sentences.size() == MOST_SENTENCES
          || header.startsDocument()
          || header.startsParagraph()) {
        endPassage();
      }
      List<Piece> pieces = new ArrayList<>();
      int done = 0;
      for (SurfaceToken token : spacing.apply(sentence)) {
        add(token.form(), sentence.words().subList(done, done + token.words()), pieces);
        text.append(token.spaceAfter() ? " " : "");
        done += token.words();
      }
      if (!pieces.isEmpty()) {
        sentences.add(List.copyOf(pieces));
      }
    }

    private void add(String form, List<Word> words, List<Piece> pieces) {
      int first = pieces.size();
      if (form.equals(String.join("", words.stream().map(Word::form).toList()))) {
        for (Word word : words) {
          append(word.form(), Objects.requireNonNullElse(word.upos(), ""), first, pieces);
        }
        return;
      }
      append(form, MULTIWORD, first, pieces);
      if (pieces.size() == first + 1) {
        pieces.set(
            first, new Piece(pieces.get(first).span(), MULTIWORD, false, List.copyOf(words)));
      }
    }

    /** A form that holds white space gives several pieces. */
    private void append(String form, String tag, int firstOfToken, List<Piece> pieces) {
      int begin = text.length();
      text.append(form);
      for (int at = begin; at <= text.length(); at++) {
        if (at == text.length() || Characters.isGap(text.charAt(at))) {
          if (at > begin) {
            boolean continues = pieces.size() > firstOfToken;
            pieces.add(new Piece(new Span(begin, at), tag.intern(), continues, List.of()));
          }
          begin = at + 1;
        }
      }
    }

    void endPassage() {
      if (!sentences.isEmpty()) {
        passages.add(new Passage(text.toString(), List.copyOf(sentences)));
      }
      text.setLength(0);
      sentences.clear();
    }

    List<Passage> build() {
      endPassage();
      return passages;
    }
  }

  /** Rebuilds a treebank's paragraphs. */
  static List<Passage> of(List<Sentence> treebank) {
    Builder builder = new Builder(Spacing.of(treebank)::tokens);
    treebank.forEach(builder::add);
    return builder.build();
  }

  /** Returns the span from the first of some pieces to the last. */
  static Span cover(List<Piece> pieces) {
    return new Span(pieces.get(0).span().begin(), pieces.get(pieces.size() - 1).span().end());
  }

  static List<Span> spans(List<Piece> pieces) {
    return pieces.stream().map(Piece::span).toList();
  }

  List<Piece> pieces() {
    return pieces(0, sentences.size());
  }

  /** Returns the pieces of a range of the sentences, as far as there are any. */
  List<Piece> pieces(int from, int to) {
    return sentences.subList(from, Math.min(to, sentences.size())).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Counts the pieces that touch the one before them. */
  long touching() {
    List<Span> spans = spans(pieces());
    return IntStream.range(1, spans.size())
        .filter(i -> spans.get(i - 1).end() == spans.get(i).begin())
        .count();
  }

  /** Returns the pieces and the words of multiword tokens, for a lexicon. */
  List<Lexicon.Entry> entries() {
    List<Lexicon.Entry> entries = new ArrayList<>();
    for (Piece piece : pieces()) {
      entries.add(new Lexicon.Entry(new Spelling(piece.span().of(text)).key(), piece.tag()));
      for (Word word : piece.words()) {
        String tag = Objects.requireNonNullElse(word.upos(), "");
        entries.add(new Lexicon.Entry(new Spelling(word.form()).key(), tag));
      }
    }
    return entries;
  }
}
