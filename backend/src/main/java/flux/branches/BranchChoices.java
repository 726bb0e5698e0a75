package flux.branches;

import java.time.ZoneId;
import java.util.Currency;
import java.util.List;

/** The currencies and time zones that a branch may have. A browser's own lists differ from these, and by browser. */
public record BranchChoices(List<String> currencies, List<String> timeZones) {
    public static final BranchChoices ALL = new BranchChoices(spendableCurrencies(), dependableZones());

    /** Gold and drawing rights have codes too, but no minor unit. */
    private static List<String> spendableCurrencies() {
        return Currency.getAvailableCurrencies().stream()
                .filter(currency ->
                        currency.getDefaultFractionDigits() >= 0 && currency.getDefaultFractionDigits() <= 3)
                .map(Currency::getCurrencyCode)
                .sorted()
                .toList();
    }

    /** PostgreSQL reads CET and its kin as fixed offsets, so its days would not be Java's in summer. */
    private static List<String> dependableZones() {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(name -> !name.matches("[CEMW]ET|SystemV/.*"))
                .sorted()
                .toList();
    }
}
