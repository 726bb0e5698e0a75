package flux.inventory.costs;

import flux.inventory.documents.StockDocumentBook;
import flux.inventory.ledger.Effect;
import flux.inventory.ledger.StockBook;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.protocol.money.Money;
import flux.protocol.operations.GrnCorrect;
import flux.protocol.policy.AdjustmentPolicy;
import flux.sync.push.Pusher;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;

@Path("/locations/{locationId}/stock-documents/{id}/correction-preview")
public class CorrectionRoutes {
    public record CorrectionInput(List<GrnCorrect.CorrectedLine> lines) {
        public CorrectionInput {
            Require.lines(lines);
        }
    }

    /** Each figure is a change. What was transferred changes the figures of the branch that it went to. */
    public record CorrectionPreview(
            BigDecimal stockValue,
            BigDecimal costOfSales,
            BigDecimal losses,
            BigDecimal transferred,
            boolean needsOwner) {}

    private final Access access;
    private final Pusher pusher;

    CorrectionRoutes(Access access, Pusher pusher) {
        this.access = access;
        this.pusher = pusher;
    }

    @POST
    @Needs(value = Capability.SET_COST, to = "See what correcting a document's costs would change")
    public CorrectionPreview preview(@RestPath UUID locationId, @RestPath UUID id, CorrectionInput input) {
        return pusher.rehearse(access.caller(), locationId, books -> {
            var document = StockDocumentBook.of(books).byId.find(id).orElseThrow(() -> Problem.notFound("document"));
            var corrections = CostCorrection.of(books, document, input.lines());
            var effects = StockBook.of(books)
                    .tryOut(Ids.FIRST, stock -> CostCorrection.applyAll(corrections, stock, books.money()));
            Function<Function<Effect.Figures, BigDecimal>, BigDecimal> total =
                    figure -> books.money().round(Money.sum(effects, effect -> figure.apply(effect.figures())));
            var needs = AdjustmentPolicy.needs(
                    books.branch().policy(),
                    effects.stream().map(Effect::atStake).toList());
            return new CorrectionPreview(
                    total.apply(Effect.Figures::stockValue),
                    total.apply(Effect.Figures::costOfSales),
                    total.apply(Effect.Figures::losses),
                    total.apply(Effect.Figures::transferred),
                    !access.user().role().atLeast(needs));
        });
    }
}
