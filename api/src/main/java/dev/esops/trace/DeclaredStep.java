package dev.esops.trace;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One step as a {@link Clause} declares it, before any values are filled in. */
public final class DeclaredStep {
  private static final Pattern LINE =
      Pattern.compile("\\s*(\\S+)\\s+(~ )?(?:if (.+?)(?:: (.+))?|(?:(\\w+) = )?(.+))");
  private static final Pattern JUMP = Pattern.compile("go to step (\\w+)");
  private static final String TYPE_SUFFIX = ":type}";
  private static final String CHARACTER_SUFFIX = ":char}";
  private static final String OTHERWISE = "; otherwise: ";

  private final String label;
  private final String words;
  private final boolean routine;
  private final @Nullable String condition;
  private final @Nullable String variable;
  private final String action;
  private final @Nullable String otherwise;

  private DeclaredStep(Matcher line) {
    label = line.group(1);
    words = line.group().substring(line.end(1)).strip();
    routine = line.group(2) != null;
    condition = line.group(3);
    variable = line.group(5);
    String rest = Objects.requireNonNullElse(line.group(condition != null ? 4 : 6), "");
    int split = condition != null ? rest.indexOf(OTHERWISE) : -1;
    action = split < 0 ? rest : rest.substring(0, split);
    otherwise = split < 0 ? null : rest.substring(split + OTHERWISE.length());
  }

  static DeclaredStep parse(String line) {
    Matcher matcher = LINE.matcher(line);
    if (!matcher.matches()) {
      throw new IllegalStateException("A step needs a label and then its text: " + line);
    }
    return new DeclaredStep(matcher);
  }

  /** The step's number, such as {@code 1.c.iii}, or the name of its row in a table. */
  public String label() {
    return label;
  }

  /** The step in words, with names where a trace has values. */
  public String text() {
    // Without a value, these words would say nothing.
    String action = this.action.replace(", giving {result}", "").replace("{result}", "the result");
    if (condition != null) {
      return fill("If " + condition + (action.isEmpty() ? "" : ", " + action), null);
    }
    return fill(variable != null ? variable + " ← " + action : capitalize(action), null);
  }

  /** Whether the step is a test. */
  public boolean isTest() {
    return condition != null;
  }

  /** Whether the step is a test whose failure matters too, and has words of its own. */
  public boolean explainsFailure() {
    return otherwise != null;
  }

  /** Whether the step is bookkeeping, a note or an assertion, which decides nothing. */
  public boolean isRoutine() {
    return routine;
  }

  /** Whether the step sets the variable with this name. */
  public boolean sets(String name) {
    return name.equals(variable);
  }

  /** The label of the step that this one may jump to. */
  public Optional<String> jumpTarget() {
    Matcher jump = JUMP.matcher(action);
    return jump.find() ? Optional.of(jump.group(1)) : Optional.empty();
  }

  @Override
  public String toString() {
    return label + " " + text();
  }

  /** All that was declared after the label. */
  String words() {
    return words;
  }

  @Nullable String variable() {
    return variable;
  }

  String describe(boolean failed, @Nullable Snapshot value, @Nullable Variables variables) {
    if (condition == null) {
      String text = fill(capitalize(action), variables);
      return variable != null && value != null ? text + ", giving " + value : text;
    }
    if (failed) {
      return fill(otherwise != null ? capitalize(otherwise) : "Not so: " + condition, variables);
    }
    return fill(capitalize(condition) + (action.isEmpty() ? "" : ", so " + action), variables);
  }

  private static String capitalize(String template) {
    return Character.toUpperCase(template.charAt(0)) + template.substring(1);
  }

  private static String fill(String template, @Nullable Variables variables) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int open = template.indexOf('{'); open >= 0; open = template.indexOf('{', open + 1)) {
      int end = open + 1;
      while (end < template.length() && Character.isLetterOrDigit(template.charAt(end))) {
        end++;
      }
      boolean type = template.startsWith(TYPE_SUFFIX, end);
      boolean character = template.startsWith(CHARACTER_SUFFIX, end);
      if (end > open + 1 && (type || character || template.startsWith("}", end))) {
        String name = template.substring(open + 1, end);
        Snapshot value = Variables.find(variables, name);
        out.append(template, done, open);
        if (value == null) {
          out.append(type ? "of the type of " : "").append(name);
        } else {
          out.append(type ? value.typeInWords() : character ? value.asCharacter() : value.text());
        }
        done = template.indexOf('}', end) + 1;
      }
    }
    return out.append(template, done, template.length()).toString();
  }
}
