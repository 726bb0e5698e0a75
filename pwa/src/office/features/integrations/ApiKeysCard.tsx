import { KeyRound, Plus } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { PagedTable } from "../../kit/tables/PagedTable";
import { words } from "../../kit/words/words";
import { useAssignmentColumns } from "../users/useAssignmentColumns";
import { NewKeyForm } from "./NewKeyForm";
import { integrationStrings } from "./strings";

type ApiKey = Schemas["ApiKey"];

export function ApiKeysCard() {
  const t = useStrings(integrationStrings);
  const w = useStrings(words);
  const { api, formats } = useOffice();
  const keys = usePages("/api-keys");
  const assignment = useAssignmentColumns();

  const actionsOn = ({ id, name, revokedAt }: ApiKey) =>
    !revokedAt && (
      <ConfirmButton
        label={t("revoke")}
        title={t("revokeTitle", { name })}
        warning={t("revokeWarning")}
        look="row"
        onConfirm={() => api.delete("/api-keys/{id}", { id })}
      />
    );

  return (
    <Card
      title={t("keys")}
      actions={
        <DialogButton label={t("newKey")} icon={Plus} wide>
          <NewKeyForm />
        </DialogButton>
      }
    >
      <PagedTable
        pages={keys}
        empty={<Empty icon={KeyRound} title={t("noKeys")} hint={t("noKeysHint")} />}
        actions={actionsOn}
        columns={[
          {
            title: w("name"),
            cell: (key) => (
              <>
                {key.name} {key.revokedAt && <Tag>{t("revoked")}</Tag>}
              </>
            ),
          },
          assignment.role,
          assignment.branches,
          { title: t("made"), cell: (key) => `${formats.dateTime(key.createdAt)} · ${key.createdBy}` },
          { title: t("lastUsed"), cell: (key) => (key.lastUsedAt ? formats.dateTime(key.lastUsedAt) : t("never")) },
        ]}
      />
    </Card>
  );
}
