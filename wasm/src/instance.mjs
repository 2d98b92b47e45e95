// One instance of the module, and the queues of byte strings that src/wasm/host.rs exchanges with it.

/**
 * @typedef {Uint8Array | string | null | undefined} Part A string goes as UTF-8. The last two are "nothing".
 * @typedef {Record<string, (subject: string) => Part[]>} Services
 * @typedef {{inbox: Part[], read: number, outbox: (Uint8Array | null)[], services: Services}} Call
 */

/** Memory never shrinks, so an instance that has grown past this is not worth keeping. */
const MAX_IDLE_BYTES = 256 << 20;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** @param {Uint8Array | null | undefined} bytes */
export const toText = (bytes) => (bytes ? decoder.decode(bytes) : null);

export class Instance {
  /** @type {Record<string, any>} */
  #exports;
  /** @type {Call} The innermost, since a visitor may compile in turn. */
  #call = { inbox: [], read: 0, outbox: [], services: {} };
  /** @type {Uint8Array} */
  #announced = new Uint8Array();
  /** @type {string | undefined} */
  #panic;
  /** @type {Error | undefined} A trap stops the code anywhere, so its memory cannot be trusted afterwards. */
  #failure;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    const host = {
      push: (/** @type {number} */ start, /** @type {number} */ length) => {
        this.#call.outbox.push(start === 0 ? null : this.#memory(start, length >>> 0).slice());
      },
      next_length: () => this.#announce(),
      pull: (/** @type {number} */ start) => {
        this.#memory(start, this.#announced.length).set(this.#announced);
        this.#announced = new Uint8Array();
      },
      serve: () => this.#serve(),
    };
    this.#exports = new WebAssembly.Instance(module, { host }).exports;
    this.#exports.honecss_start();
  }

  /** Whether new work should go to another instance. */
  get isSpent() {
    return this.#failure !== undefined || this.#exports.memory.buffer.byteLength > MAX_IDLE_BYTES;
  }

  /**
   * Calls an export, and returns what it sent.
   * @param {string} name
   * @param {(number | boolean)[]} numbers
   * @param {Part[]} inbox
   * @param {Services} services
   */
  run(name, numbers, inbox, services) {
    if (this.#failure) throw this.#failure;
    const outer = this.#call;
    this.#call = { inbox, read: 0, outbox: [], services };
    try {
      this.#exports[`honecss_${name}`](...numbers);
      return this.#call.outbox;
    } catch (cause) {
      this.#failure ??= new Error(`honecss failed with an internal error: ${this.#panic ?? cause}`, { cause });
      throw this.#failure;
    } finally {
      this.#call = outer;
    }
  }

  /**
   * @param {number} start Addresses above 2 GiB arrive negative.
   * @param {number} length
   */
  #memory(start, length) {
    return new Uint8Array(this.#exports.memory.buffer, start >>> 0, length);
  }

  #announce() {
    const part = this.#call.inbox[this.#call.read++];
    if (part === null || part === undefined) return -1;
    this.#announced = typeof part === 'string' ? encoder.encode(part) : part;
    // A length of 2 GiB would be taken for "nothing".
    if (this.#announced.length >= 2 ** 31) throw new RangeError('The input does not fit in memory');
    return this.#announced.length;
  }

  #serve() {
    const call = this.#call;
    const [service, subject] = call.outbox.splice(-2).map((part) => toText(part) ?? '');
    if (service === 'panic') this.#panic = subject;
    else Object.assign(call, { inbox: call.services[service](subject), read: 0 });
    // A compilation that a visitor started has trapped.
    if (this.#failure) throw this.#failure;
  }
}
