import { Blowfish, decrypt, encrypt, outputTypes, SimpleAES } from "inkframe/crypto";
import { afterEach, expect, test, vi } from "vitest";

// Users have stored this format. Never change these three: add a ciphertext for each new version.
const VERSION_1 =
  "inkframe1.9s3Qh3lk86axnVbYeCL4Hw==.4QIGy8JzM5zQ2Mwf.JwJqHulQzOBZGppe5LemcvDacwveY1mMamy6GfAF6MsgvFmVcWWQR54i7g==";
const PASSWORD = "clé secrète";
const TEXT = "<p>Grüße, 世界 🌍</p>";

const coded = (code) => expect.objectContaining({ code });
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("a version 1 ciphertext opens, however the password's accents are composed", async () => {
  expect(await decrypt(VERSION_1, PASSWORD)).toBe(TEXT);
  expect(await decrypt(VERSION_1, PASSWORD.normalize("NFD"))).toBe(TEXT);
});

test("many texts under one password take one key derivation, and never the same IV", async () => {
  const deriveKey = vi.spyOn(crypto.subtle, "deriveKey");
  const texts = ["", "", "\ufeffa", TEXT, "x".repeat(500_000)];
  const sealed = await Promise.all(texts.map((text) => encrypt(text, "drafts")));
  expect(await Promise.all(sealed.map((each) => decrypt(each, "drafts")))).toEqual(texts);
  expect(new Set(sealed.map((each) => each.split(".")[2])).size).toBe(texts.length);
  expect(deriveKey).toHaveBeenCalledOnce();
});

test("a salt that was read is not used for writing", async () => {
  await decrypt(VERSION_1, PASSWORD);
  expect((await encrypt(TEXT, PASSWORD)).split(".")[1]).not.toBe(VERSION_1.split(".")[1]);
});

test("each failure has its code", async () => {
  const [version, salt, iv, data] = VERSION_1.split(".");
  const changed = [version, salt, iv, `AAAA${data.slice(4)}`].join(".");
  await expect(decrypt(VERSION_1, "wrong")).rejects.toEqual(coded("wrong-password"));
  await expect(decrypt(changed, PASSWORD)).rejects.toEqual(coded("wrong-password"));
  for (const bad of ["", "plain text.", VERSION_1.slice(0, 60), `${VERSION_1}!`]) {
    await expect(decrypt(bad, PASSWORD)).rejects.toEqual(coded("bad-ciphertext"));
  }
  await expect(decrypt(VERSION_1.replace("1", "2"), PASSWORD)).rejects.toThrow("Update Inkframe");
  await expect(encrypt(TEXT, "")).rejects.toEqual(coded("invalid-argument"));
  await expect(encrypt(null, PASSWORD)).rejects.toEqual(coded("invalid-argument"));
  vi.stubGlobal("crypto", {});
  await expect(encrypt(TEXT, PASSWORD)).rejects.toEqual(coded("crypto-unavailable"));
});

test("the old ciphers refuse what dojox would corrupt", () => {
  for (const cipher of [SimpleAES, Blowfish]) {
    expect(() => cipher.encrypt("世界", "key")).toThrow(coded("invalid-argument"));
    expect(() => cipher.decrypt("abc", "key")).toThrow(coded("bad-ciphertext"));
  }
  expect(() => Blowfish.decrypt(Blowfish.encrypt("Hello", "key"), "other")).toThrow(coded("wrong-password"));
  const options = { outputType: outputTypes.String };
  expect(Blowfish.decrypt(Blowfish.encrypt("Hello", "key", options), "key", options)).toBe("Hello");
});
