package org.plenum.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;
import org.plenum.script.Variable.Extent;
import org.plenum.script.Variable.Form;
import org.plenum.script.Variable.Role;
import org.plenum.script.grammar.LanguageLexer;
import org.plenum.script.grammar.LanguageParser.AttributeContext;
import org.plenum.script.grammar.LanguageParser.BoundContext;
import org.plenum.script.grammar.LanguageParser.DeclarationContext;
import org.plenum.script.grammar.LanguageParser.DirectionContext;
import org.plenum.script.grammar.LanguageParser.EntityContext;
import org.plenum.script.grammar.LanguageParser.ExtentContext;
import org.plenum.script.grammar.LanguageParser.HeaderContext;
import org.plenum.script.grammar.LanguageParser.NameContext;
import org.plenum.script.grammar.LanguageParser.ParameterContext;
import org.plenum.script.grammar.LanguageParser.ShapeContext;
import org.plenum.script.grammar.LanguageParser.TypeContext;

/** Reads the variables of one function into its scope, from its header and its declarations. */
final class Declarations {
    private final Scope scope;
    private final Faults faults;
    private final Map<String, ParameterContext> parameters = new LinkedHashMap<>();
    private final Map<String, String> constants = new HashMap<>();

    Declarations(Scope scope) {
        this.scope = scope;
        this.faults = scope.faults();
    }

    Routine read(int number, HeaderContext header, List<DeclarationContext> declarations) {
        String name = header.name().getText();
        if (header.parameter().size() > Limits.ARGUMENTS) {
            throw faults.at(header, "a function has at most " + Limits.ARGUMENTS + " parameters.");
        }
        if (header.type() != null) {
            declare(header.name(), form(header.type(), null), Role.RESULT);
        }
        for (ParameterContext parameter : header.parameter()) {
            String key = Scope.key(parameter.name().getText());
            if (parameters.put(key, parameter) != null || key.equals(Scope.key(name))) {
                throw twice(parameter.name());
            }
            if (parameter.type() != null) {
                Role role = parameter.direction() == null ? Role.IN : role(parameter.direction());
                declare(parameter.name(), form(parameter.type(), parameter.shape()), role);
            }
        }
        entities(name, declarations);
        Variable result = scope.declared(name)
                .filter(variable -> !variable.isArray())
                .orElseThrow(() ->
                        faults.at(header, "function " + name + " needs a type, as in REAL FUNCTION " + name + "."));
        List<Variable> variables = parameters.values().stream().map(this::typed).toList();
        Signature signature = new Signature(
                name,
                result.type(),
                variables.stream().map(Variable::asParameter).toList());
        return new Routine(number, Syntax.line(header), signature, result, variables);
    }

    /** Records every faulty declaration before it throws the first. */
    private void entities(String function, List<DeclarationContext> declarations) {
        List<InputException> found = new ArrayList<>();
        for (DeclarationContext declaration : declarations) {
            for (EntityContext entity : declaration.entity()) {
                try {
                    entity(function, declaration, entity);
                } catch (InputException e) {
                    faults.add(e);
                    found.add(e);
                }
            }
        }
        if (!found.isEmpty()) {
            throw found.get(0);
        }
    }

    private Variable typed(ParameterContext parameter) {
        String name = parameter.name().getText();
        return scope.declared(name)
                .orElseThrow(() -> faults.at(
                        parameter,
                        "parameter " + name + " has no type. Give one in the header or declare it in the body."));
    }

