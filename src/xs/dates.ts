// The dates of RSS and of mail. What `new Date` makes of them differs between engines, so they become ISO text first.

const rfc822 =
  /^(?:[a-z]{3},\s*)?(\d\d?)\s+([a-z]{3})\s+(\d\d|\d{4})\s+(\d\d?)(:\d\d(?::\d\d)?)\s+(?:([+-]\d\d):?(\d\d)|([a-z]+))$/;
const months = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/** By how many hours each zone is behind UTC. */
const zones: Record<string, number> = { edt: 4, est: 5, cdt: 5, cst: 6, mdt: 6, mst: 7, pdt: 7, pst: 8 };

function offsetOf(zone: string): string | undefined {
  if (/^(?:gmt|utc?|z)$/.test(zone)) return "Z";
  return Object.hasOwn(zones, zone) ? `-0${zones[zone]}:00` : undefined;
}

export function isoOfRfc822(text: string): string | undefined {
  const parts = rfc822.exec(text.toLowerCase());
  if (!parts) return undefined;
  const [, day, monthName, year, hour, rest, zoneHours, zoneMinutes, zone] = parts;
  const month = months.indexOf(monthName) + 1;
  const offset = zone ? offsetOf(zone) : `${zoneHours}:${zoneMinutes}`;
  if (!month || !offset) return undefined;
  const century = year.length > 2 ? "" : +year < 50 ? "20" : "19";
  const padded = (number: string | number): string => String(number).padStart(2, "0");
  return `${century}${year}-${padded(month)}-${padded(day)}T${padded(hour)}${rest}${offset}`;
}
