'use strict';

/**
 * @template T
 * @typedef {{prev: Item<T> | null, next: Item<T> | null, data: T}} Item
 */

/**
 * An iteration under way, and the item that it will visit next. Edits keep that up to date.
 * @template T
 * @typedef {{upcoming: Item<T> | null, isForward: boolean, outer: Cursor<T> | null}} Cursor
 */

/**
 * @template T, R
 * @typedef {(data: T, item: Item<T>, list: List<T>) => R} Callback
 */

/**
 * A doubly linked list that can be edited while it is iterated. index.d.ts describes the methods.
 * @template T
 */
class List {
  constructor() {
    /** @type {Item<T> | null} */
    this.head = null;
    /** @type {Item<T> | null} */
    this.tail = null;
    /** @type {Cursor<T> | null} */
    this.cursor = null;
  }

  /** @type {<D>(data: D) => Item<D>} */
  static createItem(data) {
    return { prev: null, next: null, data };
  }

  /** @param {T} data */
  createItem(data) {
    return List.createItem(data);
  }

  get size() {
    let size = 0;
    for (let item = this.head; item; item = item.next) size++;
    return size;
  }

  get isEmpty() {
    return this.head === null;
  }

  get first() {
    return this.head ? this.head.data : null;
  }

  get last() {
    return this.tail ? this.tail.data : null;
  }

  *[Symbol.iterator]() {
    for (let item = this.head; item; item = item.next) yield item.data;
  }

  /** @param {Iterable<T>} array */
  fromArray(array) {
    this.clear();
    for (const data of array) this.appendData(data);
    return this;
  }

  toArray() {
    return [...this];
  }

  toJSON() {
    return this.toArray();
  }

  clear() {
    this.head = null;
    this.tail = null;
  }

  copy() {
    return new List().fromArray(this);
  }

  /** @type {(callback: Callback<T, unknown>, thisArg?: unknown) => void} */
  forEach(callback, thisArg = this) {
    iterate(this, this.head, true, (item) => void callback.call(thisArg, item.data, item, this));
  }

  /** @type {(callback: Callback<T, unknown>, thisArg?: unknown) => void} */
  forEachRight(callback, thisArg = this) {
    iterate(this, this.tail, false, (item) => void callback.call(thisArg, item.data, item, this));
  }

  /** @type {(start: Item<T> | null, callback: Callback<T, unknown>, thisArg?: unknown) => void} */
  nextUntil(start, callback, thisArg = this) {
    iterate(this, start, true, (item) => callback.call(thisArg, item.data, item, this));
  }

  /** @type {(start: Item<T> | null, callback: Callback<T, unknown>, thisArg?: unknown) => void} */
  prevUntil(start, callback, thisArg = this) {
    iterate(this, start, false, (item) => callback.call(thisArg, item.data, item, this));
  }

  /** @type {(callback: Callback<T, unknown>, thisArg?: unknown) => boolean} */
  some(callback, thisArg = this) {
    return iterate(this, this.head, true, (item) => callback.call(thisArg, item.data, item, this));
  }

  /** @type {(callback: Function, initial: unknown, thisArg?: unknown) => unknown} */
  reduce(callback, initial, thisArg = this) {
    let result = initial;
    this.forEach((data, item) => {
      result = callback.call(thisArg, result, data, item, this);
    });
    return result;
  }

  /** @type {(callback: Function, initial: unknown, thisArg?: unknown) => unknown} */
  reduceRight(callback, initial, thisArg = this) {
    let result = initial;
    this.forEachRight((data, item) => {
      result = callback.call(thisArg, result, data, item, this);
    });
    return result;
  }

  /** @type {(callback: Callback<T, unknown>, thisArg?: unknown) => List<unknown>} */
  map(callback, thisArg = this) {
    const result = new List();
    this.forEach((data, item) => {
      result.push(callback.call(thisArg, data, item, this));
    });
    return result;
  }

