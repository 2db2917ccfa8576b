package dev.esops.script.eval;

/** Where a {@code break} or {@code continue} goes. Compared by identity. */
public final class Jump {}
