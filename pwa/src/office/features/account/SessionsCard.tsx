import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { deviceName } from "./deviceName";
import { securityStrings } from "./securityStrings";

export function SessionsCard() {
  const t = useStrings(securityStrings);
  const { api, formats } = useOffice();
  const sessions = usePages("/auth/sessions");
  const hasOthers = sessions.data?.some(({ current }) => !current) ?? false;
  return (
    <Card
      title={t("sessions")}
      actions={
        hasOthers && (
          <ActionButton variant="default" action={() => api.delete("/auth/sessions")}>
            {t("endOthers")}
          </ActionButton>
        )
      }
    >
      <PagedTable
        pages={sessions}
        empty={null}
        actions={({ id, current }) =>
          !current && (
            <ActionButton variant="subtle" size="compact-sm" action={() => api.delete("/auth/sessions/{id}", { id })}>
              {t("end")}
            </ActionButton>
          )
        }
        columns={[
          {
            title: t("device"),
            cell: ({ userAgent, current }) => (
              <>
                {deviceName(userAgent) || t("unknownDevice")} {current && <Tag tone="good">{t("thisDevice")}</Tag>}
              </>
            ),
          },
          { title: t("from"), cell: ({ address }) => address },
          { title: t("signedIn"), unbroken: true, cell: ({ startedAt }) => formats.dateTime(startedAt) },
          { title: t("lastActive"), unbroken: true, cell: ({ lastActiveAt }) => formats.dateTime(lastActiveAt) },
        ]}
      />
    </Card>
  );
}
