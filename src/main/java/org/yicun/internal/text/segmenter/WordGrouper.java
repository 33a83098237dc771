package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yicun.data.Word;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.learn.linear.Classes;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.text.labeller.Labeller;
import org.yicun.internal.text.labeller.LabellerTrainer;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Task;
import org.yicun.internal.text.segmenter.WordProposals.Proposal;

/**
 * Makes multiword tokens, and words that hold a space, from a sentence's pieces. The treebank gives
 * the proposals, and a classifier accepts or rejects each in its context.
 */
record WordGrouper(WordProposals proposals, Labeller judge) {
  static final Task TASK = new Task(ProposalProperty.values(), Classes.flat(2), (from, to) -> true);

  private static final int ACCEPT = 1;

  static WordGrouper read(ModelInput in) {
    return new WordGrouper(WordProposals.read(in), Labeller.read(in, TASK));
  }

  void write(ModelOutput out) {
    proposals.write(out);
    judge.write(out);
  }

  /** Returns one sample for each proposal about the treebank's sentences. */
  static List<LabellerTrainer.Sample> samples(WordProposals proposals, TrainingText text) {
    List<LabellerTrainer.Sample> samples = new ArrayList<>();
    for (TrainingText.Part part : text.gold()) {
      for (List<Passage.Piece> pieces : part.passage().sentences()) {
        List<Span> spans = Passage.spans(pieces);
        List<String> forms = spans.stream().map(span -> span.of(part.passage().text())).toList();
        for (Proposal proposal : proposals.of(spans, forms, true, part.heldOut())) {
          boolean right = isRight(proposal, pieces.get(proposal.piece()));
          samples.add(new LabellerTrainer.Sample(proposal.table(), new int[] {right ? ACCEPT : 0}));
        }
      }
    }
    return samples;
  }

  private static boolean isRight(Proposal proposal, Passage.Piece piece) {
    if (proposal.words().isEmpty()) {
      return piece.continues();
    }
    String gold = String.join("\t", piece.words().stream().map(Word::form).toList());
    return Expansion.lowerCase(gold)
        .equals(Expansion.lowerCase(String.join("\t", proposal.words())));
  }

  /** Returns a sentence's tokens, among which are multiword tokens only if they are wanted. */
  List<CutToken> group(
      String text, List<Span> spans, boolean multiword, Lexicon lexicon, MultiwordRules rules) {
    List<String> forms = spans.stream().map(span -> span.form(text)).toList();
    BitSet joined = new BitSet();
    Map<Integer, List<String>> expanded = new HashMap<>();
    BitSet ruled = new BitSet();
    for (int i = 0; i < forms.size() && !rules.isEmpty(); i++) {
      List<String> words = mayBeName(forms, i) ? List.of() : rules.wordsOf(forms.get(i));
      if (!words.isEmpty()) {
        ruled.set(i);
        expanded.put(i, words);
      }
    }
    for (Proposal proposal : proposals.of(spans, forms, multiword, lexicon)) {
      int piece = proposal.piece();
      if (ruled.get(piece)
          || (proposal.words().isEmpty() && ruled.get(piece - 1))
          || judge.label(proposal.table(), Crf.Evidence.NONE)[0] != ACCEPT) {
        continue;
      }
      if (proposal.words().isEmpty()) {
        joined.set(proposal.piece());
      } else {
        expanded.putIfAbsent(proposal.piece(), proposal.words());
      }
    }
    List<CutToken> tokens = new ArrayList<>();
    for (int first = 0, end; first < spans.size(); first = end) {
      end = joined.nextClearBit(first + 1);
      List<String> words = new ArrayList<>();
      for (int i = first; i < end; i++) {
        if (i > first && spans.get(i - 1).end() < spans.get(i).begin()) {
          words.add(words.remove(words.size() - 1) + " " + forms.get(i));
        } else if (end == first + 1 && expanded.containsKey(i)) {
          words.addAll(expanded.get(i));
        } else {
          words.add(forms.get(i));
        }
      }
      tokens.add(new CutToken(new Span(spans.get(first).begin(), spans.get(end - 1).end()), words));
    }
    return tokens;
  }

  /** A capital after a word may be a name's, as in "Al Gore", so no rule decides there. */
  private static boolean mayBeName(List<String> forms, int piece) {
    return piece > 0
        && Character.isUpperCase(forms.get(piece).charAt(0))
        && (Character.isLetterOrDigit(forms.get(piece - 1).charAt(0))
            || forms.get(piece - 1).equals(","));
  }
}
