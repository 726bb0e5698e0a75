package flux.cli;

import flux.platform.FullDisk;
import flux.protocol.InvalidField;
import flux.storage.CannotProceed;
import java.nio.file.FileSystemException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;

/** Puts a failure into one sentence, if it is one that whoever runs Flux can put right. */
final class Failures {
    private Failures() {}

    /** Quarkus and Flyway wrap what goes wrong inside them, so every cause is looked at. */
    static Optional<String> explain(Throwable failure) {
        return find(failure, CannotProceed.class)
                .map(Throwable::getMessage)
                .or(() -> find(failure, InvalidField.class).map(Throwable::getMessage))
                .or(() -> Optional.of("The disk is full, so make room and try again.")
                        .filter(sentence -> FullDisk.caused(failure)))
                .or(() -> find(failure, FileSystemException.class).map(Failures::cannotUse))
                .or(() -> find(failure, FlywayException.class).map(Failures::refused))
                .or(() -> find(failure, SQLException.class).map(Failures::refused));
    }

    static String explainStart(Throwable failure) {
        var causes = causesOf(failure);
        return explain(failure)
                .orElse("Flux could not start: " + causes.get(causes.size() - 1).getMessage());
    }

    private static String cannotUse(FileSystemException failure) {
        return "Flux cannot use " + failure.getFile() + ": check that it exists and that this user may write there.";
    }

    private static String refused(Exception failure) {
        return "The database refused: " + String.valueOf(failure.getMessage()).strip();
    }

    private static <T> Optional<T> find(Throwable failure, Class<T> kind) {
        return causesOf(failure).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    private static List<Throwable> causesOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).toList();
    }
}
