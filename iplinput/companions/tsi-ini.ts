// TSI.INI holds the preferences of the vendor's Windows console, as key=value lines under [SECTION] headings.
import type { Findings, Source } from "../reading/findings.ts";
import type { Line } from "../reading/lines.ts";
import { suggestion } from "../reading/suggest.ts";
import { type ValueReader, choice, integer, optional, quoted, unquoted } from "../reading/values.ts";

export interface Preference {
  readonly section: string;
  readonly key: string;
  readonly value: string | number | boolean;
  readonly source: Source;
}

type Keys = Readonly<Record<string, ValueReader<Preference["value"]>>>;

const text: ValueReader<string> = (value) => value;
const onOff: ValueReader<boolean> = (value, what) => /^(on|yes)$/.test(choice("on", "off", "yes", "no")(value, what));

const BASIC: Keys = {
  window_name: text,
  window_title: text,
  window_icon: text,
  window_hscroll: onOff,
  window_vscroll: onOff,
  window_hsize: integer(1),
  window_vsize: integer(1),
  window_colors: integer(0, 255),
  clear_type: onOff,
};

const MOUSE: Keys = {
  mouse: onOff,
  click: onOff,
  dblclick: onOff,
  rightclick: onOff,
  smartcopy: onOff,
  controlc: onOff,
  controlv: onOff,
  controlkey: text,
  yesno: text,
};

/** [TSI] is the installer's, and is passed over. */
const SECTIONS: Readonly<Record<string, Keys | undefined>> = { TSI: undefined, BASIC, MOUSE };

export function readTsiIni(lines: readonly Line[], findings: Findings): Preference[] {
  const preferences: Preference[] = [];
  let section: string | undefined;
  for (const { text: line, source } of lines) {
    const heading = /^\[(.*)\]$/.exec(line)?.[1]?.trim().toUpperCase();
    const [, written, value = ""] = /^([^=]+)=(.*)$/.exec(line) ?? [];
    if (line.startsWith(";")) continue;
    if (heading !== undefined) {
      section = heading;
      if (!(heading in SECTIONS)) noteUnknown("section", heading, SECTIONS, source, findings);
    } else if (written === undefined) findings.fault(source, "expected [SECTION] or key=value");
    else if (section === undefined) findings.fault(source, "a key must come under a heading, such as [BASIC]");
    else {
      const key = written.trim().toLowerCase();
      const read = readPreference(
        SECTIONS[section],
        key,
        unquoted(value.replace(/\s+[;#].*/, "").trim()),
        source,
        findings,
      );
      if (read !== undefined) preferences.push({ section, key, value: read, source });
    }
  }
  return preferences;
}

function readPreference(keys: Keys | undefined, key: string, value: string, source: Source, findings: Findings) {
  if (keys === undefined) return undefined;
  if (!Object.hasOwn(keys, key)) return void noteUnknown("key", key, keys, source, findings);
  return findings.attempt(source, () => optional(keys[key]!)(value, key));
}

/** The vendor's other products keep entries here too, so only a word that looks misspelt is a fault. */
function noteUnknown(what: string, word: string, known: object, source: Source, findings: Findings): void {
  const hint = suggestion(word, Object.keys(known));
  if (hint === "") findings.warn(source, `unknown ${what} ${quoted(word)} is ignored`);
  else findings.fault(source, `unknown ${what} ${quoted(word)}${hint}`);
}
