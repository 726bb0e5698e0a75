package flux.sharing.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private final Survey survey = new Survey();
    private final Map<UUID, String> names = new HashMap<>();

    @Test
    void twinsJoinAtOnceAndRowsThatShareABarcodeOnceAllAreSeen() {
        var first = take(0, "Cola", "ean 1");
        assertThat(take(1, "Cola", "ean 1")).isEqualTo(first);
        var third = take(2, "Coke", "ean 1", "ean 2");

        assertThat(survey.joinTheSure()).isEqualTo(Map.of(third, first));
        assertThat(doubts()).isEmpty();
    }

    @Test
    void beingLikeSomethingThatIsLikeItIsNotEnough() {
        take(0, "Small", "ean 1");
        take(1, "Muddled", "ean 1", "ean 2");
        take(2, "Large", "ean 2");

        assertThat(survey.joinTheSure()).isEmpty();
        assertThat(doubts()).containsExactlyInAnyOrder("Small STRONG Muddled", "Muddled STRONG Large");
    }

    @Test
    void aRowThatFitsTwoOfOneBranchJoinsNeither() {
        take(0, "Red", "ean 1");
        take(0, "White", "ean 2");
        take(1, "Wine", "ean 1", "ean 2");

        assertThat(survey.joinTheSure()).isEmpty();
        assertThat(doubts()).containsExactlyInAnyOrder("Red STRONG Wine", "White STRONG Wine");
    }

    @Test
    void namesakesWithNothingSureAboutThemAreOnlyAskedAbout() {
        var first = take(0, "Ana");
        assertThat(take(1, "Ana")).isNotEqualTo(first);

        assertThat(survey.joinTheSure()).isEmpty();
        assertThat(doubts()).containsExactly("Ana NAME Ana");
    }

    private UUID take(int branch, String name, String... sureMarks) {
        var id = UUID.randomUUID();
        names.put(id, name);
        var likeness = new Likeness(name, List.of(), Set.of(sureMarks), Map.of(Resemblance.NAME, List.of(name)));
        return survey.take(branch, id, false, List.of(), new Marks(likeness));
    }

    private List<String> doubts() {
        return survey.doubts(10).stream()
                .map(doubt -> names.get(doubt.one()) + " " + doubt.resemblance() + " " + names.get(doubt.other()))
                .toList();
    }
}
