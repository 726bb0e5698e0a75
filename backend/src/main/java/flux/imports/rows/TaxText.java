package flux.imports.rows;

import flux.protocol.InvalidField;
import flux.protocol.money.Tax;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a group's taxes as the export writes them: {@code GST | 5%; PST | 7% | compound; Deposit | 0.1 | on top}. */
public final class TaxText {
    private static final Pattern TAX = Pattern.compile(
            "(?i)\\G([^|]+?) ?\\| ?([0-9]{1,12}(?:[.,][0-9]+)?) ?(%)?(?: ?\\| ?(?:(compound)|(on top)))? ?(?:; ?|$)");

    private TaxText() {}

    /** Nothing, unless the whole text is taxes that a group may have. */
    public static Optional<List<Tax>> read(String text) {
        var taxes = new ArrayList<Tax>();
        int end = 0;
        try {
            for (var found = TAX.matcher(text); found.find(); end = found.end()) {
                var figure = new BigDecimal(found.group(2).replace(',', '.'));
                boolean isPercent = found.group(3) != null;
                taxes.add(new Tax(
                        found.group(1),
                        isPercent ? figure : null,
                        isPercent ? null : figure,
                        found.group(4) != null,
                        found.group(5) != null,
                        null));
            }
            Tax.requireGroup(taxes);
        } catch (InvalidField unfit) {
            return Optional.empty();
        }
        return end == text.length() ? Optional.of(taxes) : Optional.empty();
    }
}
