// Comparing a key with so few others is quicker than hashing it.
const FEW = 8;

/** The place in a MemoTree that one list of keys leads to. */
export class Branch<Value> {
  value: Value | undefined = undefined;
  private firstChild: Branch<Value> | undefined = undefined;
  private children = 0;
  private byKey: Map<unknown, Branch<Value>> | undefined = undefined;

  constructor(
    private readonly count: { branches: number },
    private readonly key?: unknown,
    private readonly sibling?: Branch<Value>,
  ) {}

  next(key: unknown): Branch<Value> {
    if (this.byKey) return this.byKey.get(key) ?? this.grow(key);
    let child = this.firstChild;
    while (child !== undefined && child.key !== key) child = child.sibling;
    return child ?? this.grow(key);
  }

  private grow(key: unknown): Branch<Value> {
    const added = (this.firstChild = new Branch(this.count, key, this.firstChild));
    this.count.branches++;
    if (this.byKey) this.byKey.set(key, added);
    else if (++this.children > FEW) {
      this.byKey = new Map();
      for (let child: Branch<Value> | undefined = added; child; child = child.sibling)
        this.byKey.set(child.key, child);
    }
    return added;
  }
}

/** Remembers a pure function of several keys: `tree.root().next(a).next(b).value ??= compute(a, b)`. */
export class MemoTree<Value> {
  private readonly count = { branches: 0 };
  private top = new Branch<Value>(this.count);

  constructor(private readonly capacity: number) {}

  /** When full it starts again. */
  root(): Branch<Value> {
    if (this.count.branches >= this.capacity) {
      this.count.branches = 0;
      this.top = new Branch(this.count);
    }
    return this.top;
  }
}
