package dev.esops.testkit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test once for each installed edition of the standard, which it receives as an {@link
 * dev.esops.Edition} parameter. A plugin's edition or dialect is included only if it is named. An
 * unknown name, or filters that leave no edition, fail the test.
 *
 * <pre>
 * &#64;EditionTest(since = "es3")
 * void nanIsNotItself(Edition edition) {
 *   assertFalse(edition.strictlyEqual(Double.NaN, Double.NaN));
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@TestTemplate
@ExtendWith(EditionTestExtension.class)
@SuppressWarnings("exports") // Only JUnit needs the extension, and the package is open to it.
public @interface EditionTest {
  /** The id or alias of the oldest edition to include. */
  String since() default "";

  /** The id or alias of the newest edition to include. */
  String until() default "";

  /** The only editions to include: ids, aliases or ranges such as {@code es2015..es2020}. */
  String[] ids() default {};
}
