import { Button, Text, TextInput } from "@mantine/core";
import { Printer } from "lucide-react";
import { useState } from "react";
import { flushSync } from "react-dom";
import { limits } from "../../../api/limits";
import type { Schemas } from "../../../api/wire";
import { cardCodeIn, cardIdOf, keyOf } from "../../../cards/cardKey";
import { cardSlip } from "../../../cards/cardSlip";
import { newCardCode } from "../../../cards/newCode";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { PrintedAs } from "../../kit/frame/PrintedAs";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { cardStrings } from "./strings";

export function ReplaceForm({ card }: { card: Schemas["CardHead"] }) {
  const t = useStrings(cardStrings);
  const w = useStrings(words);
  const { branch, engine, formats } = useOffice();
  const post = usePost();
  const form = useForm({ reason: "", code: "" });
  const [printed, setPrinted] = useState<string>();

  function printCode() {
    const code = newCardCode();
    form.set({ code });
    flushSync(() => setPrinted(code));
    window.print();
  }

  async function replace({ reason, code: typed }: typeof form.values) {
    const code = cardCodeIn(typed);
    if (!code) {
      throw new Objection(t("notACode"), "code");
    }
    const replacement = await keyOf(code);
    if (await engine.db.cards.get(await cardIdOf(replacement))) {
      throw new Objection(t("codeInUse"), "code");
    }
    await post("card.stop", { cardId: card.id, reason, replacement }, t("replaceDone"));
  }

  return (
    <Form form={form} onSubmit={replace} submitLabel={t("replace")}>
      <Text size="sm">{t("replaceHelp", { balance: formats.money(card.balance) })}</Text>
      <TextInput label={w("reason")} required maxLength={limits.noteLength} data-autofocus {...form.text("reason")} />
      <TextInput
        label={t("newCode")}
        description={t("newCodeHelp")}
        required
        autoComplete="off"
        {...HELP_BELOW}
        {...form.text("code")}
      />
      <Button variant="default" leftSection={<Printer size={16} />} onClick={printCode}>
        {t("printCode")}
      </Button>
      {printed && <PrintedAs slip={cardSlip({ branch, language: language.get() }, printed)} />}
    </Form>
  );
}
