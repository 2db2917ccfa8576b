package dev.esops.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Edition;
import dev.esops.cli.check.CheckJson;
import dev.esops.compare.check.CheckResult;
import dev.esops.compare.check.Checker;
import dev.esops.syntax.Estree;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What {@code esops check} and {@code esops parse} say of a text.
 *
 * @param tree null if the text is malformed, in which case a finding says why
 */
record SyntaxAnswer(Edition target, String source, CheckResult result, @Nullable SyntaxTree tree) {
  /** Syntax that the target lacks is a finding, and stays in the tree. */
  static SyntaxAnswer of(Checker checker, String source) {
    Edition target = checker.target();
    CheckResult result = checker.check(source);
    ParseOptions options =
        ParseOptions.of(result.sourceType())
            .withBrowser(target.settings().isBrowser())
            .withTolerance(true);
    try {
      return new SyntaxAnswer(target, source, result, SyntaxTree.parse(target, source, options));
    } catch (ParseException malformed) {
      return new SyntaxAnswer(target, source, result, null);
    }
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("edition", target.id());
    json.writeStringField("source", source);
    CheckJson.writeFields(json, result);
    json.writeFieldName("tree");
    if (tree == null) {
      json.writeNull();
    } else {
      StringBuilder estree = new StringBuilder();
      Estree.write(tree, estree);
      json.writeRawValue(estree.toString());
    }
    json.writeEndObject();
  }
}
