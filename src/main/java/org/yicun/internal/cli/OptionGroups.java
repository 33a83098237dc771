package org.yicun.internal.cli;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Lists the options of {@code parse} under headings. Apart from the common ones, an option goes
 * where the class that declares it belongs, so a new option needs no entry here.
 */
final class OptionGroups {
  private static final List<String> COMMON =
      List.of("--language", "--text", "--output", "--format", "--confidence", "--help");

  private static final List<String> HEADINGS =
      List.of(
          "Common options",
          "Input",
          "Output",
          "Models, cutting and tagging",
          "Parsing",
          "Other options");

  private static final Map<Class<?>, String> BY_CLASS =
      Map.of(
          InputFlags.class, "Input",
          ColumnFlags.class, "Input",
          ParseCommand.class, "Output",
          ModelFlags.class, "Models, cutting and tagging",
          TextFlags.class, "Models, cutting and tagging",
          AnalysisFlags.class, "Parsing",
          ParserFlags.class, "Parsing",
          SearchFlags.class, "Parsing");

  private OptionGroups() {}

  /** Groups the options of {@code parse}, if that is among the commands under one. */
  static void addTo(CommandLine root) {
    CommandLine parse = root.getSubcommands().get("parse");
    if (parse != null) {
      parse.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionGroups::render);
    }
  }

  private static String render(Help help) {
    Map<String, List<OptionSpec>> groups = new LinkedHashMap<>();
    HEADINGS.forEach(heading -> groups.put(heading, new ArrayList<>()));
    help.commandSpec().options().stream()
        .sorted(Comparator.comparingInt(option -> COMMON.indexOf(option.longestName())))
        .forEach(
            option ->
                groups.computeIfAbsent(heading(option), key -> new ArrayList<>()).add(option));
    StringBuilder text = new StringBuilder();
    groups.forEach(
        (heading, options) ->
            text.append(help.createHeading("%n%s:%n", heading))
                .append(
                    help.optionListExcludingGroups(
                        options, help.createDefaultLayout(), null, help.parameterLabelRenderer())));
    return text.toString();
  }

  private static String heading(OptionSpec option) {
    if (COMMON.contains(option.longestName())) {
      return HEADINGS.get(0);
    }
    Class<?> owner =
        option.userObject() instanceof Member member ? member.getDeclaringClass() : Object.class;
    return BY_CLASS.getOrDefault(owner, HEADINGS.get(HEADINGS.size() - 1));
  }
}
