package org.yicun.internal.text.segmenter;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.yicun.internal.feature.TemplateFile;

/**
 * The words that the cutting rules know in one language, with the conventions that a model follows.
 * The words come from the resource {@code words-LANGUAGE.txt} beside this class. A language without
 * one gets the rules that need no words.
 */
public final class WordLists {
  private static final Pattern CODE = Pattern.compile("[a-z]{2,3}");

  /** The languages that had lists before format 3. */
  private static final Set<String> FIRST_LANGUAGES = Set.of("en", "ja", "pt", "zh");

  private final Map<WordList, List<String>> items;
  private final Map<WordList, Set<String>> lists;
  private final Set<Convention> conventions = EnumSet.noneOf(Convention.class);

  /** Reads the lists of a language, whose code may have a region and capitals, or be empty. */
  public WordLists(String language, Set<Convention> conventions) {
    this(new EnumMap<>(WordList.class), new EnumMap<>(WordList.class), conventions);
    String resource = "words-" + code(language) + ".txt";
    if (!CODE.matcher(code(language)).matches() || WordLists.class.getResource(resource) == null) {
      return;
    }
    TemplateFile file = new TemplateFile(WordLists.class, resource);
    for (WordList list : WordList.values()) {
      items.put(list, file.groupOrNone(list.name().toLowerCase(Locale.ROOT).replace('_', '-')));
      Set<String> words = new HashSet<>();
      for (String word : items(list)) {
        words.add(word);
        words.add(Character.toUpperCase(word.charAt(0)) + word.substring(1));
      }
      lists.put(list, words);
    }
  }

  private WordLists(
      Map<WordList, List<String>> items,
      Map<WordList, Set<String>> lists,
      Set<Convention> conventions) {
    this.items = items;
    this.lists = lists;
    this.conventions.addAll(conventions);
  }

  /** Returns the lists with which a model of format 1 or 2 cuts text as it always did. */
  static WordLists beforeFormat3(String language) {
    return new WordLists(
        FIRST_LANGUAGES.contains(code(language)) ? language : "", Set.of(Convention.ABBREVIATIONS));
  }

  private static String code(String language) {
    return language.toLowerCase(Locale.ROOT).split("[-_]", -1)[0];
  }

  /** Returns the same words with other conventions. */
  WordLists following(Set<Convention> others) {
    return new WordLists(items, lists, others);
  }

  boolean follows(Convention convention) {
    return conventions.contains(convention);
  }

  /** Returns a list's items as the file has them. */
  List<String> items(WordList list) {
    return items.getOrDefault(list, List.of());
  }

  /** Returns a list's words, each as the file has it and with a capital first letter. */
  private Set<String> get(WordList list) {
    return lists.getOrDefault(list, Set.of());
  }

  /** Tells whether a text ends with one of a list's words. */
  boolean hasEndOf(WordList list, String text) {
    return get(list).stream().anyMatch(text::endsWith);
  }

  boolean hasStartOf(WordList list, String text) {
    return get(list).stream().anyMatch(text::startsWith);
  }

  boolean lacks(WordList list) {
    return get(list).isEmpty();
  }

  boolean has(WordList list, String word) {
    return get(list).contains(word);
  }
}
