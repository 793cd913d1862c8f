import { expect, test } from "vitest";
import { Drafts } from "./drafts.js";
import { newProgram } from "./program.js";

function shelfOf(room = Infinity) {
  const items = new Map();
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      if ([...new Map(items).set(key, value).values()].join("").length > room) throw new Error("quota");
      items.set(key, value);
    },
  };
}

let time = 0;
const tabOn = (shelf) => new Drafts(shelf, () => ++time);
const program = (text) => newProgram("a", text);
const textsOf = (drafts) => drafts.list().map(({ program }) => program.text);

test("what is opened joins the earlier texts, and is listed once", () => {
  const shelf = shelfOf();
  const tab = tabOn(shelf);
  tab.save(tab.add(program("example"), true), program("edited"));
  for (const text of ["link", "example", "link"]) tab.add(program(text), false);
  expect(textsOf(tabOn(shelf))).toEqual(["link", "example", "edited"]);
});

test("two tabs that edit one draft both keep their text", () => {
  const shelf = shelfOf();
  const [left, right] = [tabOn(shelf), tabOn(shelf)];
  const first = left.add(program("start"), false);
  const second = right.open(first.id);
  left.save(first, program("left"));
  right.save(right.save(second, program("right")), program("right again"));
  left.save(first, program("left again"));
  expect(textsOf(tabOn(shelf))).toEqual(["left again", "right again"]);
});

test("a tab keeps what it shows when another edits or removes it, and the edit stays the latest", () => {
  const shelf = shelfOf();
  const [left, right] = [tabOn(shelf), tabOn(shelf)];
  const first = left.add(program("start"), false);
  right.save(right.open(first.id), program("edited"));
  const kept = left.keep(first);
  expect(textsOf(tabOn(shelf))).toEqual(["edited", "start"]);
  right.remove(kept.id);
  left.keep(kept);
  expect(textsOf(tabOn(shelf))).toEqual(["edited", "start"]);
});

test("a text that did not fit is stored once there is room", () => {
  const tab = tabOn(shelfOf(1500));
  const [old, work] = ["o", "w"].map((letter) => tab.add(program(letter.repeat(1000)), false));
  expect(tab.isStored(tab.keep(work))).toBe(false);
  tab.remove(old.id);
  expect(tab.isStored(tab.keep(work))).toBe(true);
});

test("a link's text does not give way, even if a file had the same", () => {
  const tab = tabOn(shelfOf());
  tab.add(program("text"), true);
  expect([tab.add(program("text"), false).isCopy, tab.add(program("text"), true).isCopy]).toEqual([false, false]);
});

test("without storage, drafts last as long as the tab", () => {
  const tab = tabOn(undefined);
  const draft = tab.add(program("example"), true);
  expect([tab.isStored(draft), tab.holdsUnstoredWork]).toEqual([false, false]);
  tab.save(draft, program("edited"));
  tab.add(program("other"), true);
  expect([tab.open(draft.id).program.text, tab.holdsUnstoredWork]).toEqual(["edited", true]);
});

test("when storage is full, the oldest copy gives way and edited texts never do", () => {
  const shelf = shelfOf(3500);
  const tab = tabOn(shelf);
  const [work, old, newer, more, huge] = ["w", "o", "n", "m", "h"].map((letter) => letter.repeat(1000));
  tab.add(program(work), false);
  tab.add(program(old), true);
  tab.add(program(newer), true);
  expect(tab.isStored(tab.add(program(more), false))).toBe(true);
  expect(textsOf(tabOn(shelf))).toEqual([more, newer, work]);
  expect(tab.isStored(tab.add(program(huge.repeat(2)), false))).toBe(false);
  expect(textsOf(tabOn(shelf))).toEqual([more, newer, work]);
  expect(textsOf(tab)).toHaveLength(5);
});

test("damaged entries and those of other pages are passed over and left alone", () => {
  const shelf = shelfOf();
  for (const [key, value] of [
    ["irsem.draft.1", "{"],
    ["irsem.draft.2", "null"],
    ["irsem.draft.3", '{"program":7}'],
    ["other", "x"],
  ]) {
    shelf.setItem(key, value);
  }
  const tab = tabOn(shelf);
  tab.add(program("text"), false);
  expect([textsOf(tab), shelf.length]).toEqual([["text"], 5]);
});
