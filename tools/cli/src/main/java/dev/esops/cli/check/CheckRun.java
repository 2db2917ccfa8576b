package dev.esops.cli.check;

import dev.esops.LimitException;
import dev.esops.Printing;
import dev.esops.cli.io.OutputFailure;
import dev.esops.cli.io.Sources;
import dev.esops.cli.io.Streams;
import dev.esops.cli.io.UsageException;
import dev.esops.compare.check.CheckResult;
import dev.esops.compare.check.Checker;
import dev.esops.compare.check.SourceFiles;
import dev.esops.syntax.SourceType;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;

/**
 * Checks files on several threads, and writes their results in order. One failure stops no other.
 */
public final class CheckRun {
  /** How a run ended, from best to worst. */
  public enum Verdict {
    ALL_RUN,
    FINDINGS,
    OVER_LIMIT,
    UNREADABLE
  }

  private static final long STACK_BYTES = 64L << 20;

  /** The heap that a thread needs for the trees of a very large bundle. */
  private static final long HEAP_PER_THREAD = 512L << 20;

  private static final int FILES_AHEAD = 64;
  private static final int PROGRESS_MILLIS = 200;

  private final Checker checker;
  private final SourceType type;
  private final Streams streams;
  private final List<CheckWriter.Failure> failures = new ArrayList<>();
  private Verdict verdict = Verdict.ALL_RUN;

  /** With {@code DETECT}, a file's name and package may give its type. */
  public CheckRun(Checker checker, SourceType type, Streams streams) {
    this.checker = checker;
    this.type = type;
    this.streams = streams;
  }

  /** Checks the files and folders with these names, less those that are {@code excluded}. */
  public Verdict run(
      List<String> paths, Predicate<Path> excluded, CheckFormat format, String version) {
    List<String> files = list(paths, excluded);
    if (files.isEmpty() && failures.isEmpty()) {
      throw new UsageException(
          "there is no .js, .mjs or .cjs file to check in "
              + Printing.visible(String.join(", ", paths))
              + ".\nHidden folders and node_modules are searched only if you name them.");
    }
    Runtime runtime = Runtime.getRuntime();
    long threads = Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD);
    ExecutorService pool =
        Executors.newFixedThreadPool(
            (int) Math.max(1, threads), work -> new Thread(null, work, "esops-check", STACK_BYTES));
    try {
      CheckWriter writer = format.writer(streams.out(), checker.target(), version);
      checkAll(files, pool, writer);
      writer.end(failures);
    } catch (IOException failure) {
      throw new OutputFailure(failure);
    } finally {
      pool.shutdownNow();
    }
    return verdict;
  }

  private List<String> list(List<String> paths, Predicate<Path> excluded) {
    Map<Path, String> files = new LinkedHashMap<>();
    for (String name : paths) {
      try {
        List<Path> found =
            name.equals(Sources.STDIN)
                ? List.of(Path.of(name))
                : SourceFiles.under(
                    Path.of(name), (folder, why) -> unreadable(folder.toString(), why));
        found.stream()
            .filter(excluded.negate())
            .forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file.toString()));
      } catch (InvalidPathException notAPath) {
        unreadable(name, new IOException(notAPath.getReason(), notAPath));
      }
    }
    return List.copyOf(files.values());
  }

  private void checkAll(List<String> files, ExecutorService pool, CheckWriter writer)
      throws IOException {
    CheckProgress progress = new CheckProgress(streams.err(), System::nanoTime, files.size());
    Deque<Future<CheckResult>> pending = new ArrayDeque<>();
    for (int done = 0; done < files.size(); done++) {
      while (pending.size() < FILES_AHEAD && done + pending.size() < files.size()) {
        String next = files.get(done + pending.size());
        pending.add(pool.submit(() -> check(next)));
      }
      String name = files.get(done);
      try {
        CheckResult result = await(pending.remove(), progress, done);
        if (!result.findings().isEmpty()) {
          progress.wipe();
        }
        writer.file(name, result);
        worsen(result.passes() ? Verdict.ALL_RUN : Verdict.FINDINGS);
      } catch (UsageException unreadable) {
        progress.wipe();
        fail(name, String.valueOf(unreadable.getMessage()), Verdict.UNREADABLE);
      } catch (LimitException limit) {
        progress.wipe();
        String advice =
            limit.limit().map(passed -> "; --limit " + passed + "=N changes it").orElse("");
        fail(
            name,
            "cannot check " + Sources.describe(name) + ": " + limit.getMessage() + advice,
            Verdict.OVER_LIMIT);
      }
    }
    progress.wipe();
  }

  private CheckResult check(String name) {
    String source = Sources.readWhole(name, streams, checker.target().settings()).source();
    return type == SourceType.DETECT && !name.equals(Sources.STDIN)
        ? checker.check(source, Path.of(name))
        : checker.check(source, type);
  }

  private static CheckResult await(Future<CheckResult> result, CheckProgress progress, int done) {
    while (true) {
      try {
        progress.show(done);
        return result.get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillWorking) {
        // Show progress, and wait again.
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(interrupted);
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof Error error) {
          throw error;
        }
        throw failed.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException(failed);
      }
    }
  }

  private void unreadable(String name, IOException cause) {
    String message = UsageException.unreadable(Sources.describe(name), cause).getMessage();
    fail(name, String.valueOf(message), Verdict.UNREADABLE);
  }

  private void fail(String name, String message, Verdict worse) {
    failures.add(new CheckWriter.Failure(name, message));
    streams
        .err()
        .println(streams.err().palette().error("esops:") + " " + Printing.visible(message));
    worsen(worse);
  }

  private void worsen(Verdict other) {
    verdict = other.compareTo(verdict) > 0 ? other : verdict;
  }
}
