package org.yicun.internal.tagset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;

/** The decision, for one input and one model, of which field of a word holds which tag layer. */
public record TagReading(Tagsets tagsets, TagMap map, Field coarse, Field fine) {
  /** The share of words on which derived classes differ from real coarse tags, at the least. */
  private static final double DERIVED_DISAGREEMENT = 0.04;

  /** Real tags may differ from the guess on a word or two of a short text. */
  private static final int FEWEST_DISAGREEMENTS = 3;

  private enum Field {
    UPOS,
    XPOS,
    NEITHER;

    @Nullable String of(Word word) {
      return this == UPOS ? word.upos() : this == XPOS ? word.xpos() : null;
    }
  }

  static TagReading direct(Tagsets tagsets) {
    return new TagReading(tagsets, TagMap.NONE, Field.UPOS, Field.XPOS);
  }

  /** Does the same as {@link #ofForeign}, and fails if no field is mostly known. */
  static TagReading judge(Tagsets tagsets, TagMap map, List<Word> sample) {
    return sample.isEmpty()
        ? direct(tagsets)
        : ofForeign(tagsets, map, sample)
            .orElseThrow(() -> mismatch(tagsets, mapped(tagsets, map, sample)));
  }

  /** Judges other people's tags, whose coarse ones may be DKPro's classes. */
  public static Optional<TagReading> ofForeign(Tagsets tagsets, TagMap map, List<Word> words) {
    List<Word> sample = mapped(tagsets, map, words);
    return assign(tagsets, map, sample)
        .map(
            found ->
                found.isCoarseDerived(sample)
                    ? new TagReading(tagsets, map, Field.NEITHER, found.fine)
                    : found);
  }

  /** Returns the reading of one sentence's tags that Yicun made, whose coarse ones are trusted. */
  public static TagReading ofOwn(Tagsets tagsets, TagMap map, List<Word> words) {
    return assign(tagsets, map, mapped(tagsets, map, words))
        .orElse(new TagReading(tagsets, map, Field.UPOS, Field.XPOS));
  }

  private static List<Word> mapped(Tagsets tagsets, TagMap map, List<Word> words) {
    return words.stream().map(word -> map.apply(word, tagsets)).toList();
  }

  /** Takes the assignment of fields to layers under which most tags are known, if most are. */
  private static Optional<TagReading> assign(Tagsets tagsets, TagMap map, List<Word> sample) {
    int coarseInUpos = known(tagsets.coarse(), Field.UPOS, sample);
    int fineInXpos = known(tagsets.fine(), Field.XPOS, sample);
    int coarseInXpos = known(tagsets.coarse(), Field.XPOS, sample);
    int fineInUpos = known(tagsets.fine(), Field.UPOS, sample);
    if (coarseInUpos + fineInXpos + coarseInXpos + fineInUpos == 0) {
      return Optional.empty();
    }
    return Optional.of(
        coarseInUpos + fineInXpos >= coarseInXpos + fineInUpos
            ? new TagReading(
                tagsets, map, use(Field.UPOS, coarseInUpos), use(Field.XPOS, fineInXpos))
            : new TagReading(
                tagsets, map, use(Field.XPOS, coarseInXpos), use(Field.UPOS, fineInUpos)));
  }

  /** Counts the known tags in a field, or returns 0 unless they are most of the sample. */
  private static int known(Tagset tagset, Field field, List<Word> sample) {
    int count = (int) sample.stream().filter(word -> tagset.find(field.of(word)) != null).count();
    return count * 2 > sample.size() ? count : 0;
  }

  private static Field use(Field field, int known) {
    return known > 0 ? field : Field.NEITHER;
  }

  /**
   * DKPro's coarse classes are spelled like UPOS tags but computed from the fine tag alone, so
   * every auxiliary is a VERB. They show by being a function of the fine tag that often differs
   * from what training saw for the same words. A guess from the form and the fine tag is better.
   */
  private boolean isCoarseDerived(List<Word> sample) {
    Map<String, String> classes = new HashMap<>();
    int disagreements = 0;
    for (Word word : sample) {
      String given = coarse.of(word);
      String fineTag = tagsets.fine().find(fine.of(word));
      if (given != null && fineTag != null) {
        if (!classes.computeIfAbsent(fineTag, tag -> given).equals(given)) {
          return false;
        }
        String expected = tagsets.coarseFromFine().guess(word.form(), fineTag);
        String known = tagsets.coarse().find(given);
        disagreements += known == null ? FEWEST_DISAGREEMENTS : known.equals(expected) ? 0 : 1;
      }
    }
    return disagreements >= Math.max(FEWEST_DISAGREEMENTS, DERIVED_DISAGREEMENT * sample.size());
  }

  private static YicunException mismatch(Tagsets tagsets, List<Word> sample) {
    List<String> found = new ArrayList<>();
    for (Field field : Field.values()) {
      Counts counts = new Counts();
      sample.forEach(word -> counts.add(field.of(word)));
      if (counts.total() * 2 > sample.size()) {
        found.add("[" + Tagset.sample(counts.ranked()) + "]");
      }
    }
    String expected = tagsets.describe();
    return new YicunException(
        found.isEmpty()
            ? "most words have no part-of-speech tag; run a tagger first, with the tagset "
                + expected
            : "wrong tagset: the input has the tags "
                + String.join(" and ", found)
                + ", but the model knows "
                + expected
                + "; a tag map can translate them");
  }

  /** Returns the word with the model's own tags in both fields; an unknown tag becomes null. */
  public Word apply(Word given) {
    Word word = map.apply(given, tagsets);
    return tagsets.complete(
        word, tagsets.coarse().find(coarse.of(word)), tagsets.fine().find(fine.of(word)));
  }

  /** Applies the reading to a sentence. */
  public List<Word> apply(List<Word> words) {
    List<Word> read = new ArrayList<>(words.size());
    for (Word word : words) {
      read.add(apply(word));
    }
    return read;
  }
}
