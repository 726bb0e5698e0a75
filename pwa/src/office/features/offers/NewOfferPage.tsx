import { Link, Redirect } from "wouter";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { oneOf, useFilters } from "../../kit/filters/useFilters";
import { Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { afresh, newDraft } from "./draft";
import { kindStrings } from "./kindStrings";
import { KIND_NAMES } from "./kinds";
import { OfferEditor } from "./OfferEditor";
import classes from "./offers.module.css";
import { offerStrings } from "./strings";

export default function NewOfferPage() {
  const t = useStrings(offerStrings);
  const kinds = useStrings(kindStrings);
  const names = useStrings(sectionNames);
  const { can } = useOffice();
  const [filters] = useFilters();
  const kind = oneOf(KIND_NAMES, filters.kind);
  const parent = { label: names("offers"), to: "/office/offers" };
  if (!can("manage_offers")) {
    return <Redirect to={parent.to} replace />;
  }
  if (filters.copy) {
    return (
      <Page title={t("add")} parent={parent}>
        <Copy id={filters.copy} />
      </Page>
    );
  }
  if (kind) {
    return (
      <Page title={kinds(kind)} parent={{ label: t("add"), to: "/office/offers/new" }}>
        <OfferEditor key={kind} initial={newDraft(kind)} />
      </Page>
    );
  }
  return (
    <Page title={t("add")} lead={t("whichKind")} parent={parent}>
      <div className={classes.kinds}>
        {KIND_NAMES.map((each) => (
          <Link key={each} href={`/office/offers/new?kind=${each}`}>
            <strong>{kinds(each)}</strong>
            <span>{kinds(`${each}_example`)}</span>
          </Link>
        ))}
      </div>
    </Page>
  );
}

/** A name and a single-use code belong to one offer. */
function Copy({ id }: { id: string }) {
  const now = useOffice().engine.clock.now().getTime();
  return (
    <Loaded query={useRead("L/offers/{id}", { id })}>
      {(offer) => {
        const draft = afresh(offer, now);
        return <OfferEditor initial={{ ...draft, name: "", coupon: draft.singleUse ? "" : draft.coupon }} />;
      }}
    </Loaded>
  );
}
