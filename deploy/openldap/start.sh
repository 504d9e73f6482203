#!/bin/sh
# Starts the directory of docker-compose.yml. The first start loads base.ldif.
set -eu
umask 077

hashed() {
  printf %s "$1" | slapd -T passwd -o module-path="$MODULE_DIR" -o module-load=pw-sha2 \
    -h '{SSHA512}' -T /dev/stdin
}

ADMIN_PASSWORD_HASH=$(hashed "$ADMIN_PASSWORD")
SERVICE_PASSWORD_HASH=$(hashed "$SERVICE_PASSWORD")
AUDIT_PASSWORD_HASH=$(hashed "$AUDIT_PASSWORD")
export ADMIN_PASSWORD_HASH SERVICE_PASSWORD_HASH AUDIT_PASSWORD_HASH
envsubst <"$CONFIG_DIR/slapd.conf" >"$DATA_DIR/slapd.conf"
mkdir -p "$DATA_DIR/accesslog"

if [ ! -e "$DATA_DIR/loaded" ]; then
  rm -rf "$DATA_DIR/mdb"
  mkdir "$DATA_DIR/mdb"
  envsubst <"$CONFIG_DIR/base.ldif" | slapd -T add -f "$DATA_DIR/slapd.conf"
  touch "$DATA_DIR/loaded"
fi

# slapd sets memory aside for every file it may open, and a container's limit can be a billion.
ulimit -n 4096
exec slapd -f "$DATA_DIR/slapd.conf" -h "$LISTEN_URL" -d none
