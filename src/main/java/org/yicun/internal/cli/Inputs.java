package org.yicun.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Folders;

/** What the commands have in common in handling their inputs. */
final class Inputs {
  private Inputs() {}

  /** Returns an input's name, for messages and titles. */
  static String name(Path input) {
    return input.toString().equals("-") ? "<stdin>" : input.toString();
  }

  /** Returns the ID of each input: its path below the deepest folder that holds them all. */
  static List<String> documentIds(List<Path> inputs) {
    List<Path> files = inputs.stream().map(input -> input.toAbsolutePath().normalize()).toList();
    Path folder = files.get(0).getParent();
    for (Path file : files) {
      while (folder != null && !file.startsWith(folder)) {
        folder = folder.getParent();
      }
    }
    List<String> ids = new ArrayList<>();
    for (Path file : files) {
      String id = (folder == null ? file : folder.relativize(file)).toString();
      boolean isStandard = inputs.get(ids.size()).toString().equals("-");
      ids.add(isStandard ? "stdin" : id.replace(File.separatorChar, '/'));
    }
    return ids;
  }

  /** Returns a file, or all the files in a folder tree. */
  static List<Path> files(Path input) {
    if (!Files.isDirectory(input)) {
      return List.of(input);
    }
    return Folders.list(
        input,
        folder -> true,
        failure -> {
          throw failure;
        });
  }

  /** Opens an output that must not take the place of any file that the command reads. */
  static CommandOutput outputBeside(
      @Nullable Path file, List<Path> inputs, List<Path> models, Console console) {
    checkNotOverwritten(inputs, file);
    checkNotOverwritten(models, file);
    return new CommandOutput(file, console);
  }

  /** Fails if an output file is one of the inputs. */
  static void checkNotOverwritten(List<Path> inputs, @Nullable Path file) {
    if (file != null && isAmong(file, inputs)) {
      throw new YicunException(file + ": the output would overwrite the input");
    }
  }

  /** Tells whether a path leads to one of some files, by whatever links. */
  static boolean isAmong(Path file, List<Path> inputs) {
    for (Path input : Files.isRegularFile(file) ? inputs : List.<Path>of()) {
      try {
        if (Files.exists(input) && Files.isSameFile(input, file)) {
          return true;
        }
      } catch (IOException e) {
        throw Failures.reading(input, e);
      }
    }
    return false;
  }
}
