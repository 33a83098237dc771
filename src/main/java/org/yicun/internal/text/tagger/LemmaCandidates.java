package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.learn.network.FeatureIds;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.text.labeller.Spelling;
import org.yicun.internal.text.tagger.LemmaLexicon.Entry;

/**
 * Proposes the lemmas that a tagged word may have, each with its feature keys. A form that the
 * lexicon has with the word's part of speech gets the lexicon's lemmas. Any other gets the results
 * of the edit scripts that fit it. The features are part of the model format.
 */
final class LemmaCandidates {
  /** A longer form is not edited, and teaches no script. */
  private static final int LONGEST_FORM = 64;

  private static final int FEWEST_FORMS = 2;
  private static final int LONGEST_SUFFIX = 6;

  /** A lemma with the keys of its features. */
  record Candidate(String lemma, int[] keys) {}

  /**
   * What format 3 has added, with features of its own.
   *
   * @param known the lemmas that {@link SilverLemmas} found
   */
  private record Extension(Compounds compounds, FeatureIds known) {}

  private final @Nullable Extension extension;

  private final LemmaLexicon lexicon;

  /** The scripts by the ending that a form must have: their old suffix, or else a last letter. */
  private final Map<String, List<EditScript>> scripts;

  private LemmaCandidates(
      LemmaLexicon lexicon, Map<String, List<EditScript>> scripts, @Nullable FeatureIds known) {
    this.extension = known == null ? null : new Extension(new Compounds(lexicon), known);
    this.lexicon = lexicon;
    this.scripts = scripts;
  }

  /** Collects the scripts that several forms of a lexicon share. */
  static LemmaCandidates learn(LemmaLexicon lexicon, FeatureIds known) {
    LemmaCandidates unedited = new LemmaCandidates(lexicon, Map.of(), known);
    Map<String, SortedMap<EditScript, Integer>> counts = new HashMap<>();
    for (Entry entry : lexicon.entries()) {
      String form = EditScript.lower(entry.form());
      if (isEditable(form) && entry.lemma().length() <= LONGEST_FORM) {
        EditScript script = unedited.script(form, entry.lemma());
        if (script.fits(form) && !script.equals(EditScript.IDENTITY)) {
          int last = form.offsetByCodePoints(form.length(), -1);
          String ending = script.oldSuffix().isEmpty() ? form.substring(last) : script.oldSuffix();
          counts
              .computeIfAbsent(ending, key -> new TreeMap<>(EditScript.ORDER))
              .merge(script, 1, Integer::sum);
        }
      }
    }
    Map<String, List<EditScript>> scripts = new HashMap<>();
    counts.forEach(
        (ending, found) -> {
          found.values().removeIf(count -> count < FEWEST_FORMS);
          if (!found.isEmpty()) {
            scripts.put(ending, List.copyOf(found.keySet()));
          }
        });
    return new LemmaCandidates(lexicon, scripts, known);
  }

  /** Returns the same proposals, with more words in the lexicon. */
  LemmaCandidates with(List<Word> more) {
    return new LemmaCandidates(
        lexicon.with(more), scripts, extension == null ? null : extension.known);
  }

  /** Returns the script from a form to a lemma. Letter case and the marks of a compound aside. */
  EditScript script(String form, String lemma) {
    if (form.length() > LONGEST_FORM || lemma.length() > LONGEST_FORM) {
      return EditScript.IDENTITY;
    }
    String joined =
        extension == null || form.equals(lemma) ? lemma : extension.compounds.joined(lemma);
    return EditScript.between(EditScript.lower(form), EditScript.lower(joined));
  }

  /** Returns the script of each entry of the lexicon. */
  Stream<EditScript> allScripts() {
    return lexicon.entries().stream().map(entry -> script(entry.form(), entry.lemma()));
  }

  /** Numbers, punctuation and addresses are their own lemmas, unless the lexicon knows better. */
  private static boolean isEditable(String form) {
    return form.length() <= LONGEST_FORM
        && form.codePoints().anyMatch(Character::isLetter)
        && !form.contains("://")
        && !form.startsWith("www.")
        && form.indexOf('@') < 0;
  }

  /** Returns the lemmas that the lexicon has for a word's form and part of speech. */
  List<String> listed(Word word) {
    String pos = LemmaLexicon.posOf(word);
    List<String> lemmas = new ArrayList<>(1);
    for (Entry entry : lexicon.withForm(EditScript.lower(word.form()))) {
      if (entry.isFor(word.form(), pos)) {
        lemmas.add(entry.lemma());
      }
    }
    return lemmas;
  }

