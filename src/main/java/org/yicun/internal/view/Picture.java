package org.yicun.internal.view;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One tree as SVG.
 *
 * @param width the width in pixels
 * @param height the height in pixels
 * @param text the sentence, for those who cannot see the picture
 * @param shapes the markup inside the {@code svg} element
 */
public record Picture(int width, int height, String text, String shapes) {
  private static final Pattern COLOUR = Pattern.compile("(--[a-z-]+): light-dark\\((#\\w+),");

  /** Returns the element for a page, which brings the styles. */
  String inline() {
    return open(new Markup(), "").raw(shapes).close("svg").toString();
  }

  /** Returns a file of its own, on white. */
  public String standalone() {
    return open(new Markup(), "http://www.w3.org/2000/svg")
        .raw("\n<style>\n" + lightStyles() + "</style>\n")
        .empty("rect", "class", "paper", "width", width, "height", height)
        .raw("\n" + shapes)
        .close("svg")
        .raw("\n")
        .toString();
  }

  private Markup open(Markup out, String namespace) {
    return out.open(
        "svg",
        "xmlns",
        namespace,
        "class",
        "tree",
        "width",
        width,
        "height",
        height,
        "viewBox",
        "0 0 " + width + " " + height,
        "lang",
        Typesetting.language(text),
        "role",
        "img",
        "aria-label",
        "The tree of: " + text);
  }

  /** Spells the colours out, since the programs that put SVG into papers know no CSS variables. */
  private static String lightStyles() {
    String styles = Markup.resource("tree.css");
    for (Matcher colour = COLOUR.matcher(Markup.resource("colours.css")); colour.find(); ) {
      styles = styles.replace("var(" + colour.group(1) + ")", colour.group(2));
    }
    return styles;
  }
}
