package org.yicun.internal.cas;

/** UIMA's exceptions take their text from a resource bundle; this one passes ours through. */
public final class UimaMessages {
  /** The name of the bundle. */
  public static final String BUNDLE = "org.yicun.internal.cas.messages";

  /** The key of the message that is its one argument. */
  public static final String TEXT = "text";

  private UimaMessages() {}
}
