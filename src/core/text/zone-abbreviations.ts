/**
 * Only for suggestions: an abbreviation can mean several zones, and people write EST in summer too.
 * A row has a zone, its standard offset, the names for that offset, and after a bar those for summer time.
 */
const ZONES = [
  'America/New_York -5 est et eastern | edt',
  'America/Chicago -6 cst ct central | cdt',
  'America/Denver -7 mst mt mountain | mdt',
  'America/Phoenix -7 mst',
  'America/Los_Angeles -8 pst pt pacific | pdt',
  'America/Halifax -4 ast atlantic | adt',
  'America/St_Johns -3:30 nst | ndt',
  'America/Anchorage -9 akst alaska | akdt',
  'Pacific/Honolulu -10 hst hawaii',
  'America/Sao_Paulo -3 brt',
  'America/Buenos_Aires -3 art',
  'America/Santiago -4 clt | clst',
  'Europe/London +0 | bst',
  'Europe/Lisbon +0 wet | west',
  'Europe/Berlin +1 cet met mez cez | cest mest mesz cesz',
  'Europe/Athens +2 eet | eest',
  'Europe/Moscow +3 msk',
  'Africa/Lagos +1 wat',
  'Africa/Maputo +2 cat',
  'Africa/Johannesburg +2 sast',
  'Africa/Nairobi +3 eat',
  'Asia/Riyadh +3 ast',
  'Asia/Dubai +4 gst',
  'Asia/Karachi +5 pkt',
  'Asia/Kolkata +5:30 ist',
  'Europe/Dublin +0 | ist',
  'Asia/Jerusalem +2 ist | idt',
  'Asia/Kathmandu +5:45 npt',
  'Asia/Dhaka +6 bst',
  'Asia/Bangkok +7 ict',
  'Asia/Jakarta +7 wib',
  'Asia/Shanghai +8 cst',
  'Asia/Singapore +8 sgt',
  'Asia/Hong_Kong +8 hkt',
  'Asia/Manila +8 pht',
  'Asia/Tokyo +9 jst',
  'Asia/Seoul +9 kst',
  'Australia/Perth +8 awst',
  'Australia/Adelaide +9:30 acst | acdt',
  'Australia/Sydney +10 aest aet | aedt',
  'Pacific/Auckland +12 nzst | nzdt',
];

/** For a tidied abbreviation, or a name such as `eastern time`: each zone that it may mean, followed by its offset. */
export function suggestZonesForAbbreviation(word: string): string[] {
  const [, name, season] = /^([a-z]+)(?: (standard|daylight))?(?: time)?$/.exec(word) ?? [];
  return ZONES.filter((row) => name && `${row} `.includes(` ${name} `)).flatMap((row) => {
    const [zone, offset] = row.split(' ');
    const inSummer = season === 'daylight' || row.split('|')[1]?.includes(` ${name}`);
    const [hours, ...minutes] = offset.split(':');
    const shifted = Number(hours) + (inSummer ? 1 : 0);
    return [zone, [`UTC${shifted < 0 ? '' : '+'}${shifted}`, ...minutes].join(':')];
  });
}
