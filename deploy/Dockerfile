# From the top of a checkout:  docker build --file deploy/Dockerfile --tag pit-ledger .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip -pl ledger-service,replay-tool -am package

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /var/lib/pit-ledger pitledger \
    && install --directory --owner pitledger --group pitledger --mode 0700 /var/lib/pit-ledger
COPY --from=build /source/bin /opt/pit-ledger/bin
COPY --from=build /source/ledger-service/target/lib /source/ledger-service/target/pit-ledger-service.jar /opt/pit-ledger/lib/service/
COPY --from=build /source/replay-tool/target/pit-ledger-replay.jar /opt/pit-ledger/lib/

ENV PATH=/opt/pit-ledger/bin:$PATH JAVA_OPTS=-Xmx1g
USER 10001:10001
VOLUME /var/lib/pit-ledger
EXPOSE 8080
# With TLS on, the port speaks HTTPS alone, under a certificate that does not name the loopback address.
HEALTHCHECK --start-period=2m --timeout=10s \
    CMD probe=127.0.0.1:8080/actuator/health/readiness; \
        curl --fail --silent --noproxy '*' "http://$probe" || curl --fail --silent --noproxy '*' --insecure "https://$probe" || exit 1
ENTRYPOINT ["ledger"]
CMD ["serve", "--data", "/var/lib/pit-ledger", "--address", "0.0.0.0", "--json-logs"]
