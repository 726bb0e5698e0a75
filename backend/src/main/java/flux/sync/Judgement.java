package flux.sync;

import flux.protocol.results.Reason;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A handler's findings once it has finished. Nothing adds to them after this. */
public record Judgement(
        List<Objection> objections,
        List<Reason> flags,
        Takings takings,
        @Nullable Reason rejection,
        @Nullable UUID waitsFor,
        @Nullable Signoff approvalAhead,
        boolean overrideAsked) {}
