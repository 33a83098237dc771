package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.cli.Run;
import org.yicun.internal.server.LocalServer;

/** The page of {@code yicun serve}, on a screen as narrow as a phone's. */
class ServedPageBrowserTest {
  private static final String TEXT =
      "The <b>dogs</b> are barking. She bought apples and pears at the market.";

  @RegisterExtension static final Browser BROWSER = new Browser();

  @AutoClose private final LocalServer server = new LocalServer();

  @Test
  @Timeout(120)
  void typedTextIsDrawnAndCanBeDownloaded(@TempDir Path folder) throws Exception {
    BROWSER.command(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    BROWSER.command(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
    BROWSER.open(server.address());
    BROWSER.element("option[value=en]").click();
    BROWSER.element("textarea").sendKeys(TEXT);
    BROWSER.element("[type=submit]").click();
    String trees = "document.querySelector('iframe').contentDocument";
    while (BROWSER.evaluate(trees + ".querySelectorAll('section svg').length").equals(0L)) {
      Thread.sleep(50);
    }
    assertThat((String) BROWSER.evaluate(trees + ".querySelector('main').textContent"))
        .contains("<b>dogs</b>", "nsubj");
    assertThat(BROWSER.evaluate("document.documentElement.scrollWidth")).isEqualTo(360L);
    assertThat(BROWSER.list("performance.getEntriesByType('resource').map(r => r.name)"))
        .containsOnly(server.address() + "/parse");

    BROWSER.element("[data-format=conllu]").click();
    Path download = folder.resolve("trees.conllu");
    while (!Files.exists(download) || Files.size(download) == 0) {
      Thread.sleep(50);
    }
    assertThat(download)
        .hasContent(Run.of("parse", "-l", "en", "--confidence", "--text", TEXT).succeeds());
  }
}
