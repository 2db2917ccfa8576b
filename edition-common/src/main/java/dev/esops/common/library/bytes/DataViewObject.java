package dev.esops.common.library.bytes;

import dev.esops.JsObject;
import dev.esops.internal.ByteRange;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/** A DataView. */
final class DataViewObject extends ByteRange {
  final BufferObject buffer;

  DataViewObject(
      JsObject prototype,
      @Nullable Realm plainIn,
      BufferObject buffer,
      int byteOffset,
      int byteLength) {
    super(prototype, plainIn, buffer.block, byteOffset, byteLength);
    this.buffer = buffer;
  }

  @Override
  public String className() {
    return "DataView";
  }
}
