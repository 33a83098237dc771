package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.yicun.data.Word;
import org.yicun.internal.learn.crf.Crf;
import org.yicun.internal.learn.linear.Classes;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.text.labeller.Labeller;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Task;

/**
 * The tagger of model format 1: a CRF over pairs of tags, with a network's scores added. It is read
 * and run, but no longer trained.
 */
record CrfTagger(List<TagPair> pairs, Lexicon lexicon, Labeller labeller) implements Tagger {
  static CrfTagger read(ModelInput in) {
    List<TagPair> pairs = new ArrayList<>();
    for (int i = in.readCount(Crf.MOST_STATES); i > 0; i--) {
      pairs.add(TagPair.read(in));
    }
    in.require(!pairs.isEmpty(), "it has no tags");
    return new CrfTagger(List.copyOf(pairs), Lexicon.read(in), Labeller.read(in, task(pairs)));
  }

  /** Returns the task of choosing among sorted pairs. Those with the same UPOS share weights. */
  private static Task task(List<TagPair> pairs) {
    List<String> coarse = pairs.stream().map(TagPair::upos).distinct().toList();
    Classes states =
        coarse.size() == pairs.size() || coarse.size() == 1
            ? Classes.flat(pairs.size())
            : Classes.grouped(pairs.stream().mapToInt(p -> coarse.indexOf(p.upos())).toArray());
    return new Task(WordProperty.values(), states, (from, to) -> true);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeCount(pairs.size());
    pairs.forEach(pair -> pair.write(out));
    lexicon.write(out);
    labeller.write(out);
  }

  @Override
  public boolean needsXpos() {
    return labeller.reads(WordProperty.GIVEN);
  }

  @Override
  public List<List<Word>> tag(
      List<List<Word>> sentences,
      BiFunction<List<Word>, LemmaModel.ScriptScores, List<Word>> finish) {
    return sentences.stream()
        .map(s -> finish.apply(tagOne(s), LemmaModel.ScriptScores.NONE))
        .toList();
  }

  private List<Word> tagOne(List<Word> words) {
    List<Word> tagged = new ArrayList<>(words.size());
    for (int state : labeller.label(WordProperty.table(words, lexicon), Crf.Evidence.NONE)) {
      tagged.add(pairs.get(state).complete(words.get(tagged.size()), ""));
    }
    return tagged;
  }
}
