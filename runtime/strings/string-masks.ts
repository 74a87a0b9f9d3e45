// BBx's masks for strings, such as "(000) 000-0000" and "AA-00".

interface Place {
  readonly accepts: RegExp;
  readonly capitalises?: true;
}

const PLACES: Readonly<Record<string, Place>> = {
  "0": { accepts: /\d/ },
  a: { accepts: /[a-z]/i },
  A: { accepts: /[a-z]/i, capitalises: true },
  z: { accepts: /[a-z\d]/i },
  Z: { accepts: /[a-z\d]/i, capitalises: true },
  X: { accepts: /./s },
};

/** Gives undefined if the text is too long for the mask, or has a character that its place does not accept. */
export function maskText(text: string, mask: string): string | undefined {
  let result = "";
  let next = 0;
  for (const symbol of mask) {
    const place = PLACES[symbol];
    const character = place === undefined ? undefined : text[next++];
    if (place === undefined) result += symbol;
    else if (character === undefined) result += " ";
    else if (place.accepts.test(character)) result += place.capitalises ? character.toUpperCase() : character;
    else return undefined;
  }
  return next >= text.length ? result : undefined;
}
