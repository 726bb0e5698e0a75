package flux.reports.http;

import flux.branches.Branches;
import flux.platform.db.Database;
import flux.platform.http.Access;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.reports.reading.Question;
import flux.reports.reading.Reading;
import jakarta.enterprise.context.RequestScoped;
import java.util.List;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables that the present request's caller may be given. */
@RequestScoped
class Readings {
    private final Access access;
    private final Database database;

    Readings(Access access, Database database) {
        this.access = access;
        this.database = database;
    }

    Reading inBranch(UUID locationId, Question question) {
        return of(List.of(access.inBranch(locationId, Branches::current)), question);
    }

    List<Reading> forEachBranch(Question question) {
        return Branches.of(database, access.user()).stream()
                .map(branch -> of(List.of(branch), question))
                .toList();
    }

    /** Every currency's, or only one's. */
    List<Reading> forEachCurrency(Question question, @Nullable String only) {
        var byCurrency = Branches.of(database, access.user()).stream()
                .filter(branch -> only == null || branch.currency().equals(only))
                .collect(Collectors.groupingBy(Branch::currency, TreeMap::new, Collectors.toList()));
        Require.that(only == null || !byCurrency.isEmpty(), "currency", "must be that of one of your branches");
        return byCurrency.values().stream()
                .map(branches -> of(branches, question))
                .toList();
    }

    private Reading of(List<Branch> branches, Question question) {
        return new Reading(database, access.user(), branches, question);
    }
}
