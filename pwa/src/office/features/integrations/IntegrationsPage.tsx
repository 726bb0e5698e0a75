import { Button } from "@mantine/core";
import { BookOpen } from "lucide-react";
import { useStrings } from "../../../language/strings";
import { Page } from "../../kit/frame/Page";
import { sectionNames } from "../../kit/words/sectionNames";
import { ApiKeysCard } from "./ApiKeysCard";
import { integrationStrings } from "./strings";
import { WebhooksCard } from "./WebhooksCard";

export default function IntegrationsPage() {
  const t = useStrings(integrationStrings);
  const names = useStrings(sectionNames);
  return (
    <Page
      title={names("integrations")}
      lead={t("lead")}
      actions={
        <Button component="a" href="/api/docs" target="_blank" variant="default" leftSection={<BookOpen size={16} />}>
          {t("reference")}
        </Button>
      }
    >
      <ApiKeysCard />
      <WebhooksCard />
    </Page>
  );
}
