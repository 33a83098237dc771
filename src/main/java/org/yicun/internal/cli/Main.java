package org.yicun.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.yicun.data.YicunException;
import org.yicun.internal.model.ModelKind;
import org.yicun.internal.transition.TransitionSystem;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code yicun} command. */
@Command(
    name = "yicun",
    description = "Trainable syntactic parsers.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    abbreviateSynopsis = true,
    subcommands = {
      ParseCommand.class,
      RunCommand.class,
      TrainCommand.class,
      EvalCommand.class,
      ViewCommand.class,
      IncrementalityCommand.class
    })
public final class Main {
  private static final int BAD_INPUT = 1;
  private static final int BAD_USAGE = 2;

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  /** Runs a command and exits with its code. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  public static void main(String[] arguments) {
    if (System.getProperty("org.slf4j.simpleLogger.defaultLogLevel") == null) {
      System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    }
    // UIMA logs a stack trace for every failure that it also throws.
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.org.apache.uima", "off");
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    // Not System.out, which hides a full disk and a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    Console console = new Console(System.in, out, err, System.console() != null);
    System.exit(Relaunch.run(arguments, err, typed -> run(console, typed)));
  }

  /** Runs a command on the given streams, and returns its exit code. */
  static int run(Console console, String... arguments) {
    CommandLine line = new CommandLine(new Main(console));
    line.setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8));
    line.setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8));
    line.setCaseInsensitiveEnumValuesAllowed(true);
    line.setExpandAtFiles(false);
    line.registerConverter(Charset.class, Converters::charset);
    line.registerConverter(ModelKind.class, Converters::kind);
    line.registerConverter(TransitionSystem.class, Converters::system);
    line.setParameterExceptionHandler(
        (e, unused) -> {
          String command = e.getCommandLine().getCommandSpec().qualifiedName();
          console.err().println("yicun: " + e.getMessage());
          console.err().println("Try '" + command + " --help'.");
          return BAD_USAGE;
        });
    line.setExecutionExceptionHandler(
        (e, command, result) -> {
          if (e instanceof Output.ClosedPipeException) {
            return 0;
          }
          if (!(e instanceof YicunException)) {
            throw e;
          }
          console.err().println("yicun: " + e.getMessage());
          return BAD_INPUT;
        });
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      console.err().println("yicun: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
      return BAD_INPUT;
    }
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
