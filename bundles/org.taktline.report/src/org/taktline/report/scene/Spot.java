package org.taktline.report.scene;

/** The part of a scene that stands for a subject, such as a task, and what a tooltip says of it. */
public record Spot(Rect bounds, Object subject, String tooltip) {}
