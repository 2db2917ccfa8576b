package dev.esops.script.eval;

import dev.esops.Operations;
import dev.esops.script.ir.Allowance;
import dev.esops.script.modules.ModuleCode;

/**
 * Compiles the text that a running script gives to {@code eval} or {@code Function}, or imports.
 */
public interface TextCompiler {
  Program eval(Operations ops, String source, Surroundings surroundings, Allowance allowance);

  FunctionCode function(
      Operations ops, String keywords, String parameters, String body, Allowance allowance);

  /** The name of that script, from which its imports are resolved. */
  String scriptName();

  ModuleCode module(Operations ops, String source, String name);
}
