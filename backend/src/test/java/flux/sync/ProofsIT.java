package flux.sync;

import static flux.harness.Operations.decide;
import static flux.harness.Operations.json;
import static flux.harness.Operations.line;
import static flux.harness.Operations.sale;
import static flux.harness.Operations.voidOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import flux.harness.Device;
import flux.harness.Operations.Draft;
import flux.harness.Server;
import flux.harness.Shop;
import flux.harness.Till;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Whoever can edit a till's request gets nothing into the books by it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProofsIT {
    private final Shop shop = new Shop();
    private final JsonNode item = shop.stockedItem("100.00");
    private final Device cashier = shop.hireWithPin("cashier");
    private final Device manager = shop.hireWithPin("store_manager");
    private final Till till = shop.till();
    private final Till.Key cashierKey = till.unlock(cashier);
    private final Till.Key managerKey = till.unlock(manager);

    @Test
    void aSaleUploadsUnderItsCashiersNameAfterTheySignOut() {
        var sale = till.signed(fullPrice(), cashierKey);
        cashier.api.post("/auth/logout").ok();

        till.post(sale);

        assertThat(shop.read("/sales/" + sale.id()).get("actorId").asText()).isEqualTo(cashier.id);
    }

    @Test
    void aManagersPinApprovesAtTheTillAndIsRecorded() {
        var sale = till.post(till.approved(till.signed(thirtyOff(), cashierKey), managerKey));

        var story = shop.read("/reviews/" + sale.id());
        assertThat(story.at("/signoff/by/id").asText()).isEqualTo(manager.id);
        assertThat(story.at("/signoff/note").asText()).isEqualTo("A regular");
        assertThat(Device.codes(story.get("reasons"))).containsExactly("discount_over_limit");
    }

    @Test
    void aManagerApprovesNoMoreThanTheirOwnLimit() {
        var sale = sale("40.00", line(item, 1, "discount", json("percent", "60")));

        assertHeld(till.approved(till.signed(sale, cashierKey), managerKey), "discount_over_limit");
    }

    @Test
    void namingAManagerAsTheActorProvesNothing() {
        assertHeld(thirtyOff().enveloped("actorId", manager.id), "bad_proof");
        assertHeld(till.signed(thirtyOff(), new Till.Key(manager.id, 1, cashierKey.secret())), "bad_proof");
        assertThat(shop.cashier().push(thirtyOff().enveloped("actorId", manager.id)))
                .startsWith("held: bad_proof");
    }

    @Test
    void namingAManagerAsTheApproverProvesNothing() {
        assertHeld(
                till.signed(thirtyOff(), cashierKey)
                        .enveloped("approval", json("approverId", manager.id, "reason", "")),
                "bad_approval");
        assertHeld(
                till.approved(till.signed(thirtyOff(), cashierKey), new Till.Key(manager.id, 1, cashierKey.secret())),
                "bad_approval");
        assertHeld(till.approved(till.signed(thirtyOff(), cashierKey), cashierKey), "bad_approval");
    }

    @Test
    void anApprovalFitsOneSaleOnly() {
        var approved = till.approved(till.signed(thirtyOff(), cashierKey), managerKey);

        assertHeld(
                till.signed(thirtyOff(), cashierKey)
                        .enveloped("approval", approved.envelope().get("approval")),
                "bad_approval");
    }

    @Test
    void aBillThatIsChangedAfterApprovalLosesIt() {
        var approved = till.approved(till.signed(thirtyOff(), cashierKey), managerKey);
        approved.with("lines", List.of(line(item, 1, "discount", json("percent", "50"))), "total", "50.00")
                .paid("cash", "50.00");

        assertHeld(till.signed(approved, cashierKey), "bad_approval");
    }

    @Test
    void anotherBranchsManagerHasNoSayHere() {
        var other = new Shop();
        var theirKey = other.till().unlock(other.hireWithPin("store_manager"));

        assertHeld(till.approved(till.signed(thirtyOff(), cashierKey), theirKey), "bad_approval");
        assertHeld(till.signed(thirtyOff(), theirKey), "unknown_actor");
    }

    @Test
    void aDisabledManagerNeitherActsNorApproves() {
        var leaver = shop.hireWithPin("store_manager");
        var key = till.unlock(leaver);
        shop.owner.api.patch("/users/" + leaver.id, "active", false).ok();

        assertHeld(till.approved(till.signed(thirtyOff(), cashierKey), key), "bad_approval");
        assertHeld(till.signed(fullPrice(), key), "actor_disabled");
    }

    @Test
    void workFromBeforeAChangeOfRoleIsHeldAndNotThrownAway() {
        var person = shop.hireWithPin("cashier");
        var key = till.unlock(person);
        shop.owner
                .api
                .put("/users/" + person.id + "/role", "role", "auditor", "locationIds", List.of(shop.id))
                .ok();

        assertHeld(till.signed(fullPrice().ago(Duration.ofHours(1)), key), "not_allowed");
        assertThat(till.push(till.signed(fullPrice(), key))).isEqualTo("rejected: not_allowed");
    }

    @Test
    void backDatingAVoidGainsNothing() {
        var sale = till.post(till.signed(fullPrice().ago(Duration.ofHours(30)), cashierKey));

        assertThat(till.push(till.signed(voidOf(sale).ago(Duration.ofHours(29)), managerKey)))
                .isEqualTo("held: void_window_passed");
        assertThat(shop.read("/sales/" + sale.id()).get("status").asText()).isEqualTo("posted");
    }

    @Test
    void uploadingSomebodysWorkLendsItNoPowers() {
        var own = till.signed(fullPrice(), cashierKey);
        var namingTheUploader = till.signed(thirtyOff(), cashierKey)
                .enveloped("approval", json("approverId", manager.id, "reason", ""));

        assertThat(manager.pushAll(own, till.signed(thirtyOff(), cashierKey), namingTheUploader))
                .containsExactly("applied", "held: discount_over_limit", "held: bad_approval, discount_over_limit");
        assertThat(shop.read("/sales/" + own.id()).get("actorId").asText()).isEqualTo(cashier.id);
        assertThat(till.push(own)).isEqualTo("applied");
    }

    @Test
    void forgedWorkBorrowsNoRankEvenOnceAManagerVouchesForIt() {
        var free =
                sale("0.00", line(item, 1, "discount", json("percent", "100"))).enveloped("actorId", shop.owner.id);
        var forgedDecision = decide(free, "approve").enveloped("actorId", shop.owner.id);
        assertThat(till.pushAll(free, forgedDecision)).allMatch(verdict -> verdict.startsWith("held"));

        assertThat(manager.pushAll(decide(free, "approve"), decide(forgedDecision, "approve")))
                .containsExactly("rejected: needs_owner", "rejected: needs_correction");
    }

    @Test
    void aReplacedPinCoversOnlyEarlierWorkAndOneResetForCauseCoversNone() {
        var person = shop.hireWithPin("cashier");
        var oldKey = till.unlock(person);
        person.api
                .put("/auth/pin", "password", Server.PASSWORD, "pin", "135790")
                .ok();

        till.post(till.signed(fullPrice().ago(Duration.ofHours(1)), oldKey));
        till.post(till.signed(fullPrice(), till.unlock(person, "135790")));
        assertHeld(till.signed(fullPrice(), oldKey), "bad_proof");

        manager.api.post("/users/" + person.id + "/reset", "forCause", true).ok();
        assertHeld(till.signed(fullPrice().ago(Duration.ofHours(1)), oldKey), "bad_proof");
    }

    @Test
    void aMadeUpSealIsWorthNothing() {
        var seal = till.results(till.signed(fullPrice(), cashierKey)).get(0).get("seal");

        assertHeld(till.signed(thirtyOff(), cashierKey).enveloped("seal", seal), "discount_over_limit");
    }

    @Test
    void theOwnersPinCheckGoesOnlyToTillsThatTheOwnerPicks() {
        shop.owner
                .api
                .put("/auth/pin", "password", Server.PASSWORD, "pin", "112233")
                .ok();

        assertThat(till.roster().toString()).contains(manager.id).doesNotContain(shop.owner.id);
        assertThat(shop.till("ownerMayUnlock", true).roster().toString()).contains(shop.owner.id);
        assertThat(manager.api
                        .post(shop.path + "/tills", "name", "Laptop", "ownerMayUnlock", true)
                        .status())
                .isEqualTo(403);
        assertThat(manager.pull("roster")).isEmpty();
    }

    @Test
    void aRevokedTillIsRefusedAndItsPrefixIsNeverUsedAgain() {
        var revoked = shop.till();
        manager.api.delete(shop.path + "/tills/" + revoked.id).ok();

        assertThat(revoked.tryPush(List.of()).problem()).isEqualTo("401 till_revoked");
        assertThat(List.of(till.prefix, revoked.prefix, shop.till().prefix)).doesNotHaveDuplicates();
    }

    private Draft fullPrice() {
        return sale("100.00", line(item, 1));
    }

    private Draft thirtyOff() {
        return sale("70.00", line(item, 1, "discount", json("percent", "30")));
    }

    private void assertHeld(Draft sale, String reason) {
        assertThat(till.push(sale)).startsWith("held").contains(reason);
        assertThat(shop.owner.api.get(shop.path + "/sales/" + sale.id()).status())
                .isEqualTo(404);
    }
}
