package org.yicun.internal.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.yicun.internal.cli.Run;

/**
 * The machine's own Chromium, headless, for the tests of one class. Nothing is downloaded. Without
 * a browser the tests are skipped, or fail if the variable {@code YICUN_REQUIRE_BROWSER} is set.
 */
final class Browser implements BeforeEachCallback, AfterEachCallback, AfterAllCallback {
  private static final String MISSING = "chromium and chromedriver are not both on the PATH";

  /** Selenium warns that it lacks a DevTools library, which these tests do not use. */
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private ChromeDriver driver;

  private static Optional<File> find(String... names) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Optional<File> browser = find("chromium", "chromium-browser", "google-chrome");
    Optional<File> remote = find("chromedriver");
    if (browser.isEmpty() || remote.isEmpty()) {
      assertThat(System.getenv("YICUN_REQUIRE_BROWSER")).withFailMessage(MISSING).isNull();
      abort(MISSING);
    } else if (driver == null) {
      SELENIUM.setLevel(Level.SEVERE);
      ChromeOptions options = new ChromeOptions().setBinary(browser.get());
      options.addArguments(
          "--headless",
          "--window-size=1200,900",
          "--disable-gpu",
          "--disable-quic",
          // A page that is restored whole would hide what the tests of Back look for.
          "--disable-back-forward-cache",
          "--no-first-run",
          "--disable-dev-shm-usage",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      driver =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(remote.get()).build(),
              options);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      command("Emulation.clearDeviceMetricsOverride", Map.of());
      assertThat(driver.manage().logs().get(LogType.BROWSER).getAll()).as("the console").isEmpty();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver == null) {
      System.err.println(
          "Skipped the browser tests of " + context.getDisplayName() + ": " + MISSING);
    } else {
      driver.quit();
      driver = null;
    }
  }

  /** Runs {@code yicun view} on an input and opens the page. */
  void view(Path folder, String input, Object... flags) {
    open("view", folder.resolve("page.html"), input, flags);
  }

  /** Runs a command that writes a file, and opens that. */
  void open(String command, Path file, String input, Object... flags) {
    Object[] arguments = Stream.concat(Stream.of(command, "-o", file), Stream.of(flags)).toArray();
    Run.withInput(input, arguments).succeeds();
    driver.get(file.toUri().toString());
  }

  /** Goes to another page, and presses Back. */
  void leaveAndReturn() {
    driver.get("about:blank");
    driver.navigate().back();
  }

  /** Lays the page out at a width in pixels, until the test ends. */
  void setWidth(int width) {
    command(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Types a query in place of the last one. */
  void search(String query) {
    element("#query").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, query);
  }

  double number(String expression) {
    return ((Number) evaluate(expression)).doubleValue();
  }

  void open(String url) {
    driver.get(url);
  }

  WebElement element(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    return list("[...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
  }

  /** Evaluates an expression that gives an array. */
  List<String> list(String expression, Object... arguments) {
    return ((List<?>) evaluate(expression, arguments)).stream().map(String::valueOf).toList();
  }

  /** Evaluates an expression, and waits for it if it is a promise. */
  Object evaluate(String expression, Object... arguments) {
    return driver.executeScript("return " + expression, arguments);
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  /** Sends a command of the DevTools protocol. */
  void command(String name, Map<String, Object> parameters) {
    driver.executeCdpCommand(name, parameters);
  }
}
