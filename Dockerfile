FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY .mvn .mvn
COPY frontend-assets frontend-assets
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress -Dmaven.test.skip=true package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home --shell /usr/sbin/nologin crewbook \
    && install -d -o crewbook -g crewbook -m 700 /data
COPY deploy /deploy
COPY --from=build /source/target/crewbook.jar /built/crewbook.jar
RUN sh /deploy/install /app /built/crewbook.jar && rm -r /built
USER 10001
ENV CREWBOOK_DATA=/data SERVER_ADDRESS=0.0.0.0
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=5s --start-period=60s \
    CMD curl -fsS "http://127.0.0.1:${SERVER_PORT:-8080}${SERVER_SERVLET_CONTEXT_PATH:-}/actuator/health" || exit 1
ENTRYPOINT ["java", "@/app/jvm.options", "-jar", "/app/crewbook.jar"]
CMD ["serve"]
