import { Button } from "@mantine/core";
import { Plus } from "lucide-react";
import { v7 as uuidv7 } from "uuid";
import { useLocation } from "wouter";
import { useStrings } from "../../../language/strings";
import { useOffice } from "../../kit/session/context";
import { type DraftKind, KINDS } from "./kinds";
import { draftStrings } from "./strings";

export function NewDraftButton({ kind }: { kind: DraftKind }) {
  const t = useStrings(draftStrings);
  const { can } = useOffice();
  const [, navigate] = useLocation();
  const start = () => navigate(`${KINDS[kind].list}/drafts/${uuidv7()}?new=true`);
  return (
    can(KINDS[kind].needs) && (
      <Button leftSection={<Plus size={16} />} onClick={start}>
        {t(`${kind}New`)}
      </Button>
    )
  );
}
