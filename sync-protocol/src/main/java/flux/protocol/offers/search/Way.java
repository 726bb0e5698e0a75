package flux.protocol.offers.search;

import java.util.List;

/** One way to fill a deal's slots once, and the coins that it saves. */
record Way(Deal deal, List<Pick> picks, long saving) {
    /** One unit of a kind, in a slot. */
    record Pick(int kind, int slot) {}

    /** Its units, whichever slots they are in. */
    List<Integer> kinds() {
        return picks.stream().map(Pick::kind).sorted().toList();
    }
}
