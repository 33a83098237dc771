package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.format.SentenceIds;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.UniversalTags;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.tree.Brackets;
import org.yicun.internal.tree.ExistingArcs;

/** Reads the sentences of a view, with their trees, in the form that a file's have. */
public final class CasExport {
  private static final String EMPTY_ELEMENT = "-NONE-";

  private final JCas cas;
  private final String name;
  private final boolean hasLines;
  private final CasTokens surfaceTokens;
  private final CasArcs arcs;
  private final CasEnhancedArcs enhancedArcs;
  private final boolean hasConstituents;
  private final int[] paragraphs;
  private int nextParagraph;
  private Excerpt excerpt;
  private long lines;
  private long count;

  /** Prepares to read a view of a file, whose lines may be those of the view's text. */
  public CasExport(JCas cas, String name, boolean hasLines) {
    this.cas = cas;
    this.name = name;
    this.hasLines = hasLines;
    this.excerpt = Excerpt.of(Objects.requireNonNullElse(cas.getDocumentText(), ""));
    this.surfaceTokens = new CasTokens(cas);
    this.arcs = new CasArcs(cas, TypeMapping.NONE);
    this.enhancedArcs = new CasEnhancedArcs(cas);
    this.hasConstituents = !cas.select(Constituent.class).isEmpty();
    this.paragraphs = cas.select(Paragraph.class).mapToInt(Paragraph::getBegin).toArray();
  }

  /** Converts a sentence. The view's sentences must come in their order. */
  public Sentence convert(CasSentence sentence, Header document) {
    count++;
    Excerpt before = excerpt;
    Span span = CasSegments.inside(before.text(), sentence.span());
    excerpt = before.at(span.begin(), span.end());
    lines += excerpt.linesAfter(before);
    String file = hasLines ? name : name + ":sentence";
    long line = hasLines ? 1 + lines : count;
    String id = sentence.span().getId();
    Header header =
        document
            .starting(document.startsDocument(), startsParagraph(sentence))
            .withId(id == null || id.isBlank() ? null : SentenceIds.spell(id));
    try {
      Sentence converted =
          new Sentence(file, line, surfaceTokens.of(sentence), inColumns(sentence.words()))
              .in(excerpt, true)
              .withHeader(header)
              .withOwnTags(sentence.hasOwnTags())
              .withArcs(arcs.toKeep(sentence, ExistingArcs.KEEP));
      Brackets tree = hasConstituents ? CasPhrases.read(cas, sentence) : null;
      return enhancedArcs.addTo(tree == null ? converted : converted.withTree(tree), sentence);
    } catch (YicunException e) {
      throw new YicunException(file + ":" + line + ": " + e.getMessage(), e);
    }
  }

  private boolean startsParagraph(CasSentence sentence) {
    int first = nextParagraph;
    while (nextParagraph < paragraphs.length
        && paragraphs[nextParagraph] <= sentence.token(1).getBegin()) {
      nextParagraph++;
    }
    return nextParagraph > first;
  }

  /** Drops a tree's traces, of which DKPro's reader of the Penn Treebank makes tokens. */
  public CasSentence withoutEmptyElements(CasSentence sentence) {
    if (!hasConstituents || arcs.hasAny(sentence)) {
      return sentence;
    }
    List<Token> tokens = new ArrayList<>();
    List<Word> words = new ArrayList<>();
    for (int i = 0; i < sentence.size(); i++) {
      if (!EMPTY_ELEMENT.equals(sentence.words().get(i).xpos())) {
        tokens.add(sentence.tokens().get(i));
        words.add(sentence.words().get(i));
      }
    }
    return tokens.isEmpty()
        ? sentence
        : new CasSentence(sentence.span(), tokens, words, sentence.hasOwnTags());
  }

  /** A tagger whose only tags are universal ones gives them as fine tags; they belong in UPOS. */
  private static List<Word> inColumns(List<Word> words) {
    boolean universal =
        words.stream().allMatch(w -> w.xpos() == null || UniversalTags.contains(firstPart(w)));
    boolean twoLayers =
        words.stream().anyMatch(w -> w.upos() != null && !w.upos().equals(firstPart(w)));
    if (!universal || twoLayers) {
      return words;
    }
    return words.stream()
        .map(
            word -> {
              String tag = firstPart(word);
              String joined = Objects.equals(tag, word.xpos()) ? null : word.xpos();
              return new Word(word.form(), tag, joined, word.lemma(), word.features());
            })
        .toList();
  }

  private static @Nullable String firstPart(Word word) {
    String tag = word.xpos();
    int plus = tag == null ? -1 : tag.indexOf('+');
    return tag != null && plus > 0 ? tag.substring(0, plus) : tag;
  }
}
