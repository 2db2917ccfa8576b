package dev.esops.jackson;

import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;

/** A binary node's text. Its length is known before it is encoded, so a script can be charged. */
final class Base64Text implements CharSequence {
  private final byte[] bytes;

  Base64Text(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public int length() {
    return (int) Math.min((bytes.length + 2L) / 3 * 4, Integer.MAX_VALUE);
  }

  @Override
  public char charAt(int index) {
    int group = Objects.checkIndex(index, length()) / 4 * 3;
    byte[] three = Arrays.copyOfRange(bytes, group, Math.min(group + 3, bytes.length));
    return (char) Base64.getEncoder().encode(three)[index % 4];
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
