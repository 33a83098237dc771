package org.yicun.internal.pipeline.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.cas.LanguageWarnings;
import org.yicun.internal.format.EnhancedArcs;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.Source;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.io.Failures;
import org.yicun.internal.learn.Parallel;
import org.yicun.internal.pipeline.Digests;
import org.yicun.internal.pipeline.Document;
import org.yicun.internal.pipeline.DocumentLimits;
import org.yicun.internal.pipeline.Engine;
import org.yicun.internal.pipeline.Engines;
import org.yicun.internal.pipeline.Types;
import org.yicun.internal.pipeline.batch.Plan.Job;

/** One run of a plan. Every document ends in a whole output file or in a failure that names it. */
public final class BatchRun {
  /** Receives a report of each document as it ends, on that document's thread. */
  @FunctionalInterface
  public interface Listener {
    /** Reports a document's size in bytes, and its words if it did not fail. */
    void ended(long bytes, long words);
  }

  /**
   * The bytes from which a document's batches are spread over the threads. The others would
   * otherwise be idle while it is the last one, or takes the whole heap.
   */
  private static final int LARGE_DOCUMENT = 50_000;

  private final Plan plan;
  private final Records records;
  private final Engines engines;
  private final InputOptions options;
  private final EnhancedArcs enhancedArcs;
  private final HeapBudget heap = new HeapBudget(Runtime.getRuntime().maxMemory());

  private final Map<String, String> wrongLanguage = new ConcurrentSkipListMap<>();

  /** Prepares a run. The caller still owns the engines. */
  public BatchRun(
      Plan plan,
      Records records,
      Engines engines,
      InputOptions options,
      Consumer<String> warnings) {
    this.enhancedArcs = new EnhancedArcs(warnings);
    this.records = records;
    this.plan = plan;
    this.engines = engines;
    this.options = options;
  }

  /** Does the documents, and returns a message for each that failed. */
  public List<String> run(int threads, Listener listener) {
    plan.jobs().stream()
        .flatMap(job -> Stream.of(job.output(), plan.recordOf(job)))
        .map(Path::getParent)
        .distinct()
        .forEach(AtomicFile::removeLeftovers);
    writeTypeSystem();
    String[] outcomes = new String[plan.size()];
    try (Parallel parallel = new Parallel(threads);
        Workers shared = new Workers(threads)) {
      parallel.run(
          plan.size(),
          number -> {
            Job job = plan.jobs().get(number);
            Workers workers = job.size() < LARGE_DOCUMENT ? Workers.CALLER : shared;
            outcomes[number] = workers.lendTo(() -> attempt(job, listener));
          });
    }
    return Stream.concat(plan.failures().stream(), Stream.of(outcomes))
        .filter(failure -> !failure.isEmpty())
        .toList();
  }

  /** Returns a message for each document that seemed to be in another language. */
  public List<String> languageWarnings() {
    return wrongLanguage.entrySet().stream().map(e -> e.getKey() + ": " + e.getValue()).toList();
  }

  private static Path folderOf(Job job) {
    return Objects.requireNonNull(job.output().getParent());
  }

  private void writeTypeSystem() {
    Path file = plan.output().resolve(Types.FILE_NAME);
    boolean needed = plan.size() > 0 || (plan.done() > 0 && !Files.exists(file));
    if (plan.format() == Format.XMI && needed && !plan.isInput(file)) {
      AtomicFile.write(file, engines.with(Engine::typeSystem));
    }
  }

  /** Returns the message of a failure, or nothing once the output is in place. */
  private String attempt(Job job, Listener listener) {
    String outcome = "";
    long words = 0;
    try {
      words = heap.run(DocumentLimits.estimate(job.names().id(), job.size()), () -> process(job));

    } catch (Throwable failure) {
      // Whatever a component throws, an Error too, is this document's failure alone.
      String stale = plan.isStale(job) ? "; its old output is out of date" : "";
      outcome = Engine.describe(job.input().toString(), failure) + stale;
    }
    listener.ended(job.size(), words);
    return outcome;
  }

  private long process(Job job) {
    // Before the reading, so that a file that changes meanwhile is done again.
    String digest = Digests.of(job.input());
    try (Source source = options.source(job.input())) {
      return LanguageWarnings.collecting(
          warning -> wrongLanguage.putIfAbsent(job.input().toString(), warning),
          () ->
              engines.with(
                  engine ->
                      engine.process(source, job.names().id(), done -> write(done, job, digest))));
    }
  }

  private long write(Document document, Job job, String digest) {
    try {
      Files.createDirectories(folderOf(job));
      try (AtomicFile file = AtomicFile.create(job.output())) {
        document.write(plan.format(), file.stream());
        records.commit(job.names().id(), job.names().output(), digest, file::commit);
      }
      if (document.keepsEnhancedArcs(plan.format())) {
        enhancedArcs.warn(job.input().toString());
      }
      return document.words();
    } catch (IOException e) {
      throw Failures.writing(job.output(), e);
    }
  }
}
