package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/** The lemmas that a treebank gives to each form with each part of speech. */
final class LemmaLexicon {
  /** A lemma with less than one in so many occurrences of its form is taken for a slip. */
  private static final int RARE = 12;

  private static final int LONGEST_ENDING = 4;

  /** A form as written, with its part of speech and a lemma. */
  record Entry(String form, String pos, String lemma) {
    static Entry of(Word word) {
      return new Entry(word.form(), posOf(word), Objects.requireNonNull(word.lemma()));
    }

    /** Tells whether the form is the first piece of a broken word, with the lemma of it all. */
    boolean isFragment() {
      return lemma.length() > form.length() + LONGEST_ENDING && lemma.startsWith(form);
    }

    boolean isFor(String otherForm, String otherPos) {
      return form.equals(otherForm) && pos.equals(otherPos);
    }
  }

  private final List<Entry> entries;
  private final Map<String, List<Entry>> byForm = new HashMap<>();
  private final Map<String, List<Entry>> byLemma = new HashMap<>();

  private LemmaLexicon(List<Entry> entries) {
    this.entries = entries;
    for (Entry entry : entries) {
      byForm.computeIfAbsent(EditScript.lower(entry.form), key -> new ArrayList<>(1)).add(entry);
      byLemma.computeIfAbsent(EditScript.lower(entry.lemma), key -> new ArrayList<>(1)).add(entry);
    }
  }

  /** Returns the UPOS, or the XPOS of a word without one. */
  static String posOf(Word word) {
    return word.upos() != null ? word.upos() : Objects.requireNonNullElse(word.xpos(), "");
  }

  /** Learns from words that all have a lemma. */
  static LemmaLexicon learn(List<Word> words) {
    Map<Entry, Long> counts =
        words.stream().collect(Collectors.groupingBy(Entry::of, Collectors.counting()));
    Map<List<String>, Long> best = new HashMap<>();
    counts.forEach((entry, count) -> best.merge(List.of(entry.form, entry.pos), count, Math::max));
    return new LemmaLexicon(
        counts.keySet().stream()
            .filter(
                entry ->
                    counts.getOrDefault(entry, 0L) * RARE
                        >= best.getOrDefault(List.of(entry.form, entry.pos), 0L))
            .filter(entry -> counts.getOrDefault(entry, 0L) > 1 || !entry.isFragment())
            .sorted(
                Comparator.comparing(Entry::pos)
                    .thenComparing(Entry::form)
                    .thenComparing(counts::get, Comparator.reverseOrder())
                    .thenComparing(Entry::lemma))
            .toList());
  }

  /**
   * Returns the lexicon with more words, which replace the entries of their forms and parts of
   * speech.
   */
  LemmaLexicon with(List<Word> more) {
    LemmaLexicon added = learn(more);
    Stream<Entry> kept =
        entries.stream()
            .filter(
                old ->
                    added.withForm(EditScript.lower(old.form)).stream()
                        .noneMatch(e -> e.isFor(old.form, old.pos)));
    return new LemmaLexicon(
        Stream.concat(kept, added.entries.stream())
            .sorted(Comparator.comparing(Entry::pos).thenComparing(Entry::form))
            .toList());
  }

  List<Entry> entries() {
    return entries;
  }

  /** Returns the entries of a form in lower case, however they write it; the usual lemma first. */
  List<Entry> withForm(String lowerCase) {
    return byForm.getOrDefault(lowerCase, List.of());
  }

  /** Returns the entries of a lemma in lower case, however they write it. */
  List<Entry> withLemma(String lowerCase) {
    return byLemma.getOrDefault(lowerCase, List.of());
  }

  /**
   * Reads a lexicon, in which an empty string repeats the last part of speech. From format 3 on, a
   * form is written as a change to the end of the form before it, and a lemma as one to the end of
   * its form.
   */
  static LemmaLexicon read(ModelInput in) {
    List<Entry> entries = new ArrayList<>();
    String pos = "";
    String form = "";
    for (int i = in.readSize(); i > 0; i--) {
      String nextPos = in.readString();
      pos = nextPos.isEmpty() ? pos : nextPos;
      form = in.version() < 3 ? in.readString() : readAfter(form, in);
      String lemma = in.version() < 3 ? in.readString() : readAfter(form, in);
      entries.add(new Entry(form, pos, lemma.isEmpty() || lemma.equals(form) ? form : lemma));
    }
    return new LemmaLexicon(entries);
  }

  private static String readAfter(String model, ModelInput in) {
    return model.substring(0, in.readCount(model.length())).concat(in.readString());
  }

  private static void writeAfter(String model, String text, ModelOutput out) {
    int common = 0;
    while (common < Math.min(model.length(), text.length())
        && model.charAt(common) == text.charAt(common)
        && !Character.isSurrogate(text.charAt(common))) {
      common++;
    }
    out.writeCount(common);
    out.writeString(text.substring(common));
  }

  void write(ModelOutput out) {
    out.writeCount(entries.size());
    String pos = "";
    String form = "";
    for (Entry entry : entries) {
      out.writeString(entry.pos.equals(pos) ? "" : entry.pos);
      writeAfter(form, entry.form, out);
      writeAfter(entry.form, entry.lemma, out);
      form = entry.form;
      pos = entry.pos;
    }
  }
}
