import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeLink, encodeLink } from "./link.js";

const program = { name: "a.ll", text: '; é 🙂 "\\\r\n', llvmVersion: 15, fragment: true, stdin: "1 2\n" };
const linkOf = (json) => `#ir=${deflateSync(json).toString("base64url")}`;

test("a link holds the text, the settings and the input, in characters that need no escapes", async () => {
  const link = await encodeLink(program);
  expect(link).toMatch(/^#ir=[\w-]+$/);
  expect(await decodeLink(link)).toEqual(program);
});

test("a link that is cut short or changed is damaged", async () => {
  const link = await encodeLink(program);
  const changed = link.slice(0, 30) + (link[30] === "A" ? "B" : "A") + link.slice(31);
  for (const hash of [
    "#ir=",
    "#ir=%%%",
    link.slice(0, -8),
    link.slice(0, 40),
    changed,
    linkOf("[1"),
    linkOf("null"),
    linkOf('{"text":1}'),
  ]) {
    await expect(decodeLink(hash), hash).rejects.toThrow("This link is damaged");
  }
});

test("only known values are taken from a link", async () => {
  const data = { text: "", name: "../x\u202Ell.exe", llvmVersion: 99, fragment: "yes", stdin: {}, run: true };
  expect(await decodeLink(linkOf(JSON.stringify(data)))).toEqual({
    text: "",
    name: ".._x_ll.exe.ll",
    fragment: false,
    stdin: "",
  });
});

test.each([11e6, 60e6])("a link that inflates to %d bytes is refused", async (size) => {
  await expect(decodeLink(linkOf(`{"text":"${" ".repeat(size)}"}`))).rejects.toThrow("larger than 10 MB");
});

test("no link is made that a browser would not open", async () => {
  await expect(encodeLink({ ...program, text: randomBytes(1e6).toString("hex") })).rejects.toThrow(
    "too long for a link",
  );
});
