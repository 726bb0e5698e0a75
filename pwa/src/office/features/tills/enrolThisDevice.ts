import type { Schemas } from "../../../api/wire";
import { becomeTill, unsentElsewhere } from "../../../device/becomeTill";
import { language } from "../../../language/language";
import type { Api } from "../../kit/server/Api";
import { Objection } from "../../kit/server/problems";
import { signOut } from "../../kit/session/session";
import { tillStrings } from "./strings";

export async function enrolThisDevice(api: Api, locationId: string, body: Schemas["TillInput"]) {
  const count = await unsentElsewhere(locationId);
  if (count > 0) {
    throw new Objection(tillStrings.in(language.get())("stranded", { count }));
  }
  const enrolment = await api.post("L/tills", { locationId, body });
  // Or the next cashier would find the manager's back office open.
  await signOut();
  await becomeTill(locationId, enrolment);
}
