# Crewbook with PostgreSQL. Put POSTGRES_PASSWORD=… in a file named .env beside this one, with any other settings.
services:
  crewbook:
    build: .
    restart: unless-stopped
    env_file: .env
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/crewbook
      SPRING_DATASOURCE_USERNAME: crewbook
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    ports:
      - 127.0.0.1:8080:8080
    # Time to finish the requests and jobs in hand.
    stop_grace_period: 2m
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_DB: crewbook
      POSTGRES_USER: crewbook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=crewbook]
      interval: 5s
      retries: 20

volumes:
  database:
