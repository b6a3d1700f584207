package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pitledger.service.platform.requests.Role;

/** Someone with both a token and a browser, who can try any {@link Route}. */
public record Member(String name, Set<Role> roles, Api api, Visitor browser) {

    /** A stranger, then one person for each role, then the owner. */
    public static List<Member> everyKind(TestLedger ledger) {
        List<Member> members = new ArrayList<>();
        members.add(new Member("a stranger", Set.of(), ledger.as(null), new Visitor(ledger.address())));
        for (Role role : Role.values()) {
            members.add(new Member(
                    role.id(),
                    Set.of(role),
                    ledger.people().api(role),
                    ledger.people().signedIn(role)));
        }
        members.add(owner(ledger));
        return members;
    }

    public static Member owner(TestLedger ledger) {
        Visitor browser = new Visitor(ledger.address());
        assertThat(browser.signIn("owner", ledger.ownerToken())).isEqualTo("/");
        return new Member("the owner", Set.of(Role.values()), ledger.owner(), browser);
    }

    /** Sends nothing in the body, so that hardly a route can act on it. */
    public Reply call(Route route, String address) {
        if (route.reads()) {
            return get(address);
        }
        byte[] nothing = route.contentType().startsWith("multipart") ? "--none--\r\n".getBytes(UTF_8) : new byte[0];
        return route.isApi()
                ? api.unchecked(route.method(), address, route.contentType(), nothing)
                : browser.call(route.method(), address, route.contentType(), nothing);
    }

    public Reply get(String address) {
        return address.matches("/(api|actuator)/.*") ? api.unchecked("GET", address, null, null) : browser.get(address);
    }
}
