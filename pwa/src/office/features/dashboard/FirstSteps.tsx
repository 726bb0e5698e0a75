import { ThemeIcon } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useLiveQuery } from "dexie-react-hooks";
import { Check } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { readEnrolment } from "../../../device/enrolment";
import { useStrings } from "../../../language/strings";
import { Named } from "../../kit/frame/Named";
import { Card } from "../../kit/frame/Page";
import { Row, Rows } from "../../kit/frame/Rows";
import { useOffice } from "../../kit/session/context";
import { toDoQuery } from "./dashboardQuery";
import { dashboardStrings } from "./strings";

type Steps = Schemas["FirstSteps"];

const STEPS = ["hasItems", "hasStaffWithPin", "hasTill", "hasSale"] as const;

export function FirstSteps({ steps }: { steps: Steps }) {
  const t = useStrings(dashboardStrings);
  return (
    <Card title={t("firstSteps")}>
      <Rows>
        {STEPS.map((step) => (
          <Step key={step} step={step} isDone={steps[step]} />
        ))}
      </Rows>
    </Card>
  );
}

/** Leads on from the items to the till, in a branch that the dashboard has found to be new. */
export function NextStep() {
  const t = useStrings(dashboardStrings);
  const { api, branch, can } = useOffice();
  const steps = useQuery({
    ...toDoQuery(api, branch.id),
    enabled: ({ state }) => state.data?.firstSteps.hasSale === false,
  }).data?.firstSteps;
  const next = steps?.hasItems && !steps.hasSale && STEPS.find((step) => !steps[step]);
  return (
    next &&
    can("manage_tills") && (
      <Card title={t("nextStep")}>
        <Rows>
          <Step step={next} isDone={false} />
        </Rows>
      </Card>
    )
  );
}

function Step({ step, isDone }: { step: keyof Steps; isDone: boolean }) {
  const t = useStrings(dashboardStrings);
  const isTill = useLiveQuery(readEnrolment) !== undefined;
  const places = {
    hasItems: "/office/items",
    hasStaffWithPin: "/office/users",
    hasTill: "/office/tills",
    hasSale: isTill ? "/till" : "/office/tills",
  };
  return (
    <Row
      to={places[step]}
      before={
        <ThemeIcon component="span" variant={isDone ? "filled" : "default"} radius="xl" fw={650}>
          {isDone ? <Check size={16} /> : STEPS.indexOf(step) + 1}
        </ThemeIcon>
      }
    >
      <Named name={<strong>{t(step)}</strong>} details={[isDone ? t("done") : t(`${step}Hint`)]} />
    </Row>
  );
}
