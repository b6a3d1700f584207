package org.pitledger.service.access;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.List;
import org.pitledger.schemas.events.NameKind;
import org.pitledger.service.names.TablesAndGames;
import org.pitledger.service.platform.requests.Caller;
import org.pitledger.service.platform.requests.RequestRefused;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.Body;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Issues, lists and revokes tokens. */
@RestController
class TokensController {
    private final Tokens tokens;
    private final TablesAndGames names;

    TokensController(Tokens tokens, TablesAndGames names) {
        this.tokens = tokens;
        this.names = names;
    }

    @GetMapping("/api/v1/tokens")
    @OpenTo({Role.ADMIN, Role.AUDITOR})
    Listing list() {
        return new Listing(tokens.all());
    }

    @PostMapping(path = "/api/v1/tokens", consumes = MediaType.APPLICATION_JSON_VALUE)
    @OpenTo(Role.ADMIN)
    ShownOnce issue(HttpServletRequest request, Caller admin) throws IOException {
        Tokens.Issued issued = tokens.issue(
                wanted(Body.of(request, "name", "role", "tables", "user", "expiresAt", "newNames")), admin);
        return new ShownOnce(issued.secret(), issued.token());
    }

    @DeleteMapping("/api/v1/tokens/{id}")
    @OpenTo(Role.ADMIN)
    Token revoke(@PathVariable String id, Caller admin) {
        return tokens.revoke(id, admin);
    }

    private Tokens.Request wanted(Body body) {
        List<String> tables = body.texts("tables");
        if (tables != null && tables.isEmpty()) {
            throw RequestRefused.invalidField("tables", "Name at least one table, or leave tables out to allow any.");
        }
        OffsetDateTime expiry = body.moment("expiresAt");
        return new Tokens.Request(
                body.requiredText("name"),
                RoleIds.one("role", body.requiredText("role")),
                names.inRequest(
                        NameKind.TABLE, "tables", requireNonNullElse(tables, List.of()), body.texts("newNames")),
                body.text("user"),
                expiry == null ? null : expiry.toInstant());
    }

    record Listing(List<Token> rows) {}

    record ShownOnce(String token, @JsonUnwrapped Token details) {
        @Override
        public String toString() {
            return details.toString();
        }
    }
}
