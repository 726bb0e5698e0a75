package flux.protocol.operations;

import java.util.UUID;

/** Takes back an {@code approval.request} or a {@code void.request} that has no answer yet. */
public record ApprovalWithdraw(UUID operationId) implements Body {}
