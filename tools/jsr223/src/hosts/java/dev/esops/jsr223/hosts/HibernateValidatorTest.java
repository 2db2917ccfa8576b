package dev.esops.jsr223.hosts;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.ParameterScriptAssertDef;
import org.hibernate.validator.cfg.defs.ScriptAssertDef;
import org.hibernate.validator.constraints.ScriptAssert;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("JavaUtilDate") // As in the validator's manual.
class HibernateValidatorTest {
  public record Room(String name, int beds) {}

  public static final class Booking {
    public final List<String> guests;
    private final int nights;

    Booking(int nights, String... guests) {
      this.nights = nights;
      this.guests = List.of(guests);
    }

    public Date getStartDate() {
      return new Date(0);
    }

    public Date getEndDate() {
      return new Date(nights * 86_400_000L);
    }

    public LocalDate getLastDay() {
      return LocalDate.of(2024, 1, 1).plusDays(nights);
    }

    public BigDecimal getPrice() {
      return new BigDecimal("99.90").multiply(BigDecimal.valueOf(nights));
    }

    public String getEmail() {
      return nights > 0 ? "ada@example.org" : null;
    }

    public Room getRoom() {
      return new Room("blue", 2);
    }

    public void invite(List<String> names, int beds) {}
  }

  @ScriptAssert(
      lang = "nashorn",
      script = "b.endDate.after(b.startDate)",
      alias = "b",
      reportOn = "endDate")
  public static final class ForNashorn extends Stay {}

  @ScriptAssert(
      lang = "esops",
      script = "b.endDate.after(b.startDate)",
      alias = "b",
      reportOn = "endDate")
  public static final class ForEsops extends Stay {}

  public static class Stay {
    public Date startDate = new Date(1);
    public Date endDate = new Date(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "_this.startDate.before(_this.endDate)",
        "_this.getEndDate().getTime() > _this.getStartDate().getTime()",
        "_this.lastDay.isAfter(_this.lastDay.withDayOfMonth(1))",
        "_this.lastDay.getDayOfWeek().name() == 'WEDNESDAY'",
        "_this.price.compareTo(_this.price.negate()) > 0 && _this.price.scale() == 2",
        "_this.price > 100",
        "_this.email != null && _this.email.matches('.+@.+') && !_this.email.isEmpty()",
        "_this.guests.size() <= _this.room.beds()",
        "_this.guests.get(0).equals('Ada') && /^[A-Z]/.test(_this.guests[0])",
        "var fits = _this.guests.length < 3; fits"
      })
  void aScriptTellsValidFromInvalid(String script) throws Exception {
    BothEngines.assertGive(
        "0 1",
        "members",
        name -> {
          HibernateValidatorConfiguration configuration = configure();
          ConstraintMapping mapping = configuration.createConstraintMapping();
          mapping.type(Booking.class).constraint(new ScriptAssertDef().lang(name).script(script));
          Validator validator =
              configuration.addMapping(mapping).buildValidatorFactory().getValidator();
          return validator.validate(new Booking(2, "Ada")).size()
              + " "
              + validator.validate(new Booking(0, "x", "y", "z")).size();
        });
  }

  @Test
  void theAnnotationReportsOnAProperty() throws Exception {
    BothEngines.assertGive(
        "[endDate]",
        "members",
        name ->
            configure()
                .buildValidatorFactory()
                .getValidator()
                .validate(name.equals("esops") ? new ForEsops() : new ForNashorn())
                .stream()
                .map(violation -> violation.getPropertyPath())
                .toList());
  }

  @Test
  void aScriptChecksParameters() throws Exception {
    var invite = Booking.class.getMethod("invite", List.class, int.class);
    String script =
        invite.getParameters()[0].getName() + ".size() <= " + invite.getParameters()[1].getName();
    BothEngines.assertGive(
        "0 1",
        "members",
        name -> {
          HibernateValidatorConfiguration configuration = configure();
          ConstraintMapping mapping = configuration.createConstraintMapping();
          mapping
              .type(Booking.class)
              .method("invite", List.class, int.class)
              .crossParameter()
              .constraint(new ParameterScriptAssertDef().lang(name).script(script));
          var validator =
              configuration
                  .addMapping(mapping)
                  .buildValidatorFactory()
                  .getValidator()
                  .forExecutables();
          Booking booking = new Booking(1);
          return validator
                  .validateParameters(booking, invite, new Object[] {List.of("a"), 1})
                  .size()
              + " "
              + validator
                  .validateParameters(booking, invite, new Object[] {List.of("a"), 0})
                  .size();
        });
  }

  private static HibernateValidatorConfiguration configure() {
    return Validation.byProvider(HibernateValidator.class)
        .configure()
        .messageInterpolator(new ParameterMessageInterpolator());
  }
}
