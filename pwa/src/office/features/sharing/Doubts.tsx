import { SimpleGrid, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { CircleCheck } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { ActionButton } from "../../kit/forms/ActionButton";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { Matter, Matters } from "./Matters";
import { sharingStrings } from "./strings";
import { useBranchName } from "./useBranchName";

type Doubt = Schemas["DoubtfulLink"];

const SUBJECTS = ["item", "supplier", "customer"] as const;

const pairOf = ({ subject, one, other }: Doubt) => ({ subject, one: one.identity, other: other.identity });

/** Things in different branches that may be one, for the Owner to settle. */
export function Doubts() {
  const t = useStrings(sharingStrings);
  const { api, formats } = useOffice();
  const found = useQuery({ queryKey: ["links"], queryFn: () => api.post("/links/search") });
  const shown = found.data?.doubts ?? [];
  const figure = (count: number) => formats.quantity(String(count));
  return (
    <Card
      title={t("doubts")}
      actions={
        shown.length > 1 && (
          <ConfirmButton
            label={t("allDifferent")}
            warning={t("allDifferentWarning", { count: shown.length })}
            look="row"
            onConfirm={() => api.post("/links/different", { body: { pairs: shown.map(pairOf) } })}
          />
        )
      }
    >
      <Loaded query={found}>
        {({ count, doubts }) =>
          count === 0 ? (
            <Empty icon={CircleCheck} hint={t("noDoubts")} />
          ) : (
            <>
              <Text size="sm" c="dimmed" px="md" pt="sm">
                {t("doubtsLead")}{" "}
                {count > doubts.length && t("firstOf", { shown: figure(doubts.length), total: figure(count) })}
              </Text>
              <Matters>
                {doubts.map((doubt) => (
                  <DoubtfulPair key={doubt.one.identity + doubt.other.identity} doubt={doubt} />
                ))}
              </Matters>
            </>
          )
        }
      </Loaded>
    </Card>
  );
}

function DoubtfulPair({ doubt }: { doubt: Doubt }) {
  const t = useStrings(sharingStrings);
  const { api } = useOffice();
  const branchName = useBranchName();
  const pair = pairOf(doubt);
  const subject = SUBJECTS.find((known) => known === doubt.subject) ?? "item";
  return (
    <Matter
      actions={
        <>
          <ActionButton variant="default" action={() => api.post("/links/same", { body: pair })}>
            {t("same")}
          </ActionButton>
          <ActionButton variant="default" action={() => api.post("/links/different", { body: { pairs: [pair] } })}>
            {t("different")}
          </ActionButton>
        </>
      }
    >
      <Text size="xs" c="dimmed">
        {t(subject)} · {t(doubt.resemblance)}
      </Text>
      <SimpleGrid cols={2} spacing="sm">
        {[doubt.one, doubt.other].map(({ identity, name, codes, locationIds }) => (
          <Text key={identity} inherit fw={600}>
            <Named name={name} details={[...codes, locationIds.map(branchName).join(", ")]} />
          </Text>
        ))}
      </SimpleGrid>
    </Matter>
  );
}
