import type { paths } from "../../../api/schema";

export type Method = "get" | "post" | "put" | "patch" | "delete";

/** Routes as the manual spells them: under `/api/v1`, with `L` for `/locations/{locationId}`. */
type Short<Path> = Path extends `/api/v1/locations/{locationId}${infer Rest}`
  ? `L${Rest}`
  : Path extends `/api/v1${infer Rest}`
    ? Rest
    : never;
type Routes = { [Path in keyof paths as Short<Path>]: paths[Path] };
type Call<Verb extends Method, Name> = Name extends keyof Routes ? Routes[Name][Verb] : never;
type Fields<Group> = [NonNullable<Group>] extends [never] ? unknown : Omit<NonNullable<Group>, "locationId">;
type Json<Value> = { content: { "application/json": Value } };

export type Route<Verb extends Method> = {
  [Name in keyof Routes]: Routes[Name][Verb] extends { responses: unknown } ? Name : never;
}[keyof Routes];

type ParametersOf<Described> = Described extends { parameters: { path?: infer Path; query?: infer Query } }
  ? Fields<Path> & Fields<Query>
  : never;
type BodyOf<Described> = Described extends { requestBody: infer Request }
  ? { body: Request extends Json<infer Body> ? Body : Blob }
  : unknown;

/** A route's path and query parameters side by side, with its `body`. `locationId` defaults to the active branch. */
export type Input<Verb extends Method, Name> = ParametersOf<Call<Verb, Name>> &
  BodyOf<Call<Verb, Name>> & { locationId?: string };

export type Answer<Verb extends Method, Name> =
  Call<Verb, Name> extends { responses: { 200: Json<infer Value> } | { 201: Json<infer Value> } } ? Value : undefined;

export function addressOf(route: string, parameters: Record<string, unknown>): string {
  const template = route.replace(/^L/, "/locations/{locationId}");
  const path = template.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(String(parameters[name])));
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== undefined && !template.includes(`{${name}}`)) {
      query.set(name, String(value));
    }
  }
  return `/api/v1${path}${query.size > 0 ? `?${query}` : ""}`;
}
