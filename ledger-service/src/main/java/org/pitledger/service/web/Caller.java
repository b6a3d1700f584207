package org.pitledger.service.web;

import java.util.Set;

/**
 * Whoever made a request. A controller gets it with {@code @AuthenticationPrincipal}.
 *
 * @param id stable, and recorded in each entry that they send
 */
public record Caller(String id, Set<Role> roles) {
    public Caller {
        roles = Set.copyOf(roles);
    }
}
