package flux.identity;

import flux.platform.db.Installation;
import flux.platform.json.TextValues;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.DefaultJWTParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import io.smallrye.jwt.build.Jwt;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** The short-lived JWTs that people call the API with. */
@ApplicationScoped
class AccessTokens {
    static final Duration LIFETIME = Duration.ofMinutes(15);

    private static final String ISSUER = "flux";

    private final SecretKey key;
    private final JWTParser parser;

    AccessTokens(Installation installation) {
        key = new SecretKeySpec(HexFormat.of().parseHex(installation.keyFor("access token")), "HmacSHA256");
        var expected = new JWTAuthContextInfo(key, ISSUER);
        expected.setSignatureAlgorithm(Set.of(SignatureAlgorithm.HS256));
        parser = new DefaultJWTParser(expected);
    }

    String issue(Account account, UUID sessionId) {
        return Jwt.issuer(ISSUER)
                .subject(account.id().toString())
                .upn(account.username())
                .claim("sid", sessionId.toString())
                .claim("role", TextValues.nameOf(account.role()))
                .claim(
                        "locationIds",
                        account.locationIds().stream().map(UUID::toString).toList())
                .expiresIn(LIFETIME)
                .sign(key);
    }

    Optional<UUID> sessionOf(String token) {
        try {
            return Optional.of(UUID.fromString(parser.parse(token).getClaim("sid")));
        } catch (ParseException invalid) {
            return Optional.empty();
        }
    }
}
