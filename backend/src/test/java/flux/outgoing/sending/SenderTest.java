package flux.outgoing.sending;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import flux.harness.Receiver;
import flux.outgoing.sending.Attempt.DeliveryFailure;
import flux.protocol.InvalidField;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.SelfSignedCertificate;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every address here leads to this test's own server. */
class SenderTest {
    private static final Vertx VERTX = Vertx.vertx();

    private final Receiver receiver = new Receiver();
    private final Sender allowing = new Sender(VERTX, new HttpClientOptions(), true, Sender.PATIENCE);

    @AfterEach
    void closeReceiver() {
        receiver.close();
    }

    @AfterAll
    static void closeVertx() {
        VERTX.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost", "[::ffff:127.0.0.1]", "2130706433"})
    void loopbackIsReachedOnlyIfAllowedHoweverItIsSpelt(String host) {
        var guarded = new Sender(VERTX, new HttpClientOptions(), false, Sender.PATIENCE);
        var url = receiver.urlAt(host);

        assertThat(post(guarded, url).failure()).isEqualTo(DeliveryFailure.PRIVATE_ADDRESS);
        assertThatThrownBy(() -> guarded.requireAllowed("url", Target.parse("url", url)))
                .hasMessageContaining("FLUX_WEBHOOKS_ALLOW_PRIVATE");
        assertThat(receiver.requests()).isEmpty();

        assertThat(post(allowing, url).status()).isEqualTo(204);
        assertThat(receiver.requests()).singleElement().satisfies(request -> {
            assertThat("http://" + request.headers().get("host") + request.address())
                    .isEqualTo(url);
            assertThat(request.text()).isEqualTo("Año");
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {302, 303, 307})
    void aRedirectIsAFailureAndIsNotFollowed(int status) {
        receiver.answer(status, "Location", receiver.url() + "&again");

        assertThat(post(allowing, receiver.url()))
                .isEqualTo(new Attempt(status, DeliveryFailure.REFUSED, Duration.ZERO));
        assertThat(receiver.requests()).hasSize(1);
    }

    @Test
    void aReceiverThatNeverAnswersOrHangsUpIsAFailure() {
        var hasty = new Sender(VERTX, new HttpClientOptions(), true, Duration.ofMillis(200));
        receiver.answer(exchange -> {});
        assertThat(post(allowing, receiver.url()).failure()).isEqualTo(DeliveryFailure.NO_CONNECTION);

        receiver.neverAnswer();
        assertThat(post(hasty, receiver.url()).failure()).isEqualTo(DeliveryFailure.TIMED_OUT);
    }

    @Test
    void anEndlessAnswerIsNotRead() {
        var cutOff = new CompletableFuture<IOException>();
        receiver.answer(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            try {
                for (int megabytes = 0; megabytes < 2_000; megabytes++) {
                    exchange.getResponseBody().write(new byte[1 << 20]);
                }
                cutOff.complete(null);
            } catch (IOException closed) {
                cutOff.complete(closed);
            }
        });

        assertThat(post(allowing, receiver.url()).status()).isEqualTo(200);
        assertThat(cutOff.join()).isNotNull();
    }

    @Test
    void aCertificateMustBeTrustedAndMadeForTheNameInTheUrl() {
        var certificate = SelfSignedCertificate.create("localhost");
        var port = VERTX.createHttpServer(
                        new HttpServerOptions().setSsl(true).setKeyCertOptions(certificate.keyCertOptions()))
                .requestHandler(request -> request.response().end())
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
        var trusting = new Sender(
                VERTX, new HttpClientOptions().setTrustOptions(certificate.trustOptions()), true, Sender.PATIENCE);

        assertThat(post(trusting, "https://localhost:" + port).status()).isEqualTo(200);
        assertThat(post(trusting, "https://127.0.0.1:" + port).failure()).isEqualTo(DeliveryFailure.INSECURE);
        assertThat(post(allowing, "https://localhost:" + port).failure()).isEqualTo(DeliveryFailure.INSECURE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "secret",
                "ftp://127.0.0.1/secret",
                "http:///secret",
                "http://me:secret@127.0.0.1/",
                "http://127.0.0.1:0/secret",
                "http://127.0.0.1:65536/secret",
                "http://127.0.0.1/secret\r\nHeader: 1"
            })
    void anImpossibleUrlIsRefusedWithoutBeingRepeated(String url) {
        assertThatThrownBy(() -> Target.parse("url", url))
                .isInstanceOf(InvalidField.class)
                .hasMessageNotContaining("secret");
    }

    private static Attempt post(Sender sender, String url) {
        return sender.post(Target.parse("url", url), Map.of(), "Año".getBytes(UTF_8));
    }
}
