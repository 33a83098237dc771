package org.yicun.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.sentence.Sentence;

/**
 * Reads tagged words as taggers write them, {@code word/TAG} or {@code word_TAG}. A line is a
 * sentence, except in the Penn Treebank's own layout, which gives each chunk a line.
 */
final class TaggedReader implements SentenceReader {
  /** The line between the paragraphs of the Penn Treebank. */
  private static final String RULE = "=====";

  /** The brackets of Peking University around a name, as in {@code [北京/ns 大学/n]nt}. */
  private static final Pattern PEKING_NAME =
      Pattern.compile(
          "(?<![^\\s])\\[(?![/\\s])([^\\[\\]]{1,200}/[a-zA-Z]{1,3})]/?[a-z]{1,3}(?!\\S)");

  /** The date and number that start a line of Peking University's corpus. */
  private static final Pattern PEKING_ID =
      Pattern.compile("(\\d{8}(?:-\\d{2,3}){3})/m\\s++(?=\\S)");

  private final LineReader lines;
  private final char separator;
  private final long lastTitleLine;
  private final boolean universal;
  private final boolean capitals;
  private final @Nullable SentenceEnds ends;
  private final SentenceBuilder sentence;

  /** Whether rules divide the file. Its blank lines then also stand within sentences. */
  private boolean hasRules;

  TaggedReader(LineReader lines) {
    TaggedProbe opening = TaggedProbe.of(lines);
    this.lines = lines;
    this.separator = opening.separator();
    this.lastTitleLine = opening.lastTitleLine();
    this.universal = opening.hasUniversalTags();
    this.capitals = opening.hasTagsInCapitals();
    this.ends = opening.spansLines() ? new SentenceEnds() : null;
    this.sentence = new SentenceBuilder(lines, this::read);
  }

  /** Returns a line without what treebanks put around their tagged words. */
  static String withoutMarkup(String line, char separator) {
    if (isRule(line) || line.startsWith("*x*")) {
      return "";
    }
    String inner =
        SgmlLines.strip(
            line,
            text -> {
              List<TaggedToken> tokens = TaggedToken.split(text, separator);
              return tokens.stream().allMatch(TaggedToken::hasTag)
                  && tokens.stream().anyMatch(TaggedToken::isSurelyTagged);
            });
    return inner.indexOf(']') < 0 ? inner : PEKING_NAME.matcher(inner).replaceAll("$1");
  }

  private static boolean isRule(String line) {
    return line.startsWith(RULE) && line.strip().chars().allMatch(character -> character == '=');
  }

  @Override
  public @Nullable Sentence next() {
    return sentence.next();
  }

  private void read(String whole) {
    String line = withoutMarkup(whole, separator);
    hasRules |= isRule(whole);
    if (Spaces.isBlank(line)) {
      if (!hasRules || !Spaces.isBlank(whole)) {
        sentence.end();
      }
    } else if (lines.lineNumber() <= lastTitleLine || TaggedToken.isComment(line, separator)) {
      sentence.comment(line);
    } else {
      Matcher id = PEKING_ID.matcher(line);
      if (id.lookingAt()) {
        sentence.comment("# sent_id = " + id.group(1));
        line = line.substring(id.end());
      }
      readWords(line);
      if (ends == null) {
        sentence.end();
      }
    }
  }

  private void readWords(String line) {
    int number = 0;
    for (Matcher match = TaggedToken.TOKEN.matcher(line); match.find(); ) {
      number++;
      if (TaggedToken.isChunkBracket(match.group())) {
        continue;
      }
      TaggedToken token = TaggedToken.of(match.group(), separator);
      if (!hasTag(token)) {
        throw lines.error(
            String.format(
                Locale.ROOT,
                "token %d, %s, has no tag: expected word%cTAG%s",
                number,
                Failures.quote(match.group()),
                separator,
                Failures.IF_TEXT));
      }
      String form = Escapes.unescape(token.form());
      String tag = token.tag().equals(Columns.BLANK) ? null : token.tag();
      if (ends != null && ends.startsSentence(form, tag)) {
        sentence.end();
      }
      sentence.add(universal ? Word.of(form, tag, null) : Word.of(form, null, tag));
    }
  }

  /** The end of {@code 1/2} is never a tag, and that of {@code and/or} is none among capitals. */
  private boolean hasTag(TaggedToken token) {
    if (!capitals || !token.hasTag()) {
      return token.hasTag();
    }
    return !Character.isDigit(token.tag().charAt(0))
        && (token.isInCapitals()
            || StandardTags.isTag(token.tag())
            || token.tag().equals(TaggedToken.THAT));
  }
}
