package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.yicun.internal.format.Comments;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.text.labeller.CharacterKind;

/** Where the spaces between a treebank's tokens are taken from. */
enum Spacing {
  /** From {@code SpaceAfter=No}. */
  RECORDED,
  /** From the {@code # text} comments. A sentence that they do not spell gets a guess. */
  TEXT,
  /** From the usual habits of punctuation, and of Chinese and Japanese. */
  GUESSED;

  /** A clitic such as 's, or one such as n't with a letter before its apostrophe. */
  private static final Pattern ENCLITIC = Pattern.compile("['’]\\p{L}{1,2}|\\p{L}['’]\\p{L}|%");

  private static final Pattern PROCLITIC = Pattern.compile("\\p{L}+['’]|[$£¿¡]");

  /** Returns the best source that a treebank has. */
  static Spacing of(List<Sentence> treebank) {
    if (treebank.stream().flatMap(s -> s.tokens().stream()).anyMatch(t -> !t.spaceAfter())) {
      return RECORDED;
    }
    // A text with a space after every token only lists the tokens.
    boolean inText =
        treebank.stream()
            .flatMap(sentence -> fromText(sentence).stream())
            .anyMatch(
                tokens -> tokens.stream().limit(tokens.size() - 1L).anyMatch(t -> !t.spaceAfter()));
    return inText ? TEXT : GUESSED;
  }

  /** Returns a sentence's tokens with their spacing. Their offsets mean nothing. */
  List<SurfaceToken> tokens(Sentence sentence) {
    return switch (this) {
      case RECORDED -> sentence.tokens();
      case TEXT -> fromText(sentence).orElseGet(() -> guess(sentence));
      case GUESSED -> guess(sentence);
    };
  }

  private static Optional<List<SurfaceToken>> fromText(Sentence sentence) {
    String text = Objects.requireNonNullElse(Comments.text(sentence), "");
    List<SurfaceToken> tokens = new ArrayList<>();
    int at = Characters.skipGap(text, 0, text.length());
    for (SurfaceToken token : sentence.tokens()) {
      if (!text.startsWith(token.form(), at)) {
        return Optional.empty();
      }
      int end = at + token.form().length();
      at = Characters.skipGap(text, end, text.length());
      tokens.add(spaced(token, at == text.length() ? !endsWide(token) : at > end));
    }
    return tokens.isEmpty() ? Optional.empty() : Optional.of(tokens);
  }

  private static List<SurfaceToken> guess(Sentence sentence) {
    List<SurfaceToken> listed = sentence.tokens();
    List<SurfaceToken> tokens = new ArrayList<>();
    boolean quoted = false;
    for (int i = 0; i < listed.size(); i++) {
      String form = listed.get(i).form();
      String next = i + 1 < listed.size() ? listed.get(i + 1).form() : "";
      quoted ^= form.equals("\"");
      boolean opens =
          isAll(form, CharacterKind.OPENER)
              || PROCLITIC.matcher(form).matches()
              || (quoted && form.equals("\""));
      boolean trails =
          isAll(next, CharacterKind.CLOSER, CharacterKind.TERMINAL, CharacterKind.PAUSE)
              || ENCLITIC.matcher(next).matches()
              || (quoted && next.equals("\""))
              || (!next.isEmpty() && Characters.isWide(next.codePointAt(0)));
      tokens.add(spaced(listed.get(i), !opens && !trails && !endsWide(listed.get(i))));
    }
    return tokens;
  }

  private static boolean isAll(String form, CharacterKind... kinds) {
    return !form.isEmpty()
        && form.codePoints().mapToObj(CharacterKind::of).allMatch(List.of(kinds)::contains);
  }

  private static boolean endsWide(SurfaceToken token) {
    String form = token.form();
    return !form.isEmpty() && Characters.isWide(form.codePointBefore(form.length()));
  }

  private static SurfaceToken spaced(SurfaceToken token, boolean spaceAfter) {
    return new SurfaceToken(token.begin(), token.end(), token.form(), token.words(), spaceAfter);
  }
}
