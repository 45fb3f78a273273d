#pragma once

#include "src/ui/practice/roll_model.h"

#include <QQuickPaintedItem>

namespace halfmoon {

/// The whole piece in small, from left to right, with its marks. It is drawn only when those change.
class PieceMap : public QQuickPaintedItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(halfmoon::RollModel* roll MEMBER roll_ WRITE setRoll NOTIFY changed REQUIRED)
    Q_PROPERTY(double seconds MEMBER seconds_ NOTIFY changed REQUIRED)
    /// By KeyboardModel's `index`, and by ResultModel's Kind.
    Q_PROPERTY(QVariantList keyboardColours MEMBER keyboardColours_ NOTIFY changed REQUIRED)
    Q_PROPERTY(QVariantList markColours MEMBER markColours_ NOTIFY changed REQUIRED)

public:
    explicit PieceMap(QQuickItem* parent = nullptr);

    void setRoll(RollModel* roll);
    void paint(QPainter* painter) override;

signals:
    void changed();

private:
    RollModel* roll_ = nullptr;
    double seconds_ = 0;
    QVariantList keyboardColours_;
    QVariantList markColours_;
};

} // namespace halfmoon
