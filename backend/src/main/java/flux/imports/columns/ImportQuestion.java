package flux.imports.columns;

import java.util.List;

/** {@code parameter} is the query parameter that answers it. */
public record ImportQuestion(String parameter, String message, List<String> choices) {
    static ImportQuestion about(String parameter, String message, List<Column> columns) {
        return new ImportQuestion(
                parameter, message, columns.stream().map(Column::label).toList());
    }
}
