package org.taktline.ui.internal.fields;

import java.util.List;
import java.util.Locale;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.line.Line;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Product;
import org.taktline.ui.internal.table.Rows;
import org.taktline.ui.kit.Field;

/** The products of a line. */
public record ProductRows(Line line) implements Rows<Product> {
  @Override
  public String noun() {
    return "product";
  }

  @Override
  public List<Product> all() {
    return line.getProducts();
  }

  @Override
  public Product add() {
    return LineEdits.addProduct(line);
  }

  @Override
  public void remove(List<Product> rows) {
    rows.forEach(product -> LineEdits.removeProduct(line, product));
  }

  @Override
  public List<Field<Product>> fields() {
    return List.of(
        Field.of("Name", "The product's name.", Literals.PRODUCT__NAME),
        Field.of(
            "Demand", "Its weight in the mix. Only the ratios matter.", Literals.PRODUCT__DEMAND),
        Field.derived("Share of the mix", "Its part of the whole demand.", this::share));
  }

  private String share(Product product) {
    double total = all().stream().mapToDouble(ProductRows::demand).sum();
    return total > 0 ? String.format(Locale.ROOT, "%.1f %%", 100 * demand(product) / total) : "";
  }

  private static double demand(Product product) {
    return product.getDemand() == null ? 0 : product.getDemand().doubleValue();
  }
}
