package dev.esops.cli.check;

import dev.esops.Edition;
import dev.esops.cli.format.Json;
import dev.esops.cli.io.Output;
import java.io.IOException;

/** The ways to write findings. */
public enum CheckFormat {
  TEXT,
  JSON,
  SARIF;

  CheckWriter writer(Output out, Edition target, String version) throws IOException {
    return switch (this) {
      case TEXT -> new CheckText(out, target);
      case JSON -> new CheckJson(Json.generator(out.writer()), target);
      case SARIF -> new CheckSarif(Json.generator(out.writer()), target, version);
    };
  }

  @Override
  public String toString() {
    return Json.name(this);
  }
}
