package org.yicun.data;

/**
 * Input, a model or a file that Yicun cannot use. The message is meant for the end user: it names
 * the file and the line, where there is one, and the cause. Its wording may change.
 */
public final class YicunException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception with a message for the user. */
  public YicunException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user and the failure behind it. */
  public YicunException(String message, Throwable cause) {
    super(message, cause);
  }
}
