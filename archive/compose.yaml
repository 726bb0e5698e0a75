# Not run by this project's tests. Set the three passwords in a file called .env beside this one.
x-database: &database
  FLUX_DB_URL: postgresql://database:5432/flux?prepareThreshold=5
  FLUX_DB_PASSWORD: ${FLUX_DB_PASSWORD:?}
  FLUX_DB_OWNER_PASSWORD: ${FLUX_DB_OWNER_PASSWORD:?}

services:
  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: flux
      POSTGRES_PASSWORD: ${FLUX_DB_ADMIN_PASSWORD:?}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U postgres
      interval: 2s
      retries: 30

  prepare:
    build: { context: ., dockerfile: Containerfile }
    command: prepare-database
    environment:
      <<: *database
      FLUX_DB_ADMIN_USER: postgres
      FLUX_DB_ADMIN_PASSWORD: ${FLUX_DB_ADMIN_PASSWORD:?}
    depends_on:
      database: { condition: service_healthy }

  flux:
    build: { context: ., dockerfile: Containerfile }
    restart: unless-stopped
    environment: *database
    ports: ["127.0.0.1:8080:8080"]
    volumes: [backups:/opt/flux/data]
    depends_on:
      prepare: { condition: service_completed_successfully }

volumes:
  database:
  backups:
