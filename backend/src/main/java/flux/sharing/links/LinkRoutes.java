package flux.sharing.links;

import flux.branches.Branches;
import flux.platform.Ids;
import flux.platform.Problem;
import flux.platform.http.Access;
import flux.platform.http.Needs;
import flux.protocol.Require;
import flux.protocol.access.Capability;
import flux.sharing.FanOut;
import flux.sharing.Reach;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Which items, suppliers and customers of different branches are the same. A {@code subject} is one of those three. */
@Path("/links")
public class LinkRoutes {
    private static final int MOST_SHOWN = 50;

    /** Something as the first of its branches has it. */
    public record LinkSide(UUID identity, String name, List<String> codes, List<UUID> locationIds) {}

    public record DoubtfulLink(String subject, Resemblance resemblance, LinkSide one, LinkSide other) {}

    /** {@code count} stops at 1,000 for each subject. {@code doubts} has the 50 with the strongest resemblance. */
    public record DoubtfulLinks(int count, List<DoubtfulLink> doubts) {}

    public record LinkCount(int count) {}

    public record LinkPair(String subject, UUID one, UUID other) {
        public LinkPair {
            Require.that(!one.equals(other), "other", "must be another identity");
        }
    }

    public record LinkPairs(List<LinkPair> pairs) {
        public LinkPairs {
            Require.size("pairs", pairs, MOST_SHOWN);
        }
    }

    public record LinkedRow(String subject, UUID locationId, UUID id) {}

    private record Asked(String subject, Survey.Doubt doubt) {
        LinkPair pair() {
            return new LinkPair(subject, doubt.one(), doubt.other());
        }
    }

    private final Access access;
    private final Linker linker;
    private final FanOut fanOut;
    private final Verdicts verdicts;

    LinkRoutes(Access access, Linker linker, FanOut fanOut, Verdicts verdicts) {
        this.access = access;
        this.linker = linker;
        this.fanOut = fanOut;
        this.verdicts = verdicts;
    }

    @GET
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Count the doubtful pairs that the last search found")
    public LinkCount count() {
        return new LinkCount(asked().size());
    }

    @POST
    @Path("/search")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Link what is surely the same, and list the doubtful pairs")
    public DoubtfulLinks search() {
        linker.search();
        var all = asked();
        var shown = all.stream().limit(MOST_SHOWN).toList();
        var sides = sidesOf(shown.stream().map(Asked::pair).toList());
        var doubts = new ArrayList<DoubtfulLink>();
        for (var each : shown) {
            var one = sides.get(each.doubt().one());
            var other = sides.get(each.doubt().other());
            if (one != null && other != null) {
                doubts.add(new DoubtfulLink(each.subject(), each.doubt().resemblance(), one, other));
            }
        }
        return new DoubtfulLinks(all.size(), doubts);
    }

    @POST
    @Path("/same")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Say that two things of different branches are one")
    public void same(LinkPair pair) {
        var sides = sidesOf(List.of(pair));
        var one = require(sides, pair.subject(), pair.one());
        var other = require(sides, pair.subject(), pair.other());
        if (!Collections.disjoint(one.locationIds(), other.locationIds())) {
            throw Problem.conflict("both_in_one_branch", "other", "One branch has both, so they cannot be linked.");
        }
        pass(sides, List.of(new Verdicts.Verdict(pair.subject(), one.name(), pair.one(), pair.other(), true)));
    }

    @POST
    @Path("/different")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Say that things of different branches are not the same")
    public void different(LinkPairs input) {
        var sides = sidesOf(input.pairs());
        var passed = new ArrayList<Verdicts.Verdict>();
        for (var pair : input.pairs()) {
            var one = require(sides, pair.subject(), pair.one());
            var other = require(sides, pair.subject(), pair.other());
            passed.add(new Verdicts.Verdict(pair.subject(), one.name(), one.identity(), other.identity(), false));
        }
        pass(sides, passed);
    }

    @POST
    @Path("/undo")
    @Needs(value = Capability.CHANGE_EVERY_BRANCH, to = "Make one branch's row a thing of its own, and keep it so")
    public void undo(LinkedRow input) {
        var register = linker.register(input.subject());
        var before = access.inBranch(input.locationId(), here -> new Identities(here, register).require(input.id()));
        var verdict =
                new Verdicts.Verdict(input.subject(), before.likeness().name(), Ids.next(), before.identity(), false);
        var sides = sidesOf(List.of(new LinkPair(input.subject(), verdict.one(), verdict.other())));
        fanOut.send(access.user(), input.locationId(), reachOf(sides), (transaction, outgoing) -> {
            Branches.lockForChange(transaction);
            var identities = new Identities(transaction, register);
            identities.separate(input.id(), verdict.one());
            // At once, or a search could link it again before the verdict has arrived.
            identities.keepApart(verdict.one(), verdict.other());
            outgoing.send(verdicts, List.of(verdict));
        });
        linker.forgetDoubts(register);
    }

    private List<Asked> asked() {
        return linker.registers().stream()
                .flatMap(
                        register -> linker.doubts(register).stream().map(doubt -> new Asked(register.subject(), doubt)))
                .sorted(Comparator.comparing(asked -> asked.doubt().resemblance()))
                .toList();
    }

    private void pass(Map<UUID, LinkSide> sides, List<Verdicts.Verdict> passed) {
        if (passed.isEmpty()) {
            return;
        }
        var first = require(sides, passed.get(0).subject(), passed.get(0).one());
        fanOut.send(
                access.user(),
                first.locationIds().get(0),
                reachOf(sides),
                (transaction, outgoing) -> outgoing.send(verdicts, passed));
        passed.forEach(verdict -> linker.forgetDoubts(linker.register(verdict.subject())));
    }

    private static Reach reachOf(Map<UUID, LinkSide> sides) {
        return new Reach.Only(sides.values().stream()
                .flatMap(side -> side.locationIds().stream())
                .distinct()
                .toList());
    }

    private static LinkSide require(Map<UUID, LinkSide> sides, String subject, UUID identity) {
        return Optional.ofNullable(sides.get(identity)).orElseThrow(() -> Problem.notFound(subject));
    }

    /** By identity. */
    private Map<UUID, LinkSide> sidesOf(List<LinkPair> pairs) {
        var wanted = new HashMap<Register, List<UUID>>();
        pairs.forEach(pair -> wanted.computeIfAbsent(linker.register(pair.subject()), none -> new ArrayList<>())
                .addAll(List.of(pair.one(), pair.other())));
        var sides = new HashMap<UUID, LinkSide>();
        wanted.forEach((register, identities) -> {
            for (var branchId : linker.activeBranchIds()) {
                for (var row :
                        access.inBranch(branchId, there -> new Identities(there, register).holding(identities))) {
                    var likeness = row.likeness();
                    sides.computeIfAbsent(
                                    row.identity(),
                                    identity -> new LinkSide(
                                            identity, likeness.name(), likeness.codes(), new ArrayList<>()))
                            .locationIds()
                            .add(branchId);
                }
            }
        });
        return sides;
    }
}
