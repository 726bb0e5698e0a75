package flux.demo;

import flux.branches.BranchInput;
import flux.branches.Branches;
import flux.demo.accounting.DemoAccountant;
import flux.demo.cards.DemoCards;
import flux.identity.Account;
import flux.identity.Accounts;
import flux.identity.UserInput;
import flux.identity.keys.ApiKeys;
import flux.platform.Ids;
import flux.platform.db.Database;
import flux.protocol.access.Role;
import flux.protocol.changes.Branch;
import flux.protocol.changes.ScaleLayout;
import flux.sync.push.Pusher;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A small grocer, open day and night, with three branches and two months of trade, all made through the real operations. */
@Singleton
public class Demo {
    /** These are public, which is why the demo has a data folder of its own. */
    public record DemoUser(
            String username,
            String displayName,
            Role role,
            String password,
            @Nullable String pin,
            @Nullable UUID locationId) {}

    public record DemoShop(List<DemoUser> users) {}

    private record Member(
            String username,
            String displayName,
            Role role,
            @Nullable String pin,
            int branch) {
        String password() {
            return "demo-" + username;
        }
    }

    private record Site(String code, String name, String street, int salesPerDay) {}

    private static final List<Site> SITES = List.of(
            new Site("HS", "High Street", "12 High Street", 30),
            new Site("RV", "Riverside", "3 Mill Quay", 18),
            new Site("ST", "Station Road", "88 Station Road", 12));

    private static final List<Member> MEMBERS = List.of(
            new Member("owner", "Shop Owner", Role.SUPER_ADMIN, "999999", -1),
            new Member("manager", "High Street Manager", Role.STORE_MANAGER, "222222", 0),
            new Member("cashier", "High Street Cashier", Role.CASHIER, "111111", 0),
            new Member("auditor", "Auditor", Role.AUDITOR, null, 0),
            new Member("manager2", "Riverside Manager", Role.STORE_MANAGER, "444444", 1),
            new Member("cashier2", "Riverside Cashier", Role.CASHIER, "333333", 1),
            new Member("manager3", "Station Road Manager", Role.STORE_MANAGER, "666666", 2),
            new Member("cashier3", "Station Road Cashier", Role.CASHIER, "555555", 2),
            new Member("cashier4", "Part-time Cashier", Role.CASHIER, "777777", 0),
            new Member("cashier5", "Relief Cashier", Role.CASHIER, "888888", 0));

    private final Database database;
    private final Pusher pusher;
    private final DemoShelves shelves;
    private final DemoTaxes taxes;
    private final DemoClock clock;
    private final DemoSharing sharing;
    private final DemoAccountant accountant;
    private final DemoCards cards;

    Demo(
            Database database,
            DemoTaxes taxes,
            Pusher pusher,
            DemoShelves shelves,
            DemoClock clock,
            DemoSharing sharing,
            DemoCards cards,
            DemoAccountant accountant) {
        this.accountant = accountant;
        this.sharing = sharing;
        this.cards = cards;
        this.database = database;
        this.pusher = pusher;
        this.shelves = shelves;
        this.taxes = taxes;
        this.clock = clock;
    }

    public static DemoShop describe(Database database) {
        var accounts =
                database.atGate(transaction -> transaction.list(Account.class, "select * from users where active"));
        var users = MEMBERS.stream()
                .flatMap(member -> accounts.stream()
                        .filter(account -> account.username().equals(member.username()))
                        .map(account -> new DemoUser(
                                member.username(),
                                account.displayName(),
                                account.role(),
                                member.password(),
                                member.pin(),
                                account.locationIds().stream().findFirst().orElse(null))));
        return new DemoShop(users.toList());
    }

