package org.plenum.function;

import java.nio.file.Path;
import org.plenum.Catalogues;
import org.plenum.Sketch;
import org.plenum.catalogue.Product;

/** One product of a class with three dynamic properties, whose functions a test supplies. */
final class Throttle {
    /** On one line, so that a test's fragment keeps its line numbers. */
    private static final String CATALOGUE = """
            <class id='Throttle'>
              <property id='Bore' role='selection' unit='mm'/><property id='Zeta' type='real'/><property id='Label'/>
              <property id='Flow' role='bss' unit='m3/h' min='0'/><property id='Temperature' role='bss' unit='°C'/>
              <property id='Setting' role='controlling' type='integer' min='1' max='6'/>
              <property id='Velocity' role='dynamic' unit='m/s' min='0'><parameter property='Flow'/></property>
              <property id='Loss' role='dynamic' unit='Pa'>
                <parameter property='Flow' max='1000'/><parameter property='Setting'/>
              </property>
              <property id='Leakage' role='dynamic' unit='l/s'>
                <parameter property='Flow'/><parameter property='Temperature'/><parameter property='Setting'/>
              </property>
            </class>
            <series id='T' class='Throttle'>
              <selection><choose property='Bore' values='200'/></selection>
              <values Zeta='2.5' Setting='3' Label='a&amp;b = ü'/>
            """.replace('\n', ' ');

    private Throttle() {}

    static Product with(Path folder, String functions) {
        return with(folder, functions, WebAccess.NONE);
    }

    static Product with(Path folder, String functions, WebAccess access) {
        return Catalogues.read(Sketch.write(folder, "throttle", CATALOGUE + functions + "</series>"), access)
                .select()
                .product();
    }

    static SystemState flow(Object flow) {
        return SystemState.of("Flow", flow.toString());
    }

    static double value(Product product, String property, SystemState state) {
        return product.at(state).quantity(property).value();
    }
}
