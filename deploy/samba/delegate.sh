#!/bin/sh
# Gives Guarita's service account the least rights that it needs in a Samba domain.
# docs/active-directory.md has the same for Windows.
# Usage: delegate.sh LOGIN PEOPLE_DN GROUPS_DN [samba-tool options]
set -eu
login=$1 people=$2 groups=$3
shift 3
sid=$(samba-tool user show "$login" --attributes=objectSid "$@" | sed -n 's/^objectSid: //p')

schema=0de6-11d0-a285-00aa003049e2
user=bf967aba-$schema
group=bf967a9c-$schema
member=bf9679c0-$schema
reset_password=00299570-246d-11d0-a768-00aa006e0529

rights="(OA;CI;CCDC;$user;;$sid)(OA;CIIO;CR;$reset_password;$user;$sid)"
while read -r attribute _; do
  rights="$rights(OA;CIIO;WP;$attribute;$user;$sid)"
done <<ATTRIBUTES
bf967a68-$schema userAccountControl
bf967915-$schema accountExpires
bf967a0a-$schema pwdLastSet
28630ebf-41d5-11d1-a9c1-0000f80367c1 lockoutTime
bf967a00-$schema primaryGroupID
bf96794f-$schema department
a8df73f0-c5ea-11d1-bbcb-0080c76670c0 employeeType
bf967953-$schema displayName
f0f8ff8e-1191-11d0-a060-00aa006c33ed givenName
bf967a41-$schema sn
bf967a32-$schema serialNumber, for the CPF
bf96793f-$schema cn, to move an entry
bf967a0e-$schema name, to move an entry
ATTRIBUTES

samba-tool dsacl set --objectdn="$people" --sddl="$rights" "$@" >/dev/null
samba-tool dsacl set --objectdn="$groups" --sddl="(OA;CIIO;WP;$member;$group;$sid)" "$@" >/dev/null
