package org.yicun.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.yicun.data.Word;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.parser.highorder.HighOrderModel;
import org.yicun.internal.parser.highorder.HighOrderOptions;
import org.yicun.internal.parser.highorder.HighOrderTrainer;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionOptions;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionSystems;
import org.yicun.internal.parser.transition.TransitionTrainer;

/** Models of the toy treebank, trained once for all tests. */
public final class ToyModels {
  /** Few passes, which are enough for the toy grammar. */
  public static final TrainingOptions QUICK =
      new TrainingOptions.Builder().language("en").passes(3).build();

  private static final Map<String, DependencyModel> TRAINED = new HashMap<>();

  private ToyModels() {}

  /** Returns a transition-based model. */
  public static synchronized TransitionModel transition(TransitionSystem system) {
    TransitionOptions options = new TransitionOptions(system, true, 4, true, true);
    return (TransitionModel)
        TRAINED.computeIfAbsent(
            system.name(),
            name ->
                TransitionTrainer.train(
                    ToyTreebank.treebank(150, 1), null, QUICK, options, Progress.SILENT));
  }

  /** Returns a high-order model. */
  public static synchronized HighOrderModel highOrder() {
    return (HighOrderModel)
        TRAINED.computeIfAbsent(
            "high-order",
            name ->
                new HighOrderTrainer(
                        ToyTreebank.treebank(100, 1),
                        null,
                        QUICK,
                        HighOrderOptions.DEFAULT,
                        Progress.SILENT)
                    .train());
  }

  /** Returns one model of each dependency parser. */
  public static List<DependencyModel> all() {
    return List.of(
        transition(TransitionSystems.ARC_EAGER),
        transition(TransitionSystems.ARC_STANDARD),
        highOrder());
  }

  /** Returns the toy grammar's words in any order, ready for a model. */
  public static List<Word> wordSalad(ParserModel model, int size, Random random) {
    List<Word> words = ToyTreebank.treebank(5, 2).words().stream().flatMap(List::stream).toList();
    return model
        .tagsets()
        .trainingReading()
        .apply(random.ints(size, 0, words.size()).mapToObj(words::get).toList());
  }
}
