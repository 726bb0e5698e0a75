import { Autocomplete, Checkbox, Group, SimpleGrid, Stack, Text, TextInput } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { limits } from "../../../../api/limits";
import { DecimalInput } from "../../../../controls/DecimalInput";
import { useStrings } from "../../../../language/strings";
import { HELP_BELOW } from "../../../kit/forms/fields";
import type { FormState } from "../../../kit/forms/useForm";
import { useOffice } from "../../../kit/session/context";
import { useWording } from "../../offer-terms/useWording";
import { type Draft, WEEK } from "../draft";
import { LAYOUTS } from "../kinds";
import classes from "../offers.module.css";
import { EdgeFields } from "./EdgeFields";
import { formStrings } from "./strings";

interface Props {
  form: FormState<Draft>;
  required?: boolean;
}

/** The conditions that this kind of offer does not ask for. They are open from the start if it has any. */
export function FoldedConditions({ form }: Props) {
  const t = useStrings(formStrings);
  const { values } = form;
  const { asks } = LAYOUTS[values.layout];
  const hasAny = [
    values.startsAt,
    values.endsAt,
    values.maxUses,
    asks !== "hours" && (values.dailyFrom || values.weekdays.length < WEEK.length),
    asks !== "group" && values.customerGroup,
    asks !== "coupon" && (values.coupon || values.singleUse),
  ].some(Boolean);
  const [isOpen, setOpen] = useState(hasAny);
  return (
    <details
      className={classes.folded}
      open={isOpen || (hasAny && !!form.objection)}
      onToggle={(event) => setOpen(event.currentTarget.open)}
      // A browser cannot point at a field that is folded away.
      onInvalid={({ currentTarget }) => currentTarget.setAttribute("open", "")}
    >
      <summary>{t("conditions")}</summary>
      <Stack pb="md">
        <Stack gap="xs">
          <EdgeFields edge="start" {...form.value("startsAt")} />
          <EdgeFields edge="end" {...form.value("endsAt")} />
          <Text size="xs" c="dimmed">
            {t("datesHelp")}
          </Text>
        </Stack>
        {asks !== "hours" && <HoursFields form={form} />}
        {asks !== "group" && <GroupField form={form} />}
        {asks !== "coupon" && <CouponFields form={form} required={values.singleUse} />}
        {values.shape === "deal" && <DecimalInput label={t("maxUses")} places={0} {...form.value("maxUses")} />}
      </Stack>
    </details>
  );
}

export function HoursFields({ form, required }: Props) {
  const t = useStrings(formStrings);
  const wording = useWording();
  const { weekdays, dailyFrom, dailyUntil } = form.values;
  const needsBoth = required || !!dailyFrom || !!dailyUntil;
  return (
    <>
      <Checkbox.Group
        label={t("weekdays")}
        value={weekdays.map(String)}
        error={form.named("weekdays").error}
        onChange={(days) => form.set({ weekdays: WEEK.filter((day) => days.includes(String(day))) })}
      >
        <Group gap="sm" my={6}>
          {WEEK.map((day) => (
            <Checkbox key={day} data-field="weekdays" value={String(day)} label={wording.weekday(day, "short")} />
          ))}
        </Group>
      </Checkbox.Group>
      <SimpleGrid cols={2} spacing="xs">
        <TextInput type="time" label={t("dailyFrom")} required={needsBoth} {...form.text("dailyFrom")} />
        <TextInput type="time" label={t("dailyUntil")} required={needsBoth} {...form.text("dailyUntil")} />
      </SimpleGrid>
    </>
  );
}

export function GroupField({ form, required }: Props) {
  const t = useStrings(formStrings);
  const { db } = useOffice().engine;
  const groups = useLiveQuery(
    async () => [...new Set((await db.customers.toArray()).flatMap(({ customerGroup }) => customerGroup ?? []))],
    [db],
  );
  return (
    <Autocomplete
      label={t("group")}
      description={t("groupHelp")}
      required={required}
      maxLength={limits.nameLength}
      data={groups}
      {...form.value("customerGroup")}
      {...HELP_BELOW}
    />
  );
}

export function CouponFields({ form, required }: Props) {
  const t = useStrings(formStrings);
  const { coupon, singleUse } = form.values;
  return (
    <>
      <TextInput
        label={t("coupon")}
        description={t("couponHelp")}
        required={required}
        maxLength={limits.codeLength}
        autoComplete="off"
        autoCapitalize="characters"
        {...form.text("coupon")}
        {...HELP_BELOW}
      />
      {(required || coupon || singleUse) && <Checkbox label={t("singleUse")} {...form.check("singleUse")} />}
    </>
  );
}
