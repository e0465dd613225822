package org.plenum.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plenum.function.Throttle.flow;
import static org.plenum.function.Throttle.value;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;

/** A dynamic property as the maker's web service (ISO 16757-1, 8). Every address here is the test's own server's. */
class WebServiceTest {
    private static final String HOST = "127.0.0.1";
    private static final WebAccess ALLOWED = WebAccess.to(List.of(HOST));

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(HOST, 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void theServiceIsToldTheStateAndTheNamedValuesInItsOwnUnits() {
        serve(exchange -> answer(exchange, 200, "1.25\r\n"));
        assertThat(value(product(ALLOWED), "Loss", flow(360))).isEqualTo(1250);
        assertThat(requests).containsExactly("GET /loss?v=2&Flow=100&Setting=3&Bore=200&Label=a%26b+%3D+%C3%BC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "127.0.0.", "27.0.0.1", "127.0.0.10", "localhost", "*"})
    void onlyAHostThatIsNamedExactlyIsCalled(String named) {
        serve(exchange -> answer(exchange, 200, "1"));
        Product product = product(named.isEmpty() ? WebAccess.NONE : WebAccess.to(List.of(named)));
        assertThatThrownBy(() -> product.at(flow(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("throttle.xml:1", "--allow-host " + HOST);
        assertThat(requests).isEmpty();
    }

    @Test
    void nothingIsSentForReadingValidatingOrAStateOutOfRange() {
        serve(exchange -> answer(exchange, 200, "1"));
        Product product = product(ALLOWED);
        Catalogues.validate(folder.resolve("throttle.xml"));
        product.staticValues();
        assertThatThrownBy(() -> product.at(flow(1001))).hasMessageContaining("outside the range");
        assertThat(requests).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303, 307, 308})
    void aRedirectIsNotFollowedEvenToTheSameHost(int status) {
        serve(exchange -> {
            exchange.getResponseHeaders().add("Location", address() + "/elsewhere");
            answer(exchange, status, "1");
        });
        assertFails(ALLOWED, "redirects elsewhere");
        assertThat(requests).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTimeOutCoversSilenceAndAnAnswerThatNeverEnds(boolean begins) {
        serve(exchange -> {
            if (begins) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write('1');
                exchange.getResponseBody().flush();
            }
        });
        assertFails(new WebAccess(Set.of(HOST), Duration.ofMillis(400)), "did not answer within 0.4 s");
    }

    @Test
    void anAnswerMayHave64KilobytesAndNoMore() {
        serve(exchange -> answer(exchange, 200, "2" + " ".repeat(65_534 + requests.size())));
        assertThat(value(product(ALLOWED), "Loss", flow(1))).isEqualTo(2000);
        assertFails(ALLOWED, "longer than 64 KB");
    }

    @Test
    void anEndlessAnswerIsCutOff() {
        serve(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[4096]);
            }
        });
        assertFails(ALLOWED, "longer than 64 KB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            500 | 1      | failed with HTTP status 500
            200 | <html> | answered '<html>', not a number
            200 | NaN    | answered 'NaN', not a number
            200 | " "    | answered '', not a number
            """)
    void aBadAnswerIsAnOutsideFailure(int status, String body, String message) {
        serve(exchange -> answer(exchange, status, body));
        assertFails(ALLOWED, message);
    }

    @Test
    void aStateThatTheServiceRefusesIsTheUsersToMend() {
        serve(exchange -> answer(exchange, 422, "too\u001b\nlow" + "!".repeat(1000)));
        assertThatThrownBy(() -> product(ALLOWED).at(flow(1)))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("the service refuses this state: too low" + "!".repeat(113) + "...");
    }

    @Test
    void anAnswerThatBreaksOffIsNotTakenForANumber() {
        serve(exchange -> {
            exchange.sendResponseHeaders(200, 4);
            exchange.getResponseBody().write('1');
            exchange.getResponseBody().flush();
            throw new IOException("the server hangs up");
        });
        assertFails(ALLOWED, "the service failed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ftp://%s/loss", "http://user@%s/loss", "http://%s/loss#part", "%s/loss", "http://%s/a b"})
    void onlyAPlainWebAddressIsRead(String form) {
        String url = form.formatted(HOST + ":" + server.getAddress().getPort());
        assertThatThrownBy(() ->
                        Throttle.with(folder, "<function property='Loss'><service url='" + url + "'/></function>"))
                .hasMessageContainingAll("throttle.xml:1", "'" + url + "' is not a");
    }

    private void assertFails(WebAccess access, String message) {
        Product product = product(access);
        assertThatThrownBy(() -> product.at(flow(1)))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll(address(), message);
    }

    private Product product(WebAccess access) {
        return Throttle.with(folder, """
                <function property='Loss' unit='kPa'><parameter property='Flow' unit='l/s'/>
                  <service url='%s/loss?v=2' sends='Bore Label'/>
                </function>
                """.formatted(address()), access);
    }

    private String address() {
        return "http://" + HOST + ":" + server.getAddress().getPort();
    }

    private void serve(HttpHandler handler) {
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            handler.handle(exchange);
        });
    }

    private static void answer(HttpExchange exchange, int status, String text) throws IOException {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
