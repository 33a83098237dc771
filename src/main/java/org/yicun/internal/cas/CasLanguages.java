package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Document;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.DocumentLanguages;
import org.yicun.internal.format.Comments;
import org.yicun.internal.sentence.Excerpt;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.text.segmenter.Zones;

/**
 * The language of a view, or of each of its records. A detected language is marked by a {@code
 * MetaDataStringField} over its text. If the marks differ, or leave out a record, the view's
 * language is {@code mul}, and only the marked text is analysed.
 */
public final class CasLanguages {
  private static final String KEY = "org.yicun.language";
  private static final String MULTIPLE = "mul";

  /** A stretch of text in one language. */
  record Part(int begin, int end, String language) {}

  private final String language;
  private final NavigableMap<Integer, MetaDataStringField> marks = new TreeMap<>();

  /** Reads the languages that a view has. */
  public CasLanguages(JCas cas) {
    this.language = isSet(cas.getDocumentLanguage()) ? cas.getDocumentLanguage() : "";
    cas.select(MetaDataStringField.class)
        .filter(field -> KEY.equals(field.getKey()))
        .forEach(field -> marks.put(field.getBegin(), field));
  }

  /** Tells whether the value of a view's language names one. */
  public static boolean isSet(@Nullable String language) {
    return language != null && !language.isEmpty() && !language.equals(CAS.DEFAULT_LANGUAGE_NAME);
  }

  /**
   * Sets the language of a view that has text and no language. All doubts come as one warning.
   *
   * @throws org.yicun.data.YicunException if none of the text is in an installed language
   */
  public static void detect(JCas cas, Consumer<String> warnings) {
    if (isSet(cas.getDocumentLanguage()) || cas.getDocumentText() == null) {
      return;
    }
    List<String> doubts = new ArrayList<>();
    List<Sentence> found = new ArrayList<>();
    DocumentLanguages languages = new DocumentLanguages(found::add, doubts::add);
    List<Sentence> passages = passages(cas);
    passages.forEach(languages::add);
    languages.end();
    List<Part> parts = new ArrayList<>();
    for (Sentence passage : found) {
      boolean starts = parts.isEmpty() || passage.header().startsDocument();
      int begin = starts ? passage.excerpt().begin() : parts.remove(parts.size() - 1).begin;
      parts.add(new Part(begin, passage.excerpt().end(), passage.language()));
    }
    mark(cas, parts, found.size() == passages.size());
    if (!doubts.isEmpty()) {
      warnings.accept(String.join("; ", doubts));
    }
  }

  /** Marks the parts of a view that has no language, and gives it theirs. */
  static void mark(JCas cas, List<Part> parts, boolean coverAll) {
    if (parts.isEmpty() || isSet(cas.getDocumentLanguage())) {
      return;
    }
    for (Part part : parts) {
      MetaDataStringField mark = new MetaDataStringField(cas, part.begin, part.end);
      mark.setKey(KEY);
      mark.setValue(part.language);
      mark.addToIndexes();
    }
    boolean isOne = coverAll && parts.stream().map(Part::language).distinct().count() == 1;
    cas.setDocumentLanguage(isOne ? parts.get(0).language : MULTIPLE);
  }

  /** Removes the language of a view, and its marks. */
  public static void clear(JCas cas) {
    new CasLanguages(cas).marks.values().forEach(MetaDataStringField::removeFromIndexes);
    cas.setDocumentLanguage(CAS.DEFAULT_LANGUAGE_NAME);
  }

  /** Returns the paragraphs. Each {@code Document} annotation starts a record. */
  private static List<Sentence> passages(JCas cas) {
    NavigableMap<Integer, String> records = new TreeMap<>();
    BitSet cuts = new BitSet();
    for (Document record : cas.select(Document.class)) {
      int begin = CasSegments.inside(cas.getDocumentText(), record).begin();
      records.put(begin, Objects.requireNonNullElse(record.getId(), "at offset " + begin));
      cuts.set(begin);
    }
    List<Sentence> passages = new ArrayList<>();
    Excerpt text = Excerpt.of(cas.getDocumentText());
    Header header = Header.NONE;
    for (Span zone : Zones.of(text.text(), new Span(0, text.end()), cuts)) {
      header = header.starting(false, true);
      while (!records.isEmpty() && records.firstKey() <= zone.begin()) {
        header = new Header(records.pollFirstEntry().getValue(), true, true, true, null, List.of());
      }
      text = text.at(zone.begin(), zone.end());
      passages.add(Sentence.passage("", text).withHeader(header));
    }
    return passages;
  }

  /** Gives a sentence of the view its language. One that was detected is stated at each start. */
  public Sentence addTo(Sentence sentence, CasSentence annotated, boolean isFirst) {
    Sentence own = sentence.withLanguage(at(annotated.token(1).getBegin()));
    boolean starts = isFirst || sentence.header().startsDocument();
    return starts && !marks.isEmpty() && !own.language().isEmpty()
        ? Comments.statingLanguage(own)
        : own;
  }

  /** Tells whether its records differ in their languages. */
  public boolean areSeveral() {
    return !marks.isEmpty() && language.equals(MULTIPLE);
  }

  /** Returns the language at an offset, or empty. */
  public String at(int offset) {
    if (!areSeveral()) {
      return language;
    }
    Map.Entry<Integer, MetaDataStringField> mark = marks.floorEntry(offset);
    return mark == null || mark.getValue().getEnd() <= offset
        ? ""
        : Objects.requireNonNullElse(mark.getValue().getValue(), "");
  }

  /** Sorts things by the language at their offsets, and drops those in a record that has none. */
  public <T> Map<String, List<T>> group(List<T> things, ToIntFunction<T> offset) {
    Map<String, List<T>> groups = new LinkedHashMap<>();
    for (T thing : things) {
      groups.computeIfAbsent(at(offset.applyAsInt(thing)), code -> new ArrayList<>()).add(thing);
    }
    if (areSeveral()) {
      groups.remove("");
    }
    return groups;
  }

  /** Does so for sentences. */
  public Map<String, List<CasSentence>> group(List<CasSentence> sentences) {
    return group(sentences, sentence -> sentence.token(1).getBegin());
  }
}