    public void build() {
        System.out.println("Stocking the demo shop. This happens only once.");
        var branchIds = SITES.stream().map(site -> Ids.next()).toList();
        var accounts = MEMBERS.parallelStream()
                .map(member -> accountOf(member, branchIds))
                .toList();
        var owner = accounts.get(0);
        var branches = IntStream.range(0, SITES.size())
                .mapToObj(index -> database.inBranch(
                        owner.asCaller(),
                        branchIds.get(index),
                        transaction -> Branches.open(transaction, owner.person(), inputOf(SITES.get(index)))))
                .toList();
        for (var account : accounts) {
            database.atGate(transaction -> Accounts.add(transaction, owner.person(), account));
        }

        var trades = new ArrayList<DemoTrade>();
        for (var branch : branches) {
            var stock = database.inBranch(
                    owner.asCaller(), branch.id(), transaction -> shelves.fill(transaction, owner.person(), branch));
            database.inBranch(
                    owner.asCaller(), branch.id(), transaction -> DemoWaysToPay.offer(transaction, owner.person()));
            var shop = staffed(branch, accounts);
            trades.add(new DemoTrade(
                    shop,
                    stock,
                    DemoProgress.notBegun(shop),
                    SITES.get(trades.size()).salesPerDay()));
        }
        trades.parallelStream().forEach(DemoTrade::run);
        trades.forEach(trade -> trade.incidents().correctAMistypedCost());
        trades.forEach(trade -> trade.orders().place());
        trades.get(1).incidents().sendGoodsTo(branchIds.get(0));
        trades.get(0).incidents().askForApproval();
        trades.get(0).incidents().sellSomethingUnlisted();
        DemoDuplicate.enter(database, staffed(branches.get(0), accounts));
        branches.forEach(branch -> taxes.nameTheStandardRate(staffed(branch, accounts)));
        taxes.enter(staffed(branches.get(0), accounts));
        var counters = branches.stream()
                .map(branch -> new DemoCards.Counter(
                        branch.id(), staffed(branch, accounts).manager()))
                .toList();
        cards.enter(owner.asCaller(), counters.get(0), counters.get(1));
        sharing.link(owner.asCaller(), branchIds);
        accountant.engage(owner.asCaller(), branches.get(0));
        ApiKeys.make(database, owner.asCaller(), "Web shop", Role.CASHIER, List.of(branchIds.get(0)));
        var riseId = Ids.next();
        for (var branch : branches) {
            database.inBranch(
                    owner.asCaller(),
                    branch.id(),
                    transaction -> DemoPrices.plan(transaction, owner.person(), branch, riseId));
        }
    }

    /** Makes up the trade of the time that the demo was stopped, and then keeps pace with the clock. */
    public void keepTrading() {
        DemoClock.attempt(this::catchUp);
        clock.everyMinute(this::catchUp);
    }

    private void catchUp() {
        var usernames = MEMBERS.stream().map(Member::username).toList();
        var accounts =
                database
                        .atGate(transaction -> transaction.list(Account.class, "select * from users where active"))
                        .stream()
                        .filter(account -> usernames.contains(account.username()))
                        .sorted(Comparator.comparing(account -> usernames.indexOf(account.username())))
                        .toList();
        var branches = Branches.of(database, accounts.get(0).asCaller());
        SITES.parallelStream()
                .forEach(site -> branches.stream()
                        .filter(branch -> branch.active() && branch.code().equals(site.code()))
                        .forEach(branch ->
                                resume(staffed(branch, accounts), site).run()));
    }

    private DemoTrade resume(DemoBranch shop, Site site) {
        return database.inBranch(
                shop.manager(),
                shop.branch().id(),
                transaction -> new DemoTrade(
                        shop, DemoShelves.find(transaction), DemoProgress.read(transaction), site.salesPerDay()));
    }

    /** Whoever is missing, the Owner stands in for. */
    private DemoBranch staffed(Branch branch, List<Account> accounts) {
        var staff = accounts.stream()
                .filter(account -> account.locationIds().equals(List.of(branch.id())))
                .map(Account::asCaller)
                .toList();
        var manager = staff.stream()
                .filter(member -> member.role() == Role.STORE_MANAGER)
                .findFirst()
                .orElse(accounts.get(0).asCaller());
        var cashiers =
                staff.stream().filter(member -> member.role() == Role.CASHIER).toList();
        return new DemoBranch(pusher, branch, manager, cashiers.isEmpty() ? List.of(manager) : cashiers, Instant.now());
    }

    private static Account accountOf(Member member, List<UUID> branchIds) {
        var branches = member.role() == Role.CASHIER || member.role() == Role.STORE_MANAGER
                ? List.of(branchIds.get(member.branch()))
                : branchIds;
        return new UserInput(
                        member.username(),
                        member.displayName(),
                        member.password(),
                        member.role(),
                        branches,
                        member.pin(),
                        null)
                .toAccount();
    }

    private static BranchInput inputOf(Site site) {
        var scales = List.of(
                new ScaleLayout("20", 5, 5, 3, ScaleLayout.ScaleValue.WEIGHT),
                new ScaleLayout("21", 5, 5, 2, ScaleLayout.ScaleValue.PRICE));
        return new BranchInput(
                site.code(),
                site.name(),
                "GBP",
                "Europe/London",
                true,
                true,
                null,
                "Greenleaf Grocers\n" + site.street(),
                "Thank you. Keep your receipt for returns.",
                "GB 000 0000 00",
                scales,
                null);
    }
}
