package flux.sharing.links;

import flux.audit.AuditLog;
import flux.platform.Caller;
import flux.platform.Ids;
import flux.platform.Person;
import flux.platform.db.Database;
import flux.platform.db.Installation;
import flux.protocol.Require;
import flux.protocol.access.Role;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/**
 * Links the rows that are surely the same thing, at each start and whenever some have changed. So an upgrade, a restored
 * backup and two managers who each add an item are all one case. A search that is cut short is simply made again.
 */
@Singleton
public class Linker {
    private static final Logger LOG = Logger.getLogger(Linker.class);
    private static final Duration BETWEEN_ROUNDS = Duration.ofMinutes(10);
    private static final int MOST_DOUBTS = 1_000;
    private static final int MOVES_PER_TRANSACTION = 1_000;
    private static final Caller.SignedIn FLUX =
            new Caller.SignedIn(new Person(Ids.FIRST, "Flux", Role.SUPER_ADMIN), List.of());

    /** What a search found, and the version of each branch's rows that it saw. */
    private record Found(Map<UUID, Long> versions, List<Survey.Doubt> doubts) {}

    private final Database database;
    private final List<Register> registers;
    private final Map<String, Found> found = new ConcurrentHashMap<>();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

    Linker(Database database, Instance<Register> registers) {
        this.database = database;
        this.registers = registers.stream()
                .sorted(Comparator.comparing(Register::subject))
                .toList();
    }

    void start(@Observes StartupEvent starting) {
        var unused = clock.scheduleWithFixedDelay(this::makeRound, 0, BETWEEN_ROUNDS.toSeconds(), TimeUnit.SECONDS);
    }

    void afterRestore(@Observes Installation.Restored restored) {
        clock.execute(this::makeRound);
    }

    void stop(@Observes ShutdownDelayInitiatedEvent stopping) {
        clock.shutdown();
    }

    public synchronized void search() {
        var branchIds = activeBranchIds();
        for (var register : registers) {
            var versions = new HashMap<UUID, Long>();
            branchIds.forEach(id -> versions.put(id, visit(id, register, Identities::version)));
            var last = found.get(register.subject());
            if (last == null || !last.versions().equals(versions)) {
                var doubts = branchIds.size() < 2 ? List.<Survey.Doubt>of() : survey(register, branchIds);
                found.put(register.subject(), new Found(versions, doubts));
            }
        }
    }

    List<Register> registers() {
        return registers;
    }

    Register register(String subject) {
        var subjects = registers.stream().map(Register::subject).toList();
        Require.that(subjects.contains(subject), "subject", "must be one of " + String.join(", ", subjects));
        return registers.get(subjects.indexOf(subject));
    }

    /** As of the last search. */
    List<Survey.Doubt> doubts(Register register) {
        var last = found.get(register.subject());
        if (last != null) {
            return last.doubts();
        }
        search();
        return doubts(register);
    }

    synchronized void forgetDoubts(Register register) {
        found.remove(register.subject());
    }

    List<UUID> activeBranchIds() {
        return database.atGate(
                transaction -> transaction.list(UUID.class, "select id from branches where active order by id"));
    }

    private List<Survey.Doubt> survey(Register register, List<UUID> branchIds) {
        var survey = new Survey();
        for (var branchId : branchIds) {
            int branch = branchIds.indexOf(branchId);
            var twins = new HashMap<UUID, UUID>();
            visit(branchId, register, identities -> {
                identities.forEach(row -> {
                    var marks = row.archived() ? null : new Marks(row.likeness());
                    var identity = survey.take(branch, row.identity(), row.linked(), row.apartFrom(), marks);
                    if (!identity.equals(row.identity())) {
                        twins.put(row.identity(), identity);
                    }
                });
                return twins;
            });
            move(branchId, register, twins);
        }
        var moves = survey.joinTheSure();
        branchIds.forEach(branchId -> move(branchId, register, moves));
        return survey.doubts(MOST_DOUBTS);
    }

    private void move(UUID branchId, Register register, Map<UUID, UUID> moves) {
        var all = List.copyOf(moves.entrySet());
        for (int from = 0; from < all.size(); from += MOVES_PER_TRANSACTION) {
            var some = all.subList(from, Math.min(all.size(), from + MOVES_PER_TRANSACTION)).stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
            visit(branchId, register, identities -> {
                int count = identities.move(some);
                if (count > 0) {
                    var entry = AuditLog.entry(
                            FLUX.person(), register.subject() + ".link", null, "", Map.of("updated", count));
                    AuditLog.write(identities.transaction(), entry);
                }
                return count;
            });
        }
    }

    private <T> T visit(UUID branchId, Register register, Function<Identities, T> work) {
        return database.inBranch(FLUX, branchId, transaction -> work.apply(new Identities(transaction, register)));
    }

    private void makeRound() {
        try {
            search();
        } catch (RuntimeException failure) {
            if (!clock.isShutdown()) {
                LOG.warn("Could not link the branches' rows, and will try again", failure);
            }
        }
    }
}
