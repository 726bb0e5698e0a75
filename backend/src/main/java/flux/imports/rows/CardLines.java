package flux.imports.rows;

import static java.util.Objects.requireNonNullElse;

import flux.imports.columns.Mapping;
import flux.imports.columns.Survey;
import flux.imports.files.FileRow;
import flux.imports.files.Numbers;
import flux.imports.words.Codes;
import flux.imports.words.ImportField;
import flux.imports.words.Remark;
import flux.protocol.Limits;
import flux.protocol.cards.CardKey;
import flux.protocol.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads gift cards out of rows. A card is money, so a row with any doubt about it is left out whole. */
public final class CardLines {
    public record CardLine(
            CardKey key, BigDecimal balance, @Nullable LocalDate expiresOn) {}

    private static final Pattern GROUPING = Pattern.compile("[ -]");
    private static final Pattern CODE = Pattern.compile("[A-Za-z0-9]{12,32}");
    private static final Pattern LONG_NUMBER = Pattern.compile("[0-9]{16,}");
    private static final Pattern ROUNDED = Pattern.compile("[0-9]{15}0+");
    private static final Pattern LIKE_A_CODE =
            Pattern.compile("(?![0-9]{4}-[0-9]{2}-[0-9]{2}\\b)([A-Za-z0-9][ -]?){12,}");
    private static final int SHOWN_CHARACTERS = 4;

    /** Of fewer long numbers, all may end in zero by chance. */
    private static final int ENOUGH_TO_JUDGE = 3;

    private final Mapping mapping;
    private final Tally tally;
    private final Money money;
    private final boolean numbersWereRounded;

    public CardLines(Survey survey, Mapping mapping, Tally tally, Money money) {
        this.mapping = mapping;
        this.tally = tally;
        this.money = money;
        var numbers = survey.sample().stream()
                .map(row -> Codes.code(mapping.cell(row, ImportField.BARCODE)))
                .filter(LONG_NUMBER.asMatchPredicate())
                .toList();
        numbersWereRounded =
                numbers.size() >= ENOUGH_TO_JUDGE && numbers.stream().allMatch(ROUNDED.asMatchPredicate());
    }

    /** A row's cells with only the end of its code, and of whatever else could be one. */
    public static List<String> masked(FileRow row, Mapping mapping) {
        var codes = mapping.columns().get(ImportField.BARCODE);
        return IntStream.range(0, row.cells().size())
                .mapToObj(index -> codes != null && codes.index() == index
                        ? ending(row.cell(index).text())
                        : masked(row.cell(index).text()))
                .toList();
    }

    /** Nothing, for a row that has been tallied as left out. */
    public Optional<CardLine> read(FileRow row) {
        var cell = mapping.cell(row, ImportField.BARCODE);
        var code = GROUPING.matcher(Codes.code(cell)).replaceAll("");
        if (Codes.mayHaveLostDigits(cell)
                || (numbersWereRounded && ROUNDED.matcher(code).matches())) {
            return leaveOut(row, Remark.CARD_CODE_DESTROYED);
        }
        if (!CODE.matcher(code).matches()) {
            return leaveOut(row, Remark.CARD_CODE_UNFIT);
        }
        if (requireNonNullElse(new RowValues(row, mapping, tally).isRetired(), false)) {
            return leaveOut(row, Remark.CARD_NOT_IN_USE);
        }
        var balance = Numbers.read(
                        mapping.cell(row, ImportField.BALANCE), mapping.marks().of(ImportField.BALANCE))
                .filter(sum -> sum.precision() - sum.scale() <= Limits.WHOLE_DIGITS - 3)
                .map(money::round);
        if (balance.isEmpty() || balance.get().signum() <= 0) {
            return leaveOut(row, balance.isEmpty() ? Remark.CARD_BALANCE_UNFIT : Remark.CARD_EMPTY);
        }
        var expiry = mapping.expiries().in(row);
        var expiresOn = mapping.expiries().read(expiry);
        if (expiresOn.isEmpty() && !expiry.isEmpty()) {
            return leaveOut(row, Remark.CARD_EXPIRY_UNFIT);
        }
        return Optional.of(new CardLine(CardKey.of(code), balance.get(), expiresOn.orElse(null)));
    }

    private Optional<CardLine> leaveOut(FileRow row, Remark why) {
        tally.leaveOut(row, why);
        return Optional.empty();
    }

    private static String masked(String text) {
        return LIKE_A_CODE.matcher(text).replaceAll(found -> ending(found.group()));
    }

    private static String ending(String code) {
        return code.isEmpty()
                ? ""
                : "…" + code.substring(code.length() - Math.min(SHOWN_CHARACTERS, code.length() / 2));
    }
}
