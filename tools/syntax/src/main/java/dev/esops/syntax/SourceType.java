package dev.esops.syntax;

/** What a text is to be read as. */
public enum SourceType {
  /** A script. */
  SCRIPT,

  /** A module, which is strict code and may import and export. */
  MODULE,

  /** A script that may {@code return} at its top, as Node.js allows in a CommonJS file. */
  COMMONJS,

  /** A script if it is one, and else a module. */
  DETECT
}
