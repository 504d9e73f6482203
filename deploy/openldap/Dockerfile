FROM debian:bookworm-slim
RUN apt-get update \
  && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
    slapd ldap-utils gettext-base \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o openldap -g openldap -m 700 /data
COPY . /etc/guarita/
ENV CONFIG_DIR=/etc/guarita \
  SCHEMA_DIR=/etc/ldap/schema \
  MODULE_DIR=/usr/lib/ldap \
  DATA_DIR=/data \
  LISTEN_URL=ldap://127.0.0.1:1389
USER openldap
VOLUME /data
CMD ["sh", "/etc/guarita/start.sh"]
