import type { Item } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { Row, Rows } from "../../kit/frame/Rows";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { namesItem, standingOf } from "./standing";
import { termStrings } from "./strings";
import { useOffers } from "./useOffers";
import { useWording } from "./useWording";

/** The running and coming offers that name an item, or its category. */
export function ItemOffers({ item }: { item: Item }) {
  const t = useStrings(termStrings);
  const wording = useWording();
  const now = useOffice().engine.clock.now().getTime();
  const offers = useOffers().filter((offer) => standingOf(offer, now) !== "ended" && namesItem(offer.terms, item));
  return (
    offers.length > 0 && (
      <Card title={t("offers")}>
        <Rows>
          {offers.map((offer) => {
            const { terms } = offer;
            const prices = terms.prices?.filter(({ itemId }) => itemId === item.id);
            const tag = standingOf(offer, now) === "coming" ? <Tag>{t("coming")}</Tag> : undefined;
            return (
              <Row key={offer.id} to={`/office/offers/${offer.id}`} after={tag}>
                <Named name={terms.name} details={[wording.sentence({ ...terms, prices }, now)]} />
              </Row>
            );
          })}
        </Rows>
      </Card>
    )
  );
}
