package dev.esops.common.realm;

import dev.esops.JsValue;

/**
 * The code of a method that only looks at its receiver: it neither changes it nor lets a script get
 * hold of it. So generated code may give it one array for every evaluation of a constant literal.
 */
public record Inspection(Builtin.Code code) implements Builtin.Code {
  @Override
  public JsValue run(BuiltinCall in) {
    return code.run(in);
  }
}
