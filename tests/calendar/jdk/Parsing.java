import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Locale;

/** Reads lines of chronology, locale, pattern, style and text. Prints the epoch day of each. */
public class Parsing {
  public static void main(String[] args) {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    input.lines().map(line -> parse(line.split("\t"))).forEach(System.out::println);
  }

  static String parse(String[] cells) {
    var formatter =
        DateTimeFormatter.ofPattern(cells[2], Locale.forLanguageTag(cells[1]))
            .withChronology(Chronology.of(cells[0]))
            .withResolverStyle(ResolverStyle.valueOf(cells[3].toUpperCase(Locale.ROOT)));
    try {
      return String.valueOf(formatter.parse(cells[4]).getLong(ChronoField.EPOCH_DAY));
    } catch (DateTimeException refusal) {
      return "error";
    }
  }
}
