package flux.imports.columns;

import flux.imports.files.Cell;
import flux.imports.files.Numbers;
import flux.imports.words.Codes;
import flux.imports.words.HeaderWords;
import flux.imports.words.ImportField;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a column's values say that it could be, whatever its title. */
final class Looks {
    private static final Pattern EMAIL = Pattern.compile("[^@ ]+@[^@ ]+\\.[^@ ]+");
    private static final Pattern PHONE =
            Pattern.compile("(?![0-9]{4}-[0-9]{2}-[0-9]{2}$)[+(]{0,2}([0-9][-() ]{0,2}){7,15}");
    private static final Pattern CODE =
            Pattern.compile("(?![0-9]+\\.[0-9]{1,2}$)(?=.*[0-9])[A-Za-z0-9][-A-Za-z0-9_./]*");
    private static final Pattern DATE = Pattern.compile("[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{2,4}([ T].*)?");
    private static final Pattern BARE_NUMBER = Pattern.compile("[0-9]*[.,]?[0-9]+");
    private static final int MOST_TAX_RATES = 10;
    private static final int ENOUGH_TO_JUDGE = 10;

    private Looks() {}

    /** Whether the values bear out a title that names this field. */
    static boolean suit(ImportField field, Column column) {
        return switch (field) {
            case NAME -> !column.mostly(cell -> cell.text().matches("[0-9.,]+"));
            case SKU -> !column.mostly(Codes::isDamaged) && !repeatsItself(column);
            case PRICE -> column.mostly(cell -> Numbers.isNumber(cell) || HeaderWords.is("ask_for_price", cell.text()));
            case OFFER_PRICE, COST, REORDER_LEVEL -> likeNumbers(column);
            case STOCK -> likeNumbers(column) && !column.title().endsWith("?");
            case TAX_RATE -> likeTaxRates(column);
            case CATEGORY ->
                !column.says("kind_of_record")
                        && !(column.is("kind_title") && column.distinct() == 1 && repeatsItself(column));
            case UNIT -> !likeNumbers(column);
            case PACKS -> column.mostly(cell -> cell.text().contains("|"));
            default -> true;
        };
    }

    static boolean likeNumbers(Column column) {
        return column.mostly(Numbers::isNumber);
    }

    static boolean likeAmounts(Column column) {
        return likeNumbers(column) && !likeBarcodes(column) && !countsRows(column);
    }

    static boolean likeBarcodes(Column column) {
        return column.mostly(Codes::looksLikeBarcode);
    }

    /** Single words with a digit in them, which seldom repeat. */
    static boolean likeCodes(Column column) {
        return column.mostly(cell -> CODE.matcher(cell.text()).matches()
                        && !DATE.matcher(cell.text()).matches())
                && !repeatsItself(column);
    }

    /** A shop has few rates, and they are round or they repeat. Amounts of tax are neither, and 0 or 1 is a mark. */
    static boolean likeTaxRates(Column column) {
        if (!column.mostly(cell -> Codes.percentIn(cell).isPresent()) || (column.telling > 0 && likeMarks(column))) {
            return false;
        }
        long rates = column.sample().stream()
                .flatMap(cell -> Codes.percentIn(cell).stream())
                .distinct()
                .count();
        boolean areRound = column.mostly(cell -> !cell.text().matches("[0-9]+[.,][0-9][1-9]0*|[01][.,][1-9]0*"));
        boolean repeat = rates < 3 || rates * 2 <= column.sample().size();
        return rates <= MOST_TAX_RATES && (areRound || repeat || likeFractions(column));
    }

    /** Rates written as 0.2 for 20%. */
    static boolean likeFractions(Column column) {
        var bare = column.sample().stream()
                .filter(cell -> isBareNumber(cell) && !cell.isZero())
                .toList();
        return !bare.isEmpty() && bare.stream().allMatch(cell -> cell.text().matches("0?[.,](0[3-9]|[12])[0-9]*"));
    }

    /** With no percent sign and no word beside it. */
    static boolean isBareNumber(Cell cell) {
        return BARE_NUMBER.matcher(cell.text()).matches();
    }

    static boolean isEmail(Cell cell) {
        return EMAIL.matcher(cell.text()).matches();
    }

    static boolean isPhone(Cell cell) {
        return PHONE.matcher(cell.text()).matches();
    }

    static boolean likeMarks(Column column) {
        return column.sample().stream()
                .allMatch(cell -> HeaderWords.is("yes", cell.text()) || HeaderWords.is("no", cell.text()));
    }

    static boolean repeatsItself(Column column) {
        return column.sample().size() >= ENOUGH_TO_JUDGE
                && column.distinct() * 2 < column.sample().size();
    }

    private static boolean countsRows(Column column) {
        var cells = column.sample();
        return cells.size() > 2
                && IntStream.range(0, cells.size())
                        .allMatch(at -> cells.get(at).text().equals(String.valueOf(at + 1)));
    }
}
