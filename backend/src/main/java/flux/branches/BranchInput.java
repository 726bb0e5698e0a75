package flux.branches;

import static java.util.Objects.requireNonNullElse;

import flux.protocol.Limits;
import flux.protocol.Require;
import flux.protocol.changes.Branch;
import flux.protocol.changes.ScaleLayout;
import flux.protocol.money.Money;
import flux.protocol.policy.Policy;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A new branch starts with the catalogue of the branch {@code catalogueFrom}, or else empty. */
public record BranchInput(
        String code,
        String name,
        String currency,
        String timeZone,
        boolean pricesIncludeTax,
        @Nullable Boolean active,
        @Nullable BigDecimal cashStep,
        @Nullable String receiptHeader,
        @Nullable String receiptFooter,
        @Nullable String taxNumber,
        @Nullable List<ScaleLayout> scaleLayouts,
        @Nullable UUID catalogueFrom) {

    private static final int MOST_SCALE_LAYOUTS = 20;

    public BranchInput {
        Require.code("code", code);
        Require.name("name", name);
        Require.that(
                BranchChoices.ALL.currencies().contains(currency), "currency", "must be an ISO 4217 code such as EUR");
        Require.that(
                BranchChoices.ALL.timeZones().contains(timeZone), "timeZone", "must be a name such as Europe/London");
        Require.quantity("cashStep", cashStep);
        Require.places("cashStep", cashStep, Money.of(currency).digits());
        Require.note("receiptHeader", receiptHeader);
        Require.note("receiptFooter", receiptFooter);
        Require.length("taxNumber", taxNumber, Limits.CODE_LENGTH);
        Require.size("scaleLayouts", scaleLayouts, MOST_SCALE_LAYOUTS);
    }

    Branch toBranch(UUID id, Policy policy) {
        return new Branch(
                id,
                code.strip(),
                name.strip(),
                currency,
                Money.of(currency).digits(),
                timeZone,
                pricesIncludeTax,
                requireNonNullElse(active, true),
                cashStep,
                requireNonNullElse(receiptHeader, ""),
                requireNonNullElse(receiptFooter, ""),
                requireNonNullElse(taxNumber, ""),
                requireNonNullElse(scaleLayouts, List.of()),
                policy);
    }
}
