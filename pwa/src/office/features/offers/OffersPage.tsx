import { Button } from "@mantine/core";
import { BadgePercent, Plus } from "lucide-react";
import { Link } from "wouter";
import { useStrings } from "../../../language/strings";
import { orOffline, usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { FilterBar, SearchFilter } from "../../kit/filters/Filters";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { Tabs } from "../../kit/frame/Tabs";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { sectionNames } from "../../kit/words/sectionNames";
import { standingOf } from "../offer-terms/standing";
import { useOffers } from "../offer-terms/useOffers";
import { useWording } from "../offer-terms/useWording";
import { OfferActions } from "./OfferActions";
import { offerStrings } from "./strings";

const STANDINGS = ["running", "coming", "ended"] as const;

export default function OffersPage({ id }: { id: string }) {
  const t = useStrings(offerStrings);
  const names = useStrings(sectionNames);
  const { engine, can, sees } = useOffice();
  const wording = useWording();
  const [{ q }] = useFilters();
  const standing = oneOf(STANDINGS, id) ?? "running";
  const now = engine.clock.now().getTime();
  const kept = useOffers();
  const wanted = standing === "ended" ? { ended: true } : { coming: standing === "coming" };
  const offers = orOffline(usePages("L/offers", { q, ...wanted }), () =>
    kept.filter(
      (offer) => standingOf(offer, now) === standing && offer.terms.name.toLowerCase().includes(q?.toLowerCase() ?? ""),
    ),
  );
  return (
    <Page
      title={names("offers")}
      actions={
        <>
          {sees("management_reports") && (
            <Button component={Link} href="/office/reports/offers" variant="default">
              {t("report")}
            </Button>
          )}
          {can("manage_offers") && (
            <Button component={Link} href="/office/offers/new" leftSection={<Plus size={16} />}>
              {t("add")}
            </Button>
          )}
        </>
      }
    >
      <Tabs
        label={names("offers")}
        tabs={STANDINGS.map((each) => ({
          to: each === "running" ? "/office/offers" : `/office/offers/list/${each}`,
          label: t(each),
        }))}
      />
      <FilterBar>
        <SearchFilter hint={t("search")} />
      </FilterBar>
      <Card>
        <PagedTable
          pages={offers}
          link={(offer) => `/office/offers/${offer.id}`}
          empty={
            <Empty
              icon={BadgePercent}
              title={t(`no_${standing}`)}
              hint={standing === "running" && can("manage_offers") ? t("emptyHint") : undefined}
            />
          }
          columns={[
            {
              title: t("offer"),
              cell: ({ terms, spent }) => (
                <Named name={terms.name} details={[wording.sentence(terms, now), spent && t("spent")]} />
              ),
            },
          ]}
          actions={can("manage_offers") && ((offer) => <OfferActions offer={offer} look="row" />)}
        />
      </Card>
    </Page>
  );
}
