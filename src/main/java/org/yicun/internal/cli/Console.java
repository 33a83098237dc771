package org.yicun.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams of one run, and whether a person is watching them. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean interactive) {

  void warn(String message) {
    err.println("yicun: warning: " + message);
  }
}
