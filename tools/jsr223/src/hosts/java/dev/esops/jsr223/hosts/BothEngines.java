package dev.esops.jsr223.hosts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

/** Holds esops and Nashorn to one expected result. */
final class BothEngines {
  /** What a host does with the engine of this name. */
  interface Use {
    Object with(String engineName) throws Exception;
  }

  private BothEngines() {}

  /** The level is chosen as an operator would, with no code. */
  static void assertGive(String expected, String access, Use use) throws Exception {
    System.setProperty("esops.access", access);
    try {
      for (String name : List.of("nashorn", "esops")) {
        assertEquals(expected, String.valueOf(use.with(name)), name);
      }
    } finally {
      System.clearProperty("esops.access");
    }
  }
}
