package flux.harness;

import static flux.harness.Operations.json;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;

/** A person's authenticator app, played by the OATH Toolkit's {@code oathtool}. */
public record Authenticator(String secret, String firstCode, List<String> recoveryCodes) {
    /** Turns a second factor on with the present code. The next one is then good for at least half a minute. */
    public static Authenticator turnOn(Client person, Object... proof) {
        var offer = person.send(
                "POST", "/auth/totp", json("password", Server.PASSWORD).setAll(json(proof)));
        var secret = offer.ok().get("secret").asText();
        var code = codeOf(secret, Instant.now());
        var recoveryCodes = person.put("/auth/totp", "code", code).ok().get("recoveryCodes");
        return new Authenticator(
                secret, code, recoveryCodes.valueStream().map(JsonNode::asText).toList());
    }

    public static String codeOf(String secret, Instant time) {
        try {
            var tool = new ProcessBuilder("oathtool", "--totp", "--base32", "--now=@" + time.getEpochSecond(), secret)
                    .start();
            return new String(tool.getInputStream().readAllBytes(), UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public String nextCode() {
        return codeOf(secret, Instant.now().plusSeconds(30));
    }
}
