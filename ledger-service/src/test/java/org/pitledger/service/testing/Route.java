package org.pitledger.service.testing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitledger.service.platform.requests.Role;
import org.pitledger.service.platform.web.OpenTo;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;

/**
 * A route or page, as the running service maps it. Tests that walk these cover a new one by themselves.
 *
 * @param conditions the query without which this mapping is not chosen
 * @param roles those of its {@link OpenTo}; empty where it has none
 */
public record Route(String method, String pattern, String conditions, String contentType, Set<Role> roles) {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)[^}]*}");

    /** All but the two pages that need no sign-in. */
    public static List<Route> protectedIn(TestLedger ledger) {
        return ledger.routes().entrySet().stream()
                .flatMap(mapped -> of(mapped.getKey(), mapped.getValue()))
                .filter(route -> !Set.of("/sign-in", "/error").contains(route.pattern()))
                .sorted(Comparator.comparing(Route::toString))
                .toList();
    }

    public boolean isApi() {
        return pattern.startsWith("/api/");
    }

    public boolean reads() {
        return method.equals("GET");
    }

    /** An address of it, with each variable filled in by its name. */
    public String address(UnaryOperator<String> values, String query) {
        String path = VARIABLE.matcher(pattern).replaceAll(variable -> values.apply(variable.group(1)));
        String whole =
                Stream.of(conditions, query).filter(part -> !part.isEmpty()).collect(Collectors.joining("&"));
        return whole.isEmpty() ? path : path + "?" + whole;
    }

    @Override
    public String toString() {
        return method + " " + pattern + (conditions.isEmpty() ? "" : "?" + conditions);
    }

    private static Stream<Route> of(RequestMappingInfo mapping, HandlerMethod handler) {
        OpenTo rule = handler.getMethodAnnotation(OpenTo.class);
        Set<Role> roles = rule == null ? Set.of() : Set.of(rule.value());
        String conditions = mapping.getParamsCondition().getExpressions().stream()
                .filter(parameter -> !parameter.isNegated())
                .map(parameter -> parameter.getName() + "=" + Objects.toString(parameter.getValue(), "1"))
                .collect(Collectors.joining("&"));
        String contentType = mapping.getConsumesCondition().getConsumableMediaTypes().stream()
                .map(type -> type.getType().equals("multipart") ? type + ";boundary=none" : type.toString())
                .findFirst()
                .orElse("application/json");
        Set<RequestMethod> methods = mapping.getMethodsCondition().getMethods();
        return (methods.isEmpty() ? Set.of(RequestMethod.GET, RequestMethod.POST) : methods)
                .stream()
                        .flatMap(method -> mapping.getPatternValues().stream()
                                .map(pattern -> new Route(method.name(), pattern, conditions, contentType, roles)));
    }
}
