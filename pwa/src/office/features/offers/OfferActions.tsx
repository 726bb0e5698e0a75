import { Button, Text } from "@mantine/core";
import { Link } from "wouter";
import type { Offer } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { standingOf } from "../offer-terms/standing";
import { offerStrings } from "./strings";
import { useElsewhere } from "./useElsewhere";

export function OfferActions({ offer, look }: { offer: Offer; look: "row" | "plain" }) {
  const t = useStrings(offerStrings);
  const { engine } = useOffice();
  const looks = look === "row" ? { variant: "subtle", size: "compact-sm" } : { variant: "default" };
  return (
    <>
      <Button component={Link} href={`/office/offers/new?copy=${offer.id}`} {...looks}>
        {t("copy")}
      </Button>
      {standingOf(offer, engine.clock.now().getTime()) === "ended" ? (
        <Button component={Link} href={`/office/offers/${offer.id}?again=true`} {...looks}>
          {t("runAgain")}
        </Button>
      ) : (
        <DialogButton label={t("endNow")} title={t("endTitle", { name: offer.terms.name })} look={look}>
          <EndForm id={offer.id} />
        </DialogButton>
      )}
    </>
  );
}

function EndForm({ id }: { id: string }) {
  const t = useStrings(offerStrings);
  const { api } = useOffice();
  const form = useForm({});
  const { everyBranch, choice } = useEveryBranch();
  const elsewhere = useElsewhere(id).data;
  const end = () => api.delete("L/offers/{id}", { id, everyBranch });
  return (
    <Form form={form} onSubmit={end} submitLabel={t("endNow")} danger>
      <Text>{t("endWarning")}</Text>
      {elsewhere?.length !== 0 && choice}
    </Form>
  );
}
