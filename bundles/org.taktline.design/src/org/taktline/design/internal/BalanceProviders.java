package org.taktline.design.internal;

import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.taktline.model.balance.Placement;
import org.taktline.model.balance.Workstation;
import org.taktline.model.balance.provider.BalanceItemProvider;
import org.taktline.model.balance.provider.BalanceItemProviderAdapterFactory;
import org.taktline.model.balance.provider.PlacementItemProvider;
import org.taktline.model.balance.provider.WorkstationItemProvider;
import org.taktline.report.text.Figures;

/** The generated item providers of a balance, with rows only for what a user may change. */
public final class BalanceProviders extends BalanceItemProviderAdapterFactory {
  private final PropertySheets sheets = new PropertySheets(new WorkbenchFeedback());

  private final Adapter balances =
      new BalanceItemProvider(this) {
        @Override
        public List<IItemPropertyDescriptor> getPropertyDescriptors(Object balance) {
          return PropertySheets.readOnly(balance, super.getPropertyDescriptors(balance));
        }
      };

  private final Adapter stations =
      new WorkstationItemProvider(this) {
        @Override
        public String getText(Object station) {
          return "Station " + ((Workstation) station).getNumber();
        }

        @Override
        public List<IItemPropertyDescriptor> getPropertyDescriptors(Object station) {
          return sheets.of((Workstation) station);
        }
      };

  private final Adapter placements =
      new PlacementItemProvider(this) {
        @Override
        public String getText(Object placement) {
          return "Task " + Figures.task(((Placement) placement).getTask());
        }

        @Override
        public List<IItemPropertyDescriptor> getPropertyDescriptors(Object placement) {
          return sheets.of((Placement) placement);
        }
      };

  @Override
  public Adapter createBalanceAdapter() {
    return balances;
  }

  @Override
  public Adapter createWorkstationAdapter() {
    return stations;
  }

  @Override
  public Adapter createPlacementAdapter() {
    return placements;
  }
}
