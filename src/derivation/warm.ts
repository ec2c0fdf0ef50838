import type { Model } from '../language/model';

const latest = new WeakMap<Model, Map<unknown, object>>();

/**
 * Holds on to the latest instance of a class for as long as its model lives. V8 throws away a class's compiled code
 * when a collection finds no instance, and every heavy step brings on a collection.
 */
export function keepWarm<T extends object>(model: Model, instance: T): T {
  latest.set(model, (latest.get(model) ?? new Map()).set(instance.constructor, instance));
  return instance;
}
