#pragma once

#include <QBasicTimer>
#include <QQuickItem>

#include <map>

namespace halfmoon {

/// Follows any number of fingers, and the mouse as one more. Every `pressed` is followed by one `released`, also when
/// the touch is cancelled, the window loses focus, or the area is hidden or disabled.
class FingerArea : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT

public:
    explicit FingerArea(QQuickItem* parent = nullptr);

signals:
    void pressed(int finger, double x, double y);
    void moved(int finger, double x, double y);
    void released(int finger);
    /// A right click, or a long press by the only finger on the screen. The latter's `released` is still to come.
    void held(double x, double y);

protected:
    void touchEvent(QTouchEvent* event) override;
    void touchUngrabEvent() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseUngrabEvent() override;
    void timerEvent(QTimerEvent* event) override;
    void itemChange(ItemChange change, const ItemChangeData& data) override;

private:
    void press(int finger, QPointF position);
    void move(int finger, QPointF position);
    void release(int finger);
    void releaseAll();

    /// Where each came down.
    std::map<int, QPointF> fingers_;
    QBasicTimer hold_;
    unsigned pressesAtHoldStart_ = 0;
    QMetaObject::Connection focusWatch_;
};

} // namespace halfmoon
