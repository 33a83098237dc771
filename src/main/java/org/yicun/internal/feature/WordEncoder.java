package org.yicun.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;

/** Computes the attributes of words as numbers. All threads may share one. */
public final class WordEncoder {
  private static final String COMMAS = ",，、،､﹐﹑፣";
  private static final int LONGEST_LENGTH = 5;

  /** What the attributes make of a tag, as a coarse one and as a fine one. */
  private record Tag(
      long hash,
      boolean conjunction,
      boolean function,
      long cpos1,
      long cpos2,
      long position5,
      boolean verb,
      boolean modal) {}

  /** A tag reading leaves only the model's own tags, so these are few. */
  private final Map<String, Tag> tags = new ConcurrentHashMap<>();

  private final WordClasses classes;
  private final Attribute[] attributes;

  /** Creates an encoder for the attributes that a model's features read. */
  public WordEncoder(WordClasses classes, Set<Attribute> used) {
    this.classes = classes;
    this.attributes = used.stream().sorted().toArray(Attribute[]::new);
  }

  /** Returns the classes that the encoder was made with. */
  public WordClasses classes() {
    return classes;
  }

  /** Encodes a sentence that has been through a tag reading. */
  public EncodedWords encode(List<Word> words) {
    EncodedWords encoded = new EncodedWords(words.size());
    words.forEach(word -> append(word, encoded));
    return encoded;
  }

  /** Adds one word to a sentence. */
  public void append(Word word, EncodedWords sentence) {
    int position = sentence.grow();
    String form = normalize(word.form());
    Tag tag = tag(word.upos());
    Tag pos = tag(word.xpos());
    for (Attribute attribute : attributes) {
      sentence.set(position, attribute, value(attribute, word, form, tag, pos));
    }
  }

  private Tag tag(@Nullable String given) {
    String name = Objects.requireNonNullElse(given, "");
    Tag tag = tags.get(name);
    if (tag == null) {
      tag =
          new Tag(
              Hashing.of(name),
              classes.conjunctions().contains(name),
              classes.functionWords().contains(name),
              coarsen(name, 1),
              coarsen(name, 2),
              name.length() > 4 ? Hashing.of(name, 4, 5) : Hashing.of(""),
              classes.verbs().contains(name),
              classes.modals().contains(name));
      tags.put(name, tag);
    }
    return tag;
  }

  private long value(Attribute attribute, Word word, String form, Tag tag, Tag pos) {
    return switch (attribute) {
      case FORM -> Hashing.of(form);
      case LEMMA -> Hashing.of(word.lemma() == null ? form : normalize(word.lemma()));
      case MORPHOLOGY -> Hashing.of(Objects.requireNonNullElse(word.features(), ""));
      case CASE -> feature(word, "Case=");
      case AGREEMENT -> Hashing.combine(feature(word, "Gender="), feature(word, "Number="));
      case TAG -> tag.hash();
      case POS -> pos.hash();
      case CPOS1 -> pos.cpos1();
      case CPOS2 -> pos.cpos2();
      case POSITION5 -> pos.position5();
      case FIRST_CHAR -> first(form, 1);
      case FIRST_TWO_CHAR -> first(form, 2);
      case LAST_CHAR -> last(form, 1);
      case LAST_TWO_CHAR -> last(form, 2);
      case LAST_THREE_CHAR -> last(form, 3);
      case PREFIX -> first(form, 5);
      case LENGTH -> 1 + Math.min(LONGEST_LENGTH, form.codePointCount(0, form.length()));
      case SHAPE -> shape(classes.folding().foldWord(word.form()));
      case MARK -> tag.function() ? Hashing.of(form) : tag.hash();
      case IS_VERB -> flag(pos.verb());
      case IS_MODAL -> flag(pos.modal());
      case IS_COMMA -> flag(form.length() == 1 && COMMAS.contains(form));
      case IS_PUNCTUATION -> flag(isPunctuation(form));
      case IS_CONJUNCTION -> flag(tag.conjunction());
      case IS_FUNCTION_WORD -> flag(tag.function());
    };
  }

  private static long flag(boolean value) {
    return value ? EncodedWords.YES : EncodedWords.NO;
  }

  private String normalize(String given) {
    String form = classes.folding().spelling(given);
    char[] changed = null;
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      char plain = Character.isDigit(c) ? '0' : classes.folding().fold(Character.toLowerCase(c));
      if (plain != c) {
        changed = changed == null ? form.toCharArray() : changed;
        changed[i] = plain;
      }
    }
    return changed == null ? form : new String(changed);
  }

  private long coarsen(String pos, int parts) {
    if (!classes.hierarchical()) {
      return first(pos, parts);
    }
    int end = 0;
    for (int i = 0; i < parts && end >= 0; i++) {
      end = pos.indexOf('-', end + 1);
    }
    return Hashing.of(pos, 0, end < 0 ? pos.length() : end);
  }

  private static long first(String text, int characters) {
    int end = 0;
    for (int i = 0; i < characters && end < text.length(); i++) {
      end += Character.charCount(text.codePointAt(end));
    }
    return Hashing.of(text, 0, end);
  }

  private static long last(String text, int characters) {
    int start = text.length();
    for (int i = 0; i < characters && start > 0; i++) {
      start -= Character.charCount(text.codePointBefore(start));
    }
    return Hashing.of(text, start, text.length());
  }

  private static long feature(Word word, String name) {
    String all = Objects.requireNonNullElse(word.features(), "");
    int start = all.indexOf(name);
    int end = all.indexOf('|', start);
    return start < 0 ? Hashing.of("") : Hashing.of(all, start, end < 0 ? all.length() : end);
  }

  private static long shape(String form) {
    return form.isEmpty()
        ? 1
        : Hashing.combine(kind(form.codePointAt(0)), kind(form.codePointBefore(form.length())));
  }

  private static int kind(int character) {
    if (character >= 0x3040 && character <= 0x30FF) {
      // Hiragana, then katakana; both are "other letters" to Unicode, like Han.
      return character < 0x30A0 ? -1 : -2;
    }
    return Character.getType(character);
  }

  private static boolean isPunctuation(String form) {
    for (int i = 0; i < form.length(); i++) {
      int type = Character.getType(form.charAt(i));
      boolean quote =
          type == Character.INITIAL_QUOTE_PUNCTUATION || type == Character.FINAL_QUOTE_PUNCTUATION;
      if (!quote && (type < Character.DASH_PUNCTUATION || type > Character.OTHER_PUNCTUATION)) {
        return false;
      }
    }
    return !form.isEmpty();
  }
}
