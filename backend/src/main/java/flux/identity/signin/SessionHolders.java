package flux.identity.signin;

import flux.identity.Account;
import flux.platform.db.Transaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** For what another area keeps only as long as a session lasts. */
@Singleton
public class SessionHolders {
    private final AccessTokens tokens;

    SessionHolders(AccessTokens tokens) {
        this.tokens = tokens;
    }

    /** The session of the present request, which a person must have made. */
    public UUID presentSession() {
        return tokens.presentedSession().orElseThrow();
    }

    /** Nobody, once the session has ended for any reason. */
    public Optional<Account> holderOf(Transaction atGate, UUID sessionId) {
        return Sessions.accountOf(atGate, sessionId);
    }
}
