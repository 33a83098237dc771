package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.Format;
import org.yicun.internal.io.Locations;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParseRequest;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.parser.coordination.CoordinationModel;
import org.yicun.internal.step.Search;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tagset.TagMap;
import org.yicun.internal.tree.ExistingArcs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of {@code parse} and {@code view} that together say what is done to a sentence. */
final class AnalysisFlags {

  @Mixin private ModelFlags modelFlags;

  @Option(
      names = {"-p", "--parser"},
      paramLabel = "KIND",
      description =
          "high-order (the default), arc-eager, shift-reduce (the default with --format ptb or"
              + " --members), or coordination for its arcs alone. A model file knows its kind.")
  private @Nullable ModelKind parser;

  @Option(
      names = "--existing-dependencies",
      paramLabel = "MODE",
      description =
          "Arcs in the input: keep them and complete the tree, replace them, or auto (the default),"
              + " which replaces where every word has a head and keeps otherwise.")
  private ExistingArcs existing = ExistingArcs.AUTO;

  @Mixin private ParserFlags parserFlags;

  @Option(
      names = "--enhanced",
      description =
          "Derive the enhanced dependencies (DEPS) from each tree, in place of any in the input.")
  private boolean enhanced;

  @Option(
      names = "--coordination",
      negatable = true,
      description =
          "Recognize Chinese coordination first, and build the tree around its arcs (default: no).")
  private @Nullable Boolean coordination;

  @Option(
      names = "--coordination-model",
      paramLabel = "FILE",
      description = "The same, with a recognizer that you trained.")
  private @Nullable String recognizer;

  @Option(
      names = "--coordination-threshold",
      paramLabel = "P",
      description = "The same, with the probability that an arc needs (default: the model's).")
  private @Nullable Float threshold;

  @Mixin private SearchFlags searchFlags;

  @Option(
      names = "--members",
      paramLabel = "N",
      description = "Use at most N members of the shift-reduce ensemble, for speed (default: all).")
  private @Nullable Integer members;

  /** Tells whether the user asked for a parse in any way. */
  boolean isGiven() {
    return modelFlags.isGiven() || parser != null || parserFlags.confidence || enhanced;
  }

  /**
   * Loads the parser and the tag map, and checks the flags against them.
   *
   * @param bestTrees the value of {@code --k-best}, or null
   */
  Analyses load(InputFlags input, Format format, @Nullable Integer bestTrees) {
    boolean wantsPhrases = format == Format.PTB || members != null;
    ModelKind fallback = wantsPhrases ? ModelKind.SHIFT_REDUCE : ModelKind.HIGH_ORDER;
    Models models = modelFlags.models();
    StepOptions.Builder options =
        modelFlags
            .options(input)
            .threshold(threshold == null ? null : checked(threshold))
            .trees(
                bestTrees == null
                    ? 1
                    : Usage.inRange("--k-best", bestTrees, 1, ParseRequest.MOST_TREES))
            .tags(TagMap.load(parserFlags.tagMap))
            .confidence(parserFlags.confidence)
            .enhanced(enhanced)
            .members(Objects.requireNonNullElse(members, 0));
    ParserModel model = modelFlags.hasFile() ? modelFlags.parser(models, parser, fallback) : null;
    ModelKind kind = model == null ? Objects.requireNonNullElse(parser, fallback) : model.kind();
    boolean recognizes =
        Objects.requireNonNullElse(
            coordination, recognizer != null || (threshold != null && kind.isDependencyParser()));
    boolean confidence = parserFlags.confidence;
    Usage.require(
        !searchFlags.areGiven() || kind == ModelKind.HIGH_ORDER,
        "--beam, --k1, --k2 and --heads are for the high-order parser");
    Usage.require(
        !recognizes || kind.isDependencyParser(), "--coordination is for the dependency parsers");
    Usage.require(
        threshold == null || recognizes || kind == ModelKind.COORDINATION,
        "--coordination-threshold needs --coordination");
    Usage.require(members == null || members >= 1, "--members must be at least 1");
    Usage.require(
        kind != ModelKind.SHIFT_REDUCE || existing != ExistingArcs.KEEP,
        "the shift-reduce parser cannot keep existing dependencies");
    Usage.require(
        !wantsPhrases || kind == ModelKind.SHIFT_REDUCE,
        (members == null ? "--format ptb" : "--members")
            + " needs the shift-reduce parser, not "
            + kind);
    Usage.require(
        !confidence || kind.isDependencyParser(), "--confidence is for the dependency parsers");
    Usage.require(
        !confidence || format.isExtensible(),
        "--confidence needs --format conllu, jsonl, tsv, csv or xmi");
    Usage.require(
        bestTrees == null || kind == ModelKind.HIGH_ORDER, "--k-best is for the high-order parser");
    Usage.require(bestTrees == null || format == Format.CONLLU, "--k-best needs --format conllu");
    Usage.require(
        !enhanced || kind.isDependencyParser(), "--enhanced is for the dependency parsers");
    Usage.require(
        !enhanced || format.isExtensible(),
        "--enhanced needs --format conllu, jsonl, tsv, csv or xmi");
    Usage.require(!enhanced || bestTrees == null, "--enhanced cannot be combined with --k-best");
    // The arcs of coordination alone are added to the input's only on request.
    boolean alone = kind == ModelKind.COORDINATION && existing == ExistingArcs.AUTO;
    options
        .existing(alone ? ExistingArcs.REPLACE : existing)
        .search(searchFlags.over(Search.PARSING))
        .coordination(recognizes);
    models.use(ModelKind.COORDINATION, recognizes ? recognizer : null);
    return model == null
        ? Analyses.of(models, kind, options.build())
        : new Analyses(new Analysis(models, model, options.build()));
  }

  /** Tells whether the user asked for new trees even where the input has whole ones. */
  boolean replacesTrees() {
    return existing == ExistingArcs.REPLACE;
  }

  /** Returns the files that the flags name. */
  List<Path> files() {
    List<Path> files = new ArrayList<>(modelFlags.files());
    files.addAll(Locations.files(recognizer, parserFlags.tagMap));
    return files;
  }

  ModelFlags modelFlags() {
    return modelFlags;
  }

  static float checked(float threshold) {
    return Usage.checked(() -> CoordinationModel.checkThreshold(threshold));
  }
}
