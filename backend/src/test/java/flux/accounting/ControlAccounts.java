package flux.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import flux.harness.Client;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Sets a branch's whole journal, as hledger reads it, against Flux's own reports. They must agree to the cent. */
public final class ControlAccounts {
    private static final LocalDate BEGINNING = LocalDate.of(2000, 1, 1);

    private final Client api;
    private final String branch;
    private final Hledger journal;
    private final List<String> differences = new ArrayList<>();

    public ControlAccounts(Client api, String branch) {
        this.api = api;
        this.branch = branch;
        var file = api.get(branch + "/journal?format=hledger&from=" + BEGINNING);
        assertThat(file.status()).as(file.text()).isEqualTo(200);
        journal = Hledger.read(file.text());
    }

    public Hledger journal() {
        return journal;
    }

    public ControlAccounts atEndOf(LocalDate day) {
        compare(day, "assets:stock", total("stock-on-hand", day).apply("value"));
        var tax = total("tax", day);
        compare(day, "liabilities:tax", tax.apply("tax").negate());
        compare(day, "income:sales", tax.apply("before_tax").negate());
        compare(day, "expenses:cost of sales", total("margin", day).apply("cost"));
        compare(
                day,
                "liabilities:payable",
                total("payables", day).apply("balance").negate());
        compare(
                day,
                "liabilities:gift cards",
                total("gift-cards", day).apply("balance").negate());
        compare(day, "assets:tax on purchases", total("purchase-tax", day).apply("tax"));
        return this;
    }

    /** For the reports that know only how things stand now. */
    public ControlAccounts now(LocalDate today) {
        compare(today, "assets:receivable", total("receivables", today).apply("balance"));
        compare(today, "liabilities:voided sales", BigDecimal.ZERO);
        return atEndOf(today);
    }

    public List<String> differences() {
        return differences;
    }

    private Function<String, BigDecimal> total(String report, LocalDate day) {
        var table = api.get("%s/reports/%s?from=%s&to=%s&limit=1".formatted(branch, report, BEGINNING, day))
                .ok();
        return column -> new BigDecimal(table.path("totals").path(column).asText("0"));
    }

    private void compare(LocalDate day, String account, BigDecimal reported) {
        var booked = journal.balance(account, day);
        if (booked.compareTo(reported) != 0) {
            differences.add(
                    "%s on %s: the journal has %s, and the report %s".formatted(account, day, booked, reported));
        }
    }
}
