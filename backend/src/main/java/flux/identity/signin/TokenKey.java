package flux.identity.signin;

import flux.platform.db.Installation;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import java.util.HexFormat;
import java.util.Set;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** Tells SmallRye JWT what to verify tokens with. The key is in the database, where no setting can point. */
@ApplicationScoped
class TokenKey {
    @Produces
    @Alternative
    @Priority(1)
    @ApplicationScoped
    JWTAuthContextInfo expected(Installation installation) {
        var expected = new JWTAuthContextInfo() {
            @Override
            public SecretKey getSecretVerificationKey() {
                return new SecretKeySpec(HexFormat.of().parseHex(installation.keyFor("access token")), "HmacSHA256");
            }
        };
        expected.setIssuedBy("flux");
        expected.setSignatureAlgorithm(Set.of(SignatureAlgorithm.HS256));
        return expected;
    }
}
