import { Api } from "../e2e/harness/Api";
import type { Enrolment } from "../src/device/enrolment";
import type { Signer } from "../src/sync/compose";
import { keyFromPin } from "../src/sync/proofs";
import { type Branch, PIN } from "./Branch";
import type { Wallet } from "./CardModel";
import { CardTrade } from "./CardTrade";
import { type Counts, Device } from "./Device";
import { Dice } from "./Dice";
import { OfficeTrade } from "./OfficeTrade";
import { meddleWithOffers } from "./offers";
import { TillTrade } from "./TillTrade";

const CARD_SHARE = 0.15;
const TOKEN_LIFE_MS = 4 * 60_000;

export interface Trader {
  device: Device;
  dice: Dice;
  step(): Promise<unknown>;
  /** Its part of all operations, from 0 to 1. */
  share: number;
}

interface World {
  owner: Api;
  serverUrl: string;
  proxyUrl: string;
  seed: number;
  counts: Counts;
  wallet: Wallet;
}

export async function enrolTill(world: World, branch: Branch, name: string, share: number): Promise<Trader> {
  const { prefix, credential } = await world.owner.post<Enrolment>(`${branch.path}/tills`, { name });
  const options = { origin: world.proxyUrl, receiptPrefix: prefix, credentials: { token: () => credential } };
  const device = new Device(name, branch, options, new Dice(world.seed, "fate", name), world.counts);
  const engine = await device.engine();
  await engine.syncOnce();
  const roster = await engine.db.read("roster");
  async function unlock({ id }: Signer): Promise<Signer> {
    const member = roster?.staff.find((each) => each.id === id);
    return { id, displayName: member?.displayName ?? "", key: member && (await keyFromPin(PIN, member.pin)) };
  }
  const dice = new Dice(world.seed, "trade", name);
  const staff = { cashier: await unlock(branch.cashier), manager: await unlock(branch.manager) };
  const trade = new TillTrade(device, staff, dice);
  const cards = new CardTrade(device, trade, staff.manager, world.wallet, dice);
  return { device, dice, share, step: () => (dice.chance(CARD_SHARE) ? cards : trade).step() };
}

export async function signInManager(
  world: World,
  branch: Branch,
  peer: Branch | undefined,
  name: string,
  share: number,
): Promise<Trader> {
  const signIn = async () => ({
    api: await Api.signIn(world.serverUrl, branch.manager.username, branch.manager.password),
    at: Date.now(),
  });
  let session = await signIn();
  // Most 401s are the proxy's doing, and signing in again for each would spend the run on hashing passwords.
  async function renew() {
    session = Date.now() - session.at > TOKEN_LIFE_MS ? await signIn().catch(() => session) : session;
    return true;
  }
  const options = { origin: world.proxyUrl, credentials: { token: () => session.api.token ?? "", renew } };
  const device = new Device(name, branch, options, new Dice(world.seed, "fate", name), world.counts);
  await (await device.engine()).syncOnce();
  const dice = new Dice(world.seed, "trade", name);
  const trade = new OfficeTrade(device, peer, dice);
  // Offers are changed online only. While the server is down, or the token old, they stay as they are.
  const meddle = () =>
    meddleWithOffers(session.api, branch, dice).then(() => world.counts.operations.add("offer changed"), renew);
  await meddle();
  return { device, dice, share, step: () => (dice.chance(0.15) ? meddle() : trade.step()) };
}
