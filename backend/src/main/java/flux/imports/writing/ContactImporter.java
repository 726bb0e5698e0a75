package flux.imports.writing;

import static flux.customers.CustomerEntity.MOST_CREDIT_DAYS;
import static flux.customers.CustomerEntity.USUAL_CREDIT_DAYS;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import flux.branches.ContactDetails;
import flux.customers.CustomerRow;
import flux.customers.Customers;
import flux.imports.files.FileRow;
import flux.imports.rows.ContactLine;
import flux.imports.words.Remark;
import flux.imports.words.Subject;
import flux.platform.Ids;
import flux.platform.NameKey;
import flux.platform.db.Rows;
import flux.platform.db.Table;
import flux.protocol.Folding;
import flux.protocol.operations.AccountOpening;
import flux.protocol.operations.Body;
import flux.sharing.lists.Contact;
import flux.sharing.lists.SharedContacts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Imports customers or suppliers. Two with one name are the same unless their phones or emails say otherwise. */
public final class ContactImporter implements Importer {

    private record Stored(
            UUID id,
            String name,
            String searchText,
            String phone,
            String email,
            String address,
            boolean archived,
            long version) {
        boolean mayBe(String otherPhone, String otherEmail) {
            return agree(digits(phone), digits(otherPhone)) && agree(email, otherEmail);
        }

        Contact shared(Standing standing) {
            return new Contact(
                    id,
                    name,
                    phone,
                    email,
                    address,
                    archived,
                    standing.customerGroup(),
                    standing.exemptFrom(),
                    standing.memberCode());
        }

        private static boolean agree(String one, String other) {
            return one.isEmpty() || other.isEmpty() || one.equalsIgnoreCase(other);
        }

        private static String digits(String phone) {
            return Folding.of(phone).replaceAll("[^0-9]", "");
        }
    }

    private record Credit(UUID id, BigDecimal creditLimit, boolean noCreditLimit, int creditDays) {}

    private record Standing(
            @Nullable String customerGroup,
            @Nullable List<String> exemptFrom,
            @Nullable String memberCode) {
        static final Standing NONE = new Standing(null, null, null);

        Standing updatedBy(ContactLine line, @Nullable String freeCode) {
            return new Standing(
                    line.customerGroup().isEmpty() ? customerGroup : line.customerGroup(),
                    line.exemptions(exemptFrom),
                    freeCode == null ? memberCode : freeCode);
        }
    }

    private record Member(UUID id, String name, String memberCode) {}

    private record Details(
            String name,
            String phone,
            String email,
            String address,
            @Nullable Credit credit,
            Standing standing) {}

    private static final Table<Stored> SUPPLIERS = new Table<>("suppliers", Stored.class);

    private final Job job;
    private final boolean customers;
    private final SharedContacts<?, ?, ?> shared;
    private final List<SharedContacts.Edit> taken = new ArrayList<>();
    private final Map<String, List<Stored>> byName = new HashMap<>();
    private final Map<UUID, Credit> credits = new HashMap<>();
    private final Map<UUID, Standing> standings = new HashMap<>();
    private final Map<String, Member> members = new HashMap<>();
    private final Set<UUID> withEntries = new HashSet<>();
    private final Map<UUID, String> rowOf = new HashMap<>();
    private final List<Stored> pending = new ArrayList<>();
    private final List<Body> openings = new ArrayList<>();

    public ContactImporter(Job job, Subject subject, SharedContacts<?, ?, ?> shared) {
        this.shared = shared;
        this.job = job;
        this.customers = subject == Subject.CUSTOMER;
        var transaction = job.transaction();
        var all = "select * from " + (customers ? "customers" : "suppliers")
                + " where location_id = :branch and not archived order by id";
        transaction.stream(
                Rows.mapper(Stored.class), contact -> namesakes(contact.name()).add(contact), all);
        if (customers) {
            transaction.stream(Rows.mapper(Credit.class), credit -> credits.put(credit.id(), credit), all);
            transaction.stream(
                    row -> Map.entry(
                            row.getObject("id", UUID.class),
                            Rows.mapper(Standing.class).map(row)),
                    found -> standings.put(found.getKey(), found.getValue()),
                    all);
            transaction.stream(
                    Rows.mapper(Member.class),
                    member -> members.put(member.memberCode(), member),
                    "select * from customers where location_id = :branch and member_code is not null");
            withEntries.addAll(transaction.list(
                    UUID.class, "select distinct customer_id from account_entries where location_id = :branch"));
        }
    }

    @Override
    public void take(FileRow row) {
        ContactLine.read(row, job.mapping(), job.tally(), job.branch().money()).ifPresent(line -> take(row, line));
    }

