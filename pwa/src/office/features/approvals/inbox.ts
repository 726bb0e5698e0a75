import type { Schemas } from "../../../api/wire";

export type InboxEntry = Schemas["InboxEntry"];
