package org.yicun.internal.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.cas.CasConfidences;
import org.yicun.internal.cas.CasEnhancedArcs;
import org.yicun.internal.cas.CasExport;
import org.yicun.internal.cas.CasImport;
import org.yicun.internal.cas.CasLanguages;
import org.yicun.internal.cas.CasSegments;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.Xmi;
import org.yicun.internal.format.EnhancedArcs;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.SentenceIds;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.format.SentenceWriter;
import org.yicun.internal.format.Source;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.parser.GivenLabels;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;

/**
 * An input in a CAS, with what a CAS has no place for: the comments and other columns of CoNLL, and
 * the unknown types of XMI. It is valid until the CAS is reset.
 */
public final class Document {

  private final JCas cas;
  private final String name;
  private final boolean isText;
  private final Xmi xmi = new Xmi();

  /** The sentences as a file listed them, or none if it did not. */
  private final List<Sentence> listed = new ArrayList<>();

  /** The headers of the documents in it, by the offsets at which they start. */
  private final NavigableMap<Integer, Header> documents = new TreeMap<>();

  /** One of the enhanced arcs that an XMI file came with, or null. */
  private @Nullable Dependency givenEnhancedArc;

  /** For each record of a table, by the offset at which it starts, a stretch that counts in it. */
  private final NavigableMap<Integer, Excerpt> records = new TreeMap<>();

  private final Consumer<String> readingWarnings;
  private boolean keepsGivenLabels;

  private Document(JCas cas, Source source) {
    this.readingWarnings = source.options().warnings();
    this.cas = cas;
    this.name = source.name();
    this.isText = source.format().isText();
  }

  /**
   * Reads a whole input into an empty CAS.
   *
   * @param id the document's ID, unless it is XMI with its own
   * @param language the document's language, unless it is null or the input is XMI with its own
   */
  public static Document read(Source source, JCas cas, String id, @Nullable String language) {
    Document document = new Document(cas, source);
    if (source.format() == InputFormat.XMI) {
      document.xmi.read(source.name(), source.bytes(), cas.getCas());
      document.givenEnhancedArc = document.enhancedArcs().findFirst().orElse(null);
    }
    document.xmi.describe(cas, id, language);
    if (document.isText) {
      document.readText(source.withId(id));
      CasSegments.addGivenCuts(cas, source.format());
    } else if (source.format() != InputFormat.XMI) {
      document.readSentences(source.withId(id).sentences());
    } else {
      document.documents.put(0, new Header(id, false, false, false, null, List.of()));
    }
    return document;
  }

  private void readText(Source source) {
    SentenceReader paragraphs = source.paragraphs();
    CasImport text = new CasImport(cas);
    for (Sentence passage = paragraphs.next(); passage != null; passage = paragraphs.next()) {
      if (passage.header().startsDocument()) {
        documents.put(text.length(), passage.header());
        if (passage.header().isRecord()) {
          records.put(text.length(), passage.excerpt());
        }
      }
      text.addPassage(passage);
      DocumentLimits.checkCharacters(name, text.length());
    }
    text.finish();
    String whole = cas.getDocumentText();
    records.replaceAll(
        (at, first) -> new Excerpt(whole, at, at, first.offset(), first.codePointOffset(), false));
    documents.forEach(
        (begin, header) -> {
          if (header.isRecord()) {
            markRecord(begin, header.document());
          }
        });
  }

  /** Keeps a record's ID in XMI output, as DKPro's annotation for a document within a text. */
  private void markRecord(int begin, String id) {
    String text = cas.getDocumentText();
    int end = Objects.requireNonNullElse(documents.higherKey(begin), text.length());
    var record =
        new de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Document(
            cas, Spaces.skip(text, begin, end), Spaces.skipBack(text, begin, end));
    record.setId(id);
    record.addToIndexes();
  }

