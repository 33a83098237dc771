package org.yicun.internal.format.extract;

import java.util.regex.Pattern;

/** Writes superscripts and subscripts as plain text, so that 10³ does not become 103. */
final class Superscripts {
  private static final String PLAIN = "0123456789+-−–=()";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎";

  /** A variable or a term. Other letters end an ordinal or an abbreviation, as in 1st and Mme. */
  private static final Pattern FORMULA = Pattern.compile("[ijkmnxyz]|[^\\d+=−]*+[\\d+=−].*|-.+");

  private Superscripts() {}

  /** Rewrites the end of a text, from an offset on, which a page raises or lowers. */
  static void mark(StringBuilder text, int start, boolean raised) {
    String script = text.substring(start);
    if (script.stripLeading().startsWith("[")) {
      // The brackets of a note's mark set it apart already.
      return;
    }
    if (script.chars().noneMatch(Character::isLetter)) {
      for (int i = start; i < text.length(); i++) {
        int index = PLAIN.indexOf(text.charAt(i));
        if (index >= 0) {
          text.setCharAt(i, (raised ? RAISED : LOWERED).charAt(index));
        }
      }
    } else if (start > 0
        && Character.isLetterOrDigit(text.charAt(start - 1))
        && !script.startsWith(" ")
        && FORMULA.matcher(script).matches()) {
      text.insert(start, raised ? '^' : '_');
    }
  }
}
