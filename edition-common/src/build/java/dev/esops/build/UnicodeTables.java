package dev.esops.build;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.ULocale;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes the files that UnicodeTable reads. The build runs it, so ICU4J is not needed later. */
final class UnicodeTables {
  /** For a name that every edition with property escapes has. */
  private static final int ALWAYS = 0;

  /** For a script's name that no edition's own table lists. */
  private static final int UNLISTED = 15;

  /** The binary properties that ES2018 lists, but for emoji and the three that are its own. */
  private static final String BINARY =
      """
      AHex Alpha Bidi_C Bidi_M CI Cased CWCF CWCM CWL CWKCF CWT CWU Dash DI Dep Dia Emoji Ext
      Gr_Base Gr_Ext Hex IDSB IDST IDC IDS Ideo Join_C LOE Lower Math NChar Pat_Syn Pat_WS QMark
      Radical RI STerm SD Term UIdeo Upper VS space XIDC XIDS""";

  private static final String CATEGORIES =
      """
      L LC Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po S Sm Sc Sk So Z Zs Zl Zp
      C Cc Cf Cs Co Cn""";

  private static final String OF_STRINGS =
      """
      Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence
      RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence""";

  /** {@code since} is the major version of Unicode that brought these names. */
  private record Entry(List<String> names, int since, int[] numbers) {}

