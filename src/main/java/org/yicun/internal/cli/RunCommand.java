package org.yicun.internal.cli;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.data.YicunException;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Folders;
import org.yicun.internal.pipeline.Digests;
import org.yicun.internal.pipeline.Engines;
import org.yicun.internal.pipeline.Pipeline;
import org.yicun.internal.pipeline.Provenance;
import org.yicun.internal.pipeline.Provenance.Aspect;
import org.yicun.internal.pipeline.batch.BatchRun;
import org.yicun.internal.pipeline.batch.Plan;
import org.yicun.internal.pipeline.batch.Records;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a pipeline over a folder tree. */
@Command(name = "run", description = "Run a UIMA pipeline over a folder of documents.")
final class RunCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "PIPELINE",
      description = "A descriptor's file, or the name of a bundled one: " + Pipeline.NAMES + ".")
  private String location;

  @Option(
      names = {"-i", "--input"},
      required = true,
      paramLabel = "DIR",
      description = "The folder tree to read (required).")
  private Path input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to mirror it in (required).")
  private Path output;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The output format: ${COMPLETION-CANDIDATES} (default: conllu).")
  private Format format = Format.CONLLU;

  @Mixin private SelectionFlags selectionFlags;
  @Mixin private InputFlags inputFlags;
  @Mixin private ColumnFlags columnFlags;
  @Mixin private PipelineFlags pipelineFlags;
  @Mixin private ThreadsFlag threadsFlag;

  @Option(names = "--overwrite", description = "Also do the documents whose output is up to date.")
  private boolean overwrite;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars and folders with your own components, separated as in Java's class path."
              + " 'lib/*' names a folder's jars.")
  private String classPath = "";

  @Override
  public void run() {
    int threads = threadsFlag.threads();
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    // Threads that start from this one inherit the loader.
    try (URLClassLoader loader = new URLClassLoader(classPathUrls(), before)) {
      thread.setContextClassLoader(loader);
      run(pipelineFlags.load(location), threads, Main.console(command));
    } catch (IOException e) {
      throw Failures.reading(classPath, e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private void run(Pipeline pipeline, int threads, Console console) {
    Plan plan = new Plan(input, selectionFlags.selection(), output, format);
    if (plan.size() + plan.refused() == 0 && selectionFlags.areGiven()) {
      console.warn("--include and --exclude leave no file of " + input);
    }
    InputOptions reading = inputFlags.options(columnFlags.columns(), console::warn);
    plan.typeSystems().forEach(pipeline::addTypes);
    Optional<String> single = pipeline.singleThreaded().filter(name -> threads > 1);
    single.ifPresent(name -> console.warn("using one thread, since '" + name + "' allows no more"));
    if (format == Format.PTB && !pipeline.findsConstituents()) {
      // No error, since the input may have trees, or a component may not declare its output.
      console.warn(
          location + " finds no constituents to write as brackets; english-constituents does");
    }
    Provenance recipe =
        pipeline.provenance().readAs(reading).with(Aspect.CLASSPATH, classPathDigest());
    try (Engines engines = new Engines(pipeline)) {
      Records records = plan.resume(recipe, overwrite, console.err()::println);
      RunProgress progress = new RunProgress(console, plan.size(), plan.bytes());
      BatchRun batch = new BatchRun(plan, records, engines, reading, console::warn);
      List<String> failures;
      try (progress) {
        failures = batch.run(single.isEmpty() ? threads : 1, progress);
      }
      report(plan, batch.languageWarnings(), failures, progress.totals(), console);
    }
  }

  private void report(
      Plan plan,
      List<String> wrongLanguage,
      List<String> failures,
      String totals,
      Console console) {
    int written = plan.size() + plan.refused() - failures.size();
    console.err().printf(Locale.ROOT, "wrote %s to %s: %s%n", documents(written), output, totals);
    if (plan.done() > 0) {
      console.err().println(skipped(plan.done()));
    }
    if (!wrongLanguage.isEmpty()) {
      console.warn(
          documents(wrongLanguage.size())
              + " may be in another language:\n  "
              + String.join("\n  ", wrongLanguage));
    }
    if (!failures.isEmpty()) {
      throw new YicunException(
          documents(failures.size()) + " failed:\n  " + String.join("\n  ", failures));
    }
  }

  static String skipped(long count) {
    return "skipped " + documents(count) + " done before; --overwrite redoes them";
  }

  static String documents(long count) {
    return count + (count == 1 ? " document" : " documents");
  }

  private List<Path> classPathEntries() {
    List<Path> paths = new ArrayList<>();
    for (String entry : classPath.isEmpty() ? new String[0] : classPath.split(File.pathSeparator)) {
      if (entry.endsWith("*")) {
        Path folder = Path.of(entry.substring(0, entry.length() - 1) + ".");
        paths.addAll(Folders.list(folder, subfolder -> false, failure -> {}));
      } else {
        paths.add(Path.of(entry));
      }
    }
    return paths;
  }

  private URL[] classPathUrls() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path path : classPathEntries()) {
      urls.add(path.toRealPath().toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  /** Covers the jars and the class files. A folder's other files may be anything, even outputs. */
  private String classPathDigest() {
    String digests =
        classPathEntries().stream()
            .flatMap(
                entry ->
                    Files.isDirectory(entry)
                        ? Folders.list(entry, folder -> true, failure -> {}).stream()
                            .filter(file -> file.toString().endsWith(".class"))
                        : Stream.of(entry))
            .map(Digests::of)
            .collect(Collectors.joining());
    return digests.isEmpty() ? "" : Digests.of(digests);
  }
}
