package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.CuttingStep;
import org.yicun.internal.text.segmenter.LineSplitter;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.text.segmenter.Zones;

/**
 * Writes the tokens and the sentences that a view lacks, with the settings of DKPro's segmenters.
 *
 * @param zoneTypes the names of the types whose begin and end always end a sentence
 * @param strictZoning whether the text outside those annotations is left alone
 * @param writesTokens whether tokens are wanted
 * @param writesSentences whether sentences are wanted
 * @param writesForms whether a token may have a form other than the text that it covers
 */
public record CasSegments(
    List<String> zoneTypes,
    boolean strictZoning,
    boolean writesTokens,
    boolean writesSentences,
    boolean writesForms) {

  /** Writes both layers for the whole text, and ends sentences at each {@code Div}. */
  public static final CasSegments DEFAULT =
      new CasSegments(List.of(Div.class.getName()), false, true, true, true);

  private static final Class<? extends Annotation> SENTENCE =
      de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence.class;

  /** Checks the settings. */
  public CasSegments {
    if (strictZoning && zoneTypes.size() > 1) {
      throw new IllegalArgumentException("strictZoning takes at most one of zoneTypes");
    }
  }

  /** Tells whether a view has something other than white space, and lacks a wanted layer. */
  public boolean areMissing(JCas cas) {
    String text = cas.getDocumentText();
    return text != null
        && !Zones.isBlank(text)
        && ((writesTokens && cas.select(Token.class).isEmpty())
            || (writesSentences && cas.select(SENTENCE).isEmpty()));
  }

  /** Annotates the cuts that a text's format gives, so that any segmenter adds only the rest. */
  public static void addGivenCuts(JCas cas, InputFormat format) {
    if (format == InputFormat.LINES || format == InputFormat.TOKENS) {
      new CasSegments(DEFAULT.zoneTypes, false, format == InputFormat.TOKENS, true, true)
          .add(
              cas,
              "",
              any -> new CuttingStep(LineSplitter.TOKENS, StepOptions.DEFAULT),
              warning -> {});
    }
  }

  /** Tells whether a view has both layers, as a tagger needs. */
  public static boolean arePresent(JCas cas) {
    return !cas.select(Token.class).isEmpty() && !cas.select(SENTENCE).isEmpty();
  }

  /**
   * Segments a view for which {@link #areMissing} holds. Its own sentences stay, and only they get
   * tokens. Its own tokens stay too, and the sentences are made of them.
   *
   * @param name names the text in errors, and may be empty
   * @param cutters gives the step for each language of the view
   */
  public void add(
      JCas cas, String name, Function<String, Step> cutters, Consumer<String> warnings) {
    boolean hasTokens = !cas.select(Token.class).isEmpty();
    boolean hasSentences = !cas.select(SENTENCE).isEmpty();
    Excerpt text = Excerpt.of(cas.getDocumentText());
    List<Span> zones = zones(cas);
    List<SurfaceToken> given = givenTokens(cas);
    List<Sentence> passages = new ArrayList<>();
    int next = 0;
    for (Span zone : zones) {
      while (next < given.size() && given.get(next).end() <= zone.begin()) {
        next++;
      }
      int first = next;
      while (next < given.size() && given.get(next).begin() < zone.end()) {
        next++;
      }
      List<SurfaceToken> tokens = given.subList(first, next);
      List<Word> words = tokens.stream().map(token -> Word.of(token.form(), null, null)).toList();
      text = text.at(zone.begin(), zone.end());
      if (!hasTokens || !tokens.isEmpty()) {
        passages.add(new Sentence(name, 0, tokens, words).in(text, hasSentences));
      }
    }
    List<Sentence> cut = new ArrayList<>();
    new CasLanguages(cas)
        .group(passages, passage -> passage.excerpt().begin())
        .forEach(
            (code, own) -> cut.addAll(Driver.run(List.of(cutters.apply(code)), own, warnings)));
    for (Sentence sentence : cut) {
      if (writesSentences && !hasSentences) {
        new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(
                cas, sentence.excerpt().begin(), sentence.excerpt().end())
            .addToIndexes();
      }
      if (writesTokens && !hasTokens) {
        addTokens(cas, sentence);
      }
    }
  }

  /** Returns the zones to cut: inside the sentences if there are any, and as the settings say. */
  private List<Span> zones(JCas cas) {
    String text = cas.getDocumentText();
    BitSet cuts = new BitSet();
    BitSet inZones = new BitSet();
    for (String name : zoneTypes) {
      mark(cas.<Annotation>select(zoneType(cas, name)), text, cuts, inZones);
    }
    BitSet inSentences = new BitSet();
    mark(cas.select(SENTENCE), text, cuts, inSentences);
    boolean anywhere = !strictZoning || zoneTypes.isEmpty();
    boolean hasSentences = !cas.select(SENTENCE).isEmpty();
    return Zones.of(text, new Span(0, text.length()), cuts).stream()
        .filter(zone -> anywhere || inZones.get(zone.begin()))
        .filter(zone -> !hasSentences || inSentences.get(zone.begin()))
        .toList();
  }

  private static Type zoneType(JCas cas, String name) {
    TypeSystem types = cas.getTypeSystem();
    Type type = types.getType(name);
    if (type == null || !types.subsumes(cas.getCas().getAnnotationType(), type)) {
      throw new YicunException("zoneTypes names " + name + ", which is no annotation type here");
    }
    return type;
  }

  private static void mark(
      Iterable<? extends Annotation> spans, String text, BitSet cuts, BitSet covered) {
    for (Annotation annotation : spans) {
      Span span = inside(text, annotation);
      cuts.set(span.begin());
      cuts.set(span.end());
      covered.set(span.begin(), span.end());
    }
  }

  static Span inside(String text, Annotation span) {
    int begin = Math.max(0, Math.min(text.length(), span.getBegin()));
    return new Span(begin, Math.max(begin, Math.min(text.length(), span.getEnd())));
  }

  /** Returns a view's own tokens. Those that overlap, as in a multiword token, count as one. */
  private static List<SurfaceToken> givenTokens(JCas cas) {
    String text = cas.getDocumentText();
    List<Span> spans = new ArrayList<>();
    for (Token token : cas.select(Token.class)) {
      Span span = inside(text, token);
      if (!spans.isEmpty() && span.begin() < spans.get(spans.size() - 1).end()) {
        Span last = spans.remove(spans.size() - 1);
        spans.add(new Span(last.begin(), Math.max(last.end(), span.end())));
      } else if (!span.form(text).isEmpty()) {
        spans.add(span);
      }
    }
    return spans.stream()
        .map(s -> new SurfaceToken(s.begin(), s.end(), s.form(text), 1, true))
        .toList();
  }

  /** Each word is a {@code Token}, and a multiword token is a {@code SurfaceForm} over several. */
  private void addTokens(JCas cas, Sentence sentence) {
    List<SurfaceToken> all = sentence.wordTokens();
    int done = 0;
    for (SurfaceToken whole : sentence.tokens()) {
      List<SurfaceToken> words = all.subList(done, done + whole.words());
      done += whole.words();
      boolean spell = words.size() > 1 && words.get(1).begin() > whole.begin();
      if (words.size() == 1) {
        Token token = addToken(cas, whole.begin(), whole.end(), words.get(0).form(), 0);
        addListed(cas, token, sentence.words().get(done - 1));
      } else if (spell) {
        words.forEach(word -> addToken(cas, word.begin(), word.end(), word.form(), 0));
      } else if (writesForms) {
        addUnspelled(cas, whole, words, done < all.size() && whole.spaceAfter());
      } else {
        // Pieces such as "d" and "o" would be no words without their forms.
        addToken(cas, whole.begin(), whole.end(), whole.form(), 0);
      }
      if (words.size() > 1 && (spell || writesForms)) {
        addSurfaceForm(cas, whole.begin(), whole.end(), whole.form());
      }
    }
  }

  /**
   * UIMA sorts an empty token after a longer one that begins at the same place. So a word can be
   * empty only before a space within the sentence, and otherwise the words share the whole span.
   */
  private void addUnspelled(
      JCas cas, SurfaceToken whole, List<SurfaceToken> words, boolean inside) {
    int[] cuts = TokenDivision.of(cas.getDocumentText(), whole, words);
    boolean divide = inside || cuts[words.size() - 1] < whole.end();
    for (int i = 0; i < words.size(); i++) {
      int begin = divide ? cuts[i] : whole.begin();
      int end = divide ? cuts[i + 1] : whole.end();
      addToken(cas, begin, end, words.get(i).form(), divide && begin < end ? 0 : i);
    }
  }

  /** Writes the tag and the lemma that a dictionary has given to a word. */
  private static void addListed(JCas cas, Token token, Word word) {
    if (word.upos() != null) {
      new CasTags(cas, TypeMapping.UPOS).write(token, word.upos(), null);
    }
    if (word.lemma() != null) {
      Lemma lemma = new Lemma(cas, token.getBegin(), token.getEnd());
      lemma.setValue(word.lemma());
      lemma.addToIndexes();
      token.setLemma(lemma);
    }
  }

  private Token addToken(JCas cas, int begin, int end, String form, int order) {
    Token token = new Token(cas, begin, end);
    if (writesForms
        && !(form.length() == end - begin && cas.getDocumentText().startsWith(form, begin))) {
      token.setText(form);
    }
    CasTokens.setOrder(token, order);
    token.addToIndexes();
    return token;
  }

  static void addSurfaceForm(JCas cas, int begin, int end, String form) {
    SurfaceForm surface = new SurfaceForm(cas, begin, end);
    surface.setValue(form);
    surface.addToIndexes();
  }
}
