// Whatever the cells hold, a function answers with a rectangle that Excel can show.
import fc from "fast-check";
import { Argument, CellError } from "../../src/cells/cell";
import { OPTION_NAMES } from "../../src/cells/running/options";
import { FUNCTIONS } from "../support/call";
import { anyArgument, AWKWARD, slip } from "./cells";
import { between, check } from "./check";
import { soundCalls } from "./sound-calls";

const SOUND = soundCalls();
const OPTIONS = Object.keys(OPTION_NAMES);

function faultOf(cell: unknown) {
  if (cell instanceof CellError) {
    if (!["#VALUE!", "#N/A"].includes(cell.code)) return `the error ${cell.code}`;
    return cell.message.trim() ? undefined : "an error without a message";
  }
  if (typeof cell === "string") return cell.length <= 32_767 ? undefined : "more text than a cell holds";
  return typeof cell === "boolean" || Number.isFinite(cell) ? undefined : `the value ${cell}`;
}

function expectShowable(name: string, args: Argument[]) {
  const brief = (_, value) =>
    typeof value === "string" ? value.slice(0, 30) : typeof value === "number" ? `${value}` : value;
  try {
    const result = FUNCTIONS[name](...args);
    if (!result[0]?.length || result.some((row) => row.length !== result[0].length))
      throw new Error("not a rectangle");
    const fault = result.flatMap((row) => Array.from(row, faultOf)).find(Boolean);
    if (fault) throw new Error(`returned ${fault}`);
  } catch (cause) {
    throw new Error(`${name}(${JSON.stringify(args, brief)}): ${cause}`, { cause });
  }
}

const replaced = (args: Argument[], place: number, argument: Argument) =>
  args.map((old, index) => (index === place % args.length ? argument : old));

test("every function has a sound call to start from", () => {
  expect(new Set(SOUND.map(([name]) => name))).toEqual(new Set(Object.keys(FUNCTIONS)));
  for (const [name, ...args] of SOUND) {
    expect([
      name,
      ...FUNCTIONS[name](...args)
        .flat()
        .filter((cell) => cell instanceof CellError),
    ]).toEqual([name]);
  }
});

describe.each([...new Set(SOUND.map(([name]) => name))])("%s", (name) => {
  const sound = SOUND.filter(([other]) => other === name).map(([, ...args]) => args);
  const anySound = fc.noBias(fc.constantFrom(...sound));

  test("takes every awkward value in every position, and as every option", () => {
    const [first] = sound;
    for (const cell of AWKWARD) {
      for (const place of first.keys()) expectShowable(name, replaced(first, place, cell));
      for (const option of OPTIONS) expectShowable(name, [...first, option, cell]);
    }
  });

  test("takes several wrong arguments at once, and too few", () => {
    const edits = fc.array(fc.tuple(between(0, 99), anyArgument), { maxLength: 2 });
    const options = fc.array(fc.tuple(fc.constantFrom(...OPTIONS), anyArgument), { maxLength: 2 });
    check(300, fc.tuple(anySound, edits, options, between(0, 80)), ([args, changes, pairs, length]) => {
      const edited = changes.reduce((all, [place, argument]) => replaced(all, place, argument), args);
      expectShowable(name, [...edited, ...pairs.flat()].slice(0, length));
    });
  });
});

test("a definition, a price table or any other range may be damaged", () => {
  const ranges = SOUND.flatMap(([name, ...args]) =>
    [...args.keys()].filter((place) => Array.isArray(args[place])).map((place) => ({ name, args, place })),
  );
  const slips = fc.array(slip, { minLength: 1, maxLength: 2 });
  check(3000, fc.tuple(between(0, ranges.length - 1), slips), ([index, edits]) => {
    const { name, args, place } = ranges[index];
    const damaged = edits.reduce((range, edit) => edit(range), args[place]);
    expectShowable(name, replaced(args, place, damaged));
  });
});
