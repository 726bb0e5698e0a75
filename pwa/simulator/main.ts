import { parseArgs } from "node:util";
import { OWNER_PASSWORD, Server } from "../e2e/harness/Server";
import type { Sabotage } from "./Proxy";
import { type Plan, simulate, type Target } from "./simulate";

/** What the model has to notice when each guarantee is broken on purpose. */
const SYMPTOMS: Record<Sabotage, RegExp> = { idempotency: /^(stock|held):/, cursor: /^copy:/ };

/** Resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  const number = (fallback: number) => ({ type: "string", default: String(fallback) }) as const;
  const options = {
    seed: number(1),
    tills: number(4),
    operations: number(1_200),
    kills: number(2),
    minutes: number(120),
    ci: { type: "boolean" },
  } as const;
  const { ci, ...given } = parseArgs({ args, options }).values;
  const plan: Plan = {
    seed: Number(given.seed),
    tills: Number(given.tills),
    operations: Number(given.operations),
    kills: Number(given.kills),
    minutes: Number(given.minutes),
  };
  if (!Object.values(plan).every((value) => Number.isInteger(value) && value >= 0) || plan.tills === 0) {
    console.error("--seed, --tills, --operations, --kills and --minutes take whole numbers, and there must be a till.");
    return 2;
  }

  const { FLUX_URL, FLUX_OWNER_PASSWORD = "" } = process.env;
  const server = FLUX_URL ? undefined : await Server.start();
  const target: Target = {
    server,
    url: server?.url ?? FLUX_URL ?? "",
    ownerPassword: server ? OWNER_PASSWORD : FLUX_OWNER_PASSWORD,
  };
  for (const ending of ["SIGINT", "SIGTERM", "uncaughtException"]) {
    process.once(ending, async (cause) => {
      console.error(cause);
      await server?.remove();
      process.exit(1);
    });
  }
  try {
    const findings = await simulate(target, plan);
    console.log(findings.length === 0 ? "Nothing was lost and nothing doubled." : findings.slice(0, 40).join("\n"));
    const passes = [findings.length === 0];
    for (const sabotage of ci ? (["idempotency", "cursor"] as const) : []) {
      const symptoms = await simulate(target, { ...plan, tills: 2, operations: 300, kills: 0, sabotage });
      const caught = symptoms.find((finding) => SYMPTOMS[sabotage].test(finding));
      console.log(`With ${sabotage} broken on purpose, the model ${caught ? `found "${caught}"` : "MISSED IT"}`);
      passes.push(caught !== undefined);
    }
    const failed = passes.filter((passed) => !passed).length;
    console.log(`simulator: ${passes.length - failed} passed, ${failed} failed`);
    return failed === 0 ? 0 : 1;
  } finally {
    await server?.remove();
  }
}
