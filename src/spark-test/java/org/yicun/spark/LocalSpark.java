package org.yicun.spark;

import java.net.URI;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.SparkSession;

/** One Spark session for all tests: two threads of this JVM, bound to loopback. */
public final class LocalSpark {
  private static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.hadoop.fs.elsewhere.impl", Elsewhere.class.getName())
          .config("spark.hadoop.fs.elsewhere.impl.disable.cache", true)
          .getOrCreate();

  private LocalSpark() {}

  /** Returns the session. */
  public static SparkSession session() {
    return SESSION;
  }

  /** The local disk as {@code elsewhere:}, which only the session's Hadoop settings can open. */
  public static final class Elsewhere extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("elsewhere:///");
    }
  }
}
