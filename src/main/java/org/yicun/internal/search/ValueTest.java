package org.yicun.internal.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * What a request asks of one value: to be among some alternatives, to be none of them, or to be.
 */
final class ValueTest {
  /** Passes any value that is defined. */
  static final ValueTest DEFINED = new ValueTest(true, false);

  /** Passes only the lack of a value. */
  static final ValueTest UNDEFINED = new ValueTest(false, true);

  private static final int LONGEST_EXPRESSION = 10_000;
  private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{M}\\p{N}_'$:@.+-]+");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\])");
  private static final Pattern FLAGS = Pattern.compile("\\p{L}+");

  private final Set<String> values = new HashSet<>();
  private final List<BoundedRegex> expressions = new ArrayList<>();
  private final boolean isNegated;
  private final boolean passesUndefined;

  private ValueTest(boolean isNegated, boolean passesUndefined) {
    this.isNegated = isNegated;
    this.passesUndefined = passesUndefined;
  }

  /** Reads {@code = values}, {@code = *} or {@code <> values}. */
  static ValueTest readWithSign(RequestScanner in) {
    if (in.takes("<>")) {
      return read(in, true);
    }
    if (!in.takes("=")) {
      throw in.expected("'=' or '<>'");
    }
    return in.takes("*") ? DEFINED : read(in, false);
  }

  /** Reads values and regular expressions with bars between them. */
  static ValueTest read(RequestScanner in, boolean isNegated) {
    ValueTest test = new ValueTest(isNegated, false);
    do {
      if (in.sees("re\"") || in.sees("/")) {
        test.expressions.add(readExpression(in));
      } else {
        int place = in.place();
        String value =
            in.sees("\"")
                ? unescaped(in.takeQuoted("\"", '"'))
                : in.take(BARE, "a value, in straight double quotes unless it is a plain word");
        if (in.since(place).matches("'.+'")) {
          throw in.error(place, "put a value in double quotes, not in single ones");
        }
        if (value.equals("__0__")) {
          throw in.unsupported(place, "form of the anchor; write X -[root]-> Y");
        }
        // A corpus may have its accents composed or apart.
        test.values.add(value);
        test.values.add(Normalizer.normalize(value, Normalizer.Form.NFC));
        test.values.add(Normalizer.normalize(value, Normalizer.Form.NFD));
      }
    } while (in.takes("|"));
    return test;
  }

  private static BoundedRegex readExpression(RequestScanner in) {
    int place = in.place();
    boolean isOcaml = in.sees("re");
    String source = isOcaml ? unescaped(in.takeQuoted("re\"", '"')) : in.takeQuoted("/", '/');
    String flags = !isOcaml && in.touches() && in.sees(FLAGS) ? in.take(FLAGS, "flags") : "";
    if (!flags.isEmpty() && !flags.equals("i")) {
      throw in.error(place, "the only flag of a regular expression is i");
    }
    if (source.length() > LONGEST_EXPRESSION) {
      throw in.error(place, "this regular expression is over the limit of 10,000 characters");
    }
    try {
      return new BoundedRegex(source, isOcaml, !flags.isEmpty());
    } catch (PatternSyntaxException e) {
      throw in.error(place, "this regular expression is malformed: " + e.getDescription());
    }
  }

  private static String unescaped(String quoted) {
    return ESCAPE.matcher(quoted).replaceAll("$1");
  }

  /** Tells whether few words are likely to pass. */
  boolean isSelective() {
    return !isNegated && !passesUndefined;
  }

  boolean passes(@Nullable String value, SearchGraph graph) {
    if (value == null) {
      return passesUndefined;
    }
    boolean found = values.contains(value);
    for (int i = 0; !found && i < expressions.size(); i++) {
      found = expressions.get(i).matches(value, graph);
    }
    return found != isNegated;
  }
}
