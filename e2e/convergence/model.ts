/** What the directory should come to for one person. It shares no code with Guarita. */
export class Expected {
  suspended = false;
  compromised = false;
  departed = false;
  disabledElsewhere = false;
  /** False while a hold may have replaced the password. */
  knowsPassword = true;
  /** The hour at which each level's grant ends. Only OPERATE reverts drift by itself. */
  grantEnds = { READ: 0, OPERATE: 0 };
  hour = 0;
  /** The group of READ: who is in it, and whether Guarita owes a write to it. */
  inReadGroup = false;
  owesWrite = false;
  /** Whether the departure took that group, once it has been carried out. */
  private taken: boolean | null = null;

  get isHeld() {
    return this.suspended || this.compromised || this.departed;
  }

  get isOpen() {
    return !this.isHeld && !this.disabledElsewhere;
  }

  get hasDrift() {
    return !this.departed && this.inReadGroup !== this.has('READ');
  }

  has(level: Level) {
    return this.grantEnds[level] > this.hour;
  }

  grant(level: Level, hours: number) {
    this.grantEnds[level] = this.hour + hours;
    this.owesWrite ||= level === 'READ';
  }

  pass(hours: number) {
    const had = this.has('READ');
    this.hour += hours;
    this.owesWrite ||= had && !this.has('READ');
  }

  depart() {
    this.departed = true;
    this.knowsPassword = false;
    this.owesWrite ||= this.has('READ');
  }

  comeBack() {
    this.departed = false;
    this.inReadGroup ||= this.taken === true;
    this.taken = null;
  }

  /** The workers have caught up. */
  converge() {
    if (this.departed) {
      this.taken ??= this.inReadGroup;
      this.inReadGroup = false;
    } else if (this.owesWrite) {
      this.inReadGroup = this.has('READ');
      this.owesWrite = false;
    }
    return {
      barred: this.isHeld,
      disabled: this.disabledElsewhere,
      READ: this.inReadGroup,
      OPERATE: !this.departed && this.has('OPERATE'),
      openFindings: Number(this.hasDrift),
    };
  }
}

export type Level = 'READ' | 'OPERATE';
