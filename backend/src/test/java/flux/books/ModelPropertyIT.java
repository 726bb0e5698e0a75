package flux.books;

import flux.books.history.Story;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelPropertyIT {
    static final int SEEDS = 4;

    static List<Story> stories() {
        return Story.several(SEEDS);
    }

    @ParameterizedTest
    @MethodSource("stories")
    void everyDaysFiguresAreTheModelsInWhateverOrderTheDocumentsArrive(Story story) {
        var business = new Business(story, story.told(), Calendar.recent());

        Differences.requireNone(
                story,
                story.branches().stream()
                        .flatMap(branch -> Audit.of(business, story.books(), branch).stream())
                        .toList());
    }
}
