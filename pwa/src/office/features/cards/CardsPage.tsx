import { Button, TextInput } from "@mantine/core";
import { Gift, Search } from "lucide-react";
import { type SubmitEvent, useState } from "react";
import { Link, useLocation } from "wouter";
import { cardCodeIn, cardIdOf, endingOf, keyOf } from "../../../cards/cardKey";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { Card, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { CardState } from "./CardState";
import { CustomerTabs } from "./CustomerTabs";
import { cardStrings } from "./strings";

export default function CardsPage() {
  const t = useStrings(cardStrings);
  const { branch, formats } = useOffice();
  const [, navigate] = useLocation();
  // Not a filter in the address, as other searches are: it may be a whole code, which only this page may see.
  const [typed, setTyped] = useState("");
  const ending = endingOf(typed.replace(/[\s-]/g, ""));
  const cards = usePages("L/cards", { ending });

  async function openScanned(event: SubmitEvent) {
    event.preventDefault();
    const code = cardCodeIn(typed);
    if (code) {
      navigate(`/office/customers/cards/${await cardIdOf(await keyOf(code))}`);
    }
  }

  return (
    <Page
      title={t("cards")}
      lead={t("lead", branch)}
      actions={
        <Button component={Link} href="/office/reports/gift-cards" variant="default">
          {t("outstanding")}
        </Button>
      }
    >
      <CustomerTabs />
      <form onSubmit={openScanned}>
        <TextInput
          type="search"
          maw={420}
          autoComplete="off"
          aria-label={t("search")}
          placeholder={t("search")}
          leftSection={<Search size={16} />}
          value={typed}
          onChange={(event) => setTyped(event.currentTarget.value)}
        />
      </form>
      <Card>
        <PagedTable
          pages={cards}
          link={({ id }) => `/office/customers/cards/${id}`}
          empty={
            <Empty icon={Gift} title={t(ending ? "noMatch" : "empty")} hint={t(ending ? "noMatchHint" : "emptyHint")} />
          }
          columns={[
            {
              title: t("card"),
              cell: (card) => (
                <>
                  …{card.ending} <CardState card={card} />
                </>
              ),
            },
            { title: t("lastUsed"), cell: ({ usedAt }) => usedAt && formats.dateTime(usedAt) },
            !!cards.data?.some(({ expiresOn }) => expiresOn) && {
              title: t("lastDay"),
              cell: ({ expiresOn }) => expiresOn && formats.day(expiresOn),
            },
            { title: t("balance"), numeric: true, cell: ({ balance }) => formats.money(balance) },
          ]}
        />
      </Card>
    </Page>
  );
}
