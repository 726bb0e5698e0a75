import { useQuery } from "@tanstack/react-query";
import { lazy, useEffect, useMemo, useState } from "react";
import type { Branch } from "../../api/wire";
import { businessDay } from "../../language/businessDay";
import { useFormats } from "../../language/format";
import { useFilters } from "../kit/filters/useFilters";
import { Api } from "../kit/server/Api";
import { queries } from "../kit/server/refresh";
import { renewAlerts } from "../kit/session/alerts";
import { can, type Office, OfficeContext, sees } from "../kit/session/context";
import { chooseBranch, credentialsOf, reloadSession, type Session } from "../kit/session/session";
import { useBranchEngine } from "../kit/session/useBranchEngine";
import { Shell } from "./Shell";

const NoBranchPage = lazy(() => import("../features/branches/NoBranchPage"));
const RequiredFactorPage = lazy(() => import("../features/account/RequiredFactorPage"));

export function SignedIn({ session }: { session: Session }) {
  const { user, branches } = session;
  const api = useMemo(() => new Api(credentialsOf(user.id)), [user.id]);
  useQuery({ queryKey: ["session"], queryFn: () => reloadSession(api).then(() => null) });
  useQuery({ queryKey: ["alerts"], queryFn: () => renewAlerts(api, user.id).then(() => null) });
  useEffect(() => () => queries.clear(), []);

  // A link into another branch names it.
  const [{ branch: linkedId }] = useFilters();
  const withId = (id: string | undefined) => branches.find((each) => each.id === id);
  const branch = withId(linkedId) ?? withId(session.branchId) ?? firstOpened(branches);
  useEffect(() => branch && chooseBranch(branch.id), [branch]);

  const [recoveryCodes, setRecoveryCodes] = useState<string[]>();
  const owesFactor = user.role === "store_manager" && !user.hasSecondFactor && branch?.policy.managersNeedSecondFactor;
  if (owesFactor || recoveryCodes) {
    return <RequiredFactorPage user={user} api={api} codes={recoveryCodes} setCodes={setRecoveryCodes} />;
  }
  return branch ? (
    <InBranch key={branch.id} session={session} branch={branch} />
  ) : (
    <NoBranchPage user={user} api={api} />
  );
}

/** Where someone starts on a new device. Ids are made in order of time. */
function firstOpened(branches: Branch[]): Branch | undefined {
  const byAge = branches.toSorted((first, second) => first.id.localeCompare(second.id));
  return byAge.find(({ active }) => active) ?? byAge[0];
}

function InBranch({ session: { user, branches }, branch }: { session: Session; branch: Branch }) {
  const engine = useBranchEngine(user.id, branch.id);
  const formats = useFormats(branch);
  const today = businessDay(engine?.clock.now() ?? new Date(), branch.timeZone);
  const office = useMemo<Office | undefined>(
    () =>
      engine && {
        user,
        branch,
        branches,
        engine,
        formats,
        today,
        api: new Api(credentialsOf(user.id), branch.id),
        sees: (capability) => sees(user, capability),
        can: (capability) => can(user, capability),
      },
    [user, branch, branches, engine, formats, today],
  );
  return (
    office && (
      <OfficeContext value={office}>
        <Shell />
      </OfficeContext>
    )
  );
}
