package org.yicun.internal.view;

/**
 * A label on its plate, with the marks that tell an error without colour.
 *
 * @param text the label
 * @param struck a wrong label, shown struck out before the right one, or empty
 * @param className the class that styles the error, or empty
 */
record Caption(String text, String struck, String className) {
  private static final String ARROW = " → ";

  static Caption plain(String label) {
    return new Caption(label, "", "");
  }

  /** Returns the caption of an arc with the wrong head, or of a phrase with the wrong words. */
  static Caption misplaced(String label) {
    return new Caption("× " + label, "", "misplaced");
  }

  /** Returns the caption of an arc or a phrase that is right but for its label. */
  static Caption corrected(String label, String gold) {
    return new Caption(gold.isEmpty() ? "_" : gold, label.isEmpty() ? "_" : label, "mislabelled");
  }

  /** Returns the caption of an arc that the parser is unsure of. */
  Caption doubted() {
    return struck.isEmpty()
        ? new Caption(text + " ?", struck, className)
        : new Caption(text, struck + " ?", className);
  }

  int width() {
    return Shapes.labelWidth(toString());
  }

  /** Returns the caption as plain text. */
  @Override
  public String toString() {
    return struck.isEmpty() ? text : struck + ARROW + text;
  }

  /** Draws the caption, given its centre. */
  void draw(Markup out, int x, int y) {
    if (text.isEmpty()) {
      return;
    }
    int height = Shapes.LABEL_HEIGHT;
    int left = x - width() / 2;
    out.empty("rect", "x", left, "y", y - height / 2, "width", width(), "height", height, "rx", 8);
    if (struck.isEmpty()) {
      out.element("text", text, "x", x, "y", y + 4);
      return;
    }
    // ImageMagick draws the parts of one centred text on top of each other.
    int joint = x + (Shapes.labelWidth(struck) - Shapes.labelWidth(ARROW + text)) / 2;
    out.element("text", struck, "class", "struck", "x", joint, "y", y + 4);
    out.element("text", (ARROW + text).strip(), "class", "correction", "x", joint + 4, "y", y + 4);
  }
}
