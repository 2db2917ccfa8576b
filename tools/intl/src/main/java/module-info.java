import org.jspecify.annotations.NullMarked;

/** ECMA-402 on ICU4J: {@code Intl}, and locale methods that follow any locale. */
@NullMarked
module dev.esops.intl {
  requires com.ibm.icu;
  requires dev.esops;
  requires dev.esops.common;

  provides dev.esops.common.realm.IntlProvider with
      dev.esops.intl.IcuProvider;
}
