package flux.imports.deliveries;

import flux.imports.files.Cell;
import flux.imports.files.FileRow;
import flux.imports.files.Grid;
import flux.imports.words.HeaderWords;
import flux.platform.Problem;
import flux.protocol.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row that titles a delivery's columns, and which of them holds what. */
record DeliveryColumns(Grid grid, FileRow header, List<FileRow> above, Map<Field, Integer> places) {
    /** Each is an entry of {@code headers.properties}. The earlier takes a title that would suit two. */
    enum Field {
        QUANTITY("delivery.quantity"),
        BARCODE("barcode"),
        CODE("delivery.code"),
        NAME("item.name"),
        COST("delivery.cost"),
        DISCOUNT("delivery.discount"),
        AMOUNT("delivery.amount"),
        INVOICE("delivery.invoice"),
        BATCH("delivery.batch"),
        EXPIRY("delivery.expiry");

        final String entry;

        Field(String entry) {
            this.entry = entry;
        }
    }

    private static final int ROWS_SEARCHED = 40;
    private static final int MOST_SHEETS = 50;

    /** Of all the ways to read the file, the one whose header names most. */
    static Optional<DeliveryColumns> find(List<Grid> grids) {
        var found = new ArrayList<DeliveryColumns>();
        Problem unreadable = null;
        for (var grid : grids.stream()
                .filter(each -> !each.isHidden())
                .limit(MOST_SHEETS)
                .toList()) {
            var rows = new ArrayList<FileRow>();
            try {
                grid.read(row -> rows.add(row) && rows.size() < ROWS_SEARCHED);
            } catch (Problem readThisWay) {
                unreadable = readThisWay;
            }
            IntStream.range(0, rows.size())
                    .mapToObj(
                            at -> new DeliveryColumns(grid, rows.get(at), rows.subList(0, at), placesIn(rows.get(at))))
                    .filter(DeliveryColumns::suffices)
                    .forEach(found::add);
        }
        if (found.isEmpty() && unreadable != null) {
            throw unreadable;
        }
        return found.stream().max(Comparator.comparingInt(columns -> columns.places.size()));
    }

    Cell cell(FileRow row, Field field) {
        return row.cell(places.get(field));
    }

    String title(Field field) {
        return cell(header, field).text();
    }

    private boolean suffices() {
        return places.containsKey(Field.QUANTITY)
                && Stream.of(Field.NAME, Field.CODE, Field.BARCODE).anyMatch(places::containsKey);
    }

    private static Map<Field, Integer> placesIn(FileRow row) {
        var places = new EnumMap<Field, Integer>(Field.class);
        for (var field : Field.values()) {
            ToIntFunction<Integer> rank = at -> rankOf(field, row.cell(at).text());
            IntStream.range(0, row.cells().size())
                    .boxed()
                    .filter(at -> !places.containsValue(at) && rank.applyAsInt(at) != HeaderWords.UNKNOWN)
                    .min(Comparator.comparingInt(rank))
                    .ifPresent(at -> places.put(field, at));
        }
        return places;
    }

    /** A cost is before tax, whatever else its title says. A supplier's own word for a code comes before a shop's. */
    private static int rankOf(Field field, String title) {
        if (title.isEmpty() || title.length() > Limits.NAME_LENGTH) {
            return HeaderWords.UNKNOWN;
        }
        if ((field == Field.COST || field == Field.AMOUNT)
                && HeaderWords.is("with_tax", title.replaceAll("[(\\[]", ""))) {
            return HeaderWords.UNKNOWN;
        }
        int rank = HeaderWords.rank(field.entry, title);
        return rank == HeaderWords.UNKNOWN && field == Field.CODE && HeaderWords.is("sku", title)
                ? 1 + HeaderWords.rank("sku", title)
                : rank;
    }
}
