package org.taktline.io.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.taktline.io.Export;
import org.taktline.io.ExportWriter;
import org.taktline.model.ModelFiles;
import org.taktline.model.balance.Balance;

/** Writes a .balance file, with the path of its line relative to it. */
public final class BalanceWriter implements ExportWriter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    Balance balance = EcoreUtil.copy(export.balances().get(0));
    if (export.lineFile().isPresent() && export.file().isPresent()) {
      Path line = export.lineFile().get().toAbsolutePath().normalize();
      Path folder = export.file().get().toAbsolutePath().normalize().getParent();
      boolean sameDrive = Objects.equals(line.getRoot(), folder.getRoot());
      balance.setLineFile(
          (sameDrive ? folder.relativize(line) : line)
              .toString()
              .replace(java.io.File.separatorChar, '/'));
    }
    ModelFiles.write(balance, out);
  }
}
