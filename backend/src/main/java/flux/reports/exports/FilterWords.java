package flux.reports.exports;

import flux.platform.Caller;
import flux.platform.db.Database;
import flux.platform.json.TextValues;
import flux.protocol.changes.Branch;
import flux.reports.FilterName;
import flux.reports.ReportFilters;
import flux.reports.Words;
import flux.reports.reading.Question;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** Puts the filters of an export into words. */
@Singleton
class FilterWords {
    private final Database database;
    private final Map<String, String> queries;

    FilterWords(Database database, Instance<FilterName> names) {
        this.database = database;
        queries = names.stream().collect(Collectors.toMap(FilterName::filter, FilterName::query));
    }

    /** Only those that the report heeds. */
    List<Contents.Fact> of(Question question, Caller reader, List<Branch> branches) {
        var unfiltered = conditions(question, new ReportFilters());
        return question.filters().given().stream()
                .filter(given -> !conditions(question, given.alone()).equals(unfiltered))
                .map(given -> new Contents.Fact(
                        question.words().label(given.name()), textOf(given, question.words(), reader, branches)))
                .toList();
    }

    private static List<Object> conditions(Question question, ReportFilters filters) {
        var where = question.report().where(filters, question.words());
        return List.of(where.sql(), List.of(where.parameters()));
    }

    private String textOf(ReportFilters.Given given, Words words, Caller reader, List<Branch> branches) {
        var value = given.value();
        if (value instanceof UUID id) {
            return nameOf(given.name(), id, reader, branches).orElse(id.toString());
        }
        if (value instanceof Boolean) {
            return words.word(given.name());
        }
        if (value instanceof Enum<?> constant) {
            return words.word(TextValues.nameOf(constant));
        }
        boolean wasTyped = List.of("q", "number").contains(given.name());
        return wasTyped ? value.toString() : words.word(value.toString());
    }

    private Optional<String> nameOf(String filter, UUID id, Caller reader, List<Branch> branches) {
        var query = queries.get(filter);
        if (query == null) {
            return Optional.empty();
        }
        return branches.stream()
                .map(branch -> database.inBranch(
                        reader, branch.id(), transaction -> transaction.find(String.class, query, id)))
                .flatMap(Optional::stream)
                .findFirst();
    }
}