  private void readSentences(SentenceReader reader) {
    CasImport text = new CasImport(cas);
    long words = 0;
    for (Sentence sentence = reader.next(); sentence != null; sentence = reader.next()) {
      listed.add(sentence);
      words += sentence.size();
      DocumentLimits.checkWords(name, words);
      if (sentence.size() > 0) {
        text.add(sentence);
      }
    }
    text.finish();
  }

  /** Has the output keep the labels that the file gave without heads, which a CAS cannot hold. */
  void keepGivenLabels() {
    keepsGivenLabels = true;
  }

  /** Returns the CAS. */
  public JCas cas() {
    return cas;
  }

  /** Tells whether a format would write the input's own enhanced arcs. */
  public boolean keepsEnhancedArcs(Format format) {
    if (givenEnhancedArc != null) {
      return format.isExtensible() && enhancedArcs().anyMatch(givenEnhancedArc::equals);
    }
    return format != Format.XMI
        && listed.stream().anyMatch(s -> EnhancedArcs.areKept(s, format))
        && enhancedArcs().findAny().isEmpty();
  }

  private Stream<Dependency> enhancedArcs() {
    return cas.select(Dependency.class).filter(CasEnhancedArcs::isEnhanced);
  }

  /** Returns the number of tokens. */
  public long words() {
    return cas.select(Token.class).count();
  }

  /**
   * Hands over each sentence as the CAS has it now, with the annotations that it came from. Those
   * of a CoNLL file keep their comments and columns, unless a component has cut the text anew.
   */
  public void forEachSentence(BiConsumer<CasSentence, Sentence> action) {
    List<CasSentence> found = annotatedSentences();
    List<Sentence> originals = listed.stream().filter(s -> s.size() > 0).toList();
    boolean same =
        originals.size() == found.size()
            && IntStream.range(0, found.size())
                .allMatch(i -> forms(found.get(i).words()).equals(forms(originals.get(i).words())));
    CasExport export = new CasExport(cas, name, isText);
    CasConfidences confidences = new CasConfidences(cas);
    SentenceIds ids = new SentenceIds();
    CasLanguages languages = new CasLanguages(cas);
    NavigableMap<Integer, Header> coming = new TreeMap<>(documents);
    Header header = Header.NONE;
    for (int i = 0; i < found.size(); i++) {
      CasSentence annotated = same ? found.get(i) : export.withoutEmptyElements(found.get(i));
      header = header.starting(false, false);
      while (!coming.isEmpty() && coming.firstKey() <= annotated.span().getBegin()) {
        header = coming.pollFirstEntry().getValue();
      }
      Sentence now = export.convert(annotated, header);
      now = listed.isEmpty() ? ids.add(now) : now;
      now = confidences.addTo(same ? merge(originals.get(i), annotated, now) : now, annotated);
      action.accept(annotated, languages.addTo(now, annotated, i == 0));
    }
  }

  private List<CasSentence> annotatedSentences() {
    try {
      List<CasSentence> sentences = CasSentence.read(cas);
      if (sentences.isEmpty()) {
        cas.getCas().getViewIterator().forEachRemaining(Document::requireNoText);
      }
      return sentences;
    } catch (YicunException e) {
      throw new YicunException(name + ": " + e.getMessage(), e);
    }
  }

  /** A document whose text is in another view must not pass for an empty one. */
  private static void requireNoText(CAS view) {
    String text = view.getDocumentText();
    if (text != null
        && !Spaces.isBlank(text)
        && !view.getViewName().equals(CAS.NAME_DEFAULT_SOFA)) {
      throw new YicunException(
          "only the default view is read, and the text is in the view "
              + Failures.quote(view.getViewName()));
    }
  }

  private static List<String> forms(List<Word> words) {
    return words.stream().map(Word::form).toList();
  }

