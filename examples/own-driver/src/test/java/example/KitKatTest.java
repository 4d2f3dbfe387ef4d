package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.toastspec.conformance.driver.Driver;
import org.toastspec.conformance.junit.DriverSuite;

class KitKatTest {
  /** All that an implementer has to write. */
  @TestFactory
  Stream<DynamicNode> itConforms() {
    return DriverSuite.of("4.4", KitKatDriver::new);
  }

  @Test
  void aPlantedOffByOneIsCaught() throws Throwable {
    Supplier<Driver> buggy =
        () ->
            new KitKatDriver() {
              @Override
              boolean isFull(long held) {
                return held > 50;
              }
            };
    Map<String, String> failures = new TreeMap<>();
    for (DynamicNode node :
        DriverSuite.of("4.4", buggy)
            .flatMap(model -> ((DynamicContainer) model).getChildren())
            .toList()) {
      try {
        ((DynamicTest) node).getExecutable().execute();
      } catch (AssertionError failure) {
        failures.put(node.getDisplayName(), failure.getMessage());
      }
    }
    assertEquals(Set.of("every transition of flood"), failures.keySet());
    assertTrue(
        failures.get("every transition of flood").contains("spec:   {overCap(mail)}"),
        failures.toString());
  }
}
