package dev.esops.common.library.bytes;

import dev.esops.JsObject;
import dev.esops.internal.ByteRange;
import dev.esops.internal.prelude.Copier;
import dev.esops.internal.prelude.Copyable;
import dev.esops.spi.Realm;
import org.jspecify.annotations.Nullable;

/** A DataView. */
final class DataViewObject extends ByteRange implements Copyable {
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

  private DataViewObject(DataViewObject original, Copier copier) {
    super(original, copier);
    this.buffer = copier.of(original.buffer);
  }

  @Override
  public DataViewObject copy(Copier copier) {
    return new DataViewObject(this, copier);
  }

  @Override
  public String className() {
    return "DataView";
  }
}
