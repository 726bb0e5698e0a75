package flux.approvals;

import static java.util.Objects.requireNonNullElse;

import flux.catalogue.CatalogueBook;
import flux.protocol.access.Role;
import flux.protocol.operations.ApprovalDecide;
import flux.protocol.results.ReasonCode;
import flux.sync.Aftermath;
import flux.sync.Books;
import flux.sync.Findings;
import flux.sync.Handler;
import flux.sync.Objection;
import flux.sync.Operation;
import flux.sync.Posting;
import flux.sync.Signoff;
import flux.sync.reviews.Journal;
import flux.sync.reviews.Judge;
import flux.sync.reviews.Review;
import jakarta.inject.Singleton;
import java.util.List;

/** A manager's answer to a held operation. The branch's lock makes the first answer the only one. */
@Singleton
class ApprovalDecideHandler implements Handler<ApprovalDecide> {
    @Override
    public Class<ApprovalDecide> body() {
        return ApprovalDecide.class;
    }

    @Override
    public void prepare(Books books, Operation<ApprovalDecide> operation) {
        Journal.of(books).want(operation.body().operationId());
    }

    @Override
    public Posting judge(Books books, Operation<ApprovalDecide> operation, Findings findings) {
        var decision = operation.body();
        if (!operation.submission().doubts().isEmpty()) {
            // Approving it would lend the approver the rank of whoever it claims to come from.
            return findings.blocked(ReasonCode.DECISION_IN_DOUBT.with());
        }
        return HeldTarget.judge(books, operation, decision.operationId(), findings, held -> {
            var signoff = new Signoff(
                    operation.actor(),
                    Signoff.Way.AFTERWARDS,
                    operation.receivedAt(),
                    requireNonNullElse(decision.note(), ""));
            return decision.decision() == ApprovalDecide.Decision.APPROVE
                    ? approve(books, operation, held, signoff, findings)
                    : decline(books, operation, held, signoff, findings);
        });
    }

    @Override
    public boolean audited() {
        return false;
    }

    private static Posting approve(
            Books books, Operation<ApprovalDecide> operation, Review held, Signoff signoff, Findings findings) {
        var corrections = requireNonNullElse(operation.body().corrections(), List.<ApprovalDecide.Correction>of());
        // Reading a known item as a cheaper one would be a discount with no limit.
        boolean swapsItem = corrections.stream()
                .anyMatch(correction ->
                        CatalogueBook.of(books).find(correction.from()).isPresent());
        if (swapsItem
                && signoff.by().role() != Role.SUPER_ADMIN
                && !operation.submission().honoured()) {
            return findings.rejected(ReasonCode.NEEDS_OWNER.with());
        }
        var ruling = Judge.of(books).reconsider(held, signoff, corrections);
        var obstacle = ruling.open().stream()
                .filter(objection -> objection.kind() == Objection.Kind.OBSTACLE)
                .findFirst();
        if (ruling.open().isEmpty() || operation.submission().honoured()) {
            return unused -> Judge.of(books).carryOut(ruling);
        }
        return findings.rejected(obstacle.map(objection ->
                        ReasonCode.NEEDS_CORRECTION.with(objection.reason().message()))
                .orElse(ReasonCode.NEEDS_OWNER.with()));
    }

    private static Posting decline(
            Books books, Operation<ApprovalDecide> operation, Review held, Signoff signoff, Findings findings) {
        var decision = operation.body();
        var aftermath = new Aftermath(
                requireNonNullElse(decision.goodsReturned(), true), requireNonNullElse(decision.moneyReturned(), true));
        if (!operation.submission().honoured()
                && !signoff.by().role().atLeast(DeclineRule.needs(books, held, signoff, aftermath))) {
            return findings.rejected(ReasonCode.NEEDS_OWNER.with());
        }
        return unused -> Judge.of(books).turnDown(held, Review.ReviewState.DECLINED, signoff, aftermath);
    }
}
