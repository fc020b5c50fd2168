// The toolkit against the `dojo` and `dojox` packages. docs/migrating.md lists each difference that is allowed for here.
import { execFileSync } from "node:child_process";
import { deserialize, serialize } from "node:v8";
import fc from "fast-check";
import { Blowfish, cipherModes, outputTypes, SimpleAES } from "inkframe/crypto";
import { date, number } from "inkframe/locale";
import { describe, expect, test } from "vitest";

// A zone with daylight saving and a half hour.
process.env.TZ = "America/St_Johns";

const NUMBER = "dojo/number";
const DATE = "dojo/date/locale";
const AES = "dojox/encoding/crypto/SimpleAES";
const BLOWFISH = "dojox/encoding/crypto/Blowfish";
const OURS = { [NUMBER]: number, [DATE]: date, [AES]: SimpleAES, [BLOWFISH]: Blowfish };

function askDojo(calls) {
  const input = serialize(calls).toString("base64");
  const output = execFileSync(process.execPath, ["e2e/fixtures/dojo-oracle.cjs"], { input, encoding: "utf8" });
  return deserialize(Buffer.from(output, "base64"));
}

/** Returns Dojo's answers. Numbers may differ in the last bit, as Dojo divides a percentage by 100. */
function expectAgreement(calls) {
  const answers = askDojo(calls);
  const differences = calls.flatMap(([id, method, ...args], at) => {
    const [ours, dojo] = [OURS[id][method](...args), answers[at]];
    const same =
      typeof ours === "number"
        ? ours === dojo || Object.is(ours, dojo) || Math.abs(ours / dojo - 1) < 1e-15
        : JSON.stringify(ours) === JSON.stringify(dojo);
    return same ? [] : JSON.stringify({ method, args, ours, dojo });
  });
  expect(differences.slice(0, 25)).toEqual([]);
  return answers;
}

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 7, numRuns });
const cross = (left, right, make) => left.flatMap((a) => right.map((b) => make(a, b)));

