import { Alert, Button, Stack, TextInput } from "@mantine/core";
import { type ChangeEvent, useState } from "react";
import { limits } from "../../api/limits";
import type { Customer } from "../../api/wire";
import { useStrings } from "../../language/strings";
import { atLeast } from "../../policy/roles";
import { Authorise } from "../approval/Authorise";
import { type Unlocked, useCounter } from "../context";
import { Choice } from "../frame/Choice";
import { Dialog } from "../frame/Dialog";
import { Form, Problem } from "../frame/Form";
import { focusFirst } from "../frame/focus";
import { useSaving } from "../frame/useSaving";
import { customersByName, lookalikesOf } from "./customers";
import { newCustomerStrings } from "./newCustomerStrings";

/** Adds a customer and puts them on the bill. It starts from what was searched for: a name, or a phone number. */
export function NewCustomerDialog({ searched }: { searched: string }) {
  const t = useStrings(newCustomerStrings);
  const { engine, cashier, cart, money, close } = useCounter();
  const { save, problem } = useSaving();
  const isPhone = !/\p{L}/u.test(searched);
  const [typed, setTyped] = useState({ name: isPhone ? "" : searched, phone: isPhone ? searched : "", email: "" });
  const [lookalikes, setLookalikes] = useState<Customer[]>([]);
  const [needsManager, setNeedsManager] = useState(false);
  const body = {
    name: typed.name.trim(),
    phone: typed.phone.trim() || undefined,
    email: typed.email.trim() || undefined,
  };

  function choose(customerId: string) {
    cart.change(money, (before) => ({ ...before, customerId }));
    close();
  }

  async function add(approver?: Unlocked) {
    const approval = approver && { approver, reason: "" };
    choose((await engine.enqueue({ type: "customer.add", actor: cashier, body, approval })).id);
  }

  const goOn = () => (atLeast(cashier.role, "store_manager") ? add() : setNeedsManager(true));

  async function submit() {
    const found = lookalikesOf(await customersByName(engine.db), body);
    setLookalikes(found);
    if (found.length === 0) {
      await goOn();
    }
  }

  const field = (name: keyof typeof typed, maxLength: number) => ({
    label: t(name),
    size: "lg",
    autoComplete: "off",
    maxLength,
    value: typed[name],
    onChange: (event: ChangeEvent<HTMLInputElement>) => setTyped({ ...typed, [name]: event.currentTarget.value }),
  });

  if (needsManager) {
    const why = t("why", { who: Object.values(body).filter(Boolean).join(" · ") });
    return (
      <Dialog key="approval" title={t("title")}>
        <Authorise needs="store_manager" why={why} onApprove={add} onAsk={() => add()} />
      </Dialog>
    );
  }
  if (lookalikes.length > 0) {
    return (
      <Dialog key="lookalikes" title={t("title")} onClose={() => setLookalikes([])}>
        <Alert color="yellow">{t("alreadyHere")}</Alert>
        <Stack gap="xs">
          {lookalikes.map(({ id, name, phone, email }, index) => (
            <Choice key={id} isFirst={index === 0} title={name} detail={phone || email} onClick={() => choose(id)} />
          ))}
        </Stack>
        <Problem text={problem} />
        <Button size="lg" fz="md" variant="default" onClick={() => save(goOn)}>
          {t("addAnyway")}
        </Button>
      </Dialog>
    );
  }
  return (
    <Dialog title={t("title")}>
      <Form submit={t("add")} disabled={!body.name} onSubmit={submit}>
        <TextInput {...focusFirst} required {...field("name", limits.nameLength)} />
        <TextInput type="tel" placeholder={t("optional")} {...field("phone", limits.codeLength)} />
        <TextInput inputMode="email" placeholder={t("optional")} {...field("email", limits.nameLength)} />
      </Form>
    </Dialog>
  );
}