  /** Describes the listed lemmas of a sentence's word by its tags and its neighbours. */
  List<Candidate> inContext(List<String> listed, List<Word> sentence, int index) {
    Word word = sentence.get(index);
    List<Candidate> candidates = new ArrayList<>();
    for (String lemma : listed) {
      long pair = Hashing.combine(hash(EditScript.lower(word.form())), hash(lemma));
      Keys keys = new Keys(-1);
      keys.add(candidates.size(), 0);
      keys.add(pair, tags(word));
      keys.add(hash(lemma), tags(word));
      keys.add(new Spelling(lemma).shape(), Hashing.combine(tags(word), index == 0 ? 1 : 0));
      for (int offset : new int[] {-1, 1, 2}) {
        boolean exists = index + offset >= 0 && index + offset < sentence.size();
        keys.add(pair, exists ? tags(sentence.get(index + offset)) : 0);
        keys.add(pair, exists ? hash(sentence.get(index + offset).form()) : 0);
      }
      candidates.add(new Candidate(lemma, keys.toArray()));
    }
    return candidates;
  }

  /**
   * Returns at least one lemma for a word, as if the lexicon lacked its form with its part of
   * speech. So in training every word of the lexicon is an example of an unknown one.
   */
  List<Proposal> guessed(Word word) {
    String form = word.form();
    String lower = EditScript.lower(form);
    if (lexicon.entries().isEmpty() || !isEditable(lower)) {
      return List.of(new Proposal(form, EditScript.IDENTITY, 0));
    }
    Map<String, Proposal> lemmas = new LinkedHashMap<>();
    addCasings(form, EditScript.IDENTITY, lemmas);
    for (int start = lower.length() - 1; start > 0; start--) {
      for (EditScript script : scripts.getOrDefault(lower.substring(start), List.of())) {
        if (script.fits(lower)) {
          addCasings(form, script, lemmas);
        }
      }
    }
    for (Entry entry : lexicon.withForm(lower)) {
      if (!entry.isFor(form, LemmaLexicon.posOf(word)) && entry.lemma().length() <= LONGEST_FORM) {
        lemmas.computeIfAbsent(
            entry.lemma(), lemma -> new Proposal(lemma, script(lower, lemma), 0));
      }
    }
    if (extension != null) {
      extension.compounds.propose(word, lemmas);
    }
    return List.copyOf(lemmas.values());
  }

  /** Adds a script's result in the form's own case, in lower case and capitalized. */
  private static void addCasings(String form, EditScript script, Map<String, Proposal> lemmas) {
    String kept = script.apply(form);
    String lower = EditScript.lower(kept);
    Function<String, Proposal> proposal = lemma -> new Proposal(lemma, script, 0);
    lemmas.computeIfAbsent(kept, proposal);
    lemmas.computeIfAbsent(lower, proposal);
    if (!lower.equals(kept) || script.equals(EditScript.IDENTITY)) {
      lemmas.computeIfAbsent(Character.toTitleCase(lower.charAt(0)) + lower.substring(1), proposal);
    }
  }

  /** Describes a proposal for an unknown word. */
  Candidate describe(Word word, boolean startsSentence, Proposal proposal) {
    EditScript script = proposal.script();
    String lemma = proposal.lemma();
    String form = EditScript.lower(word.form());
    String lower = EditScript.lower(lemma);
    long pos = hash(LemmaLexicon.posOf(word));
    long tags = tags(word);
    long edit = hash(script.oldPrefix() + ">" + script.newPrefix());
    edit = Hashing.combine(edit, hash(script.oldSuffix() + ">" + script.newSuffix()));
    long shape = new Spelling(word.form()).shape();
    long casing = Hashing.combine(casing(word.form()), casing(lemma));
    casing = Hashing.combine(casing, word.form().startsWith(lemma) ? 1 : 0);
    long unchanged = script.equals(EditScript.IDENTITY) ? 1 : 0;
    long sameForm = evidence(lexicon.withForm(form), word, lemma);
    long sameLemma = evidence(lexicon.withLemma(lower), word, lemma);

    Keys keys = new Keys(1);
    keys.add(edit, 0).add(edit, pos).add(edit, tags).add(edit, shape);
    keys.add(unchanged, tags).add(unchanged, Hashing.combine(pos, shape));
    keys.add(edit, hash(form.substring(0, Math.min(2, form.length()))));
    keys.add(casing, startsSentence ? pos : ~pos).add(casing, tags);
    keys.add(casing, Hashing.combine(shape, pos));
    keys.add(sameForm, unchanged).add(sameForm, pos).add(sameForm, casing);
    keys.add(sameLemma, unchanged).add(sameLemma, pos).add(sameLemma, edit);
    keys.add(sameLemma, Math.min(lower.length(), LONGEST_SUFFIX));
    keys.add(knownEnding(lower, word), unchanged);
    keys.add(Math.min(lower.length(), LONGEST_SUFFIX), unchanged);
    for (int length = 1; length <= LONGEST_SUFFIX; length++) {
      long formEnd = hash(form.substring(Math.max(0, form.length() - length)));
      long lemmaEnd = hash(lower.substring(Math.max(0, lower.length() - length)));
      keys.add(edit, formEnd).add(pos, lemmaEnd);
      if (length <= 3) {
        keys.add(Hashing.combine(edit, tags), formEnd);
      }
    }
    if (extension != null) {
      long known =
          extension.known.find(SilverLemmas.key(lower, LemmaLexicon.posOf(word))) < 0
              ? 0
              : 1 + unchanged;
      keys.add(known, pos)
          .add(known, sameLemma)
          .add(known, Math.min(lower.length(), LONGEST_SUFFIX));
      keys.add(proposal.compound(), 0).add(proposal.compound(), pos);
    }
    return new Candidate(lemma, keys.toArray());
  }

