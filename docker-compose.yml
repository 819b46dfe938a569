# Copy deploy/env.example to .env, fill it in, and run `docker compose up -d`. See docs/operating.md.

x-tagledare: &tagledare
  build: .
  init: true
  restart: unless-stopped
  environment:
    DATABASE_URL: postgresql://tagledare:${POSTGRES_PASSWORD:?set it in .env}@postgres/tagledare
    REDIS_URL: redis://redis
    TAGLEDARE_SECRET_KEY: ${TAGLEDARE_SECRET_KEY:?set it in .env}
    TAGLEDARE_HOSTS: ${TAGLEDARE_DOMAIN:?set it in .env}
    TAGLEDARE_HTTPS: "1"
    FORWARDED_ALLOW_IPS: "*" # Only the proxy publishes a port.
  volumes:
    - data:/data
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  web:
    <<: *tagledare
    command: web --host 0.0.0.0 --workers ${WEB_WORKERS:-2}
    healthcheck:
      # Answers 200 only while the sweep runs, so this is also the check of worker and beat.
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/health/', timeout=8)"]
      interval: 15s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *tagledare
    command: worker

  beat:
    <<: *tagledare
    command: beat

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tagledare
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tagledare]
      interval: 5s

  redis:
    image: redis:7-alpine
    restart: unless-stopped
    command: [redis-server, --save, ""] # Deadlines are in the database; the queue need not outlive a restart.
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  proxy:
    image: caddy:2-alpine
    restart: unless-stopped
    environment:
      TAGLEDARE_DOMAIN: ${TAGLEDARE_DOMAIN:?set it in .env}
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - ./deploy/Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    depends_on:
      - web

volumes:
  certificates:
  data:
  postgres:
