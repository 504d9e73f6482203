import { BerWriter } from '@ldapjs/asn1';
import ldapjs from 'ldapjs';

const OCTET_STRING = 0x04;

/** A control whose value is a sequence. It is not critical: a server may ignore it. */
export function sequenceControl(type: string, fill: (writer: BerWriter) => void): object {
  const writer = new BerWriter();
  writer.startSequence();
  fill(writer);
  writer.endSequence();
  // ldapjs would send a plain `value` as UTF-8 text, which corrupts these bytes.
  return Object.assign(new ldapjs.Control({ type }), {
    _toBer: (control: BerWriter) => control.writeBuffer(writer.buffer, OCTET_STRING),
  });
}

const PASSWORD_EXPIRED = 0;
const CHANGE_AFTER_RESET = 2;

/** Asks the server what its password policy makes of a bind (draft-behera-ldap-password-policy). */
export function passwordPolicyControl(): object {
  return new ldapjs.PasswordPolicyControl({});
}

/** Whether the answer to that control says that the password, which was right, must be changed. */
export function demandsChange(controls: object[]): boolean {
  const { error, graceAuthNsRemaining } =
    controls.find((each) => each instanceof ldapjs.PasswordPolicyControl)?.value ?? {};
  return (
    error === PASSWORD_EXPIRED || error === CHANGE_AFTER_RESET || graceAuthNsRemaining !== undefined
  );
}

/** A control with no value. It is not critical either. */
export function flagControl(type: string): object {
  return new ldapjs.Control({ type });
}
