import { Text } from "@mantine/core";
import { FullPage } from "../../../controls/FullPage";
import { useStrings } from "../../../language/strings";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import type { Api } from "../../kit/server/Api";
import { can, type User } from "../../kit/session/context";
import { signOut } from "../../kit/session/session";
import { words } from "../../kit/words/words";
import { BranchBasics, newBranch } from "./BranchBasics";
import { branchStrings } from "./strings";

/** For an Owner who was made from the command line, or an auditor who has been granted nothing. */
export default function NoBranchPage({ user, api }: { user: User; api: Api }) {
  const t = useStrings(branchStrings);
  const w = useStrings(words);
  const form = useForm(newBranch());
  const mayOpen = can(user, "manage_branches");
  return (
    <div className="office">
      <FullPage title={t(mayOpen ? "first" : "noneGranted")}>
        {mayOpen ? (
          <Form form={form} onSubmit={(body) => api.post("/locations", { body })} submitLabel={t("open")}>
            <BranchBasics form={form} />
          </Form>
        ) : (
          <Text>{t("noneGrantedHint")}</Text>
        )}
        <ActionButton variant="subtle" action={signOut}>
          {w("signOut")}
        </ActionButton>
      </FullPage>
    </div>
  );
}
