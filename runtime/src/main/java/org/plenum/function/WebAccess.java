package org.plenum.function;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.plenum.text.Names;

/**
 * Which makers' web services may be called. A call sends the state and the product's values to that host, so none is
 * allowed unless the user names it.
 *
 * @param hosts names or addresses, compared exactly but for case
 * @param timeout for the whole call, from connecting to the last byte
 */
public record WebAccess(Set<String> hosts, Duration timeout) {
    /** Allows no host. */
    public static final WebAccess NONE = to(List.of());

    public WebAccess {
        hosts = hosts.stream().map(Names::key).collect(Collectors.toUnmodifiableSet());
    }

    /** Allows these hosts, and ten seconds a call. */
    public static WebAccess to(Collection<String> hosts) {
        return new WebAccess(Set.copyOf(hosts), Duration.ofSeconds(10));
    }

    boolean allows(String host) {
        return hosts.contains(Names.key(host));
    }
}
