package org.pitledger.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitledger.service.testing.ApiContract;
import org.pitledger.service.testing.TestLedger;
import org.springframework.core.env.Environment;

class RoutesTest {
    private final TestLedger ledger = TestLedger.shared();

    @Test
    void theOpenApiDocumentListsEveryRouteAndNoOther() {
        List<String> served = ledger.routes().keySet().stream()
                .flatMap(route -> route.getPatternValues().stream()
                        .filter(path -> path.startsWith("/api/v1/"))
                        .flatMap(path -> route.getMethodsCondition().getMethods().stream()
                                .map(method -> method + " " + path.substring("/api/v1".length()))))
                .distinct()
                .toList();

        assertThat(served).containsExactlyInAnyOrderElementsOf(ApiContract.routes());
    }

    @Test
    void everyRouteNeedsAValidToken() {
        for (String route : ApiContract.routes()) {
            String[] parts = route.replaceAll("\\{[^}]+}", "1").split(" ");
            Stream.of(null, "pit_guess")
                    .forEach(token -> ledger.as(token)
                            .call(parts[0], parts[1], null, null)
                            .problem(401, "unauthorized"));
        }
    }

    @Test
    void readinessNeedsNoTokenAndMetersDo() {
        assertThat(ledger.as(null)
                        .unchecked("GET", "/actuator/health/readiness", null, null)
                        .text())
                .isEqualTo("{\"status\":\"UP\"}");
        assertThat(ledger.as(null)
                        .unchecked("GET", "/actuator/prometheus", null, null)
                        .status())
                .isEqualTo(401);
        assertThat(ledger.owner()
                        .unchecked("GET", "/actuator/prometheus", null, null)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void theMetersHaveRoomForEveryRoute() {
        int room = ledger.bean(Environment.class)
                .getRequiredProperty("management.metrics.web.server.max-uri-tags", Integer.class);

        assertThat(ledger.routes().keySet().stream().flatMap(route -> route.getPatternValues().stream()))
                .hasSizeLessThan(room);
    }

    @Test
    void anUnknownRouteOrMethodIsAProblemToo() {
        ledger.owner().unchecked("GET", "/api/v1/nothing", null, null).problem(404, "not-found");
        ledger.owner().unchecked("DELETE", "/api/v1/events", null, null).problem(405, "method-not-allowed");
    }
}
