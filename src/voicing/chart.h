#pragma once

#include <QPainter>

namespace halfmoon {

struct Axis {
    double from;
    double to;
    double tick;

    double shareOf(double value) const { return (value - from) / (to - from); }
};

/// Gives a span about five ticks.
Axis axisUpTo(double end);

/// A titled grid in one cell of a picture. Points are in the units of its axes.
class Chart {
public:
    Chart(QPainter& painter, const QRectF& cell, const QString& title, Axis across, Axis up);

    void line(QPolygonF points, const QColor& colour, double width);
    void dot(const QPointF& point, const QColor& colour);

private:
    QPointF placeOf(const QPointF& point) const;
    void rule(const QPointF& from, const QPointF& to, const QRectF& label, int alignment, double value);

    QPainter& painter_;
    QRectF area_;
    Axis across_;
    Axis up_;
};

} // namespace halfmoon
