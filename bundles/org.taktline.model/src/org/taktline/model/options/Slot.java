package org.taktline.model.options;

import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One feature of a goal that an option fills.
 *
 * @param feature the feature
 * @param noun what a message calls it, such as "the cycle time"
 * @param bounds the numbers that it may hold
 */
public record Slot(EStructuralFeature feature, String noun, Bounds bounds) {}
