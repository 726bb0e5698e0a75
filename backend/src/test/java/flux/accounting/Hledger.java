package flux.accounting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** A journal as hledger itself reads it. It refuses any entry that does not balance. */
public record Hledger(List<Posting> postings) {
    public record Posting(LocalDate date, String code, String description, String account, BigDecimal amount) {}

    public static Hledger read(String journal) {
        try {
            var command = new ProcessBuilder("hledger", "-f", "journal:-", "register", "-O", "csv");
            command.environment().put("LC_ALL", "C.UTF-8");
            var process = command.redirectErrorStream(true).start();
            try (var input = process.getOutputStream()) {
                input.write(journal.getBytes(UTF_8));
            }
            var output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
            return new Hledger(CSVFormat.DEFAULT.parse(new StringReader(output)).stream()
                    .skip(1)
                    .map(row -> new Posting(
                            LocalDate.parse(row.get(1)),
                            row.get(2),
                            row.get(3),
                            row.get(4),
                            new BigDecimal(row.get(5).replaceAll(" [A-Z]{3}$", ""))))
                    .toList());
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException("hledger could not be run. ./flux test installs it.", failure);
        }
    }

    /** Of an account and those under it, at the end of a day. */
    public BigDecimal balance(String account, LocalDate day) {
        return postings.stream()
                .filter(posting -> (posting.account() + ":").startsWith(account + ":"))
                .filter(posting -> !posting.date().isAfter(day))
                .map(Posting::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What one day's entries come to, as in {@code assets:cash 12.00}. */
    List<String> on(LocalDate day) {
        return netted(postings.stream().filter(posting -> posting.date().equals(day)));
    }

    List<String> balances() {
        return netted(postings.stream());
    }

    private static List<String> netted(Stream<Posting> some) {
        return some.collect(Collectors.toMap(Posting::account, Posting::amount, BigDecimal::add)).entrySet().stream()
                .filter(sum -> sum.getValue().signum() != 0)
                .map(sum -> sum.getKey() + " " + sum.getValue())
                .toList();
    }
}
