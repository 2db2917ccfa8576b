package dev.esops.cli.batch;

import dev.esops.Operations;
import dev.esops.spi.Budget;
import dev.esops.web.Console;
import java.util.ArrayList;
import java.util.List;

/** What one request's script logs. All of it together counts as one string. */
final class Logged implements Console {
  private final List<Message> messages = new ArrayList<>();
  private long characters;

  @Override
  public void print(Operations ops, Message message) {
    characters += message.text().length();
    ops.budget().checkStringLength(characters);
    ops.budget()
        .allocate(2L * Budget.OBJECT_BYTES + (long) Character.BYTES * message.text().length());
    messages.add(new Message(message.level(), message.text(), List.of()));
  }

  List<Message> messages() {
    return messages;
  }
}
