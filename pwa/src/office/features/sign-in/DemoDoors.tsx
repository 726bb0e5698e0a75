import { Divider, SimpleGrid, Text } from "@mantine/core";
import { ScanBarcode } from "lucide-react";
import type { Schemas } from "../../../api/wire";
import { shopWords } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import { ActionButton } from "../../kit/forms/ActionButton";
import { Api, openApi } from "../../kit/server/Api";
import { signIn } from "../../kit/session/session";
import { enrolThisDevice } from "../tills/enrolThisDevice";
import { signInStrings } from "./strings";

export function DemoDoors({ users }: { users: Schemas["DemoUser"][] }) {
  const t = useStrings(signInStrings);
  const roles = useStrings(shopWords);
  const firstOfEachRole = users.filter((user) => user === users.find(({ role }) => role === user.role));
  const owner = users.find(({ role }) => role === "super_admin");
  const locationId = users.find(({ role }) => role === "store_manager")?.locationId;
  const credentialsOf = ({ username, password }: Schemas["DemoUser"]) => ({ username, password });

  async function startSelling() {
    if (owner && locationId) {
      const { accessToken } = await openApi.post("/auth/login", { body: credentialsOf(owner) });
      await enrolThisDevice(new Api({ token: () => accessToken }), locationId, {
        name: t("demoTill"),
        ownerMayUnlock: true,
      });
    }
  }

  return (
    <>
      <Text c="dimmed">{t("demoLead")}</Text>
      <ActionButton size="lg" leftSection={<ScanBarcode size={22} />} action={startSelling}>
        {t("demoSell")}
      </ActionButton>
      <Divider label={t("demoOffice")} />
      <SimpleGrid cols={2} spacing="xs">
        {firstOfEachRole.map((user) => (
          <ActionButton key={user.role} variant="default" action={() => signIn(credentialsOf(user))}>
            {roles(user.role)}
          </ActionButton>
        ))}
      </SimpleGrid>
      <Divider label={t("demoPassword")} />
    </>
  );
}
