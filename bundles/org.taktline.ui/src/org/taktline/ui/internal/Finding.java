package org.taktline.ui.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A fault of a line, placed where the editor shows it.
 *
 * @param subject the line, or one of its direct children such as a task or a goal
 * @param feature the subject's feature that is at fault, or null
 * @param message what is wrong
 * @param error whether it keeps the line from being balanced
 */
public record Finding(EObject subject, EStructuralFeature feature, String message, boolean error) {}
