import { MemoTree } from "../../src/engine/memo-tree";

const KEYS = [0, 1, "1", "", "0", true, "true", false, null, undefined, 1.5, "a", "b", {}, {}];

// Few keys are compared one by one, and many are hashed.
test.each([2, 8, 9, KEYS.length])("each list of %i keys leads to its own value", (count) => {
  const tree = new MemoTree<string>(1000);
  const keys = KEYS.slice(0, count);
  const names = keys.flatMap((_, i) => keys.map((_, j) => `${i},${j}`));
  const visit = (make) =>
    keys.flatMap((a, i) => keys.map((b, j) => (tree.root().next(a).next(b).value ??= make(i, j))));
  expect(visit((i, j) => `${i},${j}`)).toEqual(names);
  expect(visit(() => "forgotten")).toEqual(names);
});

test("a full tree starts again", () => {
  const tree = new MemoTree<number>(10);
  for (let key = 0; key < 15; key++) tree.root().next(key).value = key;
  expect([0, 9, 10, 14].map((key) => tree.root().next(key).value)).toEqual([undefined, undefined, 10, 14]);
});
