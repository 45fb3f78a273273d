#include "src/voicing/chart.h"

#include <algorithm>
#include <cmath>

namespace halfmoon {

Axis axisUpTo(double end) {
    const double decade = std::pow(10, std::floor(std::log10(end / 3)));
    return {0, end, decade * (end / decade > 15 ? 5 : end / decade > 7 ? 2 : 1)};
}

Chart::Chart(QPainter& painter, const QRectF& cell, const QString& title, Axis across, Axis up)
    : painter_(painter), area_(cell.adjusted(46, 26, -16, -28)), across_(across), up_(up) {
    painter_.setPen(Qt::black);
    painter_.drawText(QRectF(area_.left(), cell.top(), area_.width(), 24), Qt::AlignVCenter, title);
    for (int tick = static_cast<int>(std::ceil(across.from / across.tick)); tick * across.tick <= across.to; ++tick) {
        const QPointF foot = placeOf({tick * across.tick, up.from});
        rule(foot, {foot.x(), area_.top()}, QRectF(foot.x() - 30, foot.y() + 3, 60, 16), Qt::AlignCenter,
             tick * across.tick);
    }
    for (int tick = static_cast<int>(std::ceil(up.from / up.tick)); tick * up.tick <= up.to; ++tick) {
        const QPointF side = placeOf({across.from, tick * up.tick});
        rule(side, {area_.right(), side.y()}, QRectF(side.x() - 45, side.y() - 8, 40, 16), Qt::AlignRight,
             tick * up.tick);
    }
}

void Chart::line(QPolygonF points, const QColor& colour, double width) {
    std::ranges::transform(points, points.begin(), [&](const QPointF& point) { return placeOf(point); });
    painter_.setClipRect(area_);
    painter_.setPen(QPen(colour, width));
    painter_.drawPolyline(points);
    painter_.setClipping(false);
}

void Chart::dot(const QPointF& point, const QColor& colour) {
    painter_.setPen(QPen(colour, 8, Qt::SolidLine, Qt::RoundCap));
    painter_.drawPoint(placeOf({point.x(), std::max(point.y(), up_.from)}));
}

QPointF Chart::placeOf(const QPointF& point) const {
    return {area_.left() + across_.shareOf(point.x()) * area_.width(),
            area_.bottom() - up_.shareOf(point.y()) * area_.height()};
}

void Chart::rule(const QPointF& from, const QPointF& to, const QRectF& label, int alignment, double value) {
    painter_.setPen(QColor(0xe2e2e2));
    painter_.drawLine(from, to);
    painter_.setPen(QColor(0x555555));
    painter_.drawText(label, alignment, QString::number(value));
}

} // namespace halfmoon
