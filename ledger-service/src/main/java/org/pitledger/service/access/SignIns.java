package org.pitledger.service.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.access.Credential.OfUser;
import org.pitledger.service.platform.requests.Caller;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.util.WebUtils;

/** Begins a browser's session, whichever way its user was authenticated, and finds who is behind one. */
@Component
public class SignIns {
    private static final String TICKET = "ticket";
    private static final String TYPED_NAME = "typedName";
    private static final Duration MAX_SESSION_AGE = Duration.ofHours(12);

    private final Credentials credentials;
    private final OwnerToken owner;
    private final Clock clock;
    private final boolean hasProvider;
    private final HttpSessionRequestCache wantedPages = new HttpSessionRequestCache();

    @SuppressWarnings("NullAway") // Null is the documented way to keep "?continue" out of the address.
    SignIns(Credentials credentials, OwnerToken owner, Clock clock, Environment settings) {
        this.credentials = credentials;
        this.owner = owner;
        this.clock = clock;
        this.hasProvider = settings.containsProperty(ProviderSettings.ISSUER);
        wantedPages.setMatchingRequestParameterName(null);
        // A script's request for part of a page is not a page to return to.
        wantedPages.setRequestMatcher(request -> request.getMethod().equals("GET")
                && String.valueOf(request.getHeader(HttpHeaders.ACCEPT)).startsWith(MediaType.TEXT_HTML_VALUE));
    }

    /** Where a link starts the sign-in through OpenID Connect; empty unless that is configured. */
    public Optional<String> providerPath() {
        return hasProvider ? Optional.of(ProviderSignIn.START) : Optional.empty();
    }

    /** The name that was typed at the last failed sign-in, for the form to keep; else empty. */
    public String typedName(HttpServletRequest request) {
        return WebUtils.getSessionAttribute(request, TYPED_NAME) instanceof String name ? name : "";
    }

    RequestCache wantedPages() {
        return wantedPages;
    }

    Ticket ticketForOwner() {
        return new Ticket(OwnerToken.OWNER.id(), owner.stamp(), clock.instant());
    }

    /** @throws SignInRefused if the user could do nothing here */
    Ticket ticketFor(@Nullable OfUser stored) {
        if (stored == null || !mayEnter(stored.user())) {
            throw new SignInRefused(SignInFailure.NO_ROLE);
        }
        return new Ticket(stored.user().id(), stored.stamp(), clock.instant());
    }

    /** Goes on to the page that was first asked for, with nothing left of an earlier session. */
    void begin(Ticket ticket, HttpServletRequest request, HttpServletResponse response) throws IOException {
        SavedRequest wanted = wantedPages.getRequest(request, response);
        HttpSession session = request.getSession();
        Collections.list(session.getAttributeNames()).forEach(session::removeAttribute);
        request.changeSessionId();
        session.setAttribute(TICKET, ticket);
        response.sendRedirect(wanted == null ? "/" : withinThisSite(wanted.getRedirectUrl()));
    }

    void refuse(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        String typed = request.getParameter("username");
        if (typed != null && typed.length() <= CredentialNames.MAX_LENGTH) {
            request.getSession().setAttribute(TYPED_NAME, typed);
        }
        response.sendRedirect(
                (cause instanceof SignInRefused refused ? refused.failure() : SignInFailure.PROVIDER).page());
    }

    Optional<Caller> callerOf(HttpServletRequest request) {
        if (!(WebUtils.getSessionAttribute(request, TICKET) instanceof Ticket ticket)
                || clock.instant().isAfter(ticket.issuedAt().plus(MAX_SESSION_AGE))) {
            return Optional.empty();
        }
        if (ticket.user().equals(OwnerToken.OWNER.id())) {
            return Optional.of(OwnerToken.OWNER).filter(caller -> ticket.stamp().equals(owner.stamp()));
        }
        return Optional.ofNullable(credentials.current().users().get(ticket.user()))
                .filter(stored -> stored.stamp().equals(ticket.stamp()))
                .map(OfUser::user)
                .filter(SignIns::mayEnter)
                .map(User::caller);
    }

    private static boolean mayEnter(User user) {
        return user.enabled() && !user.roles().isEmpty();
    }

    /** Behind a proxy the saved scheme and host may be the node's own. */
    private static String withinThisSite(String address) {
        return address.replaceFirst("^https?://[^/]*/*", "/");
    }
}