  /**
   * Returns bits for whether some entries have the lemma: in any case or in this one, and with any
   * part of speech or with the word's. The word's own entries do not count.
   */
  private static int evidence(List<Entry> entries, Word word, String lemma) {
    String pos = LemmaLexicon.posOf(word);
    int bits = 0;
    for (Entry entry : entries) {
      if (!entry.isFor(word.form(), pos) && entry.lemma().equalsIgnoreCase(lemma)) {
        int found = entry.lemma().equals(lemma) ? 0b11 : 0b01;
        bits |= entry.pos().equals(pos) ? found << 2 : found;
      }
    }
    return bits;
  }

  /**
   * Returns the length of the longest known lemma that ends this one, as a compound's head does.
   */
  private int knownEnding(String lemma, Word word) {
    for (int start = 2; start <= lemma.length() - 3; start++) {
      String head = lemma.substring(start);
      if (evidence(lexicon.withLemma(head), word, head) >> 2 != 0) {
        return Math.min(head.length(), LONGEST_SUFFIX);
      }
    }
    return 0;
  }

  /** Returns bits for a capital at the start, a later capital, and any letter in lower case. */
  private static int casing(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      bits |= Character.isUpperCase(letter) ? (i == 0 ? 1 : 2) : 0;
      bits |= Character.isLowerCase(letter) ? 4 : 0;
    }
    return bits;
  }

  private static long tags(Word word) {
    long tags = hash(LemmaLexicon.posOf(word));
    tags = Hashing.combine(tags, hash(Objects.requireNonNullElse(word.xpos(), "")));
    return Hashing.combine(tags, hash(Objects.requireNonNullElse(word.features(), "")));
  }

  private static long hash(String text) {
    return Hashing.of(text);
  }

  /** Makes a key of each pair of values, and of the pair's place in the list. */
  private static final class Keys {
    private static final int MOST = 40;

    private final int[] keys = new int[MOST];
    private final int step;
    private int count;

    /** Lists with another step have other keys. */
    Keys(int step) {
      this.step = step;
    }

    Keys add(long first, long second) {
      long place = Hashing.combine(0, (count + 1L) * step);
      keys[count++] = (int) Hashing.combine(Hashing.combine(place, first), second);
      return this;
    }

    int[] toArray() {
      return Arrays.copyOf(keys, count);
    }
  }

  static LemmaCandidates read(ModelInput in) {
    LemmaLexicon lexicon = LemmaLexicon.read(in);
    Map<String, List<EditScript>> scripts = new HashMap<>();
    for (int i = in.readSize(); i > 0; i--) {
      List<EditScript> found = new ArrayList<>();
      scripts.put(in.readString(), found);
      for (int j = in.readSize(); j > 0; j--) {
        found.add(EditScript.read(in));
      }
    }
    boolean isExtended = in.version() > 2 && in.readCount(1) == 1;
    return new LemmaCandidates(lexicon, scripts, isExtended ? FeatureIds.read(in) : null);
  }

  void write(ModelOutput out) {
    lexicon.write(out);
    out.writeCount(scripts.size());
    new TreeMap<>(scripts)
        .forEach(
            (ending, found) -> {
              out.writeString(ending);
              out.writeCount(found.size());
              found.forEach(script -> script.write(out));
            });
    out.writeCount(extension == null ? 0 : 1);
    if (extension != null) {
      extension.known.write(out);
    }
  }
}
