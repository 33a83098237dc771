package org.yicun.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yicun.data.YicunException;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.io.PipeReplay;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.highorder.Parts;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.tree.ExistingArcs;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code yicun} command. */
@Command(
    name = "yicun",
    description = "Trainable syntactic parsers.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class Main {
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          ParseCommand.class,
          RunCommand.class,
          TrainCommand.class,
          EvalCommand.class,
          PickCommand.class,
          SearchCommand.class,
          ViewCommand.class,
          ServeCommand.class,
          IncrementalityCommand.class,
          LanguagesCommand.class);

  /**
   * Components log only short warnings. UIMA would log a stack trace for all that it throws, and
   * Jetty the URL of a bad request, with its text.
   */
  private static final Map<String, String> LOGGING =
      Map.of(
          "defaultLogLevel",
          "warn",
          "showThreadName",
          "false",
          "showLogName",
          "false",
          "log.org.eclipse.jetty",
          "off",
          "log.org.apache.uima",
          "off");

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  /** Runs a command and exits with its code. */
  public static void main(String[] arguments) {
    LOGGING.forEach(
        (key, value) -> System.getProperties().putIfAbsent("org.slf4j.simpleLogger." + key, value));
    // The network's rows are padded to whole vectors, and the checks cost a third of its speed.
    System.getProperties().putIfAbsent("jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK", "0");
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::deleteUnfinished));
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    // Not System.out, which hides a full disk and a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    Console console = new Console(System.in, out, err, isTerminal());
    System.exit(Relaunch.run(arguments, err, typed -> run(console, typed)));
  }

  /** Java 22 to 24 has a console even where the output goes to a file. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console terminal = System.console();
    try {
      return terminal != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(terminal);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Runs a command on the given streams, and returns its exit code. */
  static int run(Console console, String... typed) {
    String[] arguments = withHelpFlag(typed);
    CommandLine line = new CommandLine(new Main(console));
    commandsFor(arguments).forEach(line::addSubcommand);
    HelpExamples.addTo(line);
    OptionGroups.addTo(line);
    line.setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8));
    line.setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8));

    line.setExpandAtFiles(false);
    line.registerConverter(Charset.class, Converters::charset);
    line.registerConverter(ModelKind.class, Converters::kind);
    line.registerConverter(TransitionSystem.class, Converters::system);
    line.registerConverter(InputFormat.class, Converters.oneOf(InputFormat.class));
    line.registerConverter(Format.class, Converters.oneOf(Format.class));
    line.registerConverter(SearchReport.Kind.class, Converters.oneOf(SearchReport.Kind.class));
    line.registerConverter(ExistingArcs.class, Converters.oneOf(ExistingArcs.class));
    line.registerConverter(Parts.class, Converters.oneOf(Parts.class));
    line.setParameterExceptionHandler(
        (e, unused) -> {
          String command = e.getCommandLine().getCommandSpec().qualifiedName();
          console.err().println("yicun: " + e.getMessage());
          Suggestions.of(e).forEach(hint -> console.err().print(hint + " "));
          console.err().println("Try '" + command + " --help'.");
          return BAD_USAGE;
        });
    line.setExecutionExceptionHandler(
        (e, command, result) -> {
          if (e instanceof CommandOutput.ClosedPipeException) {
            return 0;
          }
          if (e instanceof Usage) {
            return line.getParameterExceptionHandler()
                .handleParseException(new ParameterException(command, e.getMessage()), arguments);
          }
          if (!(e instanceof YicunException)) {
            throw e;
          }
          console.err().println("yicun: " + e.getMessage());
          return BAD_INPUT;
        });
    try {
      return PipeReplay.during(() -> line.execute(arguments));
    } catch (OutOfMemoryError e) {
      console.err().println("yicun: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
      return BAD_INPUT;
    }
  }

  /** Reads {@code help train tagger} as {@code train tagger --help}. */
  private static String[] withHelpFlag(String[] typed) {
    if (typed.length == 0 || !typed[0].equals("help")) {
      return typed;
    }
    return Stream.concat(Arrays.stream(typed).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  /** Reading every command's flags slows the start, so a command that is named comes alone. */
  private static List<Class<?>> commandsFor(String[] arguments) {
    for (Class<?> command : COMMANDS) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  /** Returns the streams of the run that a command belongs to. */
  static Console console(CommandSpec command) {
    return ((Main) command.root().userObject()).console;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"yicun " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
