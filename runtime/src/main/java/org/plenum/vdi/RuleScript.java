package org.plenum.vdi;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the functions that go between a series' selection values and the TGA number that a maker's function takes. */
final class RuleScript {
    static final String NUMBER = "VdiNumber";
    static final String EXISTS = "VdiExists";
    static final String ARTICLE = "VdiArticle";

    private final TgaNumber pattern;
    private final List<Choice> open;
    private final List<Choice> fixed;
    private final List<OpenSeries.Pick> picks;
    private final List<String> properties;

    RuleScript(TgaNumber pattern, List<Choice> choices, List<OpenSeries.Pick> picks) {
        this.pattern = pattern;
        this.open = choices.stream()
                .filter(choice -> pattern.index(choice.type()) == TgaNumber.OPEN)
                .toList();
        this.fixed = choices.stream()
                .filter(choice -> pattern.index(choice.type()) != TgaNumber.OPEN)
                .toList();
        this.picks = picks;
        this.properties = Stream.concat(
                        open.stream().map(Choice::property), picks.stream().map(OpenSeries.Pick::property))
                .toList();
    }

    boolean decides() {
        return !properties.isEmpty();
    }

    /** Returns a template of the values picked under the element, which some elements lack. */
    String pickedAsTemplate() {
        return picks.stream()
                .map(pick ->
                        "{MERGE(' ' + " + read(pick.property()) + ", '', GET_COUNT('" + pick.property() + "') > 0)}")
                .collect(Collectors.joining());
    }

    /** Returns the functions that give a product's number. An open value is empty, and one that does not apply a dash. */
    String number() {
        StringBuilder steps = new StringBuilder();
        StringBuilder tables = new StringBuilder();
        for (Choice choice : open) {
            steps.append("  %s = VdiPlace%s(%s)\n"
                    .formatted(part("tga", choice.type()), choice.property(), choice.property()));
            tables.append(table("VdiPlace" + choice.property(), choice, true));
        }
        for (OpenSeries.Pick pick : picks) {
            steps.append("  %s = VdiPlace%s(%s, %s)\n"
                    .formatted(part("tga", pick.type()), pick.property(), part("tga", "700"), pick.property()));
            tables.append("""
                    string function VdiPlace%1$s (string element IN, string chosen IN)
                      integer i
                      VdiPlace%1$s = MERGE('00000', '?????', chosen == '-')
                      if (chosen == '' .or. chosen == '-' .or. element == '?????') return
                      i = VdiErster('700', INT(element), '%2$s')
                      do while (i > 0)
                        if (VdiRWert('700', INT(element), '%2$s', i, %3$s) == REAL(chosen)) exit
                        i = VdiFolge('700', INT(element), '%2$s', i)
                      end do
                      if (i > 0) VdiPlace%1$s = PAD_LEFT(i, 5, '0')
                    end function
                    """.formatted(pick.property(), pick.type(), pick.field()));
        }
        return """
                string function %1$s ()
                  %1$s = VdiNumberOf(%2$s)
                end function
                string function VdiNumberOf (%3$s)
                  string tga
                  tga = '%4$s'
                %5$s  VdiNumberOf = tga
                end function
                %6$s""".formatted(
                        NUMBER,
                        each(name -> "MERGE(" + read(name) + ", '-', GET_COUNT('" + name + "') > 0)", ",\n    "),
                        each(name -> "string " + name + " IN", ", "),
                        pattern.text(),
                        steps,
                        tables);
    }

    /** Returns the functions that ask the maker's function for a product's articles, and whether it exists. */
    String asking(String function, int articles) {
        return """
                string function %1$s (integer number IN, integer field IN)
                  string tga, rest, found(%3$s)
                  integer i
                  tga = GET_STRING_VALUE('%4$s')
                  if (%2$s(tga, found) < number) return
                  rest = found(number) + REPEAT(';', field)
                  do i = 2, field
                    rest = SUBSTRING(rest, INDEX(rest, ';') + 1)
                  end do
                  %1$s = TRIM(ADJUSTL(SUBSTRING(rest, 1, INDEX(rest, ';') - 1)))
                end function
                """.formatted(ARTICLE, function, articles, Library.NUMBER) + (decides() ? rule(function, articles) : "");
    }

