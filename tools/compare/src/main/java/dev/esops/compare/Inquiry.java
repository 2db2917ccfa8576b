package dev.esops.compare;

import dev.esops.Capability;
import dev.esops.Edition;
import dev.esops.ErrorType;
import dev.esops.EsopsException;
import dev.esops.Explanation;
import dev.esops.JsException;
import dev.esops.LimitException;
import dev.esops.compare.Parting.Cause;
import dev.esops.compare.Parting.Citation;
import dev.esops.compare.Parting.Side;
import dev.esops.script.SyntaxException;
import dev.esops.trace.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds why two editions part. Reading the traces would only show where; so the later edition is
 * run with more and more of its differences undone, until it answers as the earlier one does.
 */
final class Inquiry {
  private final Explanation<?> earlier;
  private final Explanation<?> later;
  private final Function<Edition, Explanation<?>> again;

  Inquiry(Explanation<?> earlier, Explanation<?> later, Function<Edition, Explanation<?>> again) {
    this.earlier = earlier;
    this.later = later;
    this.again = again;
  }

  Parting parting() {
    if (isUntyped(earlier, later) || isUntyped(later, earlier)) {
      return untyped();
    }
    for (Explanation<?> side : List.of(earlier, later)) {
      if (failure(side) instanceof LimitException) {
        return noAnswer(side);
      }
      Edition other = otherThan(side).edition();
      SyntaxException refusal = refusal(side);
      Capability missing = refusal == null ? null : refusal.missing().orElse(null);
      if (refusal != null && missing != null && other.supports(missing)) {
        String why = Difference.onlyIn(other, missing.description(), side.edition());
        List<Citation> clauses =
            missing instanceof Enum<?> constant
                ? Citations.of(constant, earlier.edition(), later.edition())
                : List.of();
        return parting(Cause.GRAMMAR, why, refused(side, refusal), clauses);
      }
    }
    Explanation<?> repeated = again.apply(later.edition());
    Fork chance = Fork.of(later, repeated);
    if (chance != null || !repeated.outcome().agreesWith(later.outcome())) {
      String why = "It does not run the same way twice, so the editions may not be the cause.";
      return parting(Cause.CHANCE, why, chance == null ? null : chance.place());
    }
    return byExperiment();
  }

  private Parting byExperiment() {
    List<Difference> differences = Difference.between(earlier.edition(), later.edition());
    // Taking a hook away may break what the earlier edition did without one, so that comes second.
    int enough = (int) differences.stream().filter(each -> !each.isHook()).count();
    Explanation<?> like = undoing(differences.subList(0, enough));
    if (!endsAsEarlier(like)) {
      Explanation<?> withHooks = like;
      like = enough < differences.size() ? undoing(differences) : like;
      enough = differences.size();
      if (!endsAsEarlier(like)) {
        return undeclared(withHooks);
      }
    }
    Explanation<?> unlike = later;
    int tooFew = 0;
    while (enough - tooFew > 1) {
      int count = (tooFew + enough) / 2;
      Explanation<?> trial = undoing(differences.subList(0, count));
      if (endsAsEarlier(trial)) {
        enough = count;
        like = trial;
      } else {
        tooFew = count;
        unlike = trial;
      }
    }
    return blaming(differences.get(enough - 1), like, unlike);
  }

  /** The two trials differ in nothing but {@code culprit}. */
  private Parting blaming(Difference culprit, Explanation<?> like, Explanation<?> unlike) {
    String why = culprit.sentence(earlier.edition(), later.edition());
    if (!unlike.outcome().agreesWith(later.outcome())) {
      why += " Other differences count here too.";
    }
    List<Citation> clauses = culprit.citations(earlier.edition(), later.edition());
    for (Explanation<?> side : List.of(earlier, later)) {
      SyntaxException refusal = refusal(side);
      if (refusal != null) {
        return parting(Cause.GRAMMAR, why, refused(side, refusal), clauses);
      }
    }
    if (culprit instanceof Difference.InNumerals) {
      Fork fork = Fork.of(earlier, unlike);
      if (fork != null && fork.isInOperation()) {
        return atStep(fork, why, clauses);
      }
    }
    Fork fork = Fork.of(like, unlike);
    return parting(culprit.cause(), why, fork == null ? null : fork.place(), clauses);
  }

