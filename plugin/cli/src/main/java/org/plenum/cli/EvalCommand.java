package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.plenum.catalogue.Product;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.report.ProductJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code plenum eval}. */
@Command(name = "eval", description = "Show one product's data, and calculate what it does in a state.")
final class EvalCommand extends PrintingCommand {
    @Parameters(paramLabel = "CATALOGUE", description = "The catalogue's file.")
    private Path catalogue;

    @Mixin
    private ProductOptions options;

    @Override
    public Integer call() {
        Product product = options.selectFrom(List.of(catalogue)).product();
        SystemState state = options.state();
        Performance performance = product.at(state);
        print(
                () -> json(product, performance),
                terminal -> new ProductText(product, options.language()).print(performance, terminal));
        options.uncalculated(product).forEach(terminal()::warn);
        return Failures.DONE;
    }

    private Map<String, Object> json(Product product, Performance performance) {
        Map<String, Object> json = ProductJson.of(product, performance.values(), options.language());
        json.put("state", performance.state());
        return json;
    }
}
