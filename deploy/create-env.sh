#!/bin/sh
# Writes the secrets of docker-compose.yml to .env. It never replaces an existing file: the
# volumes keep the first passwords, and the database is unreadable without the first key.
set -euC
umask 077
cd "$(dirname "$0")/.."

random() { head -c 32 /dev/urandom | base64; }
password() { random | tr -dc 'A-Za-z0-9'; }

cat >.env <<EOF
POSTGRES_PASSWORD=$(password)
LDAP_ADMIN_PASSWORD=$(password)
GUARITA_LDAP_BIND_PASSWORD=$(password)
GUARITA_LDAP_AUDIT_PASSWORD=$(password)
GUARITA_ENCRYPTION_KEY=$(random)
EOF
