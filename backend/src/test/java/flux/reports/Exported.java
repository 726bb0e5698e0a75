package flux.reports;

import flux.harness.Client;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** The rows of an export, without its titles. */
final class Exported {
    private Exported() {}

    /** For cells that have no commas. */
    static List<List<String>> csv(Client api, String path) {
        return api.get(path + "&format=csv")
                .text()
                .lines()
                .skip(1)
                .map(row -> List.of(row.split(",", -1)))
                .toList();
    }

    static List<List<String>> xlsx(Client api, String path) {
        var file = api.get(path + "&format=xlsx").response().body();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            var rows = workbook.getFirstSheet().read();
            int width = rows.get(0).getCellCount();
            return rows.stream()
                    .skip(1)
                    .map(row -> IntStream.range(0, width)
                            .mapToObj(column -> row.getCellRawValue(column).orElse(""))
                            .toList())
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
