package org.taktline.model.internal;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.jdt.annotation.Nullable;

/** Gives every EMF tool, Sirius too, our guarded resource for .line and .balance files. */
public final class ModelResourceFactory extends ResourceFactoryImpl {
  @Override
  public Resource createResource(@Nullable URI uri) {
    return new ModelResource(Objects.requireNonNull(uri));
  }
}
