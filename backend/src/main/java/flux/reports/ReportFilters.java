package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.platform.SearchText;
import flux.protocol.changes.Sale;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which of a report's rows are wanted. Each is named as in the list that it exports, and a report heeds only its own. */
public class ReportFilters {
    /** Rows that are in some state. */
    public enum ReportSubset {
        IN_STOCK,
        LOW,
        NEGATIVE,
        EXPIRING,
        EXPIRED,
        WITHIN_WEEK,
        OVERDUE,
        SILENT
    }

    @RestQuery
    public @Nullable String q;

    @RestQuery
    @Nullable
    Boolean archived;

    @RestQuery
    @Nullable
    Boolean everyBranch;

    @RestQuery
    public @Nullable ReportSubset only;

    @RestQuery
    public @Nullable String kind;

    @RestQuery
    public @Nullable String number;

    @RestQuery
    public @Nullable String method;

    @RestQuery
    public Sale.@Nullable SaleStatus status;

    @RestQuery
    public @Nullable UUID actorId;

    @RestQuery
    public @Nullable UUID categoryId;

    @RestQuery
    public @Nullable UUID customerId;

    @RestQuery
    public @Nullable UUID itemId;

    @RestQuery
    public @Nullable UUID shiftId;

    @RestQuery
    public @Nullable UUID subjectId;

    /** How long stock must have gone unsold. */
    @RestQuery
    public @Nullable Integer idleDays;

    /** One filter that was given, and the same with none of the others. */
    public record Given(String name, Object value, ReportFilters alone) {}

    public List<Given> given() {
        return Stream.of(
                        given("q", q, alone -> alone.q = q),
                        given("archived", archived, alone -> alone.archived = archived),
                        given("everyBranch", everyBranch, alone -> alone.everyBranch = everyBranch),
                        given("only", only, alone -> alone.only = only),
                        given("kind", kind, alone -> alone.kind = kind),
                        given("number", number, alone -> alone.number = number),
                        given("method", method, alone -> alone.method = method),
                        given("status", status, alone -> alone.status = status),
                        given("actorId", actorId, alone -> alone.actorId = actorId),
                        given("categoryId", categoryId, alone -> alone.categoryId = categoryId),
                        given("customerId", customerId, alone -> alone.customerId = customerId),
                        given("itemId", itemId, alone -> alone.itemId = itemId),
                        given("shiftId", shiftId, alone -> alone.shiftId = shiftId),
                        given("subjectId", subjectId, alone -> alone.subjectId = subjectId),
                        given("idleDays", idleDays, alone -> alone.idleDays = idleDays))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Given> given(String name, @Nullable Object value, Consumer<ReportFilters> copy) {
        var alone = new ReportFilters();
        copy.accept(alone);
        return Optional.ofNullable(value).map(present -> new Given(name, present, alone));
    }

    /** For {@code like all(?)}, if there is a search. */
    public @Nullable List<String> patterns() {
        return q == null ? null : SearchText.patterns(q);
    }

    public boolean wantsArchived() {
        return requireNonNullElse(archived, false);
    }

    public boolean wantsEveryBranch() {
        return requireNonNullElse(everyBranch, false);
    }
}
