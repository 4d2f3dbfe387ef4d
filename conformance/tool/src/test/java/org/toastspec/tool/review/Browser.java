package org.toastspec.tool.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, with the few moves that a reader of the page makes. */
final class Browser implements AutoCloseable {
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private final ChromeDriver driver;

  Browser(Path downloads) {
    // It would warn that it has no typed DevTools API for this Chromium, and none is used.
    SELENIUM.setLevel(Level.SEVERE);
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(program("CHROMIUM", "chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                // The crawl changes the address faster than Chromium would let a page.
                "--disable-ipc-flooding-protection",
                "--disable-dev-shm-usage")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    // Given both programs, Selenium downloads neither.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("CHROMEDRIVER", "chromedriver"))
                .build(),
            options);
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(3));
    driver.get("about:blank");
    requests();
  }

  private static File program(String variable, String name) {
    return Stream.concat(
            Stream.ofNullable(System.getenv(variable)).map(File::new),
            Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "install " + name + ", or set " + variable + " to its path"));
  }

  void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Loads a page afresh, as a pasted link does. */
  void open(Path page, String address) {
    driver.get("about:blank");
    driver.get(page.toUri() + address);
    awaitView();
  }

  void click(String selector) {
    find(selector).click();
  }

  /** Clicks on something that leads to another view. */
  void follow(String selector) {
    run("delete document.querySelector('main').dataset.address");
    click(selector);
    awaitView();
  }

  private void awaitView() {
    run(
        "while (document.querySelector('main').dataset.address !== location.hash) await new"
            + " Promise(requestAnimationFrame)");
  }

  void press(Keys... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  String address() {
    return String.valueOf(run("return location.hash"));
  }

  private WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return find(selector).getText();
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  /** Runs the body of an asynchronous function. */
  Object run(String script) {
    return driver.executeScript("return (async () => {" + script + "})()");
  }

  /** The console's warnings and errors since the last call. */
  List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses that were asked for since the last call. */
  List<String> requests() {
    return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
        .map(Browser::parse)
        .filter(event -> event.at("/message/method").asText().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/message/params/request/url").asText())
        .toList();
  }

  private static JsonNode parse(LogEntry entry) {
    try {
      return new ObjectMapper().readTree(entry.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
