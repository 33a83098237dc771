package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.text.tagger.LemmaLexicon.Entry;

/**
 * Proposes the lemmas of compounds, from what a lexicon knows of their parts. Some treebanks put a
 * mark between the parts of a lemma, as in the Finnish {@code kirja#kauppa}.
 */
final class Compounds {
  private static final int SHORTEST_MODIFIER = 2;
  private static final int SHORTEST_HEAD = 3;
  private static final int LONGEST_HEAD = 7;

  /** A treebank marks its compounds if one in so many of its lemmas has the mark. */
  private static final int MARKED_SHARE = 100;

  private final LemmaLexicon lexicon;
  private final String mark;

  /** The entries of the marked lemmas, by the lemma without its marks and in lower case. */
  private final Map<String, List<Entry>> byJoined = new HashMap<>();

  /** For what stands before a lemma's last mark, the number of entries. */
  private final Map<String, Integer> modifiers = new HashMap<>();

  Compounds(LemmaLexicon lexicon) {
    this.lexicon = lexicon;
    this.mark =
        Stream.of("#", "_")
            .filter(
                m ->
                    lexicon.entries().stream().filter(e -> isMarked(e, m)).count() * MARKED_SHARE
                        > lexicon.entries().size())
            .findFirst()
            .orElse("");
    for (Entry entry : mark.isEmpty() ? List.<Entry>of() : lexicon.entries()) {
      if (isMarked(entry, mark)) {
        String lemma = EditScript.lower(entry.lemma());
        byJoined.computeIfAbsent(joined(lemma), key -> new ArrayList<>(1)).add(entry);
        modifiers.merge(joined(lemma.substring(0, lemma.lastIndexOf(mark))), 1, Integer::sum);
      }
    }
  }

  private static boolean isMarked(Entry entry, String mark) {
    return entry.lemma().indexOf(mark) > 0 && !entry.form().contains(mark);
  }

  /** Returns a lemma without the marks between its parts. */
  String joined(String lemma) {
    return mark.isEmpty() || lemma.indexOf(mark) <= 0 ? lemma : lemma.replace(mark, "");
  }

  /** Adds to a word's proposals, and says of each that it finds what kind of compound it is. */
  void propose(Word word, Map<String, Proposal> proposals) {
    inflectAsTheHead(word, proposals);
    if (!mark.isEmpty()) {
      List.copyOf(proposals.values()).forEach(plain -> markParts(word, plain, proposals));
    }
  }

  private void inflectAsTheHead(Word word, Map<String, Proposal> proposals) {
    String form = EditScript.lower(word.form());
    String pos = LemmaLexicon.posOf(word);
    for (int start = SHORTEST_MODIFIER; start <= form.length() - SHORTEST_HEAD; start++) {
      for (Entry head : lexicon.withForm(form.substring(start))) {
        if (head.pos().equals(pos)) {
          String ending = joined(EditScript.lower(head.lemma()));
          EditScript script = EditScript.between(form, form.substring(0, start) + ending);
          int kind = Math.min(LONGEST_HEAD, form.length() - start);
          for (String modifier : List.of(word.form(), form)) {
            String lemma = modifier.substring(0, start) + ending;
            proposals.put(lemma, new Proposal(lemma, script, kind));
          }
          return;
        }
      }
    }
  }

  private void markParts(Word word, Proposal plain, Map<String, Proposal> proposals) {
    String lemma = EditScript.lower(plain.lemma());
    String pos = LemmaLexicon.posOf(word);
    int own = 0;
    for (Entry entry : byJoined.getOrDefault(lemma, List.of())) {
      if (entry.isFor(word.form(), pos)) {
        own++;
      } else {
        proposals.put(entry.lemma(), new Proposal(entry.lemma(), plain.script(), -1));
      }
    }
    for (int start = SHORTEST_MODIFIER; start <= lemma.length() - SHORTEST_HEAD; start++) {
      String modifier = lemma.substring(0, start);
      int evidence = lexicon.withLemma(lemma.substring(start)).isEmpty() ? 0 : 1;
      evidence |= modifiers.getOrDefault(modifier, 0) > own ? 2 : 0;
      if (evidence > 0) {
        evidence |=
            lexicon.withForm(modifier).isEmpty() && lexicon.withLemma(modifier).isEmpty() ? 0 : 4;
        int cut = modifier.endsWith("-") ? start - 1 : start;
        String marked = plain.lemma().substring(0, cut) + mark + plain.lemma().substring(start);
        int shorter = Math.min(LONGEST_HEAD, Math.min(start, lemma.length() - start));
        proposals.putIfAbsent(marked, new Proposal(marked, plain.script(), 8 * evidence + shorter));
      }
    }
  }
}
