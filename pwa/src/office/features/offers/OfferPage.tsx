import { Text } from "@mantine/core";
import type { Offer, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Loaded } from "../../kit/feedback/Loaded";
import { useFilters } from "../../kit/filters/useFilters";
import { Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { useOtherBranches } from "../../kit/session/useOtherBranches";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { standingOf } from "../offer-terms/standing";
import { useOffers } from "../offer-terms/useOffers";
import { useWording } from "../offer-terms/useWording";
import { afresh, draftOf } from "./draft";
import { OfferActions } from "./OfferActions";
import { OfferEditor } from "./OfferEditor";
import { offerStrings } from "./strings";
import { useElsewhere } from "./useElsewhere";

const TAGS = { running: "isRunning", coming: "isComing", ended: "isEnded" } as const;

export default function OfferPage({ id }: { id: string }) {
  const fresh = useRead("L/offers/{id}", { id });
  const kept = useOffers().find((offer) => offer.id === id);
  const offer = fresh.data ?? (fresh.error ? kept : undefined);
  return <Loaded query={{ ...fresh, data: offer }}>{(loaded) => <OfferView offer={loaded} />}</Loaded>;
}

function OfferView({ offer }: { offer: Offer }) {
  const t = useStrings(offerStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { engine, can, sees } = useOffice();
  const wording = useWording();
  const [{ again }] = useFilters();
  const elsewhere = useElsewhere(offer.id);
  const now = engine.clock.now().getTime();
  const standing = standingOf(offer, now);
  const isRunAgain = !!again && standing === "ended";
  return (
    <Page
      title={offer.terms.name}
      tag={<Tag tone={standing === "running" ? "good" : "quiet"}>{t(offer.spent ? "spent" : TAGS[standing])}</Tag>}
      lead={
        <>
          {wording.sentence(offer.terms, now)} {elsewhere.data && <Whereabouts elsewhere={elsewhere.data} />}{" "}
          {sees("audit_log") && <To href={`/office/audit?subjectId=${offer.id}`}>{w("history")}</To>}
        </>
      }
      parent={{ label: names("offers"), to: "/office/offers" }}
      actions={can("manage_offers") && !isRunAgain && <OfferActions offer={offer} look="plain" />}
    >
      <Loaded query={elsewhere.error ? { data: [] } : elsewhere}>
        {(others) => (
          <OfferEditor
            key={`${offer.id} ${offer.revision} ${isRunAgain}`}
            id={offer.id}
            initial={isRunAgain ? afresh(offer, now) : draftOf(offer.terms)}
            isShared={others.length > 0}
            submitLabel={isRunAgain ? t("runAgain") : undefined}
          />
        )}
      </Loaded>
    </Page>
  );
}

function Whereabouts({ elsewhere }: { elsewhere: Schemas["OfferElsewhere"][] }) {
  const t = useStrings(offerStrings);
  const others = useOtherBranches();
  const namesOf = (hasIt: boolean) =>
    others
      .filter(({ id }) => elsewhere.some(({ locationId, ended }) => locationId === id && !ended) === hasIt)
      .map(({ name }) => name)
      .join(", ");
  const [having, lacking] = [namesOf(true), namesOf(false)];
  return (
    having && (
      <Text span inherit>
        {t("alsoIn", { branches: having })} {lacking && t("notIn", { branches: lacking })}
      </Text>
    )
  );
}
