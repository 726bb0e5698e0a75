import { Button } from "@mantine/core";
import { Link } from "wouter";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { usePages, useRead } from "../../kit/data/queries";
import { usePost } from "../../kit/data/usePost";
import { Loaded } from "../../kit/feedback/Loaded";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Figures } from "../../kit/frame/Figures";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { AdjustForm } from "./AdjustForm";
import { CardHistory } from "./CardHistory";
import { CardState } from "./CardState";
import { ReplaceForm } from "./ReplaceForm";
import { cardStrings } from "./strings";

export default function CardPage({ id }: { id: string }) {
  return <Loaded query={useRead("L/cards/{id}", { id })}>{(card) => <CardView card={card} />}</Loaded>;
}

function CardView({ card }: { card: Schemas["CardHead"] }) {
  const t = useStrings(cardStrings);
  const w = useStrings(words);
  const { formats, can } = useOffice();
  const post = usePost();
  const lines = usePages("L/cards/{id}/history", { id: card.id });
  const actions = card.replacedBy ? (
    <Button component={Link} href={`/office/customers/cards/${card.replacedBy}`} variant="default">
      {t("seeReplacement")}
    </Button>
  ) : (
    <>
      {can("adjust_cards") && (
        <DialogButton label={t("adjust")}>
          <AdjustForm of={{ cardId: card.id }} balance={card.balance} expiresOn={card.expiresOn} />
        </DialogButton>
      )}
      {can("manage_cards") && !card.stopped && (
        <ConfirmButton
          label={t("stop")}
          warning={t("stopWarning")}
          asksReason
          onConfirm={(reason) => post("card.stop", { cardId: card.id, reason }, t("stopDone"))}
        />
      )}
      {can("manage_cards") && (
        <DialogButton label={t("replace")}>
          <ReplaceForm card={card} />
        </DialogButton>
      )}
    </>
  );
  return (
    <Page
      title={t("title", card)}
      tag={<CardState card={card} />}
      parent={{ label: t("cards"), to: "/office/customers/cards" }}
      actions={actions}
    >
      <Figures
        figures={[
          { label: t("balance"), value: formats.money(card.balance) },
          { label: t("lastDay"), value: card.expiresOn ? formats.day(card.expiresOn) : t("noExpiry") },
        ]}
      />
      <Card title={w("history")}>
        <CardHistory lines={lines} format={formats.money} />
      </Card>
    </Page>
  );
}
