package dev.esops;

import dev.esops.interop.JavaClass;
import dev.esops.interop.JavaInstance;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Primitives that remember the Java object they were read from; see {@link JavaInstance}. */
final class FromJava {
  private FromJava() {}

  static JsValue of(JsValue primitive, Object instance, @Nullable JavaClass javaClass) {
    if (primitive instanceof JsNumber number) {
      return new JavaNumber(number.value(), instance, javaClass);
    }
    return primitive instanceof JsBigInt big
        ? new JavaBigInt(big.value(), instance, javaClass)
        : new JavaString(((JsString) primitive).value(), instance, javaClass);
  }

  static final class JavaNumber extends JsNumber implements JavaInstance {
    private final Object instance;
    private final @Nullable JavaClass javaClass;

    JavaNumber(double value, Object instance, @Nullable JavaClass javaClass) {
      super(value);
      this.instance = instance;
      this.javaClass = javaClass;
    }

    @Override
    public Object instance() {
      return instance;
    }

    @Override
    public @Nullable JavaClass javaClass() {
      return javaClass;
    }
  }

  static final class JavaBigInt extends JsBigInt implements JavaInstance {
    private final Object instance;
    private final @Nullable JavaClass javaClass;

    JavaBigInt(BigInteger value, Object instance, @Nullable JavaClass javaClass) {
      super(value);
      this.instance = instance;
      this.javaClass = javaClass;
    }

    @Override
    public Object instance() {
      return instance;
    }

    @Override
    public @Nullable JavaClass javaClass() {
      return javaClass;
    }
  }

  static final class JavaString extends JsString implements JavaInstance {
    private final Object instance;
    private final @Nullable JavaClass javaClass;

    JavaString(String text, Object instance, @Nullable JavaClass javaClass) {
      super(text);
      this.instance = instance;
      this.javaClass = javaClass;
    }

    @Override
    public Object instance() {
      return instance;
    }

    @Override
    public @Nullable JavaClass javaClass() {
      return javaClass;
    }
  }
}
