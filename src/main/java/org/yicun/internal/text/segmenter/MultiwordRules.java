package org.yicun.internal.text.segmenter;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Spelling;

/**
 * Finds the words of a multiword token by a language's {@link WordList#CONTRACTIONS} and {@link
 * WordList#CLITICS}, which reach the tokens that its treebank lacks.
 */
final class MultiwordRules {
  private static final int LONGEST_TOKEN = 40;
  private static final Pattern GROUP = Pattern.compile("(~?)\\$(\\d)");
  private static final Pattern STRESS = Pattern.compile("[\u0301\u0302]");
  private static final int MULTIWORD = Lexicon.classOfTags(List.of(Passage.MULTIWORD));

  /** The classes of the words that can be verbs. */
  private static final Set<Integer> VERBS =
      Stream.of(
              "VERB",
              "AUX",
              "AUX VERB",
              "NOUN VERB",
              "ADJ VERB",
              "AUX NOUN VERB",
              "AUX NOUN",
              Passage.MULTIWORD + " VERB")
          .map(tags -> Lexicon.classOfTags(List.of(tags.split(" "))))
          .collect(Collectors.toUnmodifiableSet());

  /** A pattern, the words that it gives, and a word that must be a known verb, or nothing. */
  private record Rule(Pattern token, List<String> words, String verb) {}

  private final Map<String, List<String>> contractions = new HashMap<>();
  private final List<Rule> clitics = new ArrayList<>();
  private final Lexicon lexicon;

  /** Reads a language's rules, of which there are none unless the model follows them. */
  MultiwordRules(WordLists words, Lexicon lexicon) {
    this.lexicon = lexicon;
    if (words.follows(Convention.MULTIWORD_RULES)) {
      for (String item : words.items(WordList.CONTRACTIONS)) {
        String[] parts = item.split("=", -1);
        contractions.put(parts[0], List.of(parts[1].split("\\+")));
      }
      String pronoun = "(" + String.join("|", words.items(WordList.PRONOUNS)) + ")";
      for (String item : words.items(WordList.CLITICS)) {
        String[] parts = (item + "=").split("=", -1);
        clitics.add(
            new Rule(
                Pattern.compile(parts[0].replace("@", pronoun)),
                List.of(parts[1].split("\\+")),
                parts[2]));
      }
    }
  }

  boolean isEmpty() {
    return contractions.isEmpty() && clitics.isEmpty();
  }

  /** Returns the words of a token, or none if no rule takes it for a multiword token. */
  List<String> wordsOf(String token) {
    if (isEmpty() || token.length() > LONGEST_TOKEN) {
      return List.of();
    }
    String form = Expansion.lowerCase(token);
    List<String> words = contractions.get(form);
    words = words == null ? withClitics(form) : words;
    if (words.size() < 2) {
      return List.of();
    }
    return Expansion.of(form, words).apply(token);
  }

  /** A known word is left whole, unless both it and its first part are verbs. */
  private List<String> withClitics(String form) {
    int own = clitics.isEmpty() ? MULTIWORD : classOf(form);
    boolean isNew = own == Lexicon.UNKNOWN || own == MULTIWORD;
    for (Rule rule : isNew || VERBS.contains(own) ? clitics : List.<Rule>of()) {
      Matcher match = rule.token.matcher(form);
      if (match.matches()
          && (rule.verb.isEmpty() ? isNew : VERBS.contains(classOf(fill(rule.verb, match))))) {
        return rule.words.stream().map(w -> fill(w, match)).filter(w -> !w.isEmpty()).toList();
      }
    }
    return List.of();
  }

  private int classOf(String word) {
    return lexicon.classOf(new Spelling(word).key());
  }

  /** Puts in the groups of a match. After a tilde, a group loses the accents that mark stress. */
  private static String fill(String template, Matcher match) {
    return GROUP
        .matcher(template)
        .replaceAll(
            place -> {
              String group = match.group(Integer.parseInt(place.group(2)));
              String text = group == null ? "" : group;
              return Matcher.quoteReplacement(place.group(1).isEmpty() ? text : unstressed(text));
            });
  }

  private static String unstressed(String text) {
    String letters = STRESS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    return Normalizer.normalize(letters, Normalizer.Form.NFC);
  }

  /**
   * Keeps whole each word of a chunk that a rule expands, so that the tokenizer leaves it. Where
   * the rules know the clitics, it may cut only those runs of letters that the treebank does.
   */
  void settle(Graphemes text, Span chunk, Lexicon divided, Boundaries boundaries) {
    for (int first = chunk.begin(), end; first < chunk.end(); first = Math.max(end, first + 1)) {
      end = first;
      while (end < chunk.end()
          && (end == first || !boundaries.isCut(end))
          && (Character.isLetterOrDigit(text.base(end))
              || (end > first && isLink(text, end, chunk.end())))) {
        end++;
      }
      String word = text.spelling(first, end);
      if (!wordsOf(word).isEmpty()) {
        boundaries.makeSpan(first, end);
      } else if (!clitics.isEmpty()
          && text.isLetters(first, end)
          && divided.classOf(new Spelling(word).key()) == Lexicon.UNKNOWN) {
        boundaries.keepWhole(first, end);
      }
    }
  }

  private static boolean isLink(Graphemes text, int at, int limit) {
    return "-'’·".indexOf(text.base(at)) >= 0
        && at + 1 < limit
        && Character.isLetterOrDigit(text.base(at + 1));
  }
}
