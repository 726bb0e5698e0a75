package flux.sharing.links;

import flux.audit.AuditLog;
import flux.sharing.SharedChange;
import flux.sharing.Visit;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The Owner's word on whether two things are one. It goes to each branch like any other change. */
@Singleton
class Verdicts implements SharedChange<Verdicts.Verdict> {
    /** If they are the {@code same}, the rows of {@code other} take the identity of {@code one}. */
    record Verdict(String subject, String name, UUID one, UUID other, boolean same) {}

    private final Linker linker;

    Verdicts(Linker linker) {
        this.linker = linker;
    }

    @Override
    public String name() {
        return "link";
    }

    @Override
    public Class<Verdict> entry() {
        return Verdict.class;
    }

    @Override
    public String nameOf(Verdict verdict) {
        return verdict.name();
    }

    @Override
    public void apply(Visit<Verdict> visit, List<Verdict> verdicts) {
        for (var verdict : verdicts) {
            var identities = new Identities(visit.transaction(), linker.register(verdict.subject()));
            var rows = identities.holding(List.of(verdict.one(), verdict.other()));
            if (!verdict.same()) {
                identities.keepApart(verdict.one(), verdict.other());
                identities.keepApart(verdict.other(), verdict.one());
            } else if (rows.size() > 1) {
                visit.couldNot(verdict, "both_here", null);
                continue;
            } else {
                identities.allowTogether(verdict.one(), verdict.other());
                identities.allowTogether(verdict.other(), verdict.one());
                identities.move(Map.of(verdict.other(), verdict.one()));
            }
            var kind = verdict.subject() + (verdict.same() ? ".link" : ".unlink");
            AuditLog.write(
                    visit.transaction(),
                    rows.stream()
                            .map(row -> AuditLog.entry(
                                    visit.actor(),
                                    kind,
                                    row.id(),
                                    row.likeness().name(),
                                    null))
                            .toList());
        }
    }
}
