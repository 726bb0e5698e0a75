package flux.protocol.operations;

import java.util.UUID;

public record DraftDiscard(UUID draftId) implements Body {}