    /**
     * A maker's function corrects a number instead of refusing it, so a product exists if the answer keeps every value
     * given. The function may correct a given value to suit its default for an open one, so those are tried one by one.
     */
    private String rule(String function, int articles) {
        String call = "VdiKept(" + each(name -> name, ", ") + ")";
        StringBuilder tries = new StringBuilder();
        StringBuilder answers = new StringBuilder();
        StringBuilder tables = new StringBuilder();
        fixed.forEach(choice -> answers.append("  if (%s /= '%s') return\n"
                .formatted(
                        part("tga", choice.type()),
                        pattern.place(choice.type()).written(pattern.index(choice.type())))));
        for (Choice choice : open) {
            tries.append("""
                      i = MERGE(VdiErster('%2$s'), 0, %1$s == '')
                      do while (i > 0)
                        %1$s = VdiValue%1$s(PAD_LEFT(i, %3$s, '0'))
                        if (%4$s) return
                        %1$s = ''
                        i = VdiFolge('%2$s', i)
                      end do
                    """.formatted(
                            choice.property(),
                            choice.type(),
                            pattern.place(choice.type()).width(),
                            call));
            answers.append(answer(choice.property(), part("tga", choice.type())));
            tables.append(table("VdiValue" + choice.property(), choice, false));
        }
        for (OpenSeries.Pick pick : picks) {
            answers.append(answer(pick.property(), "INT(" + part("tga", "700") + "), " + part("tga", pick.type())));
            tables.append("""
                    string function VdiValue%1$s (integer element IN, string place IN)
                      if (VdiErster('700', element, '%2$s') == 0) then
                        VdiValue%1$s = '-'
                      else if (VdiIString(place, 0, 0, 0) > 0) then
                        VdiValue%1$s = TEXT(VdiRWert('700', element, '%2$s', INT(place), %3$s))
                      end if
                    end function
                    """.formatted(pick.property(), pick.type(), pick.field()));
        }
        return """
                logical function %1$s (%2$s)
                  integer i
                  %1$s = .true.
                  if (%3$s) return
                %4$s  %1$s = .false.
                end function
                logical function VdiKept (%2$s)
                  string tga, found(%5$s), %6$s
                  tga = VdiNumberOf(%7$s)
                  if (%8$s(tga, found) < 1) return
                %9$s%10$s  VdiKept = .true.
                end function
                %11$s""".formatted(
                        EXISTS,
                        each(name -> "string " + name + " INOUT", ", "),
                        call,
                        tries,
                        articles,
                        each(name -> "new" + name, ", "),
                        each(name -> name, ", "),
                        function,
                        answers,
                        each(name -> "  " + name + " = new" + name + "\n", ""),
                        tables);
    }

    private static String answer(String property, String arguments) {
        return """
                  new%1$s = VdiValue%1$s(%2$s)
                  if (new%1$s == '' .or. (%1$s /= '' .and. %1$s /= new%1$s)) return
                """.formatted(property, arguments);
    }

    /** Returns a function from a choice's values to their places, or back. Where none is used, the first value stands for all. */
    private String table(String name, Choice choice, boolean toPlace) {
        TgaNumber.Place place = pattern.place(choice.type());
        StringBuilder cases = new StringBuilder();
        choice.labels().forEach((index, label) -> {
            String value = "'" + label.replace("'", "''") + "'";
            String digits = "'" + place.written(index) + "'";
            String unused = cases.isEmpty() && !choice.type().equals("700") ? ", '" + place.written(0) + "'" : "";
            cases.append("  case (%s); %s = %s\n"
                    .formatted(toPlace ? value : digits + unused, name, toPlace ? digits : value));
        });
        return """
                string function %1$s (string given IN)
                  select case (given)
                %2$s  case default; %1$s = '%3$s'
                  end select
                end function
                """.formatted(name, cases, toPlace ? place.written(TgaNumber.OPEN) : "");
    }

    private String part(String variable, String type) {
        TgaNumber.Place place = pattern.place(type);
        return variable + "(" + (place.start() + 1) + ":" + place.end() + ")";
    }

    private static String read(String property) {
        return "GET_STRING_VALUE('" + property + "')";
    }

    private String each(UnaryOperator<String> text, String between) {
        return properties.stream().map(text).collect(Collectors.joining(between));
    }
}
