package dev.esops.script.compile;

/** A local variable of the generated method. */
record Local(int index, Class<?> type) {}
