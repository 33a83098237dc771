package org.yicun.internal.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.pipeline.Pipeline;
import org.yicun.internal.spark.Corpus;
import org.yicun.internal.spark.Job;
import org.yicun.internal.spark.StorageFailure;
import org.yicun.internal.spark.Summary;
import org.yicun.internal.spark.Table;
import org.yicun.uima.Segmenter;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command line of the Spark job. Its flags are those of {@code run} wherever they can be. */
@Command(
    name = "spark-submit yicun-spark.jar",
    description = "Run a UIMA pipeline on Spark, over a folder of documents or a column of texts.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class SparkCommand implements Runnable {
  private static final int FAILURES_SHOWN = 20;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "PIPELINE",
      description =
          "A descriptor on the driver, or the name of a bundled one: " + Pipeline.NAMES + ".")
  private String location;

  @Option(
      names = {"-i", "--input"},
      required = true,
      paramLabel = "PATH",
      description =
          "The folder tree or the table to read, on any of Hadoop's file systems (required).")
  private String input;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description =
          "A folder outside the input (required). It must be new or empty,"
              + " unless it mirrors a folder in CoNLL-U; such a job resumes.")
  private String output;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The output format: ${COMPLETION-CANDIDATES} (default: parquet).")
  private Job.Result format = Job.Result.PARQUET;

  @Mixin private SelectionFlags selectionFlags;
  @Mixin private InputFlags inputFlags;
  @Mixin private ColumnFlags columnFlags;
  @Mixin private PipelineFlags pipelineFlags;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      description = "The number of tasks (default: one for every 4 MB, and at least 4 a core).")
  private @Nullable Integer partitions;

  @Option(names = "--overwrite", description = "Also do the documents whose output is up to date.")
  private boolean overwrite;

  @ArgGroup(exclusive = false, heading = "To read a table instead of a folder:%n")
  private @Nullable TableFlags tableFlags;

  private final Supplier<SparkSession> spark;

  private static final class TableFlags {
    @Option(
        names = "--table",
        required = true,
        paramLabel = "NAME",
        description = "The table's format: ${COMPLETION-CANDIDATES}.")
    private Table.Kind format;

    @Option(
        names = "--read-option",
        paramLabel = "KEY=VALUE",
        description = "An option for Spark's reader, such as sep=';'.")
    private Map<String, String> options = new LinkedHashMap<>();
  }

  private SparkCommand(Supplier<SparkSession> spark) {
    this.spark = spark;
  }

  /** Runs the job in a session of its own, and returns its exit code. */
  public static int launch(String... arguments) {
    AtomicReference<@Nullable SparkSession> started = new AtomicReference<>();
    Supplier<SparkSession> session =
        () -> {
          SparkSession created = SparkSession.builder().getOrCreate();
          started.set(created);
          // UIMA logs a stack trace for every failure that it also throws.
          Configurator.setLevel("org.apache.uima", Level.OFF);
          return created;
        };
    // The summary waits for the end of Spark's own log.
    StringWriter messages = new StringWriter();
    try {
      return execute(session, utf8(System.out), new PrintWriter(messages), arguments);
    } finally {
      Optional.ofNullable(started.get()).ifPresent(SparkSession::stop);
      utf8(System.err).append(messages.toString()).flush();
    }
  }

  private static PrintWriter utf8(PrintStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  /** Runs the job, and returns its exit code. It asks for the session once, if at all. */
  static int execute(
      Supplier<SparkSession> spark, PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new SparkCommand(spark))
        .setOut(out)
        .setErr(err)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .registerConverter(Charset.class, Converters::charset)
        .setParameterExceptionHandler(
            (e, unused) -> {
              err.println("yicun: " + String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
              err.println("Try '" + e.getCommandLine().getCommandName() + " --help'.");
              return CommandLine.ExitCode.USAGE;
            })
        .setExecutionExceptionHandler(
            (e, line, result) -> {
              if (e instanceof Usage) {
                return line.getParameterExceptionHandler()
                    .handleParseException(new ParameterException(line, e.getMessage()), arguments);
              }
              boolean ours = e instanceof YicunException || e instanceof StorageFailure;
              if (!ours && !(e instanceof SparkThrowable)) {
                throw e;
              }
              err.println("yicun: " + (ours ? e.getMessage() : cause(e)));
              return CommandLine.ExitCode.SOFTWARE;
            })
        .execute(arguments);
  }

  /** Spark's messages go on with a query plan or an executor's stack trace. */
  private static String cause(Exception failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("Spark failed");
  }

  @Override
  public void run() {
    if (partitions != null) {
      Usage.inRange("--partitions", partitions, 1, Corpus.MOST_PARTITIONS);
    }
    TextColumns columns = columnFlags.columns();
    boolean givesLayout = columns.separator() != null || columns.header() != null;
    if (tableFlags != null && (inputFlags.areGiven() || selectionFlags.areGiven() || givesLayout)) {
      throw new Usage(
          "--input-format, --encoding and the other flags for files are for a folder;"
              + " a table takes --read-option, and of the formats only lines and tokens");
    }
    Pipeline pipeline = pipelineFlags.load(location);
    InputFormat cuts = inputFlags.ownCuts();
    if (tableFlags != null
        && cuts != null
        && !pipeline.set(Segmenter.PARAM_INPUT_FORMAT, cuts.toString())) {
      throw new Usage("no component of " + location + " takes --input-format " + cuts);
    }
    Job job = new Job(spark.get(), input, output, format, partitions);
    TableFlags flags = tableFlags;
    Consumer<String> notes = command.commandLine().getErr()::println;
    report(
        flags == null
            ? job.overFolder(
                pipeline,
                selectionFlags.selection(),
                inputFlags.options(columns, notes),
                overwrite,
                notes)
            : job.overTable(
                pipeline,
                new Table(flags.format, columns.textName(), columns.id(), flags.options)));
  }

  private void report(Summary summary) {
    command
        .commandLine()
        .getErr()
        .printf(
            Locale.ROOT,
            "wrote %s to %s: %d words%n",
            RunCommand.documents(summary.documents()),
            output,
            summary.words());
    if (summary.skipped() > 0) {
      command.commandLine().getErr().println(RunCommand.skipped(summary.skipped()));
    }
    List<Summary.Failure> failures = summary.failures();
    if (!failures.isEmpty()) {
      throw new YicunException(
          RunCommand.documents(failures.size())
              + " failed, listed in "
              + Summary.FAILURES_FILE
              + ":"
              + failures.stream()
                  .limit(FAILURES_SHOWN)
                  .map(failure -> "\n  " + failure.message())
                  .collect(Collectors.joining())
              + (failures.size() > FAILURES_SHOWN ? "\n  ..." : ""));
    }
  }
}
