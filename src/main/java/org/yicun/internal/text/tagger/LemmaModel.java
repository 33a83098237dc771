package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.yicun.data.Word;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.text.tagger.LemmaCandidates.Candidate;

/**
 * Gives tagged words their lemmas. {@link LemmaCandidates} proposes them, from the training lexicon
 * or from edit scripts, and a log-linear model chooses, together with a network that scores the
 * scripts if there is one. It is immutable.
 */
final class LemmaModel {
  /** In Chinese, fewer than one in so many lemmas differ from their forms. */
  private static final int UNINFLECTED = 50;

  /** Bounds the memory of training. */
  private static final int MOST_CHOICES = 150_000;

  /** The most words that silver text adds to the lexicon. */
  private static final int MOST_EXCEPTIONS = 10_000;

  /** The weight of the network's log probabilities beside the log-linear model's. */
  private static final float NETWORK_WEIGHT = 0.5f;

  /** A script that the network puts so far behind another that fits is not worth describing. */
  private static final float HOPELESS = 10;

  /** A network's scores for the scripts of a sentence's words. */
  @FunctionalInterface
  interface ScriptScores {
    /** The scores where there is no such network. */
    ScriptScores NONE = (word, script) -> 0;

    float of(int word, EditScript script);
  }

  private final LemmaCandidates candidates;
  private final CandidateRanker ranker;

  private LemmaModel(LemmaCandidates candidates, CandidateRanker ranker) {
    this.candidates = candidates;
    this.ranker = ranker;
  }

  /**
   * Learns from the words that have a lemma. If most are written in ideographs and hardly any is
   * inflected, as in Chinese, it learns nothing, and so every lemma is the form.
   */
  static LemmaModel train(List<List<Word>> sentences, Supplier<SilverLemmas> silver, long seed) {
    List<Word> words =
        sentences.stream().flatMap(List::stream).filter(word -> word.lemma() != null).toList();
    long changed = words.stream().filter(word -> !word.form().equals(word.lemma())).count();
    long ideographic =
        words.stream()
            .filter(w -> w.form().codePoints().anyMatch(Character::isIdeographic))
            .count();
    boolean inflects = changed * UNINFLECTED >= words.size() || 2 * ideographic < words.size();
    SilverLemmas seen = inflects ? silver.get() : new SilverLemmas(Silver.NONE, word -> word);
    LemmaCandidates candidates =
        LemmaCandidates.learn(LemmaLexicon.learn(inflects ? words : List.of()), seen.known());
    CandidateRanker ranker =
        CandidateRanker.train(inflects ? choices(sentences, candidates) : List.of(), seed);
    LemmaModel ofTreebank = new LemmaModel(candidates, ranker);
    List<Word> exceptions =
        seen.settled().stream()
            .filter(word -> candidates.listed(word).isEmpty())
            .filter(
                word ->
                    !ofTreebank
                        .lemma(List.of(word), 0, ScriptScores.NONE)
                        .equalsIgnoreCase(word.lemma()))
            .limit(MOST_EXCEPTIONS)
            .toList();
    return new LemmaModel(candidates.with(exceptions), ranker);
  }

  /** Returns the model in which some words' lemmas replace those that their forms had. */
  LemmaModel correctedBy(List<Word> words) {
    List<Word> known =
        words.stream()
            .filter(word -> word.lemma() != null && !LemmaLexicon.posOf(word).isEmpty())
            .toList();
    boolean isNeeded =
        known.stream()
            .anyMatch(word -> !lemma(List.of(word), 0, ScriptScores.NONE).equals(word.lemma()));
    return isNeeded ? new LemmaModel(candidates.with(known), ranker) : this;
  }

  /** Returns the scripts for a network to choose among. */
  LemmaRules rules() {
    return LemmaRules.learn(candidates.allScripts());
  }

  /** Returns the script that gives a word its lemma. */
  EditScript script(String form, String lemma) {
    return candidates.script(form, lemma);
  }

  /** Makes a choice of each distinct word, and of each occurrence of a form with several lemmas. */
  private static List<CandidateRanker.Choice> choices(
      List<List<Word>> sentences, LemmaCandidates candidates) {
    List<CandidateRanker.Choice> choices = new ArrayList<>();
    Set<Word> seen = new HashSet<>();
    for (List<Word> sentence : sentences) {
      for (int i = 0; i < sentence.size() && choices.size() < MOST_CHOICES; i++) {
        Word word = sentence.get(i);
        if (word.lemma() == null) {
          continue;
        }
        List<String> listed = candidates.listed(word);
        if (listed.size() > 1) {
          addChoice(candidates.inContext(listed, sentence, i), word, choices);
        }
        if (seen.add(word)) {
          boolean isFirst = i == 0;
          addChoice(
              candidates.guessed(word).stream()
                  .map(p -> candidates.describe(word, isFirst, p))
                  .toList(),
              word,
              choices);
        }
      }
    }
    return choices;
  }

  private static void addChoice(
      List<Candidate> options, Word word, List<CandidateRanker.Choice> choices) {
    int right = options.stream().map(Candidate::lemma).toList().indexOf(word.lemma());
    if (right >= 0 && options.size() > 1) {
      int[][] keys = options.stream().map(Candidate::keys).toArray(int[][]::new);
      choices.add(new CandidateRanker.Choice(keys, right));
    }
  }

  /** Returns the lemma of one word of a tagged sentence. */
  String lemma(List<Word> sentence, int index, ScriptScores network) {
    Word word = sentence.get(index);
    List<String> listed = candidates.listed(word);
    if (listed.size() == 1) {
      return listed.get(0);
    }
    List<Proposal> proposals =
        listed.isEmpty()
            ? candidates.guessed(word)
            : listed.stream().map(l -> new Proposal(l, script(word.form(), l), 0)).toList();
    if (proposals.size() == 1) {
      return proposals.get(0).lemma();
    }
    List<Candidate> inContext = candidates.inContext(listed, sentence, index);
    float[] ofScripts = new float[proposals.size()];
    float likeliest = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < ofScripts.length; i++) {
      EditScript script = proposals.get(i).script();
      ofScripts[i] =
          i > 0 && script.equals(proposals.get(i - 1).script())
              ? ofScripts[i - 1]
              : network.of(index, script);
      likeliest = Math.max(likeliest, ofScripts[i]);
    }
    String best = word.form();
    float bestScore = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < ofScripts.length; i++) {
      if (ofScripts[i] > likeliest - HOPELESS) {
        Candidate candidate =
            listed.isEmpty()
                ? candidates.describe(word, index == 0, proposals.get(i))
                : inContext.get(i);
        float score = ranker.score(candidate.keys()) + NETWORK_WEIGHT * ofScripts[i];
        if (score > bestScore) {
          best = candidate.lemma();
          bestScore = score;
        }
      }
    }
    return best;
  }

  static LemmaModel read(ModelInput in) {
    return new LemmaModel(LemmaCandidates.read(in), CandidateRanker.read(in));
  }

  void write(ModelOutput out) {
    candidates.write(out);
    ranker.write(out);
  }
}
