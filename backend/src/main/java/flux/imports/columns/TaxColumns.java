package flux.imports.columns;

import static java.math.BigDecimal.ZERO;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.words.Codes;
import flux.imports.words.HeaderWords;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that give a row's tax: one rate, or parts that add up, or a yes or no for each rate. */
public final class TaxColumns {
    /** Square and Loyverse have a yes-or-no column for each tax, with its rate in the title. */
    private static final Pattern RATE_IN_TITLE =
            Pattern.compile("(?i)[^-]+ - .*\\(([0-9]{1,2}(?:[.,][0-9]{1,4})?) ?%\\)");

    final List<Column> rates;
    final boolean areFractions;

    private final Map<Column, BigDecimal> switches = new LinkedHashMap<>();
    private final List<Column> taxable;

    TaxColumns(Survey survey, @Nullable Column mapped, boolean mayGuess) {
        var parts = survey.titled("tax_part").stream()
                .filter(column -> mayGuess && Looks.likeTaxRates(column))
                .toList();
        rates = mapped == null ? parts : List.of(mapped);
        areFractions = !rates.isEmpty() && rates.stream().allMatch(Looks::likeFractions);
        taxable = survey.titled("taxable");
        for (var column : survey.columns) {
            var title = RATE_IN_TITLE.matcher(column.title());
            if (mayGuess && title.matches() && Looks.likeMarks(column)) {
                switches.put(column, new BigDecimal(title.group(1).replace(',', '.')));
            }
        }
    }

    /** Whether the file gives rates at all. */
    public boolean exist() {
        return !rates.isEmpty() || !switches.isEmpty();
    }

    /** Nothing, if the row does not say, or if a cell is no rate, which is then given to {@code unreadable}. */
    public @Nullable BigDecimal rateIn(FileRow row, Consumer<Cell> unreadable) {
        var cells = rates.stream()
                .map(column -> column.in(row))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (cells.isEmpty()) {
            return switchedOn(row);
        }
        var parts = cells.stream().flatMap(cell -> percentIn(cell).stream()).toList();
        var sum = Money.sum(parts, part -> part);
        if (parts.size() < cells.size() || sum.intValue() >= 100) {
            unreadable.accept(cells.stream()
                    .filter(cell -> Codes.percentIn(cell).isEmpty())
                    .findFirst()
                    .orElse(cells.get(0)));
            return null;
        }
        return sum;
    }

    Stream<Column> used() {
        return Stream.of(rates, switches.keySet(), taxable).flatMap(Collection::stream);
    }

    private Optional<BigDecimal> percentIn(Cell cell) {
        return Codes.percentIn(cell).map(rate -> rate.movePointRight(areFractions && Looks.isBareNumber(cell) ? 2 : 0));
    }

    private @Nullable BigDecimal switchedOn(FileRow row) {
        if (switches.isEmpty()) {
            return taxable.stream()
                            .anyMatch(column ->
                                    HeaderWords.is("untaxed", column.in(row).text()))
                    ? ZERO
                    : null;
        }
        return Money.sum(
                switches.entrySet(),
                tax -> HeaderWords.is("yes", tax.getKey().in(row).text()) ? tax.getValue() : ZERO);
    }
}
