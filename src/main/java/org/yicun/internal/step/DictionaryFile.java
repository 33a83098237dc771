package org.yicun.internal.step;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.yicun.data.YicunException;
import org.yicun.internal.feature.NormalSpelling;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Locations;
import org.yicun.internal.io.Spaces;

/**
 * Reads a {@link UserDictionary}. A line has a word, and after tabs a UPOS tag and a lemma if it
 * likes. A spreadsheet's comma-separated values and jieba's user dictionaries are read too.
 */
public final class DictionaryFile {
  private static final int MOST_BYTES = 256 << 20;
  private static final int MOST_LINES = 5_000_000;

  /** The layout is judged on so many lines. */
  private static final int SAMPLE = 1000;

  private static final Set<String> TAGS =
      Set.of(
          "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
              .split(" "));

  private static final Set<String> TAG_HEADERS = Set.of("UPOS", "TAG", "POS", "UPOSTAG");

  /** A word, its frequency and its tag, of which either may be missing. */
  private static final Pattern JIEBA = Pattern.compile("(.+?)( \\d+)?( [a-z]{1,8})?");

  private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"]++|\"\")++)\"");

  /** All who read the same bytes share one dictionary, as the annotators of several threads do. */
  private static final Map<String, WeakReference<UserDictionary>> SHARED = new HashMap<>();

  private final LineReader lines;
  private final char separator;
  private final boolean isJieba;
  private final UserDictionary dictionary = new UserDictionary();

  private DictionaryFile(LineReader lines) {
    this.lines = lines;
    List<String> sample =
        lines.peek(SAMPLE, line -> true).stream().filter(line -> !tidy(line).isEmpty()).toList();
    boolean hasTabs = sample.stream().anyMatch(line -> line.strip().contains("\t"));
    this.separator = hasTabs ? '\t' : separator(sample, lines.name());
    List<String> spaced = sample.stream().map(DictionaryFile::tidy).toList();
    this.isJieba =
        spaced.stream().anyMatch(DictionaryFile::isChineseEntry)
            || spaced.stream().allMatch(line -> line.matches(".+ \\d+ [a-z]{1,8}"));
  }

  /** Reads a path, a {@code file:} URI or a {@code classpath:} resource. */
  public static UserDictionary load(String location) {
    return load(location, Locations.resolve(location));
  }

  /** Reads a file. */
  public static UserDictionary load(Path file) {
    return load(file.toString(), Locations.resolve(file));
  }

  private static synchronized UserDictionary load(String name, URL url) {
    byte[] bytes =
        Failures.read(
            name,
            () -> {
              try (InputStream stream = Locations.open(url)) {
                return stream.readNBytes(MOST_BYTES + 1);
              }
            });
    if (bytes.length > MOST_BYTES) {
      throw new YicunException(name + ": the dictionary is over the limit of 256 MB");
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    String key = url + " " + bytes.length + " " + checksum.getValue();
    SHARED.values().removeIf(reference -> reference.get() == null);
    UserDictionary dictionary = SHARED.containsKey(key) ? SHARED.get(key).get() : null;
    if (dictionary == null) {
      try (LineReader lines = LineReader.open(name, new ByteArrayInputStream(bytes), null)) {
        dictionary = new DictionaryFile(lines).read();
      }
      SHARED.put(key, new WeakReference<>(dictionary));
    }
    return dictionary;
  }

  /** A comma or a semicolon separates the columns if a tag follows one, or every line has one. */
  private static char separator(List<String> sample, String name) {
    boolean isCsv = name.toLowerCase(Locale.ROOT).endsWith(".csv");
    for (char mark : new char[] {';', ','}) {
      List<List<String>> rows = sample.stream().map(line -> cells(line, mark)).toList();
      if (rows.stream().anyMatch(row -> row.size() > 1 && TAGS.contains(upper(row.get(1))))
          || (isCsv && rows.stream().allMatch(row -> row.size() > 1))) {
        return mark;
      }
    }
    return '\t';
  }

  private static boolean isChineseEntry(String line) {
    Matcher entry = JIEBA.matcher(line);
    return line.indexOf(' ') > 0
        && entry.matches()
        && entry.end(1) < line.length()
        && entry.group(1).codePoints().anyMatch(Character::isIdeographic);
  }

  private UserDictionary read() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (lines.lineNumber() > MOST_LINES) {
        throw lines.error("the dictionary is over the limit of " + MOST_LINES + " lines");
      }
      List<String> cells = cells(line, separator);
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (cells.size() == 1) {
        addSpaced(cells.get(0));
      } else if (cells.size() > 1
          && !(dictionary.isEmpty() && TAG_HEADERS.contains(upper(cells.get(1))))) {
        addColumns(cells);
      }
    }
    return dictionary;
  }

  /** Reads a line of one column, in which spaces may stand before a frequency or a tag. */
  private void addSpaced(String line) {
    if (line.length() > 2 * UserDictionary.LONGEST_WORD || line.indexOf(' ') < 0) {
      add(line, "", "");
      return;
    }
    for (String part : line.substring(line.indexOf(' ') + 1).split(" ", -1)) {
      if (part.length() > 1 && TAGS.contains(part)) {
        throw lines.error("expected a tab before the tag " + part + ", not a space");
      }
    }
    Matcher entry = JIEBA.matcher(line);
    add((isJieba || isChineseEntry(line)) && entry.matches() ? entry.group(1) : line, "", "");
  }

  private void addColumns(List<String> cells) {
    String tag = cells.get(1).equals("_") ? "" : upper(cells.get(1));
    if (!tag.isEmpty() && tag.chars().allMatch(Character::isDigit)) {
      add(cells.get(0), "", "");
    } else if (!tag.isEmpty() && !TAGS.contains(tag)) {
      throw lines.error(
          "expected a UPOS tag such as NOUN or PROPN after the word, found "
              + Failures.quote(cells.get(1)));
    } else if (cells.size() > 3) {
      throw lines.error("expected a word, a tag and a lemma, found " + cells.size() + " columns");
    } else {
      add(cells.get(0), tag, cells.size() < 3 || cells.get(2).equals("_") ? "" : cells.get(2));
    }
  }

  private void add(String word, String tag, String lemma) {
    if (word.isEmpty()) {
      throw lines.error("expected a word in the first column");
    }
    if (Math.max(word.length(), lemma.length()) > UserDictionary.LONGEST_WORD) {
      throw lines.error(
          "the word is over the limit of " + UserDictionary.LONGEST_WORD + " characters");
    }
    dictionary.add(NormalSpelling.of(word), tag, lemma);
  }

  /** Returns a line's cells, without the quotes that a spreadsheet puts around some. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    for (int begin = 0, end; begin <= line.length(); begin = end + 1) {
      Matcher quoted = line.startsWith("\"", begin) ? QUOTED.matcher(line) : null;
      if (quoted != null
          && quoted.region(begin, line.length()).lookingAt()
          && (quoted.end() == line.length() || line.charAt(quoted.end()) == separator)) {
        end = quoted.end();
        cells.add(tidy(quoted.group(1).replace("\"\"", "\"")));
      } else {
        end = line.indexOf(separator, begin);
        end = end < 0 ? line.length() : end;
        String cell = tidy(line.substring(begin, end));
        cells.add(cell.equals("\"\"") ? "" : cell);
      }
    }
    return cells;
  }

  /** Leaves one space for any white space inside a text, and none at its ends. */
  private static String tidy(String text) {
    StringBuilder tidy = new StringBuilder(text.length());
    boolean afterSpace = false;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean isSpace = Spaces.isSpace(character) || character == '\u200B';
      if (!isSpace) {
        tidy.append(afterSpace && !tidy.isEmpty() ? " " : "").append(character);
      }
      afterSpace = isSpace;
    }
    return tidy.toString();
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
