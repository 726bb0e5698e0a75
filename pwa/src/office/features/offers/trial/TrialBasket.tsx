import { Button, CloseButton, Group, Text } from "@mantine/core";
import { useMemo, useState } from "react";
import { createPortal } from "react-dom";
import { limits } from "../../../../api/limits";
import type { OfferTerms } from "../../../../api/wire";
import { DecimalInput } from "../../../../controls/DecimalInput";
import { knownZone } from "../../../../language/knownZone";
import { useStrings } from "../../../../language/strings";
import { decimal } from "../../../../money/money";
import { momentAt } from "../../../../offers/conditions";
import { Named } from "../../../kit/frame/Named";
import { Card } from "../../../kit/frame/Page";
import { useOffice } from "../../../kit/session/context";
import { useOffers } from "../../offer-terms/useOffers";
import { useWording } from "../../offer-terms/useWording";
import { GoodsPicker } from "../GoodsPicker";
import classes from "../offers.module.css";
import { type Basket, exampleFor } from "./example";
import type { Shelves } from "./Shelves";
import { trialStrings } from "./strings";
import { tryOffer } from "./trial";
import { useShelves } from "./useShelves";
import { Warnings } from "./Warnings";

const UNSAVED = "unsaved";

interface BasketProps {
  id?: string;
  /** Missing while the offer's form is not filled in. */
  terms: OfferTerms | undefined;
  /** Where the warnings go when the basket is under the form, and would be reached only after Save. */
  warnIn: HTMLElement | null;
}

/** Shows what an offer would do, by the tills' own engine. */
export function TrialBasket({ id = UNSAVED, terms, warnIn }: BasketProps) {
  const t = useStrings(trialStrings);
  const shelves = useShelves();
  const [own, setOwn] = useState<Basket>();
  return (
    <Card
      title={t("title")}
      padded
      actions={
        own && (
          <Button variant="subtle" size="compact-sm" onClick={() => setOwn(undefined)}>
            {t("reset")}
          </Button>
        )
      }
    >
      {terms && shelves && canBePriced(terms) ? (
        <Trial id={id} terms={terms} shelves={shelves} own={own} warnIn={warnIn} onChange={setOwn} />
      ) : (
        <Text size="sm" c="dimmed">
          {t("waiting")}
        </Text>
      )}
    </Card>
  );
}

/** The engine takes only what the server would. */
function canBePriced({ slots = [], reward = {}, maxUses = 1 }: OfferTerms): boolean {
  const units = slots.reduce((total, { count }) => total + count, 0);
  return (
    units <= limits.unitsPerUse && (reward.cheapest ?? 0) <= units && Number(reward.percent ?? 0) <= 100 && maxUses > 0
  );
}

interface Props {
  id: string;
  terms: OfferTerms;
  shelves: Shelves;
  own: Basket | undefined;
  warnIn: HTMLElement | null;
  onChange(basket: Basket): void;
}

function Trial({ id, terms, shelves, own, warnIn, onChange }: Props) {
  const t = useStrings(trialStrings);
  const { formats, branch, engine, can } = useOffice();
  const wording = useWording();
  const offers = useOffers();
  const basket = useMemo(() => own ?? exampleFor(terms, shelves), [own, terms, shelves]);
  const { plain, alone, together } = useMemo(() => {
    const firstDay = new Date(Math.max(engine.clock.now().getTime(), Date.parse(terms.startsAt ?? "1970")));
    const moment = momentAt(firstDay, knownZone(branch.timeZone));
    return tryOffer({ id, revision: 1, spent: false, terms }, offers, moment, basket, shelves);
  }, [id, terms, offers, basket, shelves, engine, branch.timeZone]);
  const used = together.lines.flatMap(({ savings }) => savings);
  const othersUsed = [...new Set(used.filter(({ offerId }) => offerId !== id).map(({ name }) => name))];
  const put = (itemId: string, quantity: string | undefined) => onChange(new Map(basket).set(itemId, quantity));
  const oneMore = (itemId: string) => decimal(basket.get(itemId) ?? "0").plus(1);
  const warnings = <Warnings terms={terms} shelves={shelves} alone={alone} together={together} />;
  return (
    <>
      <Text size="sm" fw={600}>
        {wording.sentence(terms, engine.clock.now().getTime())}
      </Text>
      <ul className={classes.chosen}>
        {[...basket].flatMap(([itemId, quantity]) => {
          const item = shelves.item(itemId);
          const amount = alone.lines.find((line) => line.item === item)?.amount;
          return item ? (
            <li key={itemId}>
              <div>
                <Named name={item.name} details={[t("each", { price: formats.price(item.price) })]} />
              </div>
              <Group gap="xs" wrap="nowrap">
                <DecimalInput
                  aria-label={t("quantityOf", item)}
                  w={64}
                  maxLength={7}
                  readOnly={!can("manage_offers")}
                  places={shelves.isWeighed(item) ? 3 : 0}
                  value={quantity}
                  onChange={(typed) => put(itemId, typed)}
                />
                <Text size="sm" miw={56} ta="end">
                  {amount && formats.money(amount)}
                </Text>
                {can("manage_offers") && (
                  <CloseButton
                    size="lg"
                    aria-label={t("remove", item)}
                    onClick={() => onChange(new Map([...basket].filter(([other]) => other !== itemId)))}
                  />
                )}
              </Group>
            </li>
          ) : (
            []
          );
        })}
      </ul>
      {can("manage_offers") && (
        <GoodsPicker name="trial" aria-label={t("add")} onPick={(item) => put(item.id, oneMore(item.id).toFixed())} />
      )}
      <dl className={classes.sums} aria-live="polite">
        <dt>{t("plain")}</dt>
        <dd>{formats.money(plain.total)}</dd>
        <dt>{t("saved")}</dt>
        <dd>{formats.money(plain.total.minus(alone.total))}</dd>
        <dt data-main>{t("alone")}</dt>
        <dd data-main>{formats.money(alone.total)}</dd>
        {othersUsed.length > 0 && (
          <>
            <dt>
              <Named name={t("together")} details={othersUsed} />
            </dt>
            <dd>{formats.money(together.total)}</dd>
          </>
        )}
      </dl>
      {alone.saved.gt(0) && used.every(({ offerId }) => offerId !== id) && (
        <Text size="sm" c="dimmed">
          {t("beaten")}
        </Text>
      )}
      {warnIn ? createPortal(warnings, warnIn) : warnings}
    </>
  );
}
