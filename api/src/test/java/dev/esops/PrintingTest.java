package dev.esops;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PrintingTest {
  @Test
  void escapesWhatCouldSteerATerminalOrHide() {
    assertEquals(
        "\"\\u001B[2J\\n\\u202E\\u00A0\\uD800\\\"\\\\é😀\"",
        Printing.quote("\u001b[2J\n\u202e\u00a0\ud800\"\\é😀"));
  }

  @Test
  void shorteningNeverSplitsASurrogatePair() {
    assertEquals("x".repeat(119) + "…", Printing.shorten("x".repeat(119) + "😀😀"));
  }
}
