/** Zones that were named after the oldest browsers were made, each with an older one that keeps the same time today. */
const OLDER_NAMES: Record<string, string> = {
  "Europe/Kyiv": "Europe/Kiev",
  "Pacific/Kanton": "Pacific/Enderbury",
  "America/Ciudad_Juarez": "America/Denver",
  "America/Coyhaique": "America/Punta_Arenas",
};

/** A name for the zone that every browser knows. One that it does not know would stop the till. */
export function knownZone(timeZone: string): string {
  return OLDER_NAMES[timeZone] ?? timeZone;
}