describe.each(["en", "de", "fr", "ja"])("in %s", (locale) => {
  const inLocale = (list) => list.map((options) => ({ ...options, locale }));
  const patterns = "0 00 # #.## 0.00 0.0## #,##0 #,##0.00 #,##,##0.# 0,000 #,##0% 0.0% #0.00;(#0.00)".split(" ");
  const numberOptions = inLocale([
    {},
    { type: "percent" },
    { type: "percent", places: 1 },
    { type: "currency", symbol: "€" },
    { pattern: "¤¤ #,##0.00", currency: "CHF" },
    { places: 0 },
    { places: 2 },
    { places: "1,3" },
    { fractional: false },
    { round: -1 },
    { round: 5, places: 2 },
    ...patterns.map((pattern) => ({ pattern })),
  ]);
  const numbers = [
    0,
    1,
    -2.5,
    1.005,
    -0.0001,
    999.9995,
    1234,
    ...sample(fc.integer(), 40).map((n, at) => n / 10 ** (at % 7)),
  ];

  test("numbers are written and read alike", () => {
    const calls = cross(numbers, numberOptions, (value, options) => [NUMBER, "format", value, options]);
    const texts = expectAgreement(calls);
    const readings = calls.map(([, , , options], at) => [NUMBER, "parse", texts[at], options]);
    // Dojo cannot read the "0,001" that it writes.
    expectAgreement(readings.filter(([, , , options]) => options.pattern !== "0,000"));
  });

  test("typed numbers are accepted and refused alike", () => {
    const texts = "1234 1,234 1.234 12,34 1,234.50 1.234,50 .5 ,5 5. -7 +7 007 50% 1e3 x 1.5 1,5".split(" ");
    const options = inLocale([
      {},
      { strict: true },
      { places: 2 },
      { places: 2, fractional: [true, false] },
      { fractional: false },
      { pattern: "0.0#" },
    ]);
    expectAgreement(cross(texts, options, (text, each) => [NUMBER, "parse", text, each]));
  });

  const range = { min: new Date(1971, 0), max: new Date(2037, 0), noInvalidDate: true };
  const dates = [
    new Date(2024, 1, 29),
    new Date(2023, 0, 1, 12),
    new Date(2024, 11, 31, 23, 59),
    ...sample(fc.date(range), 40),
  ];
  const byPattern = (list) => list.map((datePattern) => ({ selector: "date", datePattern }));
  const readable = inLocale([
    {},
    { formatLength: "medium" },
    ...["short", "medium", "long", "full"].map((formatLength) => ({ selector: "date", formatLength })),
    ...["short", "medium"].map((formatLength) => ({ selector: "time", formatLength })),
    { datePattern: "yyyy-MM-dd", timePattern: "HH:mm:ss.SSS" },
    { selector: "time", timePattern: "hh:mm a", am: "early", pm: "late" },
    ...byPattern(["yyyyMMdd", "d/M/yy", "EEE, d MMM yyyy", "EEEE d MMMM y 'at' H:mm", "yyyy D"]),
  ]);

  test("dates are written alike", () => {
    const more = inLocale([
      { fullYear: true },
      { selector: "year" },
      { formatLength: "long", timePattern: "HH:mm" },
      ...byPattern([
        "G GGGG",
        "Q QQ q",
        "L LL LLL LLLL MMMMM",
        "w ww DDD",
        "E EE EEEEE ccc cccc eee",
        "h K k KK m s a",
        "Z ZZZZ",
        "h 'o''clock'",
      ]),
    ]);
    expectAgreement(cross(dates, [...readable, ...more], (value, options) => [DATE, "format", value, options]));
  });

  test("dates are read alike", () => {
    const written = cross(dates, readable, (value, options) => [DATE, "parse", date.format(value, options), options]);
    const texts = ["2024-02-30", "2024-2-3", "2024-02-03", "24-02-03", "2024-13-01", "2024-02-03 ", ""];
    const options = inLocale([false, true].map((strict) => ({ selector: "date", datePattern: "yyyy-MM-dd", strict })));
    expectAgreement([...written, ...cross(texts, options, (text, each) => [DATE, "parse", text, each])]);
  });

  test("names and weekends are alike", () => {
    const kinds = cross(["months", "days"], ["wide", "abbr", "narrow"], (...kind) => kind);
    expectAgreement([
      ...cross(kinds, ["format", "standAlone"], (kind, context) => [DATE, "getNames", ...kind, context, locale]),
      ...dates.map((value) => [DATE, "isWeekend", value, locale]),
    ]);
  });
});

test("rounding is alike", () => {
  const steps = [[], [2], [0, 2.5], [1, 5]];
  expectAgreement(
    cross([-0.5, 162.295, 10.71, 1.005, -2.5], steps, (value, step) => [NUMBER, "round", value, ...step]),
  );
});

describe("ciphertext", () => {
  const latin1 = (limits) => fc.uint8Array({ size: "max", ...limits }).map((bytes) => String.fromCharCode(...bytes));
  const cases = [
    ["", "key"],
    ["sixteen bytes...", "пароль"],
    ["long ".repeat(1000), "k".repeat(80)],
    ...sample(fc.tuple(latin1({ maxLength: 70 }), latin1({ minLength: 1, maxLength: 60 })), 40),
  ];
  const texts = cases.map(([text]) => text);

  test("of SimpleAES opens both ways", () => {
    const theirs = askDojo(cases.map((each) => [AES, "encrypt", ...each]));
    expect(cases.map(([, key], at) => SimpleAES.decrypt(theirs[at], key))).toEqual(texts);
    expect(askDojo(cases.map(([text, key]) => [AES, "decrypt", SimpleAES.encrypt(text, key), key]))).toEqual(texts);
  });

  test.each(cross(["ECB", "CBC"], ["Base64", "Hex", "Raw"], (...pair) => pair))(
    "of Blowfish in %s as %s opens both ways",
    (mode, type) => {
      const options = { cipherMode: cipherModes[mode], outputType: outputTypes[type] };
      const setIV = [BLOWFISH, "setIV", "0123456789abcdef", outputTypes.Hex];
      const [, ...sealed] = expectAgreement([setIV, ...cases.map((each) => [BLOWFISH, "encrypt", ...each, options])]);
      const [, ...opened] = expectAgreement([
        setIV,
        ...cases.map(([, key], at) => [BLOWFISH, "decrypt", sealed[at], key, options]),
      ]);
      expect(opened).toEqual(texts);
    },
  );
});
