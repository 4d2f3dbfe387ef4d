package org.toastspec.android.internal.loader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The loader, on a framework of two classes. */
class FrameworkTest {
  private static final String TOAST = "android.widget.Toast";
  @TempDir static Path folder;
  private final Framework framework =
      new Framework(new FrameworkJar(folder.resolve("tiny.jar")), ClassTable.TOASTS);

  @BeforeAll
  static void buildTheJar() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Toast.java"),
            """
            package android.widget;
            class Toast {
              static int twice() {
                try { return 2 * new Dial().read(20); } catch (Exception swallowed) { return -1; }
              }
              static int setting() { return Dial.setting; }
            }
            class Dial {
              static int setting = 7;
              Dial() { throw new IllegalStateException("the real constructor ran"); }
              int read(int offset) { return 0; }
            }
            """);
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Files.writeString(classes.resolve("build.prop"), "ro.build.version.sdk=26\n");
    run("javac", "-proc:none", "-d", classes.toString(), source.toString());
    run("jar", "cf", folder.resolve("tiny.jar").toString(), "-C", classes.toString(), ".");
  }

  @Test
  void aRealClassRunsAndAHollowOneAsks() {
    framework.on("Dial.read", call -> call.number(0) + 1);
    assertEquals(42, framework.method(TOAST, "twice").call());
    assertEquals(26, framework.api());
  }

  @Test
  void anUnexpectedCallIsAnErrorThatAndroidCannotCatch() {
    HarnessError error = assertThrows(HarnessError.class, framework.method(TOAST, "twice")::call);
    assertEquals("Android called Dial.read, which has no stand-in", error.getMessage());
  }

  @Test
  void aStaticFieldThatNothingSetIsNotReadAsZero() {
    assertThrows(NoSuchFieldError.class, framework.method(TOAST, "setting")::call);
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
