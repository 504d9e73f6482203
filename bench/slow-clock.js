// Loaded into a worker with --import, to put its clock two minutes behind the machine's.
const BEHIND_MS = 120_000;
const RealDate = Date;
const now = () => RealDate.now() - BEHIND_MS;

globalThis.Date = new Proxy(RealDate, {
  construct: (_, args, target) =>
    Reflect.construct(RealDate, args.length > 0 ? args : [now()], target),
  get: (_, key) => (key === 'now' ? now : RealDate[key]),
});
