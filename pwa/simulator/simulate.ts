import { setTimeout as sleep } from "node:timers/promises";
import { Api } from "../e2e/harness/Api";
import type { Server } from "../e2e/harness/Server";
import { audit } from "./audit";
import { type Branch, openBranch } from "./Branch";
import type { Wallet } from "./CardModel";
import { Dice } from "./Dice";
import { Killer } from "./Killer";
import { FaultyProxy, type Sabotage } from "./Proxy";
import { enrolTill, signInManager, type Trader } from "./staffing";
import { Tally } from "./Tally";

const TILLS_PER_BRANCH = 2;
const OFFICE_SHARE = 0.06;
const LONGEST_STRETCH = 120;
const PATIENCE_MS = 5 * 60_000;

export interface Plan {
  seed: number;
  tills: number;
  operations: number;
  kills: number;
  /** Trade ends after this long, however far it has got. */
  minutes: number;
  sabotage?: Sabotage;
}

export interface Target {
  url: string;
  ownerPassword: string;
  /** Only a server that the simulator started itself is killed or verified. */
  server?: Server;
}

/** Trades under faults, lets them stop, and resolves to whatever does not add up. */
export async function simulate({ url, ownerPassword, server }: Target, plan: Plan): Promise<string[]> {
  const startedAt = Date.now();
  const signInOwner = () => Api.signIn(url, "owner", ownerPassword);
  const proxy = new FaultyProxy(url, plan.seed, plan.sabotage);
  const counts = { operations: new Tally(), faults: proxy.faults };
  const killer = server && new Killer(server, plan.kills, new Dice(plan.seed, "kills"));
  const progress = () => counts.operations.total / plan.operations;
  const log = (text: string) =>
    plan.sabotage || console.log(`${Math.round((Date.now() - startedAt) / 1000)} s: ${text}`);

  proxy.isCalm = true;
  const wallet: Wallet = [];
  const world = {
    owner: await signInOwner(),
    serverUrl: url,
    proxyUrl: await proxy.open(),
    seed: plan.seed,
    counts,
    wallet,
  };
  const branches: Branch[] = [];
  while (branches.length * TILLS_PER_BRANCH < plan.tills) {
    branches.push(await openBranch(world.owner));
  }
  const traders: Trader[] = [];
  for (const [index, branch] of branches.entries()) {
    for (let till = index * TILLS_PER_BRANCH; till < Math.min((index + 1) * TILLS_PER_BRANCH, plan.tills); till++) {
      traders.push(await enrolTill(world, branch, `till-${till + 1}`, (1 - OFFICE_SHARE) / plan.tills));
    }
    const peer = branches.length > 1 ? branches[(index + 1) % branches.length] : undefined;
    traders.push(await signInManager(world, branch, peer, `office-${index + 1}`, OFFICE_SHARE / branches.length));
  }
  log(`seed ${plan.seed}, ${plan.tills} tills and ${branches.length} managers' devices are ready`);

  proxy.isCalm = false;
  proxy.onPush = () => killer?.strikeIfDue(progress());
  const ticker = setInterval(
    () => log(`${counts.operations.total} operations, ${killer?.kills.total ?? 0} kills`),
    60_000,
  );
  const longestStretch = Math.min(LONGEST_STRETCH, Math.ceil(plan.operations / plan.tills / 10));
  // A short run goes on until its kills have been made, since each takes longer than all of its trade.
  const isOver = () => (progress() >= 1 && !killer?.isDue(1)) || Date.now() - startedAt > plan.minutes * 60_000;
  await Promise.all(traders.map((trader) => trade(trader, longestStretch, () => counts.operations.total, isOver)));
  clearInterval(ticker);
  await killer?.recovery;
  await proxy.calm();

  // The first round sends all that is left, and the second brings everyone what the others sent.
  for (const _round of [1, 2]) {
    await Promise.all(traders.map(({ device }) => settle(device)));
  }
  const owner = await signInOwner();
  const findings: string[] = [];
  for (const branch of branches) {
    const devices = traders.map(({ device }) => device).filter((device) => device.branch === branch);
    findings.push(...(await audit(owner, branch, devices, wallet)));
  }
  proxy.close();
  if (!plan.sabotage) {
    await server?.command("verify").catch((error: Error) => findings.push(`verify: ${error.message.slice(-2_000)}`));
  }
  log(`${counts.operations.total} operations: ${counts.operations}`);
  log(`${counts.faults.total} faults: ${counts.faults}`);
  log(`${killer?.kills.total ?? 0} kills: ${killer?.kills ?? ""}`);
  return findings;
}

/** Stretches of trade, most of them offline, each followed by attempts to sync. */
async function trade(
  { device, dice, step, share }: Trader,
  longestStretch: number,
  made: () => number,
  isOver: () => boolean,
) {
  let steps = 0;
  async function stretch(length: number) {
    for (const end = steps + length; steps < end; steps++) {
      await step();
    }
  }
  while (!isOver()) {
    // A manager has little to do, and keeps pace with the tills so as to be there for what they send late.
    if (device.name.startsWith("office") && steps > made() * share) {
      await sleep(100);
      continue;
    }
    device.tempt();
    await (dice.chance(0.05)
      ? device.live(() => stretch(dice.between(1, 5)))
      : stretch(dice.between(1, longestStretch)));
    const giveUpAt = Date.now() + PATIENCE_MS;
    for (let isBehind = true; isBehind; ) {
      device.tempt();
      const isSynced = await device.sync();
      isBehind = (await device.report()) > longestStretch;
      if (Date.now() > giveUpAt) {
        throw new Error(`${device.name} has not been able to sync for five minutes`);
      }
      await sleep(isSynced || !isBehind ? 0 : 500);
    }
  }
}

async function settle(device: Trader["device"]) {
  const giveUpAt = Date.now() + PATIENCE_MS;
  device.spare();
  while (!((await device.sync()) && (await device.report()) === 0)) {
    if (Date.now() > giveUpAt) {
      throw new Error(`${device.name} cannot empty its outbox over a sound line`);
    }
    await sleep(500);
  }
}