    private void take(FileRow row, ContactLine line) {
        var name = line.name();
        var phone = line.phone();
        var email = line.email();
        var address = line.address();
        var before = namesakes(name).stream()
                .filter(contact -> contact.mayBe(phone, email))
                .min(Comparator.comparing(contact -> rowOf.containsKey(contact.id())))
                .orElse(null);
        var id = before == null ? Ids.next() : before.id();
        var earlier = rowOf.putIfAbsent(id, row.place());
        if (earlier != null) {
            job.tally().leaveOut(row, Remark.REPEATED, name, earlier);
            return;
        }
        var standing = standings.getOrDefault(id, Standing.NONE);
        var was = before == null
                ? null
                : new Details(
                        before.name(), before.phone(), before.email(), before.address(), credits.get(id), standing);
        var now = new Details(
                name,
                before == null ? phone : updated(before.phone(), phone),
                before == null ? email : updated(before.email(), email),
                before == null ? address : updated(before.address(), address),
                customers ? takeAccount(id, line) : null,
                customers ? standing.updatedBy(line, claimMemberCode(row, line, id)) : standing);
        job.tally().saved(was, now);
        var saved = new Contact(
                id,
                name,
                now.phone(),
                now.email(),
                now.address(),
                false,
                now.standing().customerGroup(),
                now.standing().exemptFrom(),
                now.standing().memberCode());
        taken.add(new SharedContacts.Edit(before == null ? null : before.shared(standing), saved));
        if (!now.equals(was)) {
            var after = new Stored(
                    id,
                    name,
                    ContactDetails.searchText(name, now.phone()),
                    now.phone(),
                    now.email(),
                    now.address(),
                    false,
                    job.transaction().lock());
            namesakes(name).remove(before);
            namesakes(name).add(after);
            pending.add(after);
        }
        if (taken.size() == ROWS_PER_WRITE) {
            finish();
        }
    }

    @Override
    public void finish() {
        if (customers) {
            CustomerRow.TABLE.upsert(
                    job.transaction(), pending.stream().map(this::withCredit).toList());
            Customers.classify(
                    job.transaction(),
                    taken.stream()
                            .filter(edit -> !edit.after().equals(edit.before()))
                            .map(SharedContacts.Edit::after)
                            .toList());
            Customers.announce(
                    job.transaction(),
                    pending.stream().map(Stored::id).toList(),
                    job.branch().money());
            job.post(openings);
            job.tally().opened(openings.size());
        } else {
            SUPPLIERS.upsert(job.transaction(), pending);
        }
        shared.send(job.transaction(), job.outgoing(), taken);
        taken.clear();
        pending.clear();
        openings.clear();
    }

    /** The row's member card, unless somebody else has it. */
    private @Nullable String claimMemberCode(FileRow row, ContactLine line, UUID id) {
        var code = line.memberCode();
        var holder = code == null ? null : members.putIfAbsent(code, new Member(id, line.name(), code));
        if (holder == null || holder.id().equals(id)) {
            return code;
        }
        job.tally().warn(row, Remark.MEMBER_CODE_TAKEN, holder.memberCode(), holder.name());
        return null;
    }

    /** An opening balance is taken only for a customer whose account has never been used. */
    private Credit takeAccount(UUID id, ContactLine line) {
        var money = job.branch().money();
        var old = credits.getOrDefault(id, new Credit(id, money.zero(), false, USUAL_CREDIT_DAYS));
        var days = line.creditDays();
        var credit = new Credit(
                id,
                money.round(requireNonNullElse(line.creditLimit(), old.creditLimit())),
                requireNonNullElse(line.noCreditLimit(), old.noCreditLimit()),
                days == null
                        ? old.creditDays()
                        : days.min(BigDecimal.valueOf(MOST_CREDIT_DAYS)).intValue());
        credits.put(id, credit);
        var balance = line.balance();
        if (balance != null && balance.signum() != 0 && withEntries.add(id)) {
            openings.add(new AccountOpening(id, balance));
        }
        return credit;
    }

    private CustomerRow withCredit(Stored contact) {
        var credit = requireNonNull(credits.get(contact.id()));
        return new CustomerRow(
                contact.id(),
                contact.name(),
                contact.searchText(),
                contact.phone(),
                contact.email(),
                contact.address(),
                credit.creditLimit(),
                credit.noCreditLimit(),
                credit.creditDays(),
                false,
                contact.version());
    }

    private List<Stored> namesakes(String name) {
        return byName.computeIfAbsent(NameKey.of(name), key -> new ArrayList<>(1));
    }

    /** An empty cell changes nothing, nor does one that differs only in its line breaks. */
    private static String updated(String stored, String given) {
        return given.isEmpty() || given.equals(stored.replaceAll("\\s+", " ")) ? stored : given;
    }
}
