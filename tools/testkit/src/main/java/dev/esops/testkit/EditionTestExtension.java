package dev.esops.testkit;

import dev.esops.Edition;
import dev.esops.Editions;
import dev.esops.Operations;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;
import org.opentest4j.AssertionFailedError;

/** Turns an {@link EditionTest} into one invocation for each edition that it selects. */
final class EditionTestExtension implements TestTemplateInvocationContextProvider {

  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return AnnotationSupport.isAnnotated(context.getTestMethod(), EditionTest.class);
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    EditionTest filters =
        AnnotationSupport.findAnnotation(context.getTestMethod(), EditionTest.class).orElseThrow();
    return select(filters.since(), filters.until(), filters.ids()).stream().map(Invocation::new);
  }

  static List<Edition> select(String since, String until, String... ids) {
    return select(Editions.installed(), since, until, ids);
  }

  static List<Edition> select(Editions editions, String since, String until, String... ids) {
    int first = since.isEmpty() ? Integer.MIN_VALUE : editions.get(since).year();
    int last = until.isEmpty() ? Integer.MAX_VALUE : editions.get(until).year();
    List<Edition> ends =
        Stream.of(since, until).filter(name -> !name.isEmpty()).map(editions::get).toList();
    List<Edition> named = editions.select(ids);
    List<Edition> selected =
        editions.all().stream()
            .filter(
                edition ->
                    named.isEmpty()
                        ? edition.isStandard() || ends.contains(edition)
                        : named.contains(edition))
            .filter(edition -> first <= edition.year() && edition.year() <= last)
            .toList();
    if (selected.isEmpty()) {
      throw new ExtensionConfigurationException(
          "The filters of @EditionTest leave none of " + editions.all());
    }
    return selected;
  }

  record Invocation(Edition edition)
      implements TestTemplateInvocationContext, ParameterResolver, TestExecutionExceptionHandler {
    @Override
    public String getDisplayName(int invocationIndex) {
      return edition.id();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    /** Surefire reports an invocation by its number, so a failure names the edition itself. */
    @Override
    public void handleTestExecutionException(ExtensionContext context, Throwable thrown)
        throws Throwable {
      if (!(thrown instanceof AssertionError)) {
        thrown.addSuppressed(new Exception("under " + edition));
        throw thrown;
      }
      String message = "[" + edition + "] " + thrown.getMessage();
      AssertionError named =
          thrown instanceof AssertionFailedError failed && failed.isExpectedDefined()
              ? new AssertionFailedError(message, failed.getExpected(), failed.getActual(), thrown)
              : new AssertionFailedError(message, thrown);
      named.setStackTrace(thrown.getStackTrace());
      throw named;
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      Class<?> type = parameter.getParameter().getType();
      return type == Edition.class || type == Operations.class;
    }

    @Override
    public Edition resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return edition;
    }
  }
}
