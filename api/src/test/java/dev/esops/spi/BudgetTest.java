package dev.esops.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes here are only claimed, and collections are asked for, so the heap does not matter. */
class BudgetTest {
  private static final long MB = 1_000_000;

  @Test
  void aTightLimitIsExactAndGivesNothingBack() {
    Budget budget = limitedTo(1000);
    budget.allocate(600, new Object());
    System.gc();
    budget.checkRoom(400);
    assertPasses(Limit.ALLOCATION, () -> budget.checkRoom(401));
    budget.allocate(400);
    assertPasses(Limit.ALLOCATION, () -> budget.allocate(1));
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 50_000, 5 << 20})
  void garbageIsGivenBack(long size) {
    Budget budget = limitedTo(50 * MB);
    for (int round = 0; round < 6; round++) {
      for (long made = 0; made < 25 * MB; made += size) {
        budget.allocate(size, new Object());
      }
      System.gc();
    }
    // All but the first 16 MB.
    budget.checkRoom(33 * MB);
    assertPasses(Limit.ALLOCATION, () -> budget.checkRoom(35 * MB));
  }

  /** The sizes divide the mean stride, which would fool a fixed one. */
  @Test
  void whatIsKeptAmongGarbageStaysCounted() {
    Budget budget = limitedTo(100 * MB);
    List<Object> kept = new ArrayList<>();
    assertPasses(
        Limit.ALLOCATION,
        () -> {
          while (true) {
            Object owner = new Object();
            kept.add(owner);
            budget.allocate(1024, owner);
            budget.allocate(1024, new Object());
            if (kept.size() % 4000 == 0) {
              System.gc();
            }
          }
        });
    long bytes = 1024L * kept.size();
    assertTrue(bytes > 70 * MB && bytes < 110 * MB, "kept " + bytes);
  }

  @Test
  void bytesWithoutAnOwnerAreNeverGivenBackOrExcused() {
    Budget budget = new Budget(Settings.DEFAULT);
    for (int i = 0; i < 1600; i++) {
      budget.allocate(MB / 10);
    }
    System.gc();
    assertPasses(Limit.ALLOCATION, () -> budget.allocate(MB));
  }

  @Test
  void aCollectionDecidesThatKeptBytesCount() {
    Budget budget = new Budget(Settings.DEFAULT);
    Object owner = new Object();
    budget.allocate(150 * MB, owner);
    System.gc();
    assertPasses(Limit.ALLOCATION, () -> budget.allocate(11 * MB, owner));
  }

  @ParameterizedTest
  @ValueSource(longs = {161 * MB, Long.MAX_VALUE})
  void oneRequestBeyondTheLimitIsRefused(long size) {
    Budget budget = new Budget(Settings.DEFAULT);
    budget.allocate(1);
    assertPasses(Limit.ALLOCATION, () -> budget.checkRoom(size));
    budget.allocate(159 * MB);
  }

  @Test
  void aLargeBlockCountsAsWholeRegionsOfTheHeap() {
    Budget budget = limitedTo(50 * MB);
    assertPasses(
        Limit.ALLOCATION,
        () -> {
          for (int i = 0; i < 60; i++) {
            budget.allocate(600_000);
          }
        });
  }

  @Test
  void asksForACollectionBeforeRefusing() {
    Budget budget = limitedTo(100 * MB);
    for (int round = 0; round < 6; round++) {
      budget.allocate(40 * MB, new Object());
    }
  }

  @Test
  void asksForOnlySoManyCollections() {
    Settings endless = Settings.DEFAULT.withLimit(Limit.WORK, Long.MAX_VALUE);
    Budget budget = new Budget(endless.withLimit(Limit.ALLOCATION, 100 * MB));
    assertPasses(
        Limit.ALLOCATION,
        () -> {
          for (int round = 0; round < 100; round++) {
            budget.allocate(80 * MB, new Object());
          }
        });
  }

  @Test
  void aCollectionCostsWork() {
    Settings settings = Settings.DEFAULT.withLimit(Limit.WORK, 500_000);
    Budget budget = new Budget(settings.withLimit(Limit.ALLOCATION, 60 * MB));
    budget.allocate(50 * MB, this);
    assertPasses(Limit.WORK, () -> budget.checkRoom(20 * MB));
  }

  @Test
  void asksForNoCollectionThatComesTooSoonOrCannotHelp() {
    Settings settings = Settings.DEFAULT.withLimit(Limit.WORK, 500_000);
    Budget small = new Budget(settings.withLimit(Limit.ALLOCATION, 30 * MB));
    small.allocate(25 * MB, this);
    assertPasses(Limit.ALLOCATION, () -> small.checkRoom(10 * MB));
    assertPasses(Limit.ALLOCATION, () -> small.checkRoom(50 * MB));
  }

  @Test
  void allocatingCostsWork() {
    Budget budget = new Budget(Settings.DEFAULT.withLimit(Limit.WORK, 100_000));
    budget.allocate(16 * MB, new Object());
    assertPasses(Limit.WORK, () -> budget.allocate(16 * MB, new Object()));
  }

  private static Budget limitedTo(long bytes) {
    return new Budget(Settings.DEFAULT.withLimit(Limit.ALLOCATION, bytes));
  }

  private static void assertPasses(Limit limit, Executable use) {
    assertEquals(Optional.of(limit), assertThrows(LimitException.class, use).limit());
  }
}
