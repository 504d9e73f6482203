import type { EventType } from './audit/event.ts';
import { indexBy } from './common/collections.ts';
import type { Task, TaskKind, Tasks } from './tasks/kinds.ts';

/**
 * What a feature offers to the rest of Guarita. Each folder says so in its feature.ts, and
 * `npm run generate` lists those files. An area adds hooks to this interface, for the areas above
 * it to fill.
 */
export interface Feature {
  /** Everything that the feature's events.ts exports. */
  events?: Record<string, EventType<unknown>>;
  tasks?: Partial<Tasks>;
}

/** All the features, as `services.features`. */
export interface Features {
  /** What each feature put under one name, in the order of the areas. */
  all<Name extends keyof Feature>(name: Name): NonNullable<Feature[Name]>[];
  eventTypes: ReadonlyMap<string, EventType<unknown>>;
  task(kind: TaskKind): Task;
  /** The kinds of task that pass `test`, or all of them. */
  taskKinds(test?: (task: Task) => unknown): TaskKind[];
}

export function gatherFeatures(features: readonly Feature[]): Features {
  const all: Features['all'] = (name) =>
    features.map((feature) => feature[name]).filter((part) => part != null);
  const tasks = Object.assign({}, ...all('tasks')) as Tasks;
  const events = all('events').flatMap((ofFeature) => Object.values(ofFeature));
  return {
    all,
    eventTypes: indexBy(events, ({ action }) => action),
    task: (kind) => tasks[kind],
    taskKinds: (test = () => true) =>
      (Object.keys(tasks) as TaskKind[]).filter((kind) => test(tasks[kind])),
  };
}
