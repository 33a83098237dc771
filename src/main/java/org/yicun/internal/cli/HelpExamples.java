package org.yicun.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The examples with which each command's help ends. */
final class HelpExamples {
  private static final String TREEBANK = " --train train.conllu --dev dev.conllu --model my.yicun";

  private HelpExamples() {}

  /** Gives a command and all those under it their examples. */
  static void addTo(CommandLine command) {
    List<String> footer =
        new ArrayList<>(List.of(command.getCommandSpec().usageMessage().footer()));
    footer.addAll(List.of("", "Example:"));
    of(command.getCommandName()).lines().forEach(line -> footer.add("  " + line));
    // A command under this one would inherit a footer that was set before its own.
    command.getSubcommands().values().forEach(HelpExamples::addTo);
    command.getCommandSpec().usageMessage().footer(footer.toArray(String[]::new));
  }

  private static String of(String command) {
    return switch (command) {
      case "yicun" -> "echo 'She bought apples.' | yicun parse\nyicun help parse";
      case "parse" ->
          "yicun parse --text \"Birds sing.\"\nyicun parse --language en book.txt -o book.conllu\nyicun parse --model my.yicun --confidence tagged.conllu";
      case "run" -> "yicun run english-text --input corpus --output parsed";
      case "eval" -> "yicun parse --language en test.conllu | yicun eval test.conllu -";
      case "pick" -> "yicun parse --confidence notes.txt | yicun pick --count 150 -o todo.conllu";
      case "search" ->
          "yicun search 'pattern { V -[obj]-> O; O [lemma=\"decision\"] }' corpus\nyicun search 'pattern { V -[obj]-> O }' --count V.lemma,O.lemma corpus";
      case "view" ->
          "yicun view --language en book.txt -o trees.html\nyicun view parsed.conllu --gold test.conllu --errors-only -o errors.html";
      case "serve" ->
          "yicun serve --port 8001\ncurl --data-binary 'Birds sing.' 'http://127.0.0.1:8001/parse?language=en'";
      case "languages" -> "yicun languages";
      case "incrementality" -> "yicun incrementality --system arc-standard treebank.conllu";
      case "train", "pipeline" -> "yicun train pipeline --language sv" + TREEBANK;
      case "shift-reduce" ->
          "yicun train shift-reduce --train train.ptb --dev dev.ptb --model my.yicun";
      default -> "yicun train " + command + TREEBANK;
    };
  }
}