  /** @type {(callback: Callback<T, unknown>, thisArg?: unknown) => List<T>} */
  filter(callback, thisArg = this) {
    const result = new List();
    this.forEach((data, item) => {
      if (callback.call(thisArg, data, item, this)) result.push(data);
    });
    return result;
  }

  /** @type {(item: Item<T>, before?: Item<T> | null) => List<T>} */
  insert(item, before = null) {
    link(this, item, item, before);
    return this;
  }

  /** @type {(data: T, before?: Item<T> | null) => List<T>} */
  insertData(data, before) {
    return this.insert(List.createItem(data), before);
  }

  /** @type {(list: List<T>, before?: Item<T> | null) => List<T>} */
  insertList(list, before = null) {
    if (list.head && list.tail) link(this, list.head, list.tail, before);
    list.clear();
    return this;
  }

  /** @param {Item<T>} item */
  append(item) {
    return this.insert(item);
  }

  /** @param {T} data */
  appendData(data) {
    return this.insertData(data);
  }

  /** @param {List<T>} list */
  appendList(list) {
    return this.insertList(list);
  }

  /** @param {Item<T>} item */
  prepend(item) {
    return this.insert(item, this.head);
  }

  /** @param {T} data */
  prependData(data) {
    return this.insertData(data, this.head);
  }

  /** @param {List<T>} list */
  prependList(list) {
    return this.insertList(list, this.head);
  }

  /** @param {Item<T>} item */
  remove(item) {
    const { prev, next } = item;
    if ((!prev && this.head !== item) || (!next && this.tail !== item)) throw new Error("item doesn't belong to list");
    for (let cursor = this.cursor; cursor; cursor = cursor.outer) {
      if (cursor.upcoming === item) cursor.upcoming = cursor.isForward ? next : prev;
    }
    join(this, prev, next);
    item.prev = null;
    item.next = null;
    return item;
  }

  /** @type {(old: Item<T>, replacement: Item<T> | List<T>) => void} */
  replace(old, replacement) {
    if ('head' in replacement) this.insertList(replacement, old);
    else this.insert(replacement, old);
    this.remove(old);
  }

  /** @param {T} data */
  push(data) {
    this.appendData(data);
  }

  pop() {
    return this.tail && this.remove(this.tail);
  }

  /** @param {T} data */
  unshift(data) {
    this.prependData(data);
  }

  shift() {
    return this.head && this.remove(this.head);
  }
}

/**
 * Visits items until `visit` gives something true, and says whether it did.
 * @type {<T>(list: List<T>, start: Item<T> | null, isForward: boolean, visit: (item: Item<T>) => unknown) => boolean}
 */
function iterate(list, start, isForward, visit) {
  const cursor = { upcoming: start, isForward, outer: list.cursor };
  list.cursor = cursor;
  try {
    for (let item = start; item; item = cursor.upcoming) {
      cursor.upcoming = isForward ? item.next : item.prev;
      if (visit(item)) return true;
    }
    return false;
  } finally {
    list.cursor = cursor.outer;
  }
}

/**
 * Puts the chain from `first` to `last` before an item, or at the end.
 * @type {<T>(list: List<T>, first: Item<T>, last: Item<T>, before: Item<T> | null) => void}
 */
function link(list, first, last, before) {
  if (before && !before.prev && list.head !== before) throw new Error("before doesn't belong to list");
  const after = before ? before.prev : list.tail;
  for (let cursor = list.cursor; cursor; cursor = cursor.outer) {
    if (cursor.upcoming === (cursor.isForward ? before : after)) cursor.upcoming = cursor.isForward ? first : last;
  }
  join(list, after, first);
  join(list, last, before);
}

/** @type {<T>(list: List<T>, prev: Item<T> | null, next: Item<T> | null) => void} */
function join(list, prev, next) {
  if (prev) prev.next = next;
  else list.head = next;
  if (next) next.prev = prev;
  else list.tail = prev;
}

module.exports = { List, iterate };
