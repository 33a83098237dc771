package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.text.segmenter.Zones;

/**
 * A sentence of a CAS that has at least one token.
 *
 * @param span the annotation
 * @param tokens its tokens, in order
 * @param words the same tokens as a parser's input
 * @param hasOwnTags whether the view says that Yicun made its tags
 */
public record CasSentence(Sentence span, List<Token> tokens, List<Word> words, boolean hasOwnTags) {
  /** The order of the index, and then {@code Token.order} among the words of one span. */
  private static final Comparator<Token> TOKEN_ORDER =
      Comparator.comparingInt(Token::getBegin)
          .thenComparing(Token::getEnd, Comparator.reverseOrder())
          .thenComparingInt(CasTokens::order);

  /**
   * Reads the sentences of a view. A token outside every sentence is left out, and one in two
   * sentences belongs to the first.
   *
   * @throws YicunException if a document with text lacks a layer, and then the message names the
   *     step, or if a token is not within the text
   */
  public static List<CasSentence> read(JCas cas) {
    boolean hasTokens = !cas.select(Token.class).isEmpty();
    String text = cas.getDocumentText();
    if (!hasTokens && text != null && !Zones.isBlank(text)) {
      throw new YicunException("there are no tokens; run a segmenter first");
    }
    if (hasTokens && cas.select(Sentence.class).isEmpty()) {
      throw new YicunException("there are no sentences; run a sentence splitter first");
    }
    Predicate<Annotation> hasOwnTags = CasTagsets.ownTags(cas);
    boolean hasTags = !cas.select(POS.class).isEmpty();
    // Both layers come in the order of their begins, so one pass over the tokens will do.
    Token[] all = cas.select(Token.class).asArray(Token.class);
    BitSet taken = new BitSet(all.length);
    int first = 0;
    List<CasSentence> sentences = new ArrayList<>();
    for (Sentence span : cas.select(Sentence.class)) {
      while (first < all.length && all[first].getBegin() < span.getBegin()) {
        first++;
      }
      List<Token> tokens = new ArrayList<>();
      for (int i = taken.nextClearBit(first);
          i < all.length && all[i].getBegin() <= span.getEnd();
          i = taken.nextClearBit(i + 1)) {
        if (all[i].getEnd() <= span.getEnd()) {
          taken.set(i);
          tokens.add(all[i]);
        }
      }
      tokens.sort(TOKEN_ORDER);
      if (!tokens.isEmpty()) {
        List<Word> words = tokens.stream().map(token -> word(cas, token, hasTags)).toList();
        sentences.add(new CasSentence(span, tokens, words, hasOwnTags.test(span)));
      }
    }
    return sentences;
  }

  /** Reads the sentences for a parser, which also needs tags. */
  public static List<CasSentence> readTagged(JCas cas) {
    List<CasSentence> sentences = read(cas);
    if (!sentences.isEmpty() && sentences.stream().noneMatch(CasSentence::hasTag)) {
      throw new YicunException("there are no POS tags; run a POS tagger before the parser");
    }
    return sentences;
  }

  private static Word word(JCas cas, Token token, boolean hasTags) {
    if (token.getForm() == null && !isWithinText(cas, token)) {
      throw new YicunException(
          "the token at offsets "
              + token.getBegin()
              + " to "
              + token.getEnd()
              + " is not within the text");
    }
    POS pos = token.getPos();
    if (pos == null && hasTags) {
      // Some components index their tags without linking them to the tokens.
      List<POS> tags = cas.select(POS.class).at(token.getBegin(), token.getEnd()).asList();
      pos =
          tags.isEmpty()
              ? null
              : tags.get(Math.max(0, Math.min(CasTokens.order(token), tags.size() - 1)));
    }
    return new Word(
        Objects.requireNonNullElse(token.getText(), ""),
        pos == null ? null : pos.getCoarseValue(),
        pos == null ? null : pos.getPosValue(),
        token.getLemmaValue(),
        CasMorphology.featuresOf(token));
  }

  private static boolean isWithinText(JCas cas, Annotation span) {
    String text = cas.getDocumentText();
    return text != null
        && 0 <= span.getBegin()
        && span.getBegin() <= span.getEnd()
        && span.getEnd() <= text.length();
  }

  /** Tells whether any token has a tag. */
  public boolean hasTag() {
    return words.stream().anyMatch(word -> word.upos() != null || word.xpos() != null);
  }

  /** Returns the number of tokens. */
  public int size() {
    return tokens.size();
  }

  /** Returns a token, counted from 1. */
  public Token token(int word) {
    return tokens.get(word - 1);
  }

  /** Returns the number of each token. */
  Map<Token, Integer> numbers() {
    IdentityHashMap<Token, Integer> numbers = new IdentityHashMap<>(size());
    tokens.forEach(token -> numbers.put(token, numbers.size() + 1));
    return numbers;
  }

  /** Returns the sentence as the steps of an analysis take it, without its arcs. */
  public org.yicun.internal.sentence.Sentence toSentence() {
    return org.yicun.internal.sentence.Sentence.of(name(), 0, words).withOwnTags(hasOwnTags);
  }

  /** Names the sentence, for messages. */
  public String name() {
    return "the sentence at offset "
        + span.getBegin()
        + ", "
        + Failures.quote(
            isWithinText(span.getJCas(), span) ? span.getCoveredText() : words.get(0).form());
  }

  /** Names a document, for messages: by its metadata, or else by its first words. */
  public static String documentName(JCas cas) {
    return cas.select(DocumentMetaData.class)
        .flatMap(d -> Stream.of(d.getDocumentId(), d.getDocumentUri(), d.getDocumentTitle()))
        .filter(Objects::nonNull)
        .findFirst()
        .map(name -> "document " + name)
        .orElseGet(() -> "document " + Failures.quote(Objects.toString(cas.getDocumentText(), "")));
  }
}
