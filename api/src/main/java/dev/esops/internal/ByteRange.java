package dev.esops.internal;

import dev.esops.ErrorType;
import dev.esops.JsObject;
import dev.esops.Operations;
import dev.esops.PropertyDescriptor;
import dev.esops.PropertyKey;
import dev.esops.internal.prelude.Copier;
import dev.esops.spi.Realm;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A buffer, or a view of one: an object that stands for a range of a block of bytes. */
public abstract class ByteRange extends JsObject implements StoredProperties {
  /** The length of a range that reaches to the end of its block, wherever that is. */
  public static final int AUTO = -1;

  public final DataBlock block;
  public final int byteOffset;

  /** Where it ends in the block; for one that tracks the block's length, beyond any block. */
  final int end;

  private @Nullable Realm plainIn;

  /** {@code plainIn} is the realm whose built-in {@code prototype} is; null for a subclass's. */
  protected ByteRange(
      JsObject prototype,
      @Nullable Realm plainIn,
      DataBlock block,
      int byteOffset,
      int byteLength) {
    super(prototype);
    this.plainIn = plainIn;
    this.block = block;
    this.byteOffset = byteOffset;
    this.end = byteLength == AUTO ? Integer.MAX_VALUE : byteOffset + byteLength;
  }

  protected ByteRange(ByteRange original, Copier copier) {
    super(null);
    this.plainIn = copier.ofNullable(original.plainIn);
    this.block = copier.of(original.block);
    this.byteOffset = original.byteOffset;
    this.end = original.end;
  }

  /** The whole block's bytes, which are good only until a script's code next runs. */
  public final byte[] data() {
    return block.bytes;
  }

  /** Whether its length is {@link #AUTO}. */
  public final boolean tracksLength() {
    return end == Integer.MAX_VALUE;
  }

  /** IsTypedArrayOutOfBounds and IsViewOutOfBounds; for a buffer, whether it is detached. */
  public final boolean isOutOfBounds() {
    return block.detached || block.length < (tracksLength() ? byteOffset : end);
  }

  /** Throws a TypeError if it {@link #isOutOfBounds}. */
  public final void requireInBounds(Operations ops) {
    if (isOutOfBounds()) {
      throw ops.error(
          ErrorType.TYPE,
          "Cannot use this "
              + className()
              + (block.detached
                  ? ", as the buffer is detached"
                  : ", as the buffer has shrunk to " + block.length + " bytes"));
    }
  }

  /** How many bytes it has now, which is none while it is out of bounds. */
  public int byteLength() {
    return isOutOfBounds() ? 0 : Math.min(end, block.length) - byteOffset;
  }

  /** Those bytes, uncopied. */
  public final ByteBuffer window() {
    return ByteBuffer.wrap(data(), Math.min(byteOffset, block.length), byteLength()).slice();
  }

  /** The realm whose built-ins alone say what its names mean; null once it may have others. */
  public final @Nullable Realm plainIn() {
    return plainIn;
  }

  @Override
  public boolean defineOwnProperty(Operations ops, PropertyKey key, PropertyDescriptor change) {
    plainIn = null;
    return super.defineOwnProperty(ops, key, change);
  }

  @Override
  public final boolean setPrototypeOf(Operations ops, @Nullable JsObject parent) {
    plainIn = null;
    return super.setPrototypeOf(ops, parent);
  }
}