  private UnicodeTables() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[0]));
    write(folder.resolve("classes.bin"), classes());
    write(folder.resolve("case.bin"), caseMappings());
    write(folder.resolve("binary.bin"), binaryProperties());
    write(folder.resolve("categories.bin"), categories());
    write(folder.resolve("scripts.bin"), scripts(UProperty.SCRIPT));
    write(folder.resolve("extensions.bin"), scripts(UProperty.SCRIPT_EXTENSIONS));
    write(folder.resolve("strings.bin"), propertiesOfStrings());
  }

  private static List<Entry> classes() {
    return List.of(
        set("ID_START", "[:ID_Start:]"),
        set("ID_CONTINUE", "[:ID_Continue:]"),
        set("LETTER", "[[[:L:][:Nl:]]&[\\u0000-\\uFFFF]]"),
        set("MARK_OR_DIGIT", "[[[:Mn:][:Mc:][:Nd:][:Pc:]]&[\\u0000-\\uFFFF]]"),
        set("FORMAT", "[:Cf:]"),
        set("CASED", "[:Cased:]"),
        set("CASE_IGNORABLE", "[:Case_Ignorable:]"));
  }

  private static List<Entry> caseMappings() {
    // Unicode 2.0 lacked some mappings between characters that it had, and had others since undone.
    Map<Integer, Integer> upper = inUnicode2(UCharacter::toUpperCase);
    upper.keySet().removeAll(List.of(0xB5, 0x1DD, 0x275, 0x280, 0x345, 0x3C2, 0x1E9B, 0x1FBE));
    upper.put(0x258, 0x18E);
    Map<Integer, Integer> lower = inUnicode2(UCharacter::toLowerCase);
    lower.keySet().removeAll(List.of(0x19F, 0x1A6, 0x2126, 0x212A, 0x212B));
    lower.put(0x18E, 0x258);
    for (int georgian = 0x10A0; georgian <= 0x10C5; georgian++) {
      lower.put(georgian, georgian + 0x30);
    }
    return List.of(
        mapping("UPPER", c -> UCharacter.toUpperCase(ULocale.ROOT, Character.toString(c))),
        mapping("LOWER", c -> UCharacter.toLowerCase(ULocale.ROOT, Character.toString(c))),
        mapping(
            "FOLDED",
            c -> Character.toString(UCharacter.foldCase(c, UCharacter.FOLD_CASE_DEFAULT))),
        mapping("UNICODE_2_UPPER", c -> Character.toString(upper.getOrDefault(c, c))),
        mapping("UNICODE_2_LOWER", c -> Character.toString(lower.getOrDefault(c, c))));
  }

  private static Map<Integer, Integer> inUnicode2(IntUnaryOperator simple) {
    UnicodeSet known = new UnicodeSet("[:Age=2.0:]");
    Map<Integer, Integer> mappings = new TreeMap<>();
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      int mapped = simple.applyAsInt(c);
      if (mapped != c && known.contains(c) && known.contains(mapped)) {
        mappings.put(c, mapped);
      }
    }
    return mappings;
  }

  private static List<Entry> binaryProperties() {
    List<Entry> entries = new ArrayList<>();
    for (String own : List.of("Any", "ASCII", "Assigned")) {
      entries.add(set(own, "[:" + own + ":]"));
    }
    for (String name : words(BINARY)) {
      List<String> names = propertyNames(name);
      // The one alias that the standard leaves out.
      names.remove("WSpace");
      entries.add(new Entry(names, ALWAYS, bounds(new UnicodeSet("[:" + name + ":]"))));
    }
    // These had their long names before they had short ones.
    for (String name : List.of("EComp", "EMod", "EBase", "EPres", "ExtPict")) {
      int[] bounds = bounds(new UnicodeSet("[:" + name + ":]"));
      entries.add(
          new Entry(
              List.of(propertyNames(name).get(1)), name.equals("ExtPict") ? 11 : ALWAYS, bounds));
      entries.add(new Entry(List.of(name), 13, bounds));
    }
    return entries;
  }

  private static List<Entry> categories() {
    int property = UProperty.GENERAL_CATEGORY_MASK;
    List<Entry> entries = new ArrayList<>();
    for (String name : words(CATEGORIES)) {
      int value = UCharacter.getPropertyValueEnum(property, name);
      UnicodeSet set = new UnicodeSet().applyIntPropertyValue(property, value);
      entries.add(new Entry(valueNames(property, value), ALWAYS, bounds(set)));
    }
    return entries;
  }

  /** ICU also knows scripts that Unicode has not encoded, which have no characters. */
  private static List<Entry> scripts(int property) {
    List<Entry> entries = new ArrayList<>();
    for (int script = 0; script <= UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT); script++) {
      UnicodeSet own = new UnicodeSet().applyIntPropertyValue(UProperty.SCRIPT, script);
      boolean unlisted = script == UScript.UNKNOWN || script == UScript.KATAKANA_OR_HIRAGANA;
      if (unlisted || !own.isEmpty()) {
        int since =
            unlisted
                ? UNLISTED
                : own.codePointStream()
                    .map(c -> UCharacter.getAge(c).getMajor())
                    .min()
                    .orElseThrow();
        UnicodeSet set = new UnicodeSet().applyIntPropertyValue(property, script);
        entries.add(new Entry(valueNames(UProperty.SCRIPT, script), since, bounds(set)));
      }
    }
    return entries;
  }

  private static List<Entry> propertiesOfStrings() {
    List<Entry> entries = new ArrayList<>();
    for (String name : words(OF_STRINGS)) {
      IntStream.Builder numbers = IntStream.builder();
      for (String member : new UnicodeSet("[:" + name + ":]")) {
        addSequence(numbers, member);
      }
      entries.add(new Entry(List.of(name), ALWAYS, numbers.build().toArray()));
    }
    return entries;
  }

  private static Entry set(String name, String pattern) {
    return new Entry(List.of(name), ALWAYS, bounds(new UnicodeSet(pattern)));
  }

  private static int[] bounds(UnicodeSet set) {
    return IntStream.range(0, set.getRangeCount())
        .flatMap(range -> IntStream.of(set.getRangeStart(range), set.getRangeEnd(range) + 1))
        .toArray();
  }

  /** Each character that changes, as a sequence of itself and then what it becomes. */
  private static Entry mapping(String name, IntFunction<String> map) {
    IntStream.Builder numbers = IntStream.builder();
    for (String character : new UnicodeSet("[:Cased:]")) {
      String mapped = map.apply(character.codePointAt(0));
      if (!mapped.equals(character)) {
        addSequence(numbers, character + mapped);
      }
    }
    return new Entry(List.of(name), ALWAYS, numbers.build().toArray());
  }

  private static void addSequence(IntStream.Builder numbers, String text) {
    numbers.add(text.codePointCount(0, text.length()));
    text.codePoints().forEach(numbers);
  }

  private static List<String> propertyNames(String name) {
    return aliases(choice -> UCharacter.getPropertyName(UCharacter.getPropertyEnum(name), choice));
  }

  private static List<String> valueNames(int property, int value) {
    return aliases(choice -> UCharacter.getPropertyValueName(property, value, choice));
  }

  /** The short name, the long one and any others. ICU throws to say that there are no more. */
  private static List<String> aliases(IntFunction<String> nameOf) {
    List<String> names = new ArrayList<>();
    try {
      while (true) {
        names.add(nameOf.apply(names.size()));
      }
    } catch (IllegalArgumentException noMore) {
      return names;
    }
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\s+"));
  }

  private static void write(Path file, List<Entry> entries) throws IOException {
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      for (Entry entry : entries) {
        out.writeUTF(String.join(" ", entry.names()));
        out.writeByte(entry.since());
        byte[] packed = pack(entry.numbers());
        out.writeInt(entry.numbers().length);
        out.writeInt(packed.length);
        out.write(packed);
      }
    }
  }

  private static byte[] pack(int[] numbers) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int last = 0;
    for (int number : numbers) {
      int step = number - last;
      int rest = (step << 1) ^ (step >> 31);
      for (; rest >= 0x80; rest >>>= 7) {
        bytes.write(rest | 0x80);
      }
      bytes.write(rest);
      last = number;
    }
    return bytes.toByteArray();
  }
}
