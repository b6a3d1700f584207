package org.pitledger.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pitledger.proofs.Hash;
import org.pitledger.schemas.json.Wording;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.oidc.authentication.OidcIdTokenDecoderFactory;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtDecoderFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Signs people in through OpenID Connect. The provider is first asked at a sign-in, so it cannot block start-up. */
@Component
@ConditionalOnProperty(ProviderSettings.ISSUER)
class ProviderSignIn implements JwtDecoderFactory<ClientRegistration> {
    private static final String NAME = "oidc";

    static final String START = PageSecurity.SIGN_IN + "/" + NAME;

    private static final String CALLBACK = START + "/callback";
    private static final Logger LOG = LoggerFactory.getLogger(ProviderSignIn.class);

    private final ProviderSettings settings;
    private final Users users;
    private final Credentials credentials;
    private final SignIns signIns;
    private final Supplier<ClientRegistration> registration;

    ProviderSignIn(Environment settings, Users users, Credentials credentials, SignIns signIns) {
        this.settings = ProviderSettings.from(settings);
        this.users = users;
        this.credentials = credentials;
        this.signIns = signIns;
        this.registration = SingletonSupplier.of(this::discover)::obtain;
    }

    void addTo(HttpSecurity http) {
        http.oauth2Login(login -> login.loginPage(PageSecurity.SIGN_IN)
                .clientRegistrationRepository(name -> name.equals(NAME) ? registration.get() : null)
                // Kept in the session, which ends as the sign-in completes: the provider's tokens are not needed.
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .authorizationEndpoint(start -> start.baseUri(PageSecurity.SIGN_IN))
                .loginProcessingUrl(CALLBACK)
                .successHandler(this::succeed)
                .failureHandler(this::fail)
                .withObjectPostProcessor(new ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter>() {
                    @Override
                    public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(F filter) {
                        filter.setAuthenticationFailureHandler(ProviderSignIn.this::fail);
                        return filter;
                    }
                }));
    }

    /** Spring Security finds this by its type. Its own would take RS256 alone. */
    @Override
    public JwtDecoder createDecoder(ClientRegistration client) {
        var standard = new OidcIdTokenDecoderFactory();
        standard.setJwsAlgorithmResolver(any -> settings.algorithm());
        return standard.createDecoder(client);
    }

    private ClientRegistration discover() {
        return ClientRegistrations.fromOidcIssuerLocation(settings.issuer())
                .registrationId(NAME)
                .clientId(settings.clientId())
                .clientSecret(settings.clientSecret())
                .clientSettings(ClientRegistration.ClientSettings.builder()
                        .requireProofKey(true)
                        .build())
                .scope(settings.scopes())
                .redirectUri("{baseUrl}" + CALLBACK)
                .build();
    }

    private void succeed(HttpServletRequest request, HttpServletResponse response, Authentication proved)
            throws IOException {
        var claims = (OidcUser) requireNonNull(proved.getPrincipal());
        if (settings.lacksRolesClaim(claims.getClaims())) {
            LOG.warn(
                    "{} sent no claim {}, so the user has no role. It may need a scope in PITLEDGER_OIDC_SCOPES.",
                    settings.issuer(),
                    settings.rolesClaim());
        }
        User user = userOf(claims);
        request.getSession()
                .removeAttribute(HttpSessionOAuth2AuthorizedClientRepository.class.getName() + ".AUTHORIZED_CLIENTS");
        try {
            Ticket ticket = SignInRefused.refusingOnFault(() -> {
                users.admit(user, settings.rolesClaim() != null);
                return signIns.ticketFor(credentials.current().users().get(user.id()));
            });
            signIns.begin(ticket, request, response);
        } catch (SignInRefused refused) {
            signIns.refuse(request, response, refused);
        }
    }

    private void fail(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        LOG.warn(
                "A sign-in through {} failed: {}",
                settings.issuer(),
                Wording.printable(String.valueOf(
                        NestedExceptionUtils.getMostSpecificCause(cause).getMessage())));
        signIns.refuse(request, response, cause);
    }

    /** Only the issuer and subject are promised never to change or pass to someone else. A subject may be an address. */
    private User userOf(OidcUser claims) {
        byte[] identity = (settings.issuer() + " " + claims.getSubject()).getBytes(UTF_8);
        String id = CredentialNames.PROVIDER_PREFIX
                + HexFormat.of().formatHex(Hash.leaf(identity).bytes(), 0, 12);
        String name = Stream.of("name", "preferred_username", "email")
                .map(claims::getClaimAsString)
                .filter(claim -> claim != null && !claim.isBlank())
                .findFirst()
                .orElse(id)
                .codePoints()
                .filter(CredentialNames::isPrintable)
                .limit(CredentialNames.MAX_LENGTH)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return new User(id, name, settings.rolesIn(claims.getClaims()), User.SignIn.OIDC, true);
    }
}
