package org.yicun.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.yicun.internal.pipeline.batch.FileSelection;
import picocli.CommandLine.Option;

/** The flags that choose among the files of an input folder. */
final class SelectionFlags {

  @Option(
      names = "--include",
      paramLabel = "GLOB",
      description = "Read only the files that match, as in '*.txt'. It may be repeated.")
  private List<String> include = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Pass over the files and subfolders that match. It may be repeated.")
  private List<String> exclude = new ArrayList<>();

  boolean areGiven() {
    return !include.isEmpty() || !exclude.isEmpty();
  }

  FileSelection selection() {
    try {
      return new FileSelection(include, exclude);
    } catch (PatternSyntaxException e) {
      throw new Usage("a pattern of --include or --exclude is malformed: " + e.getDescription());
    }
  }
}
