package org.yicun.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.yicun.data.Word;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.segmenter.Cutter;
import org.yicun.internal.text.segmenter.LineSplitter;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.text.segmenter.TextSplitter;
import org.yicun.internal.text.segmenter.Zones;

/**
 * Cuts passages into sentences, tokens and words. A passage that has its boundaries gets only
 * words, and one that has tokens gets only boundaries. The passages of one input are alike in that.
 */
public final class CuttingStep implements Step {
  /** What it needs and adds. */
  public static final Layers LAYERS = Layers.from(Layer.TEXT, Layer.BOUNDARIES, Layer.WORDS);

  private final Cutter cutter;
  private final boolean lacksMultiwordTokens;

  /** Creates the step of a segmenter model, or of the analyser of a language that has none. */
  public CuttingStep(TextSplitter model, StepOptions options) {
    boolean asked = options.multiwordTokens() && options.cuts() != InputFormat.TOKENS;
    Optional<TextSplitter> chosen = asked ? model.makingMultiwordTokens() : Optional.of(model);
    this.lacksMultiwordTokens = chosen.isEmpty();
    TextSplitter splitter =
        options.cuts() == InputFormat.LINES
            ? new LineSplitter(chosen.orElse(model))
            : chosen.orElse(model);
    this.cutter = new Cutter(splitter, options.dictionary());
  }

  @Override
  public Layers layers() {
    return LAYERS;
  }

  @Override
  public List<Sentence> apply(List<Sentence> passages, Context context) {
    if (lacksMultiwordTokens) {
      context.warn("multiword tokens were asked for, but the segmenter has learned none");
    }
    List<List<Cutter.Zone>> zones = passages.stream().map(this::pieces).toList();
    Iterator<List<List<Cutter.Token>>> cut =
        cut(zones.stream().flatMap(List::stream).toList(), passages.get(0)).iterator();
    List<Sentence> sentences = new ArrayList<>();
    boolean startsDocument = false;
    for (int i = 0; i < passages.size(); i++) {
      Header header = passages.get(i).header();
      Sentence last = passages.get(i);
      startsDocument |= header.startsDocument();
      for (int zone = 0; zone < zones.get(i).size(); zone++) {
        boolean startsParagraph = header.startsParagraph() || zone > 0;
        for (List<Cutter.Token> tokens : cut.next()) {
          last = after(last, tokens).withHeader(header.starting(startsDocument, startsParagraph));
          sentences.add(last);
          startsDocument = false;
          startsParagraph = false;
        }
      }
    }
    return sentences;
  }

  /** Each zone of a passage is a paragraph. */
  private List<Cutter.Zone> pieces(Sentence passage) {
    Excerpt excerpt = passage.excerpt();
    String text = excerpt.text();
    if (passage.has(Layer.WORDS)) {
      return List.of(
          cutter.given(
              text, passage.tokens().stream().map(t -> new Span(t.begin(), t.end())).toList()));
    }
    return Zones.of(text, new Span(excerpt.begin(), excerpt.end()), new BitSet()).stream()
        .map(zone -> cutter.pieces(text, zone))
        .toList();
  }

  private List<List<List<Cutter.Token>>> cut(List<Cutter.Zone> zones, Sentence given) {
    List<List<Span>> sentences =
        given.has(Layer.BOUNDARIES)
            ? zones.stream().map(zone -> List.of(Cutter.whole(zone))).toList()
            : cutter.sentences(zones);
    List<List<List<Cutter.Token>>> cut = new ArrayList<>();
    for (Cutter.Zone zone : zones) {
      cut.add(
          sentences.get(cut.size()).stream()
              .map(s -> given.has(Layer.WORDS) ? Cutter.plain(zone, s) : cutter.tokens(zone, s))
              .toList());
    }
    return cut;
  }

  /** Makes the sentence that follows another, or the first of a passage. */
  private static Sentence after(Sentence before, List<Cutter.Token> cut) {
    Excerpt from = before.excerpt();
    String text = from.text();
    List<SurfaceToken> tokens = new ArrayList<>(cut.size());
    List<Word> words = new ArrayList<>(cut.size());
    for (Cutter.Token token : cut) {
      int end = token.span().end();
      boolean space =
          Zones.hasSpaceAt(text, end, tokens.size() + 1 == cut.size())
              && !(from.goesOn() && end == text.length());
      tokens.add(
          new SurfaceToken(token.span().begin(), end, token.form(), token.words().size(), space));
      words.addAll(token.words());
    }
    Excerpt excerpt = from.at(tokens.get(0).begin(), tokens.get(tokens.size() - 1).end());
    long line = before.line() == 0 ? 0 : before.line() + excerpt.linesAfter(from);
    return new Sentence(before.file(), line, tokens, words)
        .in(excerpt, true)
        .withLanguage(before.language());
  }
}
