package org.yicun.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.analysis.PipelineAdapter;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;

/**
 * The model that {@code train pipeline --from} goes on from.
 *
 * @param name the language's code or the file's name
 * @param licence the licence that the new model inherits, or null if none is known
 * @param card the old model's card, or empty
 */
record StartingModel(String name, Model model, @Nullable String licence, String card) {
  private static final String BUNDLED_LICENCE = "CC BY-SA 4.0";

  /** Loads a file if there is one of that name, and otherwise a bundled language. */
  static StartingModel of(String given) {
    if (Locations.find(given).isPresent() || !given.matches("[\\p{L} -]+")) {
      Model model = ModelLoader.load(given);
      return new StartingModel(
          given.replaceFirst(".*[/\\\\]", ""),
          model,
          model.manifest().settings().get(PipelineAdapter.LICENCE),
          read(given + ".md"));
    }
    Models models = new Models(given);
    Model parser = models.load(ModelKind.HIGH_ORDER);
    String pipeline = models.location(ModelKind.PIPELINE);
    String code = Language.of(given).code();
    String card = read(pipeline.replaceFirst("pipeline-.*", "README-" + code + ".md"));
    return new StartingModel(
        code,
        Locations.find(pipeline).isPresent() ? ModelLoader.load(pipeline) : parser,
        card.contains(BUNDLED_LICENCE) ? BUNDLED_LICENCE : null,
        card);
  }

  private static String read(String location) {
    Optional<URL> found = Locations.find(location);
    if (found.isEmpty()) {
      return "";
    }
    try (InputStream stream = Locations.open(found.get())) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw Failures.reading(location, e);
    }
  }

  /** Returns what the new model's manifest says of this one. */
  Map<String, String> origin() {
    return licence == null
        ? Map.of(PipelineAdapter.FROM, name)
        : Map.of(PipelineAdapter.FROM, name, PipelineAdapter.LICENCE, licence);
  }

  /** Writes the card of a model that went on from this one, beside that model. */
  void writeCard(Path file, int sentences) {
    String text =
        "# %s\n\nThis model started from the model `%s`, and then learned from a set of %d sentences.\n"
                .formatted(file.getFileName(), name, sentences)
            + (licence == null ? "" : "It is licensed under " + licence + ", as that model is.\n")
            + (card.isEmpty()
                ? ""
                : "\nThe card of that model follows.\n\n" + card.replaceAll("(?m)^#", "##"));
    AtomicFile.write(Path.of(file + ".md"), text.getBytes(StandardCharsets.UTF_8));
  }
}
