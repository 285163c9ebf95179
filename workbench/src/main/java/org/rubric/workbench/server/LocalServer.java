package org.rubric.workbench.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.component.LifeCycle;
import org.rubric.model.value.InvalidValueException;

/** Serves the page and its operations to this computer only. Every request passes the {@link Guard} first. */
public final class LocalServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final String API = "api/";
    private static final int LARGEST_REQUEST = 16_000_000;

    private final Guard guard = new Guard();
    private final PageFiles page = new PageFiles();
    private final Server server = new Server();
    private final ServerConnector connector;
    private final Operations operations;

    /** Starts to listen. Port 0 means any free port. */
    public LocalServer(int port, Operations operations) {
        this.operations = operations;
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        // Formatting a date would load the names of every time zone.
        http.setSendDateHeader(false);
        connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(LOOPBACK);
        connector.setPort(port);
        server.addConnector(connector);
        server.setHandler(new Requests());
        try {
            connector.open();
        } catch (IOException e) {
            throw new InvalidValueException("port " + port + " cannot be used ("
                    + requireNonNullElse(e.getCause(), e).getMessage()
                    + "); choose another with --port, or leave --port out");
        }
        LifeCycle.start(server);
    }

    /** The page's address, with the token. */
    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort() + guard.prefix());
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
    }

    private final class Requests extends Handler.Abstract {
        @Override
        public boolean handle(Request request, Response response, Callback callback) throws IOException {
            String path = request.getHttpURI().getPath();
            HttpFields sent = request.getHeaders();
            String refusal = guard.refusal(
                    connector.getLocalPort(), sent.get(HttpHeader.HOST), sent.get(HttpHeader.ORIGIN), path);
            Reply reply = refusal == null
                    ? answer(request, path.substring(guard.prefix().length()))
                    : new Reply(403, "text/plain; charset=utf-8", refusal.getBytes(UTF_8), null);
            response.setStatus(reply.status());
            HttpFields.Mutable headers = response.getHeaders();
            headers.put(HttpHeader.CONTENT_TYPE, reply.type());
            headers.put(HttpHeader.CACHE_CONTROL, "no-store");
            headers.put("Content-Security-Policy", refusal == null ? page.policy() : "default-src 'none'");
            headers.put("X-Content-Type-Options", "nosniff");
            headers.put("Referrer-Policy", "same-origin");
            headers.put("Cross-Origin-Resource-Policy", "same-origin");
            headers.put("Cross-Origin-Opener-Policy", "same-origin");
            if (reply.fileName() != null) {
                headers.put(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''"
                                + URLEncoder.encode(reply.fileName(), UTF_8).replace("+", "%20"));
            }
            response.write(true, ByteBuffer.wrap(reply.content()), callback);
            return true;
        }

        private Reply answer(Request request, String path) throws IOException {
            Reply reply = null;
            if (request.getMethod().equals("GET")) {
                reply = page.find(path);
            } else if (request.getMethod().equals("POST") && path.startsWith(API)) {
                reply = call(path.substring(API.length()), Content.Source.asInputStream(request));
            } else if (request.getMethod().equals("PUT") && path.equals("dropped")) {
                Fields query = Request.extractQueryParameters(request);
                reply = operations.receive(
                        requireNonNullElse(query.getValue("batch"), ""),
                        requireNonNullElse(query.getValue("name"), ""),
                        request.getLength(),
                        Content.Source.asInputStream(request));
            }
            return reply == null ? Reply.error(404, "the workbench has nothing at this address") : reply;
        }

        private Reply call(String name, InputStream content) throws IOException {
            byte[] json = content.readNBytes(LARGEST_REQUEST + 1);
            if (json.length > LARGEST_REQUEST) {
                return Reply.error(413, "this request is too large");
            }
            try {
                return operations.call(name, Body.parse(new String(json, UTF_8)));
            } catch (InvalidValueException notJson) {
                return Reply.error(400, String.valueOf(notJson.getMessage()));
            }
        }
    }
}
