import { TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { wayStrings } from "./strings";

const BUILT_IN = ["cash", "card", "credit", "other"] as const;

export function WayForm({ ways }: { ways: string[] }) {
  const t = useStrings(wayStrings);
  const w = useStrings(words);
  const shop = useStrings(shopWords);
  const { api } = useOffice();
  const form = useForm({ waysToPay: "" });

  async function add() {
    const name = form.values.waysToPay.trim();
    const taken = [...ways, ...BUILT_IN, ...BUILT_IN.map((method) => shop(method))];
    if (!name) {
      throw new Objection(w("needed"), "waysToPay");
    }
    if (taken.some((other) => other.toLowerCase() === name.toLowerCase())) {
      throw new Objection(t("taken"), "waysToPay");
    }
    if (ways.length >= limits.waysToPay) {
      throw new Objection(t("tooMany", { most: limits.waysToPay }));
    }
    await api.patch("L/till-setup", { body: { waysToPay: [...ways, name] } });
  }

  return (
    <Form form={form} onSubmit={add}>
      <TextInput
        label={t("name")}
        description={t("nameHelp")}
        required
        maxLength={limits.codeLength}
        data-autofocus
        {...form.text("waysToPay")}
      />
    </Form>
  );
}
