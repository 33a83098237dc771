package org.yicun.internal.search;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;

/** A regular expression that must match a whole value, and that cannot backtrack without end. */
final class BoundedRegex {
  private static final int MOST_STEPS = 1_000_000;

  /** Matches anywhere and asks for the text's length, so a loop that reads nothing counts too. */
  private static final String STEP = "(?=)";

  private static final Pattern OPEN_FLAGS = Pattern.compile("\\(\\?[a-zA-Z-]*\\z");
  private static final Pattern IN_CLASS = Pattern.compile("\\\\.|[\\[&]");
  private static final Set<String> OPERATORS_IN_OCAML = Set.of("\\|", "\\(", "\\)");

  private final String source;
  private final Pattern pattern;

  /**
   * Compiles an expression.
   *
   * @param isOcaml whether it is in {@code re"..."}, where Grew writes a backslash before {@code |}
   *     and parentheses. They are operators with or without one.
   * @throws PatternSyntaxException if it is malformed
   */
  BoundedRegex(String source, boolean isOcaml, boolean ignoresCase) {
    int flags = Pattern.UNICODE_CHARACTER_CLASS | (ignoresCase ? Pattern.CASE_INSENSITIVE : 0);
    this.source = source;
    this.pattern = Pattern.compile(translate(source, isOcaml), flags);
  }

  private static String translate(String source, boolean isOcaml) {
    StringBuilder out = new StringBuilder();
    for (int i = 0, end; i < source.length(); i = end) {
      end = Math.min(source.length(), endOfAtom(source, i));
      String atom = source.substring(i, end);
      if (isOcaml && OPERATORS_IN_OCAML.contains(atom)) {
        atom = atom.substring(1);
      } else if (atom.startsWith("[")) {
        atom = characterClass(atom);
      }
      if (atom.equals("|") || (atom.equals(")") && !OPEN_FLAGS.matcher(out).find())) {
        out.append(STEP);
      }
      out.append(atom);
    }
    // An open quotation at the end must not take in what is added.
    return out + (source.lastIndexOf("\\Q") > source.lastIndexOf("\\E") ? "\\E" : "") + STEP;
  }

  /** Returns the end of the character, escape, quotation or class that starts at an offset. */
  private static int endOfAtom(String source, int start) {
    if (source.startsWith("\\Q", start)) {
      int close = source.indexOf("\\E", start);
      return close < 0 ? source.length() : close + 2;
    }
    if (source.charAt(start) != '[') {
      return start + (source.charAt(start) == '\\' ? 2 : 1);
    }
    int first = start + (source.startsWith("[^", start) ? 2 : 1);
    int end = first;
    while (end < source.length() && (source.charAt(end) != ']' || end == first)) {
      end += source.charAt(end) == '\\' ? 2 : 1;
    }
    return end + 1;
  }

  /** Within a class, Java alone gives a meaning to {@code [} and {@code &&}. */
  private static String characterClass(String atom) {
    if (atom.matches(".+\\[:\\w+:]")) {
      throw new PatternSyntaxException("Write a class such as [:alpha:] as \\p{Alpha}", atom, -1);
    }
    return "["
        + IN_CLASS
            .matcher(atom.substring(1))
            .replaceAll(found -> found.group().length() == 1 ? "\\\\$0" : "$0");
  }

  boolean matches(String value, SearchGraph graph) {
    CountedText text = new CountedText(value, graph);
    try {
      boolean matches =
          pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false).matches();
      graph.spend(text.steps);
      return matches;
    } catch (StackOverflowError e) {
      throw text.runaway();
    }
  }

  /** A value that counts how often the matcher looks at it. */
  private final class CountedText implements CharSequence {
    private final String value;
    private final SearchGraph graph;
    private int steps;

    CountedText(String value, SearchGraph graph) {
      this.value = value;
      this.graph = graph;
    }

    private void step() {
      if (++steps > MOST_STEPS) {
        throw runaway();
      }
    }

    YicunException runaway() {
      return graph
          .sentence()
          .error(
              "the regular expression %s backtracks over the limit on %s; simplify its repetitions"
                  .formatted(Failures.quote(source), Failures.quote(value)));
    }

    @Override
    public int length() {
      step();
      return value.length();
    }

    @Override
    public char charAt(int index) {
      step();
      return value.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return value.subSequence(start, end);
    }

    @Override
    public String toString() {
      return value;
    }
  }
}
