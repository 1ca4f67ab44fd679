package org.taktline.report.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.taktline.report.scene.Box;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Shape;
import org.taktline.report.scene.Spot;
import org.taktline.report.scene.Stroke;

/** Draws a scene, or a window on it, as an SVG element that needs no style sheet. */
final class Svg {
  /** How far the baseline is below the middle of a line of text, in font sizes. */
  private static final double BASELINE = 0.35;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String of(Scene scene) {
    return of(scene, new Rect(0, 0, scene.width(), scene.height()), true);
  }

  static String of(Scene scene, Rect window, boolean tooltips) {
    Svg svg = new Svg();
    svg.out.append(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-family=\"Inter, 'Segoe UI', Helvetica, Arial, sans-serif\"");
    svg.number("width", window.width()).number("height", window.height());
    svg.text(
        "viewBox",
        number(window.x())
            + " "
            + number(window.y())
            + " "
            + number(window.width())
            + " "
            + number(window.height()));
    svg.text("aria-label", scene.description()).out.append(">\n");
    svg.draw(Box.filled(window, 0, Ink.PAPER));
    scene.shapesIn(window).forEach(svg::draw);
    if (tooltips) {
      scene.spots().forEach(svg::drawTooltip);
    }
    return svg.out.append("</svg>\n").toString();
  }

  /** The scenes one below the other, as one. */
  static String stacked(List<Scene> rows) {
    Svg svg = new Svg();
    svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    double width = rows.stream().mapToDouble(Scene::width).max().orElse(0);
    double height = rows.stream().mapToDouble(Scene::height).sum();
    svg.number("width", width)
        .number("height", height)
        .text("viewBox", "0 0 " + number(width) + " " + number(height))
        .out
        .append(">\n");
    double y = 0;
    for (Scene row : rows) {
      svg.out
          .append("<g transform=\"translate(0 ")
          .append(number(y))
          .append(")\">")
          .append(of(row))
          .append("</g>\n");
      y += row.height();
    }
    return svg.out.append("</svg>\n").toString();
  }

  private void draw(Shape shape) {
    if (shape instanceof Box box) {
      drawBox(box);
    } else if (shape instanceof Stroke stroke) {
      drawStroke(stroke);
    } else if (shape instanceof Caption caption) {
      drawCaption(caption);
    }
  }

  private void drawBox(Box box) {
    rect(box.rect()).number("rx", box.radius()).ink("fill", box.fill());
    if (box.border() != null) {
      ink("stroke", box.border()).number("stroke-width", box.borderWidth());
    }
    out.append("/>\n");
    box.hatching().forEach(this::drawStroke);
  }

  private void drawStroke(Stroke stroke) {
    out.append("<path fill=\"none\"");
    text("d", path(stroke.points()))
        .ink("stroke", stroke.ink())
        .number("stroke-width", stroke.width());
    out.append(stroke.style() == Stroke.Style.DASHED ? " stroke-dasharray=\"6 4\"/>\n" : "/>\n");
    if (stroke.style() == Stroke.Style.ARROW) {
      out.append("<path");
      text("d", path(stroke.head())).ink("fill", stroke.ink()).out.append("/>\n");
    }
  }

  private void drawCaption(Caption caption) {
    Rect room = caption.bounds();
    Caption.Face face = caption.face();
    String text = caption.fitted(face::widthOf, room.width() + 2);
    if (text.isEmpty()) {
      return;
    }
    out.append("<text");
    switch (caption.align()) {
      case CENTER -> number("x", room.center().x()).text("text-anchor", "middle");
      case RIGHT -> number("x", room.right()).text("text-anchor", "end");
      default -> number("x", room.x());
    }
    number("y", room.center().y() + BASELINE * face.pixels())
        .number("font-size", face.pixels())
        .ink("fill", caption.ink());
    out.append(face.bold() ? " font-weight=\"bold\">" : ">")
        .append(Markup.escape(text))
        .append("</text>\n");
  }

  private void drawTooltip(Spot spot) {
    rect(spot.bounds())
        .out
        .append(" fill=\"none\" pointer-events=\"all\">")
        .append(Markup.element("title", spot.tooltip()))
        .append("</rect>\n");
  }

  private Svg rect(Rect rect) {
    out.append("<rect");
    return number("x", rect.x())
        .number("y", rect.y())
        .number("width", rect.width())
        .number("height", rect.height());
  }

  private Svg ink(String attribute, @Nullable Ink ink) {
    return text(attribute, ink == null ? "none" : ink.hex());
  }

  private Svg text(String attribute, String value) {
    out.append(' ').append(attribute).append("=\"").append(Markup.escape(value)).append('"');
    return this;
  }

  private Svg number(String attribute, double value) {
    return text(attribute, number(value));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  private static String path(List<Point> points) {
    return points.stream()
        .map(point -> number(point.x()) + " " + number(point.y()))
        .collect(Collectors.joining("L", "M", ""));
  }
}