  /** No declared difference explains it, so {@code undone} still differs in its algorithms. */
  private Parting undeclared(Explanation<?> undone) {
    for (Explanation<?> side : List.of(earlier, later)) {
      SyntaxException refusal = refusal(side);
      if (refusal != null) {
        String why = side.edition() + " does not accept it: " + refusal.getMessage() + ".";
        return parting(Cause.GRAMMAR, why, refused(side, refusal));
      }
      if (!side.outcome().isAnswer()) {
        return noAnswer(side);
      }
    }
    Fork fork = Fork.of(earlier, undone.outcome().agreesWith(later.outcome()) ? undone : later);
    if (fork != null) {
      return fork.isInBuiltIn()
          ? parting(Cause.LIBRARY_RULE, fork.sentence(), fork.place())
          : atStep(fork, fork.sentence(), List.of());
    }
    return parting(
        Cause.UNKNOWN,
        earlier.trace().isCut() || later.trace().isCut()
            ? "They part after the point where the trace was cut."
            : "No traced step shows where they part.",
        null);
  }

  private Parting untyped() {
    Explanation<?> typed = isUntyped(earlier, later) ? later : earlier;
    String why =
        "%s and %s throw the same error: %s has one untyped error, where %s says %s."
            .formatted(
                earlier.edition(),
                later.edition(),
                otherThan(typed).edition(),
                typed.edition(),
                typed.outcome().failure().orElseThrow().name());
    return parting(Cause.UNTYPED_ERROR, why, null);
  }

  private Parting noAnswer(Explanation<?> side) {
    String reason = side.outcome().failure().orElseThrow().getMessage();
    return parting(Cause.NO_ANSWER, side.edition() + " gives no answer: " + reason + ".", null);
  }

  private Parting atStep(Fork fork, String why, List<Citation> clauses) {
    List<Side> steps = fork.sides(earlier.edition(), later.edition());
    return new Parting(
        earlier.edition(), later.edition(), Cause.STEP, why, fork.place(), steps, clauses);
  }

  private Parting parting(Cause cause, String why, @Nullable Span place) {
    return parting(cause, why, place, List.of());
  }

  private Parting parting(Cause cause, String why, @Nullable Span place, List<Citation> clauses) {
    return new Parting(earlier.edition(), later.edition(), cause, why, place, List.of(), clauses);
  }

  private Explanation<?> undoing(List<Difference> undone) {
    return undone.isEmpty()
        ? later
        : again.apply(Hybrid.of(earlier.edition(), later.edition(), undone));
  }

  /** An error of the same name that is thrown somewhere else is a coincidence. */
  private boolean endsAsEarlier(Explanation<?> trial) {
    return (trial.outcome().agreesWith(earlier.outcome()) && failAtOnePlace(earlier, trial))
        || isUntyped(earlier, trial)
        || isUntyped(trial, earlier);
  }

  private Explanation<?> otherThan(Explanation<?> side) {
    return side.equals(earlier) ? later : earlier;
  }

  /** Whether the two throw one error, which only {@code typed} has a type for. */
  private static boolean isUntyped(Explanation<?> untyped, Explanation<?> typed) {
    return failure(untyped) instanceof JsException plain
        && plain.type().equals(Optional.of(ErrorType.RUNTIME))
        && failure(typed) instanceof JsException named
        && named.type().filter(type -> type != ErrorType.RUNTIME).isPresent()
        && refusal(typed) == null
        && failAtOnePlace(untyped, typed)
        && (plain.getMessage().equals(named.getMessage()) || Fork.of(untyped, typed) == null);
  }

  private static boolean failAtOnePlace(Explanation<?> one, Explanation<?> other) {
    return lineAndColumn(one).equals(lineAndColumn(other));
  }

  private static Optional<List<Integer>> lineAndColumn(Explanation<?> run) {
    return run.outcome()
        .failure()
        .flatMap(failure -> failure.frames().stream().findFirst())
        .map(frame -> List.of(frame.line(), frame.column()));
  }

  private static @Nullable EsopsException failure(Explanation<?> run) {
    return run.outcome().failure().orElse(null);
  }

  private static @Nullable SyntaxException refusal(Explanation<?> run) {
    return failure(run) instanceof SyntaxException syntax ? syntax : null;
  }

  /** What {@code side} refused is whole only in the tree that the other edition reads. */
  private Span refused(Explanation<?> side, SyntaxException refusal) {
    return RefusedText.at(refusal, otherThan(side).edition());
  }
}
