package org.yicun.internal.io;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.charset.UnsupportedCharsetException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the encodings from before Unicode: the one in which a sample reads as the most
 * ordinary text, if it reads so by a wide margin.
 */
final class LegacyEncodings {
  /** The bits by which the best reading must beat another ordinary one: a thousand to one. */
  private static final int MARGIN = 10;

  /** The bits against a script in another script's encoding, such as curly quotes in GB18030. */
  private static final int OTHER_SCRIPT = 12;

  /** Characters picked at random are more surprising than this, on average. */
  private static final double ORDINARY = 13;

  /** More words than this add time and no evidence. */
  private static final int MOST_WORDS = 2000;

  /** ICU's confidence, of 100, from which its word counts. */
  private static final int CONFIDENT = 20;

  /** ICU counts runs of three letters, and a word or two may have one by chance. */
  private static final int FEWEST_BYTES_FOR_ICU = 24;

  private record Candidate(Charset charset, Script script) {}

  private record Reading(Charset charset, String text, int surprise, boolean isOrdinary) {
    boolean rivals(Reading best) {
      return surprise < best.surprise + (isOrdinary ? MARGIN : MARGIN / 2)
          && !text.equals(best.text);
    }
  }

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /** A Java runtime without the module jdk.charsets lacks some of them. */
  private static final List<Candidate> CANDIDATES =
      Stream.of(
              candidate(() -> WINDOWS_1252, Script.WESTERN),
              candidate(() -> Charset.forName("GB18030"), Script.SIMPLIFIED),
              candidate(
                  Objects.requireNonNull(WebEncoding.of("big5"))::charset, Script.TRADITIONAL),
              candidate(() -> Charset.forName("windows-31j"), Script.JAPANESE),
              candidate(() -> Charset.forName("x-eucJP-Open"), Script.JAPANESE))
          .flatMap(Optional::stream)
          .toList();

  /** No character of any candidate has one of these bytes as a part. */
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\x00-\\x2F]+");

  /** As many spaces as make the last character whole or illegal, if it has up to four bytes. */
  private static final String END = "   ";

  private LegacyEncodings() {}

  private static Optional<Candidate> candidate(Supplier<Charset> charset, Script script) {
    try {
      return Optional.of(new Candidate(charset.get(), script));
    } catch (UnsupportedCharsetException absent) {
      return Optional.empty();
    }
  }

  /**
   * Returns the encoding of a sample, or null if it is ambiguous.
   *
   * @param complete false if the sample may end inside a character
   */
  static @Nullable Charset guess(byte[] sample, boolean complete) {
    byte[] words = distinctWords(sample, complete);
    List<Reading> readings =
        CANDIDATES.stream()
            .flatMap(candidate -> read(words, candidate).stream())
            .sorted(Comparator.comparingInt(Reading::surprise))
            .toList();
    if (readings.isEmpty()) {
      return null;
    }
    Reading best = readings.get(0);
    boolean rivalled = readings.stream().anyMatch(r -> r.rivals(best));
    return rivalled || !best.isOrdinary() || isAnother(words, best.charset())
        ? null
        : best.charset();
  }

  /** Returns the words with bytes outside ASCII, each once: a repeated name is no new evidence. */
  private static byte[] distinctWords(byte[] sample, boolean complete) {
    String text = new String(sample, StandardCharsets.ISO_8859_1);
    String words =
        BETWEEN_WORDS
            .splitAsStream(text)
            .filter(word -> !word.chars().allMatch(Script::isAscii))
            .distinct()
            .limit(MOST_WORDS)
            .collect(Collectors.joining(" "));
    boolean endsInWord = !complete && text.endsWith(words.substring(words.lastIndexOf(' ') + 1));
    return (endsInWord ? words : words + END).getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Reads words in an encoding and in the script that suits them best, if the bytes are legal. */
  private static Optional<Reading> read(byte[] words, Candidate candidate) {
    CharBuffer decoded = CharBuffer.allocate(words.length);
    if (candidate.charset().newDecoder().decode(ByteBuffer.wrap(words), decoded, false).isError()) {
      return Optional.empty();
    }
    String text = decoded.flip().toString();
    long characters = text.chars().filter(character -> !Script.isAscii(character)).count();
    List<Reading> readings = new ArrayList<>();
    for (Script script : Script.values()) {
      int bits = script.surprise(text);
      int total =
          bits + Script.surpriseInAscii(text) + (script == candidate.script() ? 0 : OTHER_SCRIPT);
      readings.add(new Reading(candidate.charset(), text, total, bits <= ORDINARY * characters));
    }
    return readings.stream().min(Comparator.comparingInt(Reading::surprise));
  }

  /**
   * Cyrillic, Greek and Arabic give words of nothing but accented letters. Croatian and Slovene
   * give è for č, æ for ć and ð for đ, beside š and ž and no other accent.
   */
  private static boolean isMisreadAsWestern(String words) {
    String letters = words.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    String accented = letters.replaceAll("[a-z]", "");
    boolean otherAlphabet = accented.length() > 4 && accented.length() * 4 > letters.length() * 3;
    boolean southSlavic =
        accented.matches("[èæðšž]*")
            && (Stream.of("è", "æð", "šž")
                        .filter(group -> accented.chars().anyMatch(c -> group.indexOf(c) >= 0))
                        .count()
                    > 1
                || Pattern.compile("(?:^| )[èÈ][a-z]").matcher(words).find());
    return otherAlphabet || southSlavic;
  }

  /** Czech or Turkish looks much like Western text, but ICU knows the encodings of both. */
  private static boolean isAnother(byte[] words, Charset chosen) {
    boolean western = chosen.equals(WINDOWS_1252);
    if (western && isMisreadAsWestern(new String(words, chosen))) {
      return true;
    }
    if (western && words.length < FEWEST_BYTES_FOR_ICU) {
      return false;
    }
    try {
      CharsetMatch match = new CharsetDetector().setText(words).detect();
      return match != null
          && match.getConfidence() >= CONFIDENT
          && match.getName().matches(western ? "ISO-8859-[29]|windows-125[04]" : "EUC-KR")
          && !(Charset.isSupported(match.getName())
              && new String(words, Charset.forName(match.getName()))
                  .equals(new String(words, chosen)));
    } catch (NoClassDefFoundError withoutIcu) {
      // ICU4J is optional for users of the library.
      return false;
    }
  }
}
