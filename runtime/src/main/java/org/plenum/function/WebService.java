package org.plenum.function;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.plenum.formula.PropertyPath;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;
import org.plenum.script.ProductValues;
import org.plenum.script.ScriptType;
import org.plenum.text.Numbers;

/**
 * A function that the maker runs. It is asked with a GET request whose query holds the parameters and the named
 * properties of the product, and answers with the value alone as text.
 *
 * @param sends the product's properties that the service is told
 */
public record WebService(URI address, List<String> sends, ScriptType result, WebAccess access)
        implements Implementation {

    public WebService {
        sends = List.copyOf(sends);
    }

    /** Reads a service's address: http or https, with a host, and no user name or fragment. */
    public static URI address(String text) {
        try {
            URI address = new URI(text.strip());
            if (Set.of("http", "https").contains(String.valueOf(address.getScheme()))
                    && address.getHost() != null
                    && address.getPort() <= 0xFFFF
                    && address.getRawUserInfo() == null
                    && address.getRawFragment() == null) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw new InputException("'" + text + "' is not an address: " + e.getReason() + ".");
        }
        throw new InputException("'" + text + "' is not a web service's address. Write https://HOST/PATH.");
    }

    @Override
    public Object evaluate(Map<String, Object> arguments, ProductValues values) {
        if (!access.allows(address.getHost())) {
            throw new InputException(
                    "this function is a web service at " + address.getHost() + ", and calling it sends "
                            + "the state there. To allow that, name the host: --allow-host " + address.getHost());
        }
        StringJoiner query = new StringJoiner("&", address + (address.getRawQuery() == null ? "?" : "&"), "");
        arguments.forEach((name, value) -> query.add(pair(name, value)));
        sends.forEach(name -> query.add(pair(name, values.get(PropertyPath.of(name)))));
        Location where = Location.of(address.toString());
        String answer = WebCall.get(URI.create(query.toString()), where, access.timeout());
        try {
            return result == ScriptType.REAL || result == ScriptType.INTEGER ? (Object) Numbers.parse(answer) : answer;
        } catch (InputException e) {
            throw new OutsideException(
                    where, "the service answered '" + WebCall.excerpt(answer) + "', not a number.", e);
        }
    }

    private static String pair(String name, Object value) {
        String text = value instanceof Double number ? Numbers.exact(number) : value.toString();
        return URLEncoder.encode(name, StandardCharsets.UTF_8) + "=" + URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
