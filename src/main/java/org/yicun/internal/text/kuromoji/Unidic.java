package org.yicun.internal.text.kuromoji;

import com.atilika.kuromoji.unidic.Token;
import com.atilika.kuromoji.unidic.Tokenizer;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.text.segmenter.Graphemes;
import org.yicun.internal.text.segmenter.Span;

/**
 * Kuromoji's analysis, with tags as the Japanese treebanks of Universal Dependencies spell them.
 */
final class Unidic {
  /** Kuromoji gets at most so many characters at once, which bounds its time and memory. */
  private static final int LONGEST_PIECE = 500;

  private static final String BLANK = "*";

  private static final int WIDE = '！' - '!';

  /** Stand-ins for the ideographs and the symbols that take two UTF-16 units. */
  private static final char RARE_IDEOGRAPH = '丂';

  private static final char PICTOGRAPH = '☆';

  /** One morpheme, over the graphemes from {@code begin} to before {@code end}. */
  static final class Morpheme {
    final int begin;
    final int end;
    private final Token token;

    private Morpheme(int offset, Token token) {
      this.begin = offset + token.getPosition();
      this.end = begin + token.getSurface().length();
      this.token = token;
    }

    /** Returns the part of speech with the conjugation type. */
    String tag() {
      return Stream.of(
              token.getPartOfSpeechLevel1(),
              token.getPartOfSpeechLevel2(),
              token.getPartOfSpeechLevel3(),
              token.getPartOfSpeechLevel4(),
              token.getConjugationType())
          .filter(part -> !part.equals(BLANK))
          .collect(Collectors.joining("-"));
    }

    /**
     * Returns the lemma of the morpheme, given its form in the text. As in the treebanks it is the
     * base form in the text's own spelling, not UniDic's normalized lexeme, and the polite copula
     * has the plain one's. The past ending has one lemma, whether or not it is voiced.
     */
    String lemma(String form) {
      String conjugation = token.getConjugationType();
      if (conjugation.equals("助動詞-デス")) {
        return "だ";
      }
      if (conjugation.equals("助動詞-タ")) {
        return "た";
      }
      String base = token.getWrittenBaseForm();
      boolean isInflected =
          !conjugation.equals(BLANK) && !base.equals(BLANK) && !base.equals(token.getSurface());
      return isInflected ? base : form;
    }
  }

  private final Tokenizer tokenizer = new Tokenizer();

  /**
   * Analyses graphemes as if there were no white space, so that a wrapped line does no harm.
   *
   * @param restarts the graphemes at which it starts afresh
   */
  void analyse(String text, Graphemes graphemes, BitSet restarts, Consumer<Morpheme> action) {
    for (int from = 0; from < graphemes.size(); ) {
      StringBuilder piece = new StringBuilder();
      int restart = restarts.nextSetBit(from + 1);
      int to = pieceEnd(graphemes, from, restart < 0 ? graphemes.size() : restart);
      for (int i = from; i < to; i++) {
        piece.append(spelling(text, graphemes, i));
      }
      for (Token token : tokenizer.tokenize(piece.toString())) {
        action.accept(new Morpheme(from, token));
      }
      from = to;
    }
  }

  /** Kuromoji itself starts afresh after these marks, so cutting there changes nothing. */
  private static int pieceEnd(Graphemes graphemes, int from, int end) {
    int limit = Math.min(end, from + LONGEST_PIECE);
    for (int i = from; i < limit; i++) {
      if (graphemes.base(i) == '。' || graphemes.base(i) == '、') {
        return i + 1;
      }
    }
    return limit;
  }

  /** Returns one character for a grapheme, in the full width that the dictionary has. */
  private static char spelling(String text, Graphemes graphemes, int index) {
    int base = graphemes.base(index);
    Span span = graphemes.span(index, index + 1);
    if (span.end() - span.begin() > Character.charCount(base) || (base >= '｡' && base <= 'ﾟ')) {
      String composed = Normalizer.normalize(span.of(text), Normalizer.Form.NFKC);
      base = composed.length() == 1 ? composed.charAt(0) : base;
    }
    if (!Character.isBmpCodePoint(base) || Character.isSurrogate((char) base)) {
      return Character.isIdeographic(base) ? RARE_IDEOGRAPH : PICTOGRAPH;
    }
    return (char) (base >= '!' && base <= '~' ? base + WIDE : base);
  }
}
