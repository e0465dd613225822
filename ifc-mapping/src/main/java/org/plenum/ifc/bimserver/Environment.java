package org.plenum.ifc.bimserver;

import java.time.Duration;
import java.util.Map;
import org.bimserver.shared.AuthenticationInfo;
import org.bimserver.shared.TokenAuthentication;
import org.bimserver.shared.UsernamePasswordAuthenticationInfo;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * What the environment variables say about talking to a server.
 *
 * @param patience how long the server may stay silent, or a project locked
 */
record Environment(AuthenticationInfo credentials, Duration patience) {
    static final String USER = "PLENUM_BIMSERVER_USER";
    static final String PASSWORD = "PLENUM_BIMSERVER_PASSWORD";
    static final String TOKEN = "PLENUM_BIMSERVER_TOKEN";
    static final String TIMEOUT = "PLENUM_BIMSERVER_TIMEOUT";
    static final String HOW_TO_LOG_IN = "Set " + USER + " and " + PASSWORD + ", or " + TOKEN + ".";

    static Environment read(Map<String, String> variables, Location address) {
        return new Environment(credentials(variables, address), patience(variables.getOrDefault(TIMEOUT, "")));
    }

    private static AuthenticationInfo credentials(Map<String, String> variables, Location address) {
        String token = variables.getOrDefault(TOKEN, "").strip();
        String user = variables.getOrDefault(USER, "").strip();
        String password = variables.getOrDefault(PASSWORD, "");
        if (!token.isEmpty()) {
            return new TokenAuthentication(token);
        }
        if (user.isEmpty() || password.isEmpty()) {
            throw new InputException(address, "credentials are missing. " + HOW_TO_LOG_IN);
        }
        return new UsernamePasswordAuthenticationInfo(user, password);
    }

    private static Duration patience(String seconds) {
        if (!seconds.matches("|[1-9]\\d{0,5}")) {
            throw new InputException(
                    Location.of(TIMEOUT), "'" + seconds + "' is not a whole number of seconds from 1 to 999999.");
        }
        return Duration.ofSeconds(seconds.isEmpty() ? 30 : Integer.parseInt(seconds));
    }
}
