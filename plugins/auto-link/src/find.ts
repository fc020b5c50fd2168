/** A web address or an e-mail address at the start of a word. Full-width punctuation ends one. */
const ADDRESS =
  /(?<![\w@./+-])(?:(?:https?:\/\/|www\.)[\p{L}\d][^\s<>"“”«»\u3000-\u303f\uff00-\uffef]*|[\w.+-]+@[\w-]+(?:\.[\w-]+)*\.[a-z]{2,})/giu;
const OPENING: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** Drops the sentence's punctuation, and closing brackets that the address did not open. */
function trimEnd(address: string): string {
  const count = (char: string): number => address.split(char).length;
  const last = address.at(-1) ?? "";
  const opening = OPENING[last];
  const isStray = opening ? count(last) > count(opening) : /[.,;:!?'’*…،؟]/.test(last);
  return isStray ? trimEnd(address.slice(0, -1)) : address;
}

/** The addresses in a text, each with its offset. One that is too long to be real is passed over. */
export function findAddresses(text: string): { address: string; index: number }[] {
  return [...text.matchAll(ADDRESS)]
    .filter(([match]) => match.length <= 2048)
    .map(({ 0: match, index }) => ({ address: trimEnd(match), index }));
}
