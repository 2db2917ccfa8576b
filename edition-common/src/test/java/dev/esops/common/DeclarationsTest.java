package dev.esops.common;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What an edition's author declares. */
class DeclarationsTest {
  @Test
  void aClauseTableNeedNotEndInALineBreak() {
    assertEquals(Optional.of("1.2"), new ClauseTable("acme\n1.2  sort").number("acme", "sort"));
  }

  @Test
  void anEditionsNumberIsNotTakenForAYear() {
    Library first = Library.asOf(1997, NumericGrammar.ASCII, Set.of());
    assertEquals(
        "The year must be 1997 or later, not 6",
        assertThrows(IllegalArgumentException.class, () -> first.withYear(6)).getMessage());
    assertThrows(
        IllegalArgumentException.class, () -> Library.asOf(1996, NumericGrammar.ASCII, Set.of()));
  }

  @Test
  @SuppressWarnings("NullAway") // The nulls are the point.
  void aChangeWithNoBodyOrOwnerFailsWhereItIsWritten() {
    assertEquals(
        "body",
        assertThrows(
                NullPointerException.class, () -> LibraryChanges.NONE.adding("Math", "f", 0, null))
            .getMessage());
    assertEquals(
        "owner",
        assertThrows(NullPointerException.class, () -> LibraryChanges.NONE.removing(null, "f"))
            .getMessage());
  }
}
