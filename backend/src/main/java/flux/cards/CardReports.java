package flux.cards;

import static flux.reports.Column.count;
import static flux.reports.Column.money;
import static flux.reports.Column.text;
import static flux.reports.Column.word;
import static flux.reports.Headline.neutral;
import static flux.reports.Order.ascending;
import static flux.reports.Order.descending;

import flux.protocol.access.Capability;
import flux.reports.Report;
import flux.reports.Report.ReportGroup;
import flux.reports.Report.ReportLink;
import flux.reports.ReportSet;
import jakarta.enterprise.inject.Produces;
import java.util.List;

/** Each row runs from what stood before the period, through what moved in it, to what stood at its end. */
public class CardReports {
    /** Of each card of this branch, wherever it was used. Takes the condition that tells cards from points. */
    private static final String MOVES = """
            select card_id, sum(amount) as balance,
                   coalesce(sum(amount) filter (where earlier), 0) as brought_forward,
                   coalesce(sum(amount) filter (where not earlier and kind in ('sold', 'taken_back', 'earned')), 0) as put_on,
                   coalesce(sum(amount) filter (where not earlier and kind = 'refunded'), 0) as refunded_to,
                   coalesce(-sum(amount) filter (where not earlier and kind = 'spent'), 0) as spent,
                   coalesce(sum(amount) filter (where not earlier and kind in ('opening', 'adjusted', 'replaced')), 0) as by_hand,
                   bool_or(kind = 'refunded') and not bool_or(kind in ('sold', 'opening', 'replaced') and amount > 0) as is_credit
            from (select *, business_day < :from as earlier from card_entries
                  where location_id = :branch and home_id = :branch and business_day <= :to and %s) entries
            group by card_id
            having sum(amount) <> 0 or not bool_and(earlier)
            """;

    private static final Report GIFT_CARDS = Report.overDays("gift-cards", Capability.MANAGE_CARDS)
            .showing(
                    word("kind"),
                    count("cards").summed(),
                    money("brought_forward").summed(),
                    money("put_on").summed(),
                    money("refunded_to").summed(),
                    money("spent").summed(),
                    money("by_hand").summed(),
                    money("balance").summed())
            .orderedBy(descending("balance"))
            .addedUpBy("kind")
            .openingWith(neutral("balance"), neutral("put_on"), neutral("spent"))
            .inShort("kind", "balance", "cards")
            .from("""
                    select case when moves.balance < 0 then 'overdrawn'
                                when moves.balance > 0 and expires_on < :to then 'expired'
                                when is_credit then 'store_credit'
                                else 'gift_cards' end as kind,
                           count(*) filter (where moves.balance <> 0) as cards, sum(brought_forward) as brought_forward,
                           sum(put_on) as put_on, sum(refunded_to) as refunded_to, sum(spent) as spent,
                           sum(by_hand) as by_hand, sum(moves.balance) as balance
                    from (%s) moves join cards on location_id = :branch and id = card_id
                    group by 1
                    """.formatted(MOVES.formatted("not points")));

    private static final Report POINTS = Report.overDays("points", Capability.MANAGE_CARDS)
            .leadingTo(ReportLink.CUSTOMER)
            .showing(
                    text("customer"),
                    count("brought_forward").summed(),
                    count("earned").summed(),
                    count("refunded_to").summed(),
                    count("spent").summed(),
                    count("by_hand").summed(),
                    count("points").summed(),
                    money("worth").summed())
            .orderedBy(descending("points"))
            .openingWith(neutral("worth"), neutral("points"), neutral("earned"), neutral("spent"))
            .inShort("customer", "points", "worth")
            .from("""
                    select customers.id as link, name as customer, brought_forward, put_on as earned, refunded_to, spent,
                           by_hand, moves.balance as points,
                           greatest(moves.balance, 0)
                               * (select coalesce((policy ->> 'point_value')::numeric, 0) from branches where id = :branch) as worth
                    from (%s) moves
                    join cards on cards.location_id = :branch and cards.id = card_id
                    join customers on customers.location_id = :branch and customers.id = cards.customer_id
                    """.formatted(MOVES.formatted("points")));

    /** A branch is owed what another took for its cards, and what it gave for another's. Both hold the same entries. */
    private static final Report BETWEEN_BRANCHES = Report.overDays("cards-between-branches", Capability.MANAGE_CARDS)
            .showing(
                    text("other_branch").orWord("another_branch"),
                    money("brought_forward").summed(),
                    money("their_cards").summed(),
                    money("our_cards").summed(),
                    money("balance").summed())
            .orderedBy(ascending("other_branch"))
            .openingWith(neutral("balance"))
            .inShort("other_branch", "balance")
            .from("""
                    select name as other_branch, owed.*
                    from (select peer_id, sum(due) as balance,
                                 coalesce(sum(due) filter (where earlier), 0) as brought_forward,
                                 coalesce(sum(due) filter (where not earlier and not ours), 0) as their_cards,
                                 coalesce(sum(due) filter (where not earlier and ours), 0) as our_cards
                          from (select home_id = location_id as ours, business_day < :from as earlier,
                                       case when home_id = location_id then made_in else home_id end as peer_id,
                                       case when home_id = location_id then amount else -amount end as due
                                from card_entries
                                where location_id = :branch and home_id <> made_in and business_day <= :to) entries
                          group by peer_id) owed
                    left join branch_names on id = peer_id
                    """);

    @Produces
    static ReportSet reports() {
        return new ReportSet(ReportGroup.ACCOUNTS, 40, List.of(GIFT_CARDS, BETWEEN_BRANCHES, POINTS));
    }
}
