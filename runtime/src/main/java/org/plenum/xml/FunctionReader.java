package org.plenum.xml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.formula.Formulas;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.PropertyPath;
import org.plenum.formula.ScriptValues;
import org.plenum.function.DynamicFunction;
import org.plenum.function.Implementation;
import org.plenum.function.Table;
import org.plenum.function.WebAccess;
import org.plenum.function.WebService;
import org.plenum.problem.InputException;
import org.plenum.script.Script;
import org.plenum.script.ScriptSource;
import org.plenum.script.ScriptType;
import org.plenum.script.Signature;
import org.plenum.text.Names;
import org.plenum.text.Numbers;
import org.plenum.units.Unit;
import org.plenum.xml.internal.AxisElement;
import org.plenum.xml.internal.FunctionElement;
import org.plenum.xml.internal.ParameterElement;
import org.plenum.xml.internal.ScriptElement;
import org.plenum.xml.internal.ServiceElement;
import org.plenum.xml.internal.SourceElement;
import org.plenum.xml.internal.TableElement;

/** Reads the implementation of a dynamic property, and checks it against the class's specification. */
record FunctionReader(XmlFile xml, Formulas formulas, WebAccess access, Map<List<Object>, ProductFormula> compiled) {
    private static final Pattern BETWEEN_CELLS = Pattern.compile("\\s*;\\s*|\\s+");

    FunctionReader(XmlFile xml, Formulas formulas, WebAccess access) {
        this(xml, formulas, access, new HashMap<>());
    }

    /** Returns nothing if its script has faults, which are among the findings then. */
    Optional<DynamicFunction> read(FunctionElement element) {
        Property property = formulas.productClass().property(element.getProperty());
        if (property.role() != Role.DYNAMIC) {
            throw new InputException(property.id()
                    + " is not a dynamic property. To compute it from the product's values, use <formula property=\""
                    + property.id() + "\">.");
        }
        Map<String, Property.Condition> parameters = parameters(element, property);
        Unit own = property.simpleType().unit();
        Unit unit = element.getUnit() == null ? own : TypeReader.convertible(element.getUnit(), own);
        Formulas within = formulas.naming(
                other -> !other.role().isState() || parameters.containsKey(other.id()),
                "it is not a parameter in the specification of " + property.id());
        return implementation(element, property, parameters, within)
                .map(implementation -> new DynamicFunction(
                        property, List.copyOf(parameters.values()), unit, implementation, xml.where(element)));
    }

    /** Compiles a script, unless it has faults or reads values that its series cannot have. */
    static Optional<Script> script(XmlFile xml, SourceElement element, Formulas formulas) {
        ScriptSource source = xml.source(element);
        try {
            Script script = Script.compile(source);
            script.accesses().stream()
                    .filter(access -> !PropertyPath.isOnlyRoot(access.path()))
                    .forEach(access -> xml.findings()
                            .check(
                                    "script",
                                    access.where(),
                                    () -> formulas.typeAt(PropertyPath.normalised(access.path()))));
            return Optional.of(script);
        } catch (InputException first) {
            Script.faults(source).forEach(fault -> xml.findings().error("script", xml.where(element), fault));
            return Optional.empty();
        }
    }

    private Map<String, Property.Condition> parameters(FunctionElement element, Property property) {
        Map<String, Property.Condition> parameters = new LinkedHashMap<>();
        for (Property.Condition condition : property.conditions()) {
            Property named =
                    formulas.productClass().property(condition.property().id());
            if (!named.equals(condition.property())) {
                throw new InputException(property.id() + " depends on the " + named.id() + " of class "
                        + condition.property().definedIn() + ", which that of class " + named.definedIn()
                        + " hides. Give that one another name.");
            }
            parameters.put(named.id(), condition);
        }
        xml.each("function", element.getParameter(), ParameterElement.class, parameter -> {
            Property.Condition specified = Names.find(parameters, parameter.getProperty())
                    .orElseThrow(() -> new InputException("'" + parameter.getProperty() + "' is not a parameter of "
                            + property.id() + ", which has " + Names.listed(parameters.keySet()) + "."));
            parameters.put(specified.property().id(), TypeReader.narrowed(specified, parameter));
        });
        return parameters;
    }

