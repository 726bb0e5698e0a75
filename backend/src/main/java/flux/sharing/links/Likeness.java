package flux.sharing.links;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a row is recognised by.
 *
 * @param codes are shown beside the name
 * @param sureMarks any one of which, shared, makes two rows surely the same thing
 * @param hints any one of which, shared, is worth asking the Owner about
 */
public record Likeness(String name, List<String> codes, Set<String> sureMarks, Map<Resemblance, List<String>> hints) {}
