package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.server.Capacity;
import org.yicun.internal.server.ParseServer;
import org.yicun.internal.server.ServedModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the HTTP server until the process is told to end. */
@Command(
    name = "serve",
    description = "Parse over HTTP: a page, JSON, UDPipe's REST API and an INCEpTION recommender.")
final class ServeCommand implements Runnable {
  private static final int HIGHEST_PORT = 65_535;

  @Spec private CommandSpec command;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
  private int port = 8001;

  @Option(
      names = "--host",
      paramLabel = "H",
      description =
          "The address to listen on; 0.0.0.0 lets in other machines (default: ${DEFAULT-VALUE}).")
  private String host = "127.0.0.1";

  @Option(
      names = {"-m", "--model"},
      paramLabel = "FILE",
      description =
          "Also serve a parser or a pipeline that you trained, under its file's name. It may be"
              + " given several times, and the first is the default.")
  private List<Path> files = List.of();

  @Option(
      names = "--allow-origin",
      paramLabel = "URL",
      description = "Let the pages of this site read the replies, by CORS (default: none).")
  private @Nullable String origin;

  @Mixin private ThreadsFlag threadsFlag;

  @Override
  public void run() {
    Usage.inRange("--port", port, 0, HIGHEST_PORT);
    Usage.require(!host.isBlank(), "--host needs a name or an address");
    Capacity capacity = Capacity.of(threadsFlag.threads());
    Console console = Main.console(command);
    ServedModels models = new ServedModels(files);
    try (ParseServer server = new ParseServer(host, port, origin, models, capacity, console::warn);
        CommandOutput output = new CommandOutput(null, console)) {
      Runtime.getRuntime().addShutdownHook(new Thread(server::close));
      output.write("Yicun is listening on " + server.address() + "\n");
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
