package dev.esops.script.lowering;

import dev.esops.JsString;
import dev.esops.script.ir.Builder;
import dev.esops.script.ir.Instruction;
import dev.esops.spi.Budget;

/** Counts nodes as they are lowered, and has each large block pay for its own with one charge. */
final class Meter {
  /** A branch up to this size is paid for whether or not it is taken. */
  static final int FREE_NODES = 16;

  private static final int NODES_PER_WORK = 8;

  /** Of a chain of alternatives, only this many are paid for as branches are. */
  private static final int FEW_ALTERNATIVES = 4;

  /** A charge that waits for its amount. */
  record Account(Instruction charge, int mark) {}

  private final Builder code;

  /** The nodes that nothing pays for yet. */
  private int unpaid;

  Meter(Builder code) {
    this.code = code;
  }

  /** How many nodes are free in the alternative at this position of a chain. */
  static int freeAt(int position) {
    return position < FEW_ALTERNATIVES ? FREE_NODES : 0;
  }

  /** Notes that what is being lowered does as much as this many nodes. */
  void count(int nodes) {
    unpaid += nodes;
  }

  /** Notes that a name is looked up, and may be compared character by character. */
  void countName(JsString name) {
    count(1 + NODES_PER_WORK * name.length() / Budget.BULK_CHARACTERS_PER_WORK);
  }

  Account open() {
    return new Account(code.charge(), unpaid);
  }

  /** How many nodes since the account was opened are unpaid, which the caller now answers for. */
  int withdraw(Account account) {
    int nodes = unpaid - account.mark;
    unpaid = account.mark;
    return nodes;
  }

  /** Has the account pay for the nodes since it was opened, if there are more than are free. */
  void close(Account account, int freeNodes) {
    int nodes = unpaid - account.mark;
    if (nodes > freeNodes) {
      code.setWork(account.charge, (nodes + NODES_PER_WORK - 1) / NODES_PER_WORK);
      unpaid = account.mark;
    }
  }
}
