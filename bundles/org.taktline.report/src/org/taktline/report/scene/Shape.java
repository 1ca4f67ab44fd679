package org.taktline.report.scene;

/** Something that is drawn. */
public sealed interface Shape permits Box, Stroke, Caption {
  /** A rectangle that holds all that the shape draws. */
  Rect bounds();
}
