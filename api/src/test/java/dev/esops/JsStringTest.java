package dev.esops;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsStringTest {
  private record Twins(JsString actual, String expected) {}

  private final Operations ops = BareEdition.EDITION.begin();

  @Test
  void slicesAndConcatenationsAgreeWithString() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<Twins> made = new ArrayList<>(List.of(flat(random, 400)));
      for (int i = 0; i < 150; i++) {
        // Mostly the newest, which makes long chains.
        Twins from = made.get(random.nextInt(4) > 0 ? i : random.nextInt(made.size()));
        made.add(derive(random, from, made.get(random.nextInt(made.size()))));
      }
      while (!made.isEmpty()) {
        assertAgree(made.remove(random.nextInt(made.size())), random, "seed " + seed);
      }
    }
  }

  @Test
  void takingCharactersOffTheFrontIsLinear() {
    int length = 1_000_000;
    Operations limited = limitedTo(Limit.WORK, 2L * length).begin();
    long sum = 0;
    JsString rest = JsValue.of("ab".repeat(length / 2));
    for (; rest.length() > 0; rest = rest.substring(limited, 1, rest.length())) {
      sum += rest.charAt(0) - 'a';
    }
    assertEquals(length / 2, sum);
  }

  @Test
  void aSliceIsChargedForOnceItIsCopied() {
    Operations limited = limitedTo(Limit.ALLOCATION, 10_000).begin();
    JsString slice = JsValue.of("x".repeat(100_000)).substring(limited, 1, 99_999);
    assertEquals(99_998, slice.value().length());
    assertThrows(LimitException.class, () -> limited.budget().allocate(0));
  }

  @Test
  void oneCharacterIsTheSharedString() {
    assertSame(JsValue.of('b'), JsValue.of("abc").substring(ops, 1, 2));
  }

  @Test
  void aSliceHidesTheRestOfItsBase() {
    JsString slice = JsValue.of("x".repeat(1000)).substring(ops, 100, 400);
    assertThrows(IndexOutOfBoundsException.class, () -> slice.charAt(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> slice.charAt(300));
    assertThrows(IndexOutOfBoundsException.class, () -> slice.substring(ops, 0, 301));
    assertThrows(IndexOutOfBoundsException.class, () -> slice.substring(ops, 2, 1));
  }

  private Twins derive(Random random, Twins from, Twins other) {
    int length = from.expected.length();
    int choice = length + other.expected.length() > 5000 ? 0 : random.nextInt(8);
    if (choice == 0) {
      int start = random.nextInt(length / 2 + 1);
      int end = random.nextInt(start, length + 1);
      return new Twins(from.actual.substring(ops, start, end), from.expected.substring(start, end));
    }
    if (choice == 1) {
      return join(from, other);
    }
    Twins piece = flat(random, choice == 2 ? 200 : 20);
    return choice < 6 ? join(from, piece) : join(piece, from);
  }

  private Twins join(Twins head, Twins tail) {
    return new Twins(head.actual.concat(ops, tail.actual), head.expected + tail.expected);
  }

  private static Twins flat(Random random, int bound) {
    StringBuilder text = new StringBuilder();
    random.ints(random.nextInt(bound), 0, 6).forEach(i -> text.append("abcdé€".charAt(i)));
    return new Twins(JsValue.of(text.toString()), text.toString());
  }

  /** What does not flatten the string is asked first. */
  private static void assertAgree(Twins twins, Random random, String seed) {
    String expected = twins.expected;
    assertEquals(expected.length(), twins.actual.length(), seed);
    int count = Math.min(random.nextInt(129), expected.length());
    assertEquals(expected.substring(0, count), twins.actual.prefix(count), seed);
    assertEquals(expected, twins.actual.asText().peek(), seed);
    for (int i = 0; i < expected.length(); i += 37) {
      assertEquals(expected.charAt(i), twins.actual.charAt(i), seed);
    }
    assertEquals(expected, twins.actual.value(), seed);
    assertEquals(JsValue.of(expected), twins.actual, seed);
    assertEquals(expected.hashCode(), twins.actual.hashCode(), seed);
  }

  private static Edition limitedTo(Limit limit, long maximum) {
    return BareEdition.EDITION.with(
        Settings.DEFAULT.withLimit(Limit.ALLOCATION, Long.MAX_VALUE).withLimit(limit, maximum));
  }
}
