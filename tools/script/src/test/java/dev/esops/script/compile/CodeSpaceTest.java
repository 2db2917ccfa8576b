package dev.esops.script.compile;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class CodeSpaceTest {
  private final CodeSpace space = new CodeSpace(100);

  @Test
  void isFullWhileItsCodeIsInUse() {
    space.add(CodeSpaceTest.class, 60);
    assertTrue(space.hasRoom());
    space.add(CodeSpaceTest.class, 60);
    System.gc();
    assertFalse(space.hasRoom());
  }

  @Test
  void hasRoomAgainOnceItsCodeIsCollected() throws InterruptedException {
    space.add(new Object(), 100);
    for (int i = 0; i < 500 && !space.hasRoom(); i++) {
      System.gc();
      Thread.sleep(10);
    }
    assertTrue(space.hasRoom());
  }
}
