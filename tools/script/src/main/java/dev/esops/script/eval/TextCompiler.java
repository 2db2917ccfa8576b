package dev.esops.script.eval;

import dev.esops.Operations;
import dev.esops.script.ir.Allowance;

/** Compiles the text that a running script gives to {@code eval} or {@code Function}. */
public interface TextCompiler {
  Program eval(Operations ops, String source, Surroundings surroundings, Allowance allowance);

  FunctionCode function(Operations ops, String parameters, String body, Allowance allowance);
}
