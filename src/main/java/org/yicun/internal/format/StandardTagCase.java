package org.yicun.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Brackets;

/**
 * Reads the tags and categories of a standard set in capitals, whatever case the file has them in:
 * features, head rules and scores know them by name. Other sets, in which case may matter, stay as
 * they are. The first thousand words decide which it is.
 */
final class StandardTagCase implements SentenceReader {
  private static final int SAMPLE_SIZE = 1000;

  /** Other sets share some names with the standard ones, but not on this share of words. */
  private static final double STANDARD_SHARE = 0.9;

  private final SentenceReader source;
  private final BooleanSupplier pauses;
  private final Deque<Sentence> ahead = new ArrayDeque<>();
  private boolean sampled;
  private boolean coarse;
  private boolean fine;
  private boolean categories;

  /** The sample also ends where a live input pauses. */
  StandardTagCase(SentenceReader source, BooleanSupplier pauses) {
    this.pauses = pauses;
    this.source = source;
  }

  @Override
  public @Nullable Sentence next() {
    if (!sampled) {
      sample();
    }
    Sentence sentence = ahead.isEmpty() ? source.next() : ahead.remove();
    if (sentence == null) {
      return null;
    }
    Brackets tree = sentence.tree();
    if (tree != null && categories) {
      sentence = sentence.withTree(new Brackets(tree.size(), map(tree.phrases(), this::respell)));
    }
    List<Word> words = map(sentence.words(), this::respell);
    return words.equals(sentence.words()) ? sentence : ConllExtras.respelled(sentence, words);
  }

  private void sample() {
    sampled = true;
    List<Word> words = new ArrayList<>();
    List<Phrase> phrases = new ArrayList<>();
    while (words.size() < SAMPLE_SIZE && ahead.size() < SAMPLE_SIZE) {
      Sentence sentence = !ahead.isEmpty() && pauses.getAsBoolean() ? null : source.next();
      if (sentence == null) {
        break;
      }
      ahead.add(sentence);
      words.addAll(sentence.words());
      phrases.addAll(sentence.tree() == null ? List.of() : sentence.requireTree().phrases());
    }
    coarse = mostly(words.stream().map(Word::upos), StandardTags::isTag);
    fine = mostly(words.stream().map(Word::xpos), StandardTags::isTag);
    categories = mostly(phrases.stream().map(Phrase::label), StandardTags::isCategory);
  }

  private static boolean mostly(Stream<@Nullable String> values, Predicate<String> isStandard) {
    return values
            .filter(Objects::nonNull)
            .mapToInt(v -> isStandard.test(v) ? 1 : 0)
            .average()
            .orElse(0)
        >= STANDARD_SHARE;
  }

  private Word respell(Word word) {
    return new Word(
        word.form(),
        coarse ? respell(word.upos()) : word.upos(),
        fine ? respell(word.xpos()) : word.xpos(),
        word.lemma(),
        word.features());
  }

  /** Tells whether two words differ at most in what this class respells. */
  static boolean isSameWord(Word first, Word second) {
    return Objects.equals(respell(first.upos()), respell(second.upos()))
        && Objects.equals(respell(first.xpos()), respell(second.xpos()))
        && Objects.equals(first.lemma(), second.lemma())
        && Objects.equals(first.features(), second.features());
  }

  private static @Nullable String respell(@Nullable String tag) {
    if (tag == null) {
      return null;
    }
    // This runs for every word, and most tags have no small letter.
    for (int i = 0; i < tag.length(); i++) {
      if (tag.charAt(i) >= 'a' && tag.charAt(i) <= 'z') {
        return StandardTags.isTag(tag) ? StandardTags.upper(tag) : tag;
      }
    }
    return tag;
  }

  private Phrase respell(Phrase phrase) {
    return StandardTags.isCategory(phrase.label())
        ? new Phrase(StandardTags.upper(phrase.label()), phrase.first(), phrase.last())
        : phrase;
  }

  private static <T> List<T> map(List<T> items, UnaryOperator<T> change) {
    List<T> changed = new ArrayList<>(items);
    changed.replaceAll(change);
    return changed;
  }
}
