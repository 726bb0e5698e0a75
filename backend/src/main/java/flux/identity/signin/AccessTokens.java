package flux.identity.signin;

import flux.identity.Account;
import flux.platform.json.TextValues;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.build.Jwt;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** The short-lived JWTs that people call the API with. */
@ApplicationScoped
class AccessTokens {
    static final Duration LIFETIME = Duration.ofMinutes(15);

    private static final String SESSION = "sid";

    private final JWTAuthContextInfo expected;
    private final CurrentIdentityAssociation request;

    AccessTokens(JWTAuthContextInfo expected, CurrentIdentityAssociation request) {
        this.expected = expected;
        this.request = request;
    }

    String issue(Account account, UUID sessionId) {
        return Jwt.issuer(expected.getIssuedBy())
                .subject(account.id().toString())
                .upn(account.username())
                .claim(SESSION, sessionId.toString())
                .claim("role", TextValues.nameOf(account.role()))
                .claim(
                        "locationIds",
                        account.locationIds().stream().map(UUID::toString).toList())
                .expiresIn(LIFETIME)
                .sign(expected.getSecretVerificationKey());
    }

    /** The session that the present request's token names, if SmallRye JWT accepts it. It may have ended since. */
    Optional<UUID> presentedSession() {
        try {
            return request.getIdentity().getPrincipal() instanceof JsonWebToken token
                    ? Optional.of(UUID.fromString(token.getClaim(SESSION)))
                    : Optional.empty();
        } catch (AuthenticationFailedException invalid) {
            return Optional.empty();
        }
    }
}
