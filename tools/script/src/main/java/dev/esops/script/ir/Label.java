package dev.esops.script.ir;

/** A place in a routine that instructions jump to. */
public final class Label {
  /** The register that takes the exception, if this is where a handler starts. */
  public final int caught;

  int position = -1;

  public Label() {
    this(Instruction.NO_TARGET);
  }

  public Label(int caught) {
    this.caught = caught;
  }

  /** The index of the instruction here. */
  public int position() {
    return position;
  }
}
