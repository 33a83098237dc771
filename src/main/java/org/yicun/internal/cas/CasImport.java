package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.yicun.data.Word;
import org.yicun.internal.format.Comments;
import org.yicun.internal.language.Language;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.text.segmenter.Zones;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ExistingArcs;

/** Fills an empty view with running text, or with sentences and a text rebuilt from their words. */
public final class CasImport {

  private final JCas cas;
  private final StringBuilder text = new StringBuilder();
  private final List<CasLanguages.Part> languages = new ArrayList<>();
  private final CasTags tags;
  private final CasMorphology morphology;
  private final CasArcs arcs;
  private final CasConstituents constituents;

  /** Starts on a view. */
  public CasImport(JCas cas) {
    this.cas = cas;
    this.tags = new CasTags(cas, TypeMapping.UPOS);
    this.morphology = new CasMorphology(cas, true, true);
    this.arcs = new CasArcs(cas, TypeMapping.UNIVERSAL);
    this.constituents = new CasConstituents(cas, TypeMapping.PENN);
  }

  /**
   * Appends text, and marks its paragraphs as zones that segmenters keep their sentences within.
   */
  public void addPassage(Sentence passage) {
    String block = passage.excerpt().text();
    boolean startsParagraph = passage.header().startsParagraph();
    for (Span span : Zones.of(block, new Span(0, block.length()), new BitSet())) {
      Div zone = startsParagraph ? new Paragraph(cas) : new Div(cas);
      zone.setBegin(text.length() + span.begin());
      zone.setEnd(text.length() + span.end());
      zone.addToIndexes();
      startsParagraph = true;
    }
    text.append(block);
  }

  /** Appends a sentence that has words, on a line of its own, with its tags and its trees. */
  public void add(Sentence sentence) {
    checkLoops(sentence);
    int start = text.length();
    List<SurfaceToken> spacing = sentence.wordTokens();
    List<Token> tokens = new ArrayList<>();
    for (Word word : sentence.words()) {
      int begin = text.length();
      text.append(word.form());
      tokens.add(token(word, begin, text.length()));
      boolean last = tokens.size() == sentence.size();
      text.append(last ? "\n" : spacing.get(tokens.size() - 1).spaceAfter() ? " " : "");
    }
    morphology.complete(tokens, sentence.words());
    int done = 0;
    for (SurfaceToken token : sentence.tokens()) {
      if (token.words() > 1) {
        int end = tokens.get(done + token.words() - 1).getEnd();
        CasSegments.addSurfaceForm(cas, tokens.get(done).getBegin(), end, token.form());
      }
      done += token.words();
    }
    var span =
        new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence(
            cas, tokens.get(0).getBegin(), text.length() - 1);
    span.setId(sentence.header().id());
    span.addToIndexes();
    noteLanguage(Comments.language(sentence), start);
    CasSentence added = new CasSentence(span, tokens, sentence.words(), false);
    arcs.add(added, sentence.arcs());
    if (sentence.tree() != null) {
      constituents.add(added, sentence.requireTree());
    }
  }

  /** A comment holds until the next one. They count only if the first sentence has one. */
  private void noteLanguage(String stated, int start) {
    if (!stated.isEmpty() && (start == 0 || !languages.isEmpty())) {
      languages.add(new CasLanguages.Part(start, text.length(), Language.tag(stated)));
    } else if (!languages.isEmpty()) {
      CasLanguages.Part last = languages.remove(languages.size() - 1);
      languages.add(new CasLanguages.Part(last.begin(), text.length(), last.language()));
    }
  }

  /** A CAS takes a word that is its own head for the root, which a parser would then keep. */
  private static void checkLoops(Sentence sentence) {
    Arcs given = sentence.arcs();
    if (ExistingArcs.AUTO.keeps(given.count(), given.size())) {
      for (int word = 1; word <= given.size(); word++) {
        if (given.head(word) == word) {
          throw sentence.error("the given arcs form a cycle through word " + word);
        }
      }
    }
  }

  private Token token(Word word, int begin, int end) {
    Token token = new Token(cas, begin, end);
    if (word.upos() != null || word.xpos() != null) {
      tags.write(token, word.upos(), word.xpos());
    }
    token.addToIndexes();
    return token;
  }

  /** Returns the length of the text so far. */
  public int length() {
    return text.length();
  }

  /** Sets the view's text. Nothing can be added afterwards. */
  public void finish() {
    cas.setDocumentText(text.toString());
    CasLanguages.mark(cas, languages, true);
  }
}
