package org.yicun.internal.language;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.yicun.internal.io.Spaces;

/**
 * Finds the words of a text as the detector sees them: runs of letters, in lower case. Each
 * Chinese, Japanese or Korean character is a word. All kana are one word, and so is all Hangul.
 */
public final class PlainWords {
  /** Where a word stands. Only running text says much, since any language lists foreign things. */
  public enum Role {
    PROSE,
    /** It has a capital, although it does not start the text. */
    NAME,
    /** It has at most one other word beside it, between commas, numbers or line ends. */
    ITEM
  }

  private static final String AROUND_ITEMS = ",;\n\t|()0123456789";
  private static final int WORDS_IN_AN_ITEM = 2;
  private static final int LONGEST = 30;
  private static final char FIRST_EAST_ASIAN = 0x1100;
  private static final String HAN = "中";
  private static final String KANA = "の";
  private static final String HANGUL = "이";

  private final BiConsumer<String, Role> receiver;

  /** The words of the current phrase, for as long as it may be an item. */
  private final List<String> held = new ArrayList<>();

  private int inPhrase;
  private final StringBuilder word = new StringBuilder();
  private boolean hasCapital;
  private boolean isFirst = true;

  private PlainWords(BiConsumer<String, Role> receiver) {
    this.receiver = receiver;
  }

  /** Hands over the words of a text, but not those in addresses, file names, tags and codes. */
  public static void forEach(String given, BiConsumer<String, Role> receiver) {
    String text = Normalizer.normalize(given, Normalizer.Form.NFKC);
    PlainWords words = new PlainWords(receiver);
    for (int begin = 0, end; begin < text.length(); begin = Math.max(end, begin + 1)) {
      end = begin;
      while (end < text.length() && isInChunk(text.charAt(end))) {
        end++;
      }
      if (end == begin) {
        words.addEastAsian(text.codePointAt(begin));
        words.endPhraseAt(text.charAt(begin));
      } else if (!isCode(text, begin, end)) {
        words.addChunk(text, begin, end);
      }
    }
    words.release(Role.ITEM);
  }

  /** Tells whether a word stands for any kana, or for any Hangul. */
  static boolean standsForScript(String word) {
    return word.equals(KANA) || word.equals(HANGUL);
  }

  private static boolean isInChunk(char c) {
    return !Spaces.isSpace(c)
        && (c < FIRST_EAST_ASIAN || (!Character.isSurrogate(c) && eastAsian(c).isEmpty()));
  }

  private static String eastAsian(int character) {
    return switch (UnicodeScript.of(character)) {
      case HAN -> HAN;
      case HIRAGANA, KATAKANA -> KANA;
      case HANGUL -> HANGUL;
      default -> character == 'ー' ? KANA : "";
    };
  }

  private static boolean isCode(String text, int begin, int end) {
    for (int i = begin; i + 1 < end; i++) {
      char c = text.charAt(i);
      char next = text.charAt(i + 1);
      if ((c == '/' && next == '/')
          || (c >= '0' && c <= '9' && Character.isLetter(next))
          || ("@#\\=".indexOf(c) >= 0 && Character.isLetter(next))
          || ((c == '.' || c == '_')
              && i > begin
              && Character.isLetterOrDigit(text.charAt(i - 1))
              && next >= 'a'
              && next <= 'z')) {
        return true;
      }
    }
    return false;
  }

  private void addEastAsian(int character) {
    String script = character < FIRST_EAST_ASIAN ? "" : eastAsian(character);
    if (!script.isEmpty()) {
      // The common first letter tells the script of a character that the detector has not seen.
      receiver.accept(
          script.equals(HAN) ? HAN + Character.toString(character) : script, Role.PROSE);
      isFirst = false;
    }
  }

  private void addChunk(String text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      if (Character.isLetter(c) && type != Character.MODIFIER_LETTER) {
        hasCapital |= type == Character.UPPERCASE_LETTER;
        append(fold(Character.toLowerCase(c)));
      } else if (type != Character.NON_SPACING_MARK
          && type != Character.COMBINING_SPACING_MARK
          && type != Character.FORMAT) {
        endWord();
        endPhraseAt(c);
      }
    }
    endWord();
  }

  /** A letter counts at most twice in a row, as in "sooo". */
  private void append(char c) {
    int length = word.length();
    if (c == 'ß') {
      word.append("ss");
    } else if (length < 2 || word.charAt(length - 1) != c || word.charAt(length - 2) != c) {
      word.append(c);
    }
    if (word.length() >= LONGEST) {
      endWord();
    }
  }

  /** Joins the letters that keyboards put for each other in Romanian and Persian. */
  private static char fold(char c) {
    return switch (c) {
      case 'ș' -> 'ş';
      case 'ț' -> 'ţ';
      case 'ي', 'ى' -> 'ی';
      case 'ك' -> 'ک';
      case 'ς' -> 'σ';
      default -> c;
    };
  }

  private void endPhraseAt(char c) {
    if (AROUND_ITEMS.indexOf(c) >= 0) {
      release(Role.ITEM);
      inPhrase = 0;
    }
  }

  private void release(Role role) {
    held.forEach(own -> receiver.accept(own, role));
    held.clear();
  }

  private void endWord() {
    if (!word.isEmpty()) {
      if (hasCapital && !isFirst) {
        receiver.accept(word.toString(), Role.NAME);
      } else {
        held.add(word.toString());
      }
      if (++inPhrase > WORDS_IN_AN_ITEM) {
        release(Role.PROSE);
      }
      word.setLength(0);
      isFirst = false;
    }
    hasCapital = false;
  }
}
