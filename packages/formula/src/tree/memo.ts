/** Its constructor gives back its argument, so that a subclass puts its private fields on that. */
class Host {
  constructor(host: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its whole purpose
    return host;
  }
}

/**
 * Remembers a function's value in a private field of its argument, which no copy, comparison or JSON sees.
 * A `WeakMap` would do the same, but with millions of short-lived trees as keys it stalls the garbage collector.
 */
export function memoized<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  class Memo extends Host {
    readonly #value: Value;

    constructor(key: Key, value: Value) {
      super(key);
      this.#value = value;
    }

    static of(key: Key): Value {
      return #value in key ? key.#value : new Memo(key, compute(key)).#value;
    }
  }
  return Memo.of;
}
