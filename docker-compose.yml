# Guarita in its production shape, with a database, a directory and a mail catcher of its own.
# Run deploy/create-env.sh once, then `docker compose up --build`. See docs/deployment.md.

# All services share one network namespace, so LDAP, SQL and SMTP never leave loopback.
x-service: &service
  network_mode: service:network
  restart: unless-stopped

x-guarita: &guarita
  <<: *service
  build: .
  init: true
  environment:
    GUARITA_DATABASE_URL: postgres://guarita:${POSTGRES_PASSWORD:?run deploy/create-env.sh}@127.0.0.1:5432/guarita
    GUARITA_LDAP_URL: ldap://127.0.0.1:1389
    GUARITA_LDAP_BIND_DN: cn=guarita,ou=services,dc=guarita,dc=example
    GUARITA_LDAP_BIND_PASSWORD: ${GUARITA_LDAP_BIND_PASSWORD:?run deploy/create-env.sh}
    GUARITA_LDAP_PEOPLE_DN: ou=people,dc=guarita,dc=example
    GUARITA_LDAP_GROUPS_DN: ou=groups,dc=guarita,dc=example
    GUARITA_LDAP_POLICY_DN: cn=default,ou=policies,dc=guarita,dc=example
    GUARITA_LDAP_ACCESSLOG_DN: cn=accesslog
    GUARITA_LDAP_AUDIT_DN: cn=guarita-audit,ou=services,dc=guarita,dc=example
    GUARITA_LDAP_AUDIT_PASSWORD: ${GUARITA_LDAP_AUDIT_PASSWORD:?run deploy/create-env.sh}
    GUARITA_SMTP_URL: smtp://127.0.0.1:1025
    GUARITA_MAIL_FROM: guarita@guarita.example
    GUARITA_ENCRYPTION_KEY: ${GUARITA_ENCRYPTION_KEY:?run deploy/create-env.sh}
    GUARITA_PUBLIC_URL: ${GUARITA_PUBLIC_URL:-http://localhost:4000}
    # Docker forwards a published port to the container's own address, not to its loopback.
    GUARITA_HOST: 0.0.0.0
    GUARITA_PORT: '4000'
  depends_on:
    migrate: { condition: service_completed_successfully }
    openldap: { condition: service_healthy }

services:
  # Only holds the namespace, so that any other service can restart alone.
  network:
    image: debian:bookworm-slim
    command: [sleep, infinity]
    init: true
    restart: unless-stopped
    ports:
      - 127.0.0.1:4000:4000 # the console
      - 127.0.0.1:8025:8025 # the caught mail

  migrate:
    <<: *guarita
    command: [migrate]
    restart: 'no'
    depends_on:
      postgres: { condition: service_healthy }

  serve:
    <<: *guarita
    command: [serve]
    healthcheck:
      test:
        - CMD
        - node
        - --eval
        - "fetch('http://127.0.0.1:4000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"
      interval: 10s

  worker:
    <<: *guarita
    command: [worker]

  postgres:
    <<: *service
    image: postgres:17-bookworm
    command: [postgres, -c, listen_addresses=127.0.0.1, -c, max_connections=200]
    environment:
      POSTGRES_USER: guarita
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/create-env.sh}
      # The image would otherwise trust loopback, which is shared here.
      POSTGRES_INITDB_ARGS: --auth-host=scram-sha-256
    volumes: ['postgres:/var/lib/postgresql/data']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=guarita]
      interval: 2s
      retries: 30

  openldap:
    <<: *service
    build: deploy/openldap
    environment:
      ADMIN_PASSWORD: ${LDAP_ADMIN_PASSWORD:?run deploy/create-env.sh}
      SERVICE_PASSWORD: ${GUARITA_LDAP_BIND_PASSWORD:?run deploy/create-env.sh}
      AUDIT_PASSWORD: ${GUARITA_LDAP_AUDIT_PASSWORD:?run deploy/create-env.sh}
      LDAPURI: ldap://127.0.0.1:1389
    volumes: ['openldap:/data']
    healthcheck:
      test: ldapwhoami -x -D cn=guarita,ou=services,dc=guarita,dc=example -w "$$SERVICE_PASSWORD"
      interval: 5s
      retries: 12

  mail:
    <<: *service
    image: axllent/mailpit:v1.27
    environment:
      MP_SMTP_BIND_ADDR: 127.0.0.1:1025

volumes:
  postgres:
  openldap:
