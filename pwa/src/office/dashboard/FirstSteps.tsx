import { ThemeIcon } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { Check } from "lucide-react";
import type { Schemas } from "../../api/wire";
import { readEnrolment } from "../../device/enrolment";
import { useStrings } from "../../language/strings";
import { Named } from "../frame/Named";
import { Card } from "../frame/Page";
import { Row, Rows } from "../frame/Rows";
import { dashboardStrings } from "./strings";

export function FirstSteps({ steps }: { steps: Schemas["FirstSteps"] }) {
  const t = useStrings(dashboardStrings);
  const isTill = useLiveQuery(readEnrolment) !== undefined;
  const places = [
    ["hasItems", "/office/items"],
    ["hasStaffWithPin", "/office/users"],
    ["hasTill", "/office/tills"],
    ["hasSale", isTill ? "/till" : "/office/tills"],
  ] as const;
  return (
    <Card title={t("firstSteps")}>
      <Rows>
        {places.map(([step, to], index) => (
          <Row
            key={step}
            to={to}
            before={
              <ThemeIcon component="span" variant={steps[step] ? "filled" : "default"} radius="xl" fw={650}>
                {steps[step] ? <Check size={16} /> : index + 1}
              </ThemeIcon>
            }
          >
            <Named name={<strong>{t(step)}</strong>} details={[steps[step] ? t("done") : t(`${step}Hint`)]} />
          </Row>
        ))}
      </Rows>
    </Card>
  );
}
