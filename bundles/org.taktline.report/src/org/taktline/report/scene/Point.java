package org.taktline.report.scene;

/** A place in a scene, in pixels at a zoom of 100 %, from the top left corner. */
public record Point(double x, double y) {}
