package org.yicun.internal.view;

/**
 * One tree as SVG.
 *
 * @param width the width in pixels
 * @param height the height in pixels
 * @param text the sentence, for those who cannot see the picture
 * @param shapes the markup inside the {@code svg} element
 */
public record Picture(int width, int height, String text, String shapes) {
  /** Returns the element for a page, which brings the styles. Its words can take the focus. */
  String inline() {
    return open(new Markup(), "", "group").raw(shapes).close("svg").toString();
  }

  /** Returns a file of its own, on white. */
  public String standalone() {
    return PresentationAttributes.addTo(
        open(new Markup(), "http://www.w3.org/2000/svg", "img")
            .raw("\n")
            .empty("rect", "class", "paper", "width", width, "height", height)
            .raw("\n" + shapes)
            .close("svg")
            .raw("\n")
            .toString());
  }

  private Markup open(Markup out, String namespace, String role) {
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
        role,
        "aria-label",
        "The tree of: " + text);
  }
}