    private void entity(String function, DeclarationContext declaration, EntityContext entity) {
        String name = entity.name().getText();
        ParameterContext parameter = parameters.get(Scope.key(name));
        ShapeContext shape = parameter == null ? null : parameter.shape();
        DirectionContext mode = parameter == null ? null : parameter.direction();
        boolean constant = false;
        for (AttributeContext attribute : declaration.attribute()) {
            shape = attribute.shape() == null ? shape : attribute.shape();
            mode = attribute.direction() == null ? mode : attribute.direction();
            constant |= attribute.PARAMETER() != null;
        }
        Role role;
        if (parameter != null) {
            if (constant || entity.expression() != null) {
                throw faults.at(entity, "parameter " + name + " gets its value from the caller.");
            }
            role = mode == null ? Role.REFERENCE : role(mode);
        } else if (mode != null) {
            throw faults.at(entity, name + " has an INTENT, but is no parameter of " + function + ".");
        } else if (constant) {
            if (entity.expression() == null) {
                throw faults.at(entity, "constant " + name + " needs a value.");
            }
            constants.put(
                    Scope.key(name),
                    entity.expression().getStart() == entity.expression().getStop()
                            ? entity.expression().getText()
                            : "");
            role = Role.CONSTANT;
        } else {
            role = Role.LOCAL;
        }
        Form form = form(declaration.type(), entity.shape() == null ? shape : entity.shape());
        declare(entity.name(), form, Scope.key(name).equals(Scope.key(function)) ? Role.RESULT : role);
    }

    private void declare(NameContext name, Form form, Role role) {
        if (name.getText().contains(".")) {
            throw faults.at(name, "'" + name.getText() + "' cannot be declared: a name has no dots.");
        }
        if (scope.declared(name.getText()).isPresent()) {
            throw twice(name);
        }
        scope.declare(new Variable(name.getText(), form, role));
    }

    private InputException twice(NameContext name) {
        return faults.at(name, name.getText() + " is declared twice.");
    }

    private static Role role(DirectionContext mode) {
        return Role.valueOf(mode.getText().toUpperCase(Locale.ROOT));
    }

    private Form form(TypeContext type, @Nullable ShapeContext shape) {
        ScriptType kind = switch (type.kind.getType()) {
            case LanguageLexer.INTEGER -> ScriptType.INTEGER;
            case LanguageLexer.REAL, LanguageLexer.DOUBLE -> ScriptType.REAL;
            case LanguageLexer.LOGICAL -> ScriptType.LOGICAL;
            default -> ScriptType.STRING;
        };
        return new Form(
                kind,
                kind == ScriptType.STRING ? width(type) : OptionalInt.empty(),
                shape == null ? List.of() : extents(shape));
    }

    private OptionalInt width(TypeContext type) {
        if (type.size == null) {
            return type.kind.getType() == LanguageLexer.CHARACTER && type.any == null
                    ? OptionalInt.of(1)
                    : OptionalInt.empty();
        }
        int width = bound(type.size);
        if (width < 1) {
            throw faults.at(type, "a string needs room for at least one character.");
        }
        return OptionalInt.of(width);
    }

    private List<Extent> extents(ShapeContext shape) {
        List<Extent> extents = new ArrayList<>();
        long length = 1;
        for (ExtentContext each : shape.extent()) {
            Extent extent = new Extent(each.lower == null ? 1 : bound(each.lower), bound(each.upper));
            length *= extent.length();
            if (length < 1 || length > Limits.ARRAY_LENGTH) {
                throw wrongLength(shape);
            }
            extents.add(extent);
        }
        if (extents.size() > Limits.DIMENSIONS) {
            throw faults.at(shape, "an array has at most " + Limits.DIMENSIONS + " dimensions.");
        }
        return extents;
    }

    private InputException wrongLength(ParserRuleContext tree) {
        return faults.at(tree, "an array has from 1 to " + Limits.ARRAY_LENGTH + " elements.");
    }

    private int bound(BoundContext bound) {
        String digits = bound.name() == null
                ? bound.WHOLE().getText()
                : constants.getOrDefault(Scope.key(bound.name().getText()), "");
        if (!digits.matches("\\d+")) {
            throw faults.at(
                    bound,
                    "a size must be a whole number, or a constant that was given one, and '" + bound.getText()
                            + "' is neither.");
        }
        if (!digits.matches("0*\\d{1,9}")) {
            throw wrongLength(bound);
        }
        return (bound.minus == null ? 1 : -1) * Integer.parseInt(digits);
    }
}
