package org.pitledger.service.access;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.InputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.web.Bodies;
import org.pitledger.service.web.Caller;
import org.pitledger.service.web.OpenTo;
import org.pitledger.service.web.Problem;
import org.pitledger.service.web.Role;
import org.springframework.http.MediaType;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Issues, lists and revokes tokens. */
@RestController
class TokensController {
    private final Tokens tokens;

    TokensController(Tokens tokens) {
        this.tokens = tokens;
    }

    @GetMapping("/api/v1/tokens")
    @OpenTo({Role.ADMIN, Role.AUDITOR})
    Listing list() {
        return new Listing(tokens.all());
    }

    @PostMapping(path = "/api/v1/tokens", consumes = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ADMIN)
    ShownOnce issue(InputStream body, @AuthenticationPrincipal Caller admin) throws IOException {
        Tokens.Issued issued = tokens.issue(Bodies.read(body, Wanted.class).request(), admin);
        return new ShownOnce(issued.secret(), issued.token());
    }

    @DeleteMapping("/api/v1/tokens/{id}")
    @OpenTo(Role.ADMIN)
    Token revoke(@PathVariable String id, @AuthenticationPrincipal Caller admin) {
        return tokens.revoke(id, admin);
    }

    record Listing(List<Token> rows) {}

    record ShownOnce(String token, @JsonUnwrapped Token details) {
        @Override
        public String toString() {
            return details.toString();
        }
    }

    record Wanted(
            @Nullable String name,
            @Nullable String role,
            @Nullable List<@Nullable String> tables,
            @Nullable String user,
            @Nullable String expiresAt) {

        Tokens.Request request() {
            if (tables != null && tables.isEmpty()) {
                throw Problem.invalidField("tables", "Name at least one table, or leave tables out to allow any.");
            }
            List<String> bound = tables == null
                    ? List.of()
                    : tables.stream()
                            .map(table -> Bodies.required("tables", table))
                            .toList();
            return new Tokens.Request(Bodies.required("name", name), RoleIds.one("role", role), bound, user, expiry());
        }

        private @Nullable Instant expiry() {
            try {
                return expiresAt == null
                        ? null
                        : OffsetDateTime.parse(expiresAt).toInstant();
            } catch (DateTimeException e) {
                throw Problem.invalidField(
                        "expiresAt", "Write a time with its offset, as in 2027-03-07T06:00:00-08:00.");
            }
        }
    }
}
