package dev.esops.spi;

import dev.esops.Edition;
import dev.esops.JsValue;
import dev.esops.internal.SourceEvaluator;
import dev.esops.internal.SpiInternals;
import dev.esops.internal.jobs.Jobs;
import dev.esops.trace.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** This package's side of {@link SpiInternals}. */
final class SpiAccess implements SpiInternals {
  @Override
  public void enterLightly(Budget budget) {
    budget.enterLightly();
  }

  @Override
  public boolean enterUnchecked(Budget budget) {
    return budget.enterUnchecked();
  }

  @Override
  public Jobs jobs(Realm realm) {
    if (realm.jobs == null) {
      realm.jobs = new Jobs();
    }
    return realm.jobs;
  }

  @Override
  public @Nullable Jobs jobsIfMade(Realm realm) {
    return realm.jobs;
  }

  @Override
  public long nanosLeft(Budget budget) {
    return budget.nanosLeft();
  }

  @Override
  public void cancel(Budget budget) {
    budget.cancelled = true;
  }

  @Override
  public @Nullable Object innermost(Budget budget) {
    return budget.innermost;
  }

  @Override
  public void setInnermost(Budget budget, @Nullable Object call) {
    budget.innermost = call;
  }

  @Override
  public void noteCompiled(Budget budget) {
    budget.ranCompiled = true;
  }

  @Override
  public boolean ranCompiled(Budget budget) {
    return budget.ranCompiled;
  }

  @Override
  public void owe(Budget budget, int work) {
    budget.owe(work);
  }

  @Override
  public boolean isCheckDue(Budget budget) {
    return budget.isCheckDue();
  }

  @Override
  public void leaveLightly(Budget budget) {
    budget.leaveLightly();
  }

  @Override
  public int depth(Budget budget) {
    return budget.depth();
  }

  @Override
  public boolean hasRoomyStack(Budget budget) {
    return budget.hasRoomyStack();
  }

  @Override
  public void renew(Budget budget) {
    budget.renew();
  }

  @Override
  public void expectLargeFrames(Budget budget) {
    budget.expectLargeFrames();
  }

  @Override
  public @Nullable SourceEvaluator evaluator(Realm realm) {
    return realm.evaluator;
  }

  @Override
  public void useEvaluator(Realm realm, SourceEvaluator evaluator) {
    realm.evaluator = evaluator;
  }

  @Override
  public Edition claim(Realm realm, Edition claimant) {
    return realm.claimFor(claimant);
  }

  @Override
  public void keep(Realm realm) {
    realm.kept = true;
  }

  @Override
  public boolean isKept(Realm realm) {
    return realm.kept;
  }

  @Override
  public void release(Realm realm) {
    realm.release();
  }

  @Override
  public <T extends @Nullable Object> T hold(Realm realm, Supplier<T> work) {
    return realm.hold(work);
  }

  @Override
  public boolean isHeld(Realm realm) {
    return realm.isHeld();
  }

  @Override
  public void refuseIfBusy(Realm realm) {
    realm.refuseIfBusy();
  }

  @Override
  public Reference writtenAt(Reference reference, Span where) {
    return reference.writtenAt(where);
  }

  @Override
  public Reference readAs(Reference reference, JsValue value) {
    return reference.readAs(value);
  }

  @Override
  public @Nullable JsValue valueRead(Reference reference) {
    return reference.read;
  }
}
