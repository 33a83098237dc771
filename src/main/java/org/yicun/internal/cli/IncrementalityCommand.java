package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.Source;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.parser.ParsingStep;
import org.yicun.internal.parser.incremental.Derivation;
import org.yicun.internal.parser.incremental.Incrementality;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Heads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures how incrementally a transition system builds gold trees, or a parser its own. */
@Command(
    name = "incrementality",
    description = {
      "Count the connected components on the stack of a transition parser.",
      "Without a model, the steps are those that build the input's own trees."
    })
final class IncrementalityCommand implements Runnable {
  private static final String PER_WORD_HEADER =
      "sentence\tsent_id\tword\tform\tcomponents\tlifted\n";

  @Spec private CommandSpec command;
  @Mixin private SystemFlag systemFlag;
  @Mixin private ModelFlags modelFlags;

  @Option(
      names = "--per-word",
      description = "Write the number of components at each word, as tab-separated values.")
  private boolean perWord;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here (default: standard output).")
  private @Nullable Path outputFile;

  @Mixin private InputFlags inputFlags;
  @Mixin private ColumnFlags columnFlags;

  @Parameters(
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A treebank, or text or tagged words for a model (default: standard input).")
  private Path input = Path.of("-");

  private long crossing;
  private long severalRoots;

  @Override
  public void run() {
    Console console = Main.console(command);
    Analysis analysis = modelFlags.isGiven() ? load() : null;
    TransitionModel model = analysis == null ? null : (TransitionModel) analysis.parser();
    TransitionSystem system = systemFlag.resolve(model, modelFlags.name());
    Incrementality counts = new Incrementality(system);
    try (Source source = inputFlags.source(input, columnFlags.columns(), console);
        CommandOutput output =
            Inputs.outputBeside(outputFile, List.of(input), modelFlags.files(), console)) {
      // The derivation is the parse.
      Supplier<@Nullable Sentence> reader =
          Readers.stream(
              source,
              analysis == null ? null : new Analyses(analysis),
              () -> sentence -> false,
              console);
      if (perWord) {
        output.write(PER_WORD_HEADER);
      }
      long number = 0;
      for (Sentence sentence = reader.get(); sentence != null; sentence = reader.get()) {
        number++;
        if (ParsingStep.fits(sentence, "left out", console::warn)) {
          Derivation derivation =
              model == null
                  ? replay(system, sentence)
                  : Derivation.ofParse(model, sentence.modelWords());
          counts.add(derivation);
          if (perWord) {
            output.write(rows(number, sentence, derivation, model == null));
          }
        }
      }
      if (!perWord) {
        output.write(report(system, counts, model == null));
      } else if (crossing + severalRoots > 0) {
        console.warn(changes(counts).strip().replace("\n", "; "));
      }
      output.commit();
    }
  }

  private Analysis load() {
    Models models = modelFlags.models(ModelKind.ARC_EAGER);
    ParserModel parser = modelFlags.parser(models, ModelKind.ARC_EAGER, ModelKind.ARC_EAGER);
    return new Analysis(models, parser, modelFlags.options(inputFlags).build());
  }

  private Derivation replay(TransitionSystem system, Sentence sentence) {
    if (sentence.arcs().count() == 0) {
      throw sentence.error(
          "the sentence has no tree; give a treebank, or a parser with --language or --model");
    }
    Treebank.checkTree(sentence);
    crossing += Heads.isProjective(sentence.arcs().heads()) ? 0 : 1;
    severalRoots += Heads.roots(sentence.arcs().heads()).length > 1 ? 1 : 0;
    return Derivation.ofTree(system, sentence.arcs());
  }

  private String report(TransitionSystem system, Incrementality counts, boolean gold) {
    return "system %s\nsteps %s\n%s%s\n%s"
        .formatted(
            system.name(),
            gold ? "static oracle" : "parser",
            counts.totals(),
            gold ? changes(counts) : "",
            counts.table());
  }

  /** Says how many trees had to be changed, since no transition sequence builds them. */
  private String changes(Incrementality counts) {
    String lifted =
        "sentences with crossing arcs "
            + Incrementality.withShare(crossing, counts.sentences())
            + (crossing == 0 ? "\n" : ", measured with those arcs lifted\n");
    return severalRoots == 0
        ? lifted
        : lifted
            + "sentences with several roots "
            + Incrementality.withShare(severalRoots, counts.sentences())
            + ", measured with the later roots attached to the first\n";
  }

  private static String rows(long number, Sentence sentence, Derivation derivation, boolean gold) {
    StringBuilder rows = new StringBuilder();
    String id = Objects.requireNonNullElse(sentence.header().id(), "");
    int[] components = derivation.componentsByWord();
    for (int word = 1; word <= sentence.size(); word++) {
      boolean lifted = gold && derivation.tree().head(word) != sentence.arcs().head(word);
      rows.append(number).append('\t').append(id.isEmpty() ? "_" : id).append('\t');
      rows.append(word).append('\t').append(sentence.words().get(word - 1).form()).append('\t');
      rows.append(components[word]).append('\t').append(lifted ? 1 : 0).append('\n');
    }
    return rows.toString();
  }
}
