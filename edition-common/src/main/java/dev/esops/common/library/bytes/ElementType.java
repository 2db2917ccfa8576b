package dev.esops.common.library.bytes;

import dev.esops.JsBigInt;
import dev.esops.JsNumber;
import dev.esops.JsValue;
import dev.esops.Operation;
import dev.esops.Operations;
import dev.esops.common.number.Binary16;
import dev.esops.internal.Internals;
import dev.esops.spi.Budget;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The table of element types, and how each turns a value into bits and back. */
public enum ElementType {
  INT8("Int8", 1, Operation.TO_INT8),
  UINT8("Uint8", 1, Operation.TO_UINT8),
  UINT8_CLAMPED("Uint8Clamped", 1, Operation.TO_UINT8_CLAMP),
  INT16("Int16", 2, Operation.TO_INT16),
  UINT16("Uint16", 2, Operation.TO_UINT16),
  INT32("Int32", 4, Operation.TO_INT32),
  UINT32("Uint32", 4, Operation.TO_UINT32),
  BIGINT64("BigInt64", 8, Operation.TO_BIGINT64),
  BIGUINT64("BigUint64", 8, Operation.TO_BIGUINT64),
  FLOAT16("Float16", 2, null),
  FLOAT32("Float32", 4, null),
  FLOAT64("Float64", 8, null);

  private static final VarHandle SHORTS = littleEndian(short[].class);
  private static final VarHandle INTS = littleEndian(int[].class);
  private static final VarHandle LONGS = littleEndian(long[].class);
  private static final int BIGINT_BYTES = 2 * Budget.OBJECT_BYTES;

  final String title;
  final String arrayName;
  final int size;

  private final @Nullable Operation conversion;

  ElementType(String title, int size, @Nullable Operation conversion) {
    this.title = title;
    this.arrayName = title.concat("Array");
    this.size = size;
    this.conversion = conversion;
  }

  boolean isBigInt() {
    return this == BIGINT64 || this == BIGUINT64;
  }

  /** The first half of a store, which may run a script's code: ToBigInt or ToNumber. */
  JsValue numeric(Operations ops, JsValue value) {
    if ((isBigInt() ? value.isBigInt() : value.isNumber())
        && Internals.ACCESS.takesShortcuts(ops)) {
      return value;
    }
    return isBigInt() ? JsValue.bigInt(ops.toBigInt(value)) : JsValue.of(ops.toNumber(value));
  }

  /** NumericToRawBytes, for what {@link #numeric} gave. Only the low bytes count. */
  long encode(Operations ops, JsValue numeric) {
    if (conversion != null
        && !Internals.ACCESS.takesShortcuts(ops)
        && ops.edition().supports(conversion)) {
      return convert(ops, numeric);
    }
    return numeric instanceof JsBigInt big
        ? big.value().longValue()
        : encode(((JsNumber) numeric).value());
  }

  private long convert(Operations ops, JsValue numeric) {
    return switch (this) {
      case INT8 -> ops.toInt8(numeric);
      case UINT8 -> ops.toUint8(numeric);
      case UINT8_CLAMPED -> ops.toUint8Clamp(numeric);
      case INT16 -> ops.toInt16(numeric);
      case UINT16 -> ops.toUint16(numeric);
      case INT32 -> ops.toInt32(numeric);
      case UINT32 -> ops.toUint32(numeric);
      case BIGINT64 -> ops.toBigInt64(numeric).longValue();
      case BIGUINT64 -> ops.toBigUint64(numeric).longValue();
      case FLOAT16, FLOAT32, FLOAT64 -> encode(((JsNumber) numeric).value());
    };
  }

  /** The same for a number, with no steps. */
  long encode(double x) {
    return switch (this) {
      case UINT8_CLAMPED -> (long) Math.rint(Math.min(Math.max(x, 0), 255));
      case FLOAT16 -> Binary16.encode(x);
      case FLOAT32 -> Float.floatToIntBits((float) x);
      case FLOAT64 -> Double.doubleToLongBits(x);
      // From 2^84 on, the low 32 bits are all zero.
      default -> (long) (Math.abs(x) < 0x1p63 ? x : Math.abs(x) < 0x1p84 ? x % 0x1p32 : 0);
    };
  }

  /** RawBytesToNumeric. A BigInt is large enough to be charged for. */
  JsValue decode(Budget budget, long bits) {
    JsValue value = decode(bits);
    if (isBigInt()) {
      budget.allocate(BIGINT_BYTES, value);
    }
    return value;
  }

  JsValue decode(long bits) {
    if (!isBigInt()) {
      return JsValue.of(decodeNumber(bits));
    }
    return JsValue.bigInt(
        this == BIGUINT64 && bits < 0
            ? BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1)
            : BigInteger.valueOf(bits));
  }

  double decodeNumber(long bits) {
    return switch (this) {
      case INT8 -> (byte) bits;
      case UINT8, UINT8_CLAMPED -> (int) bits & 0xFF;
      case INT16 -> (short) bits;
      case UINT16 -> (int) bits & 0xFFFF;
      case INT32 -> (int) bits;
      case UINT32 -> (double) (bits & 0xFFFF_FFFFL);
      case FLOAT16 -> Binary16.decode((int) bits);
      case FLOAT32 -> Float.intBitsToFloat((int) bits);
      case FLOAT64 -> Double.longBitsToDouble(bits);
      case BIGINT64, BIGUINT64 -> throw new IllegalStateException(title + " is not a number");
    };
  }

  /** The bits of the little-endian element that starts at this byte. */
  long load(byte[] data, int at) {
    return switch (size) {
      case 1 -> data[at];
      case 2 -> (short) SHORTS.get(data, at);
      case 4 -> (int) INTS.get(data, at);
      default -> (long) LONGS.get(data, at);
    };
  }

  void store(byte[] data, int at, long bits) {
    switch (size) {
      case 1 -> data[at] = (byte) bits;
      case 2 -> SHORTS.set(data, at, (short) bits);
      case 4 -> INTS.set(data, at, (int) bits);
      default -> LONGS.set(data, at, bits);
    }
  }

  /** The bits with their bytes in the other order. */
  long swapped(long bits) {
    return Long.reverseBytes(bits) >> (Long.SIZE - Byte.SIZE * size);
  }

  private static VarHandle littleEndian(Class<?> view) {
    return MethodHandles.byteArrayViewVarHandle(view, ByteOrder.LITTLE_ENDIAN);
  }
}
