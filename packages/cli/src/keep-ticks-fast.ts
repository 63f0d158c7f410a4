import { createHook } from 'node:async_hooks';

const held: object[] = [];

/**
 * Holds one of `process.nextTick`'s records for good. With none alive, each full garbage collection drops their
 * hidden class, and after a few V8 stops optimising the code that makes them. Every HTTP request makes several, and
 * on Node 20 that cost a fifth of the gateway's throughput.
 */
export function keepTicksFast(): void {
  const hook = createHook({ init: (_id, _type, _trigger, record) => held.push(record) }).enable();
  process.nextTick(() => undefined);
  hook.disable();
}