  private Sentence merge(Sentence original, CasSentence annotated, Sentence now) {

    boolean sameTags = annotated.words().equals(original.words());
    Sentence merged =
        (sameTags ? original : original.withWords(now.words()))
            .withOwnTags(now.hasOwnTags())
            .withArcs(now.arcs());
    if (keepsGivenLabels) {
      merged = GivenLabels.restore(merged, original.arcs(), readingWarnings);
    }
    EnhancedGraph graph = now.enhanced();
    merged = graph == null ? merged : merged.withEnhanced(graph);
    return now.tree() == null ? merged : merged.withTree(now.requireTree());
  }

  /** Returns the sentences as the CAS has them now. */
  public List<Sentence> sentences() {
    List<Sentence> sentences = new ArrayList<>();
    forEachSentence((annotated, sentence) -> sentences.add(sentence));
    return sentences;
  }

  /** Sets the language of a document that has none. */
  void detectLanguage(Consumer<String> warnings) {
    try {
      CasLanguages.detect(cas, warnings);
    } catch (YicunException e) {
      throw new YicunException(name + ": " + e.getMessage(), e);
    }
  }

  /** Cuts the text, if it lacks sentences or tokens. Its language is detected if that is wanted. */
  public void cut(Analyses analyses, Consumer<String> warnings) {
    if (analyses.named().isEmpty()) {
      detectLanguage(warning -> warnings.accept(name + ": " + warning));
    }
    if (CasSegments.DEFAULT.areMissing(cas)) {
      CasSegments.DEFAULT.add(cas, name, code -> analyses.in(code).cutter(), warnings);
    }
  }

  /** Runs every step, and writes into the CAS what their annotators would. */
  public void analyse(Analyses analyses, Workers workers, Consumer<String> warnings) {
    cut(analyses, warnings);
    Map<String, List<CasSentence>> annotated = new LinkedHashMap<>();
    Map<String, List<Sentence>> given = new HashMap<>();
    forEachSentence(
        (annotation, sentence) -> {
          annotated.computeIfAbsent(sentence.language(), code -> new ArrayList<>()).add(annotation);
          given.computeIfAbsent(sentence.language(), code -> new ArrayList<>()).add(sentence);
        });
    annotated.forEach(
        (code, own) ->
            CasAnalysis.analyse(
                cas,
                analyses.in(code),
                own,
                Objects.requireNonNull(given.get(code)),
                workers,
                warnings));
  }

  /** Writes the document in UTF-8, and flushes the stream. */
  public void write(Format format, OutputStream stream) throws IOException {
    OutputStream out = new BufferedOutputStream(stream);
    if (format == Format.XMI) {
      xmi.write(cas.getCas(), out);
    } else {
      writeSentences(format, out);
    }
    out.flush();
  }

  private void writeSentences(Format format, OutputStream out) throws IOException {
    if (format == Format.PTB && words() > 0 && cas.select(Constituent.class).isEmpty()) {
      throw new YicunException(
          name + ": there are no constituents to write; use a pipeline that finds them");
    }
    SentenceWriter writer = new SentenceWriter(format);
    out.write(writer.header().getBytes(StandardCharsets.UTF_8));
    try {
      forEachSentence((annotated, sentence) -> write(inRecord(sentence), writer, out));
      // Comments after the last sentence.
      listed.stream().filter(s -> s.size() == 0).forEach(s -> write(s, writer, out));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The CAS has one text for all records, while an output's offsets count in each record's own. */
  private Sentence inRecord(Sentence sentence) {
    Excerpt own = records.isEmpty() ? null : sentence.excerpt();
    Map.Entry<Integer, Excerpt> record = own == null ? null : records.floorEntry(own.begin());
    if (own == null || record == null) {
      return sentence;
    }
    Excerpt moved = record.getValue().at(own.begin(), own.end());
    records.put(record.getKey(), moved);
    return sentence.in(moved, true);
  }

  private void write(Sentence sentence, SentenceWriter writer, OutputStream out) {
    try {
      out.write(writer.add(List.of(sentence)).get().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
