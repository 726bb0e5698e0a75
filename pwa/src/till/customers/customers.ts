import type { BodyOf, Customer } from "../../api/wire";
import { contactFinder } from "../../catalogue/contactFinder";
import { type DeviceDatabase, type EntryOf, isEntryOf } from "../../sync/database";

/** With fewer digits, one number that holds another is chance. */
const LEAST_PHONE_DIGITS = 7;

/** One that this till added can be sold to before the server knows of them. */
export async function customerById(db: DeviceDatabase, id: string | undefined): Promise<Customer | undefined> {
  if (!id) {
    return undefined;
  }
  const [pulled, entry] = await Promise.all([db.customers.get(id), db.outbox.get({ id })]);
  return pulled ?? (entry && isEntryOf(entry, "customer.add") ? addedBy(entry)[0] : undefined);
}

export async function customersByName(db: DeviceDatabase): Promise<Customer[]> {
  const [pulled, additions] = await Promise.all([db.customers.toArray(), db.entriesOf("customer.add")]);
  const byId = new Map([...additions.flatMap(addedBy), ...pulled].map((customer) => [customer.id, customer]));
  return [...byId.values()].sort((first, second) => first.name.localeCompare(second.name));
}

export function searchCustomers(customers: Customer[], query: string): Customer[] {
  const isFound = contactFinder(query);
  return customers.filter((customer) => !customer.archived && (isFound(customer) || isMember(customer, query)));
}

/** Whoever's member card has this code. */
export function memberWith(db: DeviceDatabase, code: string): Promise<Customer | undefined> {
  return db.customers.filter((customer) => !customer.archived && isMember(customer, code)).first();
}

function isMember({ memberCode }: Customer, code: string): boolean {
  return !!memberCode && memberCode.toUpperCase() === code.trim().toUpperCase();
}

/** Those who have this phone number, however it was written, or this email. */
export function lookalikesOf(customers: Customer[], { phone = "", email = "" }: BodyOf<"customer.add">): Customer[] {
  const digits = phone.replace(/[^\p{Nd}]/gu, "");
  const byPhone = new Set(digits.length >= LEAST_PHONE_DIGITS ? searchCustomers(customers, phone) : []);
  const isSame = (given: string, stored: string) => given !== "" && given.toLowerCase() === stored.toLowerCase();
  return customers.filter(
    (customer) =>
      !customer.archived && (byPhone.has(customer) || isSame(phone, customer.phone) || isSame(email, customer.email)),
  );
}

function addedBy({ id, state, operation }: EntryOf<"customer.add">): Customer[] {
  const { name, phone = "", email = "" } = operation.body;
  const noCredit = { creditLimit: "0", noCreditLimit: false, creditDays: 0, balance: "0", openInvoices: [] };
  return state === "rejected" ? [] : [{ id, name, phone, email, address: "", archived: false, ...noCredit }];
}
