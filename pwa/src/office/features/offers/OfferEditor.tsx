import { useMediaQuery } from "@mantine/hooks";
import { useDeferredValue, useMemo, useState } from "react";
import { useLocation } from "wouter";
import type { Offer } from "../../../api/wire";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { useStore } from "../../../state/useStore";
import { notify } from "../../kit/feedback/Notices";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, NameField } from "../../kit/forms/fields";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { Card } from "../../kit/frame/Page";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { standingOf } from "../offer-terms/standing";
import { useWording } from "../offer-terms/useWording";
import { asPatch, type Draft, isEmpty, termsOf } from "./draft";
import { OfferFields } from "./form/OfferFields";
import { formStrings } from "./form/strings";
import { ScanningArea } from "./GoodsPicker";
import classes from "./offers.module.css";
import { offerStrings } from "./strings";
import { suggestedName } from "./suggestedName";
import { TrialBasket } from "./trial/TrialBasket";

interface Props {
  /** With none, it is a new offer. */
  id?: string;
  initial: Draft;
  /** Whether another branch has it. A new one is for all of them, as a new item is. */
  isShared?: boolean;
  submitLabel?: string;
}

/** An offer's form, with a trial basket beside it. For someone who may only look, the form is switched off. */
export function OfferEditor({ id, initial, isShared = true, submitLabel }: Props) {
  const t = useStrings(offerStrings);
  const f = useStrings(formStrings);
  const w = useStrings(words);
  const { api, engine, branches, can } = useOffice();
  const wording = useWording();
  const chosenLanguage = useStore(language);
  const [, navigate] = useLocation();
  const form = useForm(initial);
  const { everyBranch, choice } = useEveryBranch(t("eachBranch"), isShared);
  const isNarrow = useMediaQuery("(width < 70em)");
  const [aboveSave, setAboveSave] = useState<HTMLElement | null>(null);
  const terms = useMemo(() => termsOf(form.values), [form.values]);
  const tried = useDeferredValue(terms);
  const suggested = terms && suggestedName(form.values.layout, terms, wording, chosenLanguage);

  async function save(draft: Draft) {
    if (!terms || !suggested) {
      throw whatIsMissing(draft);
    }
    const body = { ...terms, name: terms.name || suggested };
    const saved = id
      ? await api.patch("L/offers/{id}", { id, everyBranch, body: asPatch(body) })
      : await api.post("L/offers", { everyBranch, body });
    const missed = everyBranch ? await branchesThatMissed(saved) : "";
    const standing = standingOf(saved, engine.clock.now().getTime());
    navigate(standing === "running" ? "/office/offers" : `/office/offers/list/${standing}`);
    notify(missed ? t("didNotReach", { branches: missed }) : w("saved"));
  }

  function whatIsMissing({ shape, slots }: Draft): Objection {
    const place = shape === "deal" ? slots.findIndex(isEmpty) : 0;
    return shape !== "spendOffer" && place >= 0
      ? new Objection(f("needsGoods"), `goods${place}`)
      : new Objection(f("needsCounts"));
  }

  async function branchesThatMissed({ terms: { name } }: Offer): Promise<string> {
    const unfinished = await api.get("/unfinished-changes", {}).catch(() => undefined);
    const missed = unfinished?.data.filter(({ kind, label }) => kind === "offer" && label === name) ?? [];
    return branches
      .filter((branch) => missed.some(({ locationId }) => locationId === branch.id))
      .map((branch) => branch.name)
      .join(", ");
  }

  const fields = (
    <OfferFields form={form}>
      <NameField
        {...form.text("name")}
        required={false}
        placeholder={suggested}
        description={f("nameHelp")}
        {...HELP_BELOW}
      />
    </OfferFields>
  );
  return (
    <ScanningArea first={can("manage_offers") && initial.shape !== "spendOffer" ? "goods0" : "trial"}>
      <div className={classes.editor}>
        <Card padded>
          {can("manage_offers") ? (
            <Form form={form} onSubmit={save} submitLabel={submitLabel}>
              {fields}
              {choice}
              {isNarrow && <div ref={setAboveSave} className={classes.warnings} />}
            </Form>
          ) : (
            <fieldset disabled className={classes.readOnly}>
              {fields}
            </fieldset>
          )}
        </Card>
        <TrialBasket id={id} terms={tried} warnIn={aboveSave} />
      </div>
    </ScanningArea>
  );
}
