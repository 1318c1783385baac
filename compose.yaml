# Shortlist behind Caddy, which gets and renews the certificate. docs/guides/going-online.md has the steps.
name: shortlist

x-service: &service
  restart: unless-stopped
  logging:
    driver: local
  # Each phone holds a connection open.
  ulimits:
    nofile: 65536

services:
  shortlist:
    <<: *service
    build: .
    init: true
    # The server takes up to 10 seconds to answer what it has accepted.
    stop_grace_period: 15s
    environment:
      SHORTLIST_PUBLIC_URL: https://${SHORTLIST_DOMAIN:?Put SHORTLIST_DOMAIN=your.domain into a file named .env}
      SHORTLIST_TRUST_PROXY: "1"
      SHORTLIST_CREATE_KEY: ${SHORTLIST_CREATE_KEY:-}
      SHORTLIST_CREATE_KEY_FILE: /data/create-key
    volumes:
      - data:/data

  caddy:
    <<: *service
    image: caddy:2
    depends_on:
      shortlist:
        condition: service_healthy
    ports:
      - "80:80"
      - "443:443"
      - "443:443/udp"
    environment:
      SHORTLIST_DOMAIN: ${SHORTLIST_DOMAIN}
      SHORTLIST_UPSTREAM: shortlist:3000
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

volumes:
  data:
  certificates:
