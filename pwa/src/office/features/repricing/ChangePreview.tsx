import { Alert, NativeSelect, Paper, Stack, Text } from "@mantine/core";
import { useEffect, useRef, useState } from "react";
import type { Schemas } from "../../../api/wire";
import { type Formats, useFormats } from "../../../language/format";
import { useStrings } from "../../../language/strings";
import { Named } from "../../kit/frame/Named";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { words } from "../../kit/words/words";
import type { Typed } from "./edit";
import { repricingStrings } from "./strings";

type Outcome = Schemas["ChangeOutcome"];

const LEFT = ["withoutPrice", "belowZero", "codeTaken"] as const;
const DOUBTS = ["belowCost", "onTopOfAnother", "replacedLater"] as const;

export function ChangePreview({ outcomes, subject }: { outcomes: Outcome[]; subject: Typed["subject"] }) {
  const t = useStrings(repricingStrings);
  const { branch } = useOffice();
  const [shownId, setShownId] = useState(branch.id);
  const shown = outcomes.find(({ locationId }) => locationId === shownId) ?? outcomes[0];
  const isMany = outcomes.length > 1;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    top.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <Stack ref={top} component="section" aria-label={t("preview")} gap="sm">
      <Stack role="status" gap="xs">
        {outcomes.map((outcome) => (
          <Summary key={outcome.locationId} outcome={outcome} isNamed={isMany || outcome.locationId !== branch.id} />
        ))}
      </Stack>
      {isMany && (
        <NativeSelect
          label={t("examplesFrom")}
          data={outcomes.map(({ locationId, branchName }) => ({ value: locationId, label: branchName }))}
          value={shown?.locationId}
          onChange={(event) => setShownId(event.currentTarget.value)}
        />
      )}
      {shown && shown.sample.length > 0 && <Sample outcome={shown} subject={subject} />}
    </Stack>
  );
}

function Summary({ outcome: { branchName, counts }, isNamed }: { outcome: Outcome; isNamed: boolean }) {
  const t = useStrings(repricingStrings);
  const said = (kinds: typeof LEFT | typeof DOUBTS) =>
    kinds.filter((kind) => counts[kind] > 0).map((kind) => t(kind, { count: counts[kind] }));
  const same = LEFT.reduce((rest, kind) => rest - counts[kind], counts.selected - counts.changed);
  const doubts = said(DOUBTS);
  const details = [...doubts, ...said(LEFT), same > 0 && t("same", { count: same })].filter(Boolean);
  return (
    <Alert role="none" color={doubts.length > 0 ? "yellow" : "gray"} px="sm" py={6}>
      <Text size="sm" fw={600}>
        {isNamed && `${branchName}: `}
        {t("willChange", { count: counts.changed })}
      </Text>
      {details.join(" ")}
    </Alert>
  );
}

function Sample({ outcome, subject }: { outcome: Outcome; subject: Typed["subject"] }) {
  const t = useStrings(repricingStrings);
  const w = useStrings(words);
  const { branch, branches } = useOffice();
  const formats = useFormats(branches.find(({ id }) => id === outcome.locationId) ?? branch);
  const { sample, counts } = outcome;
  const detailsOf = ({ before, after, belowCost, cost }: Schemas["ChangedItem"]) => [
    ...after.packs.map(({ name, price }, index) => {
      const old = before.packs[index]?.price;
      return price !== old && `${name} ${fromTo(formats.price, old, price)}`;
    }),
    belowCost && cost && t("costs", { cost: formats.price(cost) }),
  ];
  return (
    <Paper withBorder>
      <Table
        rows={sample}
        step={5}
        columns={[
          { title: w("item"), cell: (row) => <Named name={row.name} details={detailsOf(row)} /> },
          subject === "price" && {
            title: w("price"),
            numeric: true,
            cell: ({ before, after }) => fromTo(formats.price, before.price, after.price),
          },
          subject === "tax" && {
            title: w("tax"),
            numeric: true,
            cell: ({ before, after }) =>
              [before, after].map(({ taxGroup, taxRate }) => taxGroup ?? formats.percent(taxRate)).join(" → "),
          },
        ]}
      />
      {counts.changed > sample.length && (
        <Text size="xs" c="dimmed" px="md" pb="xs">
          {t("firstOnly", { count: sample.length })}
        </Text>
      )}
    </Paper>
  );
}

function fromTo(format: Formats["price"], before: string | undefined, after: string | undefined): string {
  return [before, after].map((figure) => (figure ? format(figure) : "–")).join(" → ");
}
