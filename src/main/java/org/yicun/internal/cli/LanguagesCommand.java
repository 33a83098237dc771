package org.yicun.internal.cli;

import java.util.Arrays;
import java.util.List;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the installed languages. */
@Command(name = "languages", description = "List the bundled languages: code, name and parsers.")
final class LanguagesCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    try (CommandOutput output = new CommandOutput(null, Main.console(command))) {
      for (String code : Language.codes()) {
        Models models = new Models(code);
        List<String> parsers =
            Arrays.stream(ModelKind.values())
                .filter(kind -> kind.isSyntactic() && models.has(kind))
                .map(ModelKind::toString)
                .toList();
        if (!parsers.isEmpty()) {
          output.write(
              code + "\t" + Language.of(code).name() + "\t" + String.join(" ", parsers) + "\n");
        }
      }
    }
  }
}