    private Optional<Implementation> implementation(
            FunctionElement element, Property property, Map<String, Property.Condition> parameters, Formulas within) {
        ScriptType result = ScriptValues.typeOf(property.simpleType());
        if (element.getFormula() != null) {
            return Optional.of(new Implementation.ByFormula(within.compile(xml.source(element.getFormula()), result)));
        }
        if (element.getTable() != null) {
            if (result != ScriptType.REAL) {
                throw new InputException("a table gives a real number, and " + property.id() + " is none.");
            }
            return Optional.of(table(element.getTable(), property, parameters, within));
        }
        if (element.getService() != null) {
            return Optional.of(service(element.getService(), result));
        }
        return scripted(element.getScript(), property, within);
    }

    private Optional<Implementation> scripted(ScriptElement element, Property property, Formulas within) {
        Optional<Script> script = element.getValue().isBlank()
                ? Optional.of(formulas.library()
                        .orElseThrow(
                                () -> new InputException("this script is empty, and the series has no <library>.")))
                : script(xml, element, within);
        return script.map(found -> {
            List<Signature> functions = found.functions();
            String implied = functions.size() == 1 ? functions.get(0).name() : property.id();
            return Implementation.ByScript.of(
                    found, Objects.requireNonNullElse(element.getFunction(), implied), property);
        });
    }

    private Implementation service(ServiceElement element, ScriptType result) {
        List<String> sends = XmlFile.words(element.getSends());
        for (String name : sends) {
            if (!(formulas.typeAt(PropertyPath.of(name)) instanceof SimpleType)) {
                throw new InputException(name + " has several values. Name one of them.");
            }
        }
        return new WebService(WebService.address(element.getUrl()), sends, result, access);
    }

    private Implementation table(
            TableElement table, Property property, Map<String, Property.Condition> parameters, Formulas within) {
        List<Table.Axis> axes = table.getAxis().stream()
                .map(axis -> new Table.Axis(once(axis, property, within), unitOf(axis, parameters)))
                .toList();
        if (xml.translated() && table.getScale() == null) {
            return new Table(
                    property.id(),
                    axes,
                    Optional.empty(),
                    () -> xml.lines(table.getRows()).stream().map(line -> row(line, axes.size())));
        }
        List<Table.Row> rows = xml.lines(table.getRows()).stream()
                .flatMap(line -> xml.findings().attempt("table", line.where(), () -> row(line, axes.size())).stream())
                .toList();
        return new Table(
                property.id(),
                axes,
                Optional.ofNullable(table.getScale()).map(scale -> once(scale, property, within)),
                rows);
    }

    /** Thousands of listed products may each have a table, all with the same axes. */
    private ProductFormula once(SourceElement element, Property property, Formulas within) {
        return compiled.computeIfAbsent(
                List.of(property.id(), element.getValue()),
                unused -> within.compile(xml.source(element), ScriptType.REAL));
    }

    private Unit unitOf(AxisElement axis, Map<String, Property.Condition> parameters) {
        String name = axis.getValue().strip();
        Optional<Unit> stated = Optional.ofNullable(axis.getUnit()).map(Unit::of);
        Optional<Unit> own = Names.find(parameters, name)
                .map(parameter -> parameter.range().unit())
                .or(() -> formulas.productClass()
                        .findApplicable(name)
                        .map(property -> property.simpleType().unit()));
        if (stated.isPresent() && own.isPresent() && !stated.equals(own)) {
            throw new InputException(
                    xml.where(axis),
                    name + " comes in " + own.get() + ". To take a parameter in " + stated.get()
                            + ", say so in the function's <parameter>.");
        }
        return own.or(() -> stated).orElse(Unit.NONE);
    }

    private static Table.Row row(XmlFile.Line line, int axes) {
        List<String> cells = List.of(BETWEEN_CELLS.split(line.text(), -1));
        if (cells.size() != axes + 1) {
            throw new InputException("this row has " + cells.size() + (cells.size() == 1 ? " number" : " numbers")
                    + ", but needs " + (axes + 1) + ": one for each axis, then the value or - for a gap.");
        }
        String value = cells.get(axes);
        return new Table.Row(
                cells.subList(0, axes).stream().map(Numbers::parse).toList(),
                value.equals("-") ? OptionalDouble.empty() : OptionalDouble.of(Numbers.parse(value)),
                line.where());
    }
}
