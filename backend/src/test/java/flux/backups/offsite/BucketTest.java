package flux.backups.offsite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import flux.backups.files.Age;
import flux.backups.files.Setback;
import flux.backups.files.Setback.Cause;
import flux.harness.AgeProgram;
import flux.harness.ObjectStore;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** S3Proxy judges the protocol, and a server of the test's own plays the stores that misbehave. */
class BucketTest {
    private final Age.BackupKey key = Age.newKey();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer unruly;

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        if (unruly != null) {
            unruly.stop(0);
        }
    }

    @Test
    void aLargeBackupGoesInPartsAndTheAgeProgramOpensIt() throws IOException {
        var store = new ObjectStore();
        var file = fileOf(Upload.PART_BYTES + 70_000);

        long size = new Bucket(at(ObjectStore.ENDPOINT, store.bucket)).send(file, "copy.age");

        var stored = store.read("shop/main/copy.age");
        var age = new AgeProgram(key.secretKey());
        assertThat(stored.length).isEqualTo(size);
        assertThat(Arrays.equals(age.decrypt(stored), Files.readAllBytes(file))).isTrue();
        assertThat(age.publicKey()).isEqualTo(key.publicKey());
        assertThat(store.unfinishedUploads()).isZero();
    }

    @Test
    void aTrialLeavesNothingBehindAndNamesWhatIsWrong() {
        var store = new ObjectStore();

        Bucket.tryOut(at(ObjectStore.ENDPOINT, store.bucket));

        assertThat(store.names()).isEmpty();
        assertFails(Cause.STORE_NO_BUCKET, () -> Bucket.tryOut(at(ObjectStore.ENDPOINT, "mistyped")));
    }

    @Test
    void aCopyThatComesBackChangedIsDeleted() throws IOException {
        var bucket = new Bucket(served(exchange -> answer(exchange, 200, "something else")));
        var file = fileOf(100);

        assertFails(Cause.COPY_DIFFERS, () -> bucket.send(file, "copy"));
        assertThat(requests).containsExactly("PUT copy", "GET copy", "DELETE copy");
    }

    @Test
    void aPartIsTriedThreeTimesAndThenTheUploadIsDropped() throws IOException {
        var bucket = new Bucket(served(exchange ->
                answer(exchange, exchange.getRequestMethod().equals("PUT") ? 500 : 200, "<UploadId>a+b</UploadId>")));
        var file = fileOf(Upload.PART_BYTES);
        var part = "PUT copy?partNumber=1&uploadId=a%2Bb";

        assertFails(Cause.STORE_FAILED, () -> bucket.send(file, "copy"));
        assertThat(requests)
                .containsExactly("POST copy?uploads=", part, part, part, "DELETE copy?uploadId=a%2Bb", "DELETE copy");
    }

    @Test
    void aRedirectIsNotFollowed() throws IOException {
        var store = served(exchange -> {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            answer(exchange, 307, "Moved");
        });

        assertFails(Cause.STORE_ELSEWHERE, () -> Bucket.tryOut(store));
        assertThat(requests).containsExactly("PUT flux-trial.txt");
    }

    @Test
    void anAnswerThatIsTooLongIsCutOffAndOneThatStallsIsGivenUp() throws IOException {
        var store = served(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write(new byte[exchange.getRequestMethod().equals("GET") ? 1 << 20 : 1]);
            exchange.getResponseBody().flush();
        });

        assertFails(
                Cause.STORE_UNREACHABLE,
                () -> new StoreLine(store, Duration.ofMillis(50)).send("DELETE", "copy", Bucket.NOTHING, null));
        var cut = new StoreLine(store, Duration.ofMinutes(1)).send("GET", "copy", Bucket.NOTHING, null);
        assertThat(cut.body().length).isLessThan(1 << 20);
    }

    private Destination at(String endpoint, String bucket) {
        return new OffSiteInput(
                        endpoint,
                        "eu-west-1",
                        bucket,
                        "/shop/main/",
                        ObjectStore.KEY_ID,
                        ObjectStore.SECRET,
                        key.publicKey())
                .toDestination(null);
    }

    private Destination served(HttpHandler handler) throws IOException {
        unruly = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        unruly.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            requests.add(exchange.getRequestMethod() + " "
                    + exchange.getRequestURI().toString().replaceFirst(".*/", ""));
            handler.handle(exchange);
        });
        unruly.start();
        return at("http://127.0.0.1:" + unruly.getAddress().getPort(), "bucket");
    }

    private static void answer(HttpExchange exchange, int status, String text) throws IOException {
        exchange.sendResponseHeaders(status, text.length());
        exchange.getResponseBody().write(text.getBytes(UTF_8));
        exchange.close();
    }

    private Path fileOf(int size) throws IOException {
        var bytes = new byte[size];
        new Random(1).nextBytes(bytes);
        return Files.write(folder.resolve("backup"), bytes);
    }

    private static void assertFails(Cause cause, ThrowingCallable work) {
        assertThatThrownBy(work)
                .isInstanceOfSatisfying(
                        Setback.class, setback -> assertThat(setback.reason()).isEqualTo(cause));
    }
}
