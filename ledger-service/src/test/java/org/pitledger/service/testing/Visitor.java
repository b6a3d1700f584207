package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Uses the console's addresses over plain HTTP, with a cookie jar, and follows no redirect. */
public final class Visitor {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI address;
    private final Map<String, String> cookies;

    public Visitor(URI address) {
        this(address, new ConcurrentHashMap<>());
    }

    private Visitor(URI address, Map<String, String> cookies) {
        this.address = address;
        this.cookies = cookies;
    }

    /** Another browser with a copy of these cookies, at this node or another. */
    public Visitor copyAt(URI node) {
        return new Visitor(node, new ConcurrentHashMap<>(cookies));
    }

    public Collection<String> cookieValues() {
        return List.copyOf(cookies.values());
    }

    /** Gives the address that the browser is sent to next. */
    public String signIn(String username, String password) {
        return post("/sign-in", Map.of("username", username, "password", password))
                .location();
    }

    public Reply get(String path) {
        return send(HttpRequest.newBuilder(address.resolve(path)).header("Accept", "text/html,*/*"));
    }

    /** Sends a form with a good CSRF token. */
    public Reply post(String path, Map<String, String> fields) {
        Map<String, String> form = new HashMap<>(fields);
        form.put("_csrf", get(ProbePages.FORM).text());
        return postAsItIs(path, form);
    }

    /** Sends any request, with a good CSRF token where its method needs one. */
    public Reply call(String method, String path, String contentType, byte[] body) {
        if (method.equals("GET")) {
            return get(path);
        }
        return send(HttpRequest.newBuilder(address.resolve(path))
                .header("X-CSRF-TOKEN", get(ProbePages.FORM).text())
                .header("Content-Type", contentType)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    public Reply postAsItIs(String path, Map<String, String> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return send(HttpRequest.newBuilder(address.resolve(path))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form)));
    }

    /** The id and roles that a page sees; empty where nobody is signed in. */
    public String who() {
        Reply reply = get(ProbePages.WHO);
        return reply.status() == 200 ? reply.text() : "";
    }

    private Reply send(HttpRequest.Builder request) {
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        var response = HTTP.sendAsync(
                        request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        for (String header : response.headers().allValues("Set-Cookie")) {
            String[] cookie = header.split(";")[0].split("=", 2);
            cookies.compute(cookie[0], (name, old) -> cookie[1].isEmpty() ? null : cookie[1]);
        }
        return new Reply(response.statusCode(), response.headers(), response.body());
    }
}
