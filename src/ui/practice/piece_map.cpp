#include "src/ui/practice/piece_map.h"

#include <QPainter>

namespace halfmoon {
namespace {

/// Of the height, at the foot.
constexpr double kMarkShare = 0.2;
constexpr double kConsoleNoteOpacity = 0.35;

} // namespace

PieceMap::PieceMap(QQuickItem* parent) : QQuickPaintedItem(parent) {
    connect(this, &PieceMap::changed, this, [this] { update(); });
}

void PieceMap::setRoll(RollModel* roll) {
    roll_ = roll;
    connect(roll, &RollModel::changed, this, &PieceMap::changed);
    emit changed();
}

void PieceMap::paint(QPainter* painter) {
    const KeyChart* chart = roll_ != nullptr ? roll_->chart() : nullptr;
    if (chart == nullptr || chart->notes.empty() || seconds_ <= 0) {
        return;
    }
    const auto noteOf = [](const KeyChart::Note& note) { return note.key.note; };
    const auto [lowest, highest] = std::ranges::minmax(chart->notes, {}, noteOf);
    const double thickness = std::max(1.0, height() / 30);
    const double perSemitone =
        (height() * (1 - kMarkShare) - thickness) / std::max(highest.key.note - lowest.key.note, 12);
    const double perSecond = width() / seconds_;
    for (const KeyChart::Note& note : chart->notes) {
        painter->setOpacity(note.isOwn || chart->chords.empty() ? 1 : kConsoleNoteOpacity);
        painter->fillRect(QRectF(note.startSeconds * perSecond, (highest.key.note - note.key.note) * perSemitone,
                                 std::max(1.0, (note.endSeconds - note.startSeconds) * perSecond - 1), thickness),
                          keyboardColours_.value(note.key.keyboard).value<QColor>());
    }
    painter->setOpacity(1);
    const double markWidth = 3 * thickness;
    for (const Mark& mark : roll_->marks()) {
        painter->fillRect(QRectF(std::min(mark.startSeconds * perSecond, width() - markWidth),
                                 height() * (1 - kMarkShare), markWidth, height() * kMarkShare),
                          markColours_.value(static_cast<int>(mark.mistake)).value<QColor>());
    }
}

} // namespace halfmoon
