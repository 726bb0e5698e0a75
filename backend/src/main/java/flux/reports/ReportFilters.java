package flux.reports;

import static java.util.Objects.requireNonNullElse;

import flux.platform.SearchText;
import flux.protocol.changes.Sale;
import java.util.List;
import java.util.UUID;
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
