package flux.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flux.storage.CannotProceed;
import java.nio.file.AccessDeniedException;
import org.flywaydb.core.api.FlywayException;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aPlainSentenceSurvivesBeingWrappedByFlywayAndQuarkus() {
        assertThat(Failures.explainStart(inACallback(new CannotProceed("Run a newer Flux."))))
                .isEqualTo("Run a newer Flux.");
    }

    @Test
    void aBackupThatCannotBeWrittenIsNotBlamedOnTheDatabase() {
        assertThat(Failures.explainStart(inACallback(new AccessDeniedException("backups"))))
                .startsWith("Flux cannot use backups:");
    }

    @Test
    void anUnforeseenFailureToStartGivesItsRootCause() {
        var failure = new RuntimeException("Failed to start quarkus", new IllegalStateException("no key"));

        assertThat(Failures.explain(failure)).isEmpty();
        assertThat(Failures.explainStart(failure)).isEqualTo("Flux could not start: no key");
    }

    private static Throwable inACallback(Exception cause) {
        return new RuntimeException("Failed to start quarkus", new FlywayException("Error in a callback", cause));
    }
}
