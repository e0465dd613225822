package org.plenum.ifc.schedule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.ifc.schema.Depiction;

/** What holds for each row that does not say otherwise. */
final class Defaults {
    Optional<Path> catalogue = Optional.empty();
    WebAccess web = WebAccess.NONE;
    Optional<String> productClass = Optional.empty();
    Optional<String> article = Optional.empty();
    final Map<String, String> choices = new LinkedHashMap<>();
    SystemState state = SystemState.EMPTY;
    final List<Requirement> requirements = new ArrayList<>();
    Optional<String> system = Optional.empty();
    Depiction depiction = Depiction.DEFAULT;
    boolean fixed;
    final List<Extra> accessories = new ArrayList<>();
}
