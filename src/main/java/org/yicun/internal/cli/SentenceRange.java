package org.yicun.internal.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Some consecutive sentences of an input, counted from 1, with both ends included. */
record SentenceRange(long first, long last) {
  static final SentenceRange ALL = new SentenceRange(1, Long.MAX_VALUE);

  private static final Pattern SYNTAX = Pattern.compile("(\\d{1,15})(-(\\d{1,15})?)?");

  boolean contains(long number) {
    return first <= number && number <= last;
  }

  /** Reads {@code 7}, {@code 7-20} or {@code 7-}. */
  static final class Converter implements CommandLine.ITypeConverter<SentenceRange> {
    @Override
    public SentenceRange convert(String text) {
      Matcher match = SYNTAX.matcher(text);
      if (match.matches()) {
        long first = Long.parseLong(match.group(1));
        long open = match.group(2) == null ? first : Long.MAX_VALUE;
        long last = match.group(3) == null ? open : Long.parseLong(match.group(3));
        if (first >= 1 && last >= first) {
          return new SentenceRange(first, last);
        }
      }
      throw new TypeConversionException(
          "expected sentence numbers from 1, as in 7, 7-20 or 7-, but was '" + text + "'");
    }
  }
}
