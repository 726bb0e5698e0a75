package flux.taxes;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.Require;
import flux.protocol.changes.TaxGroup;
import flux.protocol.money.Tax;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** {@code changes} are those that are still to come. */
public record TaxGroupInput(
        String name,
        List<Tax> taxes,
        @Nullable List<TaxGroup.TaxChange> changes,
        @Nullable Boolean archived) {
    private static final int MOST_CHANGES = 12;

    public TaxGroupInput {
        Require.name("name", name);
        Tax.requireGroup(taxes);
        Require.size("changes", changes, MOST_CHANGES);
        Require.that(
                changes == null
                        || changes.stream()
                                        .map(TaxGroup.TaxChange::startsAt)
                                        .distinct()
                                        .count()
                                == changes.size(),
                "changes",
                "must each start at a different time");
    }

    public TaxGroup toGroup(UUID id) {
        var inOrder = requireNonNullElse(changes, List.<TaxGroup.TaxChange>of()).stream()
                .sorted(Comparator.comparing(TaxGroup.TaxChange::startsAt))
                .map(change -> new TaxGroup.TaxChange(
                        change.startsAt().truncatedTo(ChronoUnit.MILLIS), Tax.forCustomer(change.taxes(), null)));
        return new TaxGroup(
                id, name.strip(), Tax.forCustomer(taxes, null), inOrder.toList(), requireNonNullElse(archived, false));
    }
}
